import { oneLine, plainText } from "../../base/text/control.js";
import { listOf } from "../../base/text/phrases.js";
import { breaksIn, CHANGE_LEVELS, type Comparison } from "../../model/compat.js";
import { indented, labelled, paragraph, type TextStyle } from "../text-layout.js";
import { changesAt, comparedSentences, LEVEL_TITLES, type SharedChange, verdictOf } from "./words.js";

type Style = TextStyle & { quiet: boolean; verbose: boolean };

const COLORS = { breaking: "red", notice: "yellow", added: "green" } as const;
const EXCERPT_LINES = 2;

function changeLines(
  { id, level, commands, message, ran, excerpt, reproduce, fix }: SharedChange,
  style: Style,
): string[] {
  const { colors, verbose } = style;
  const head = indented(paragraph(oneLine(`${listOf(commands, 3)}: ${message} (${id})`), 4, style), 4);
  const printed = plainText(excerpt ?? "")
    .split("\n", EXCERPT_LINES)
    .filter(Boolean);
  const proof =
    ran && (level === "breaking" || verbose) ? [`$ ${oneLine(ran)}`, ...printed.map((line) => `| ${line}`)] : [];
  return [
    ...head.map((line, at) => (at === 0 ? line.slice(2) : line)),
    ...indented(proof.map(colors.dim), 4),
    ...(verbose && reproduce ? labelled("Reproduce", reproduce, 4, { ...style, columns: null }) : []),
    ...(fix ? labelled("Fix", fix, 4, style) : []),
  ];
}

/** `--quiet` shows only what breaks. */
export function comparisonBlocks(comparison: Comparison, tool: string, style: Style): string[][] {
  const { colors } = style;
  const lists = CHANGE_LEVELS.filter((level) => !style.quiet || level === "breaking").map((level) => {
    const lines = changesAt(level, comparison, tool).flatMap((change) => changeLines(change, style));
    return lines.length > 0 ? [colors.bold(colors[COLORS[level]](LEVEL_TITLES[level])), ...lines] : [];
  });
  const hint = !style.verbose && !style.quiet && breaksIn(comparison).some(({ reproduce }) => reproduce);
  return [
    ...lists,
    [
      colors.bold(verdictOf(comparison)),
      ...paragraph(comparedSentences(comparison), 0, style),
      ...(hint ? [colors.dim("--verbose adds a line of shell that shows each change.")] : []),
    ],
  ];
}
