import type { CommandTree } from "../../../model/help.js";
import type { Seen } from "./proven/seen.js";
import { listSection, type Section } from "./section.js";
import { bullets, firstSentence, paragraphs, prose } from "./text.js";

const HEADING = /^\W*exit (?:codes?|status(?:es)?)\W*$/i;
const ENTRY = /^[\s*-]*(\d{1,3})(?: *[:=–-] *| +)(\S.*)/;
const MAX_SHOWN = 6;

/** The table of exit codes on the root page, if it has one, and those that runs showed. */
export function exitCodesSection({ root }: CommandTree, { exitCodes }: Seen): Section {
  const lines = root.page?.text.split("\n") ?? [];
  const heading = lines.findIndex((line) => HEADING.test(line.slice(0, 80)));
  const below = heading === -1 ? "" : lines.slice(heading + 1, heading + 30).join("\n");
  const [table = ""] = below.replace(/^\s*\n/, "").split(/\n\s*\n(?![\s*-]*\d)/, 1);
  const entries = table.split(/\n(?=[\s*-]*\d)/).flatMap((text) => {
    const [, code, meaning] = ENTRY.exec(text.replace(/\s+/g, " ")) ?? [];
    return meaning ? [`${code}: ${prose(firstSentence(meaning), 90)}`] : [];
  });
  const seen = [...exitCodes]
    .filter(([code]) => !entries.some((entry) => entry.startsWith(`${code}: `)))
    .map(([code, meanings]) => `${code}: ${meanings.join("; ")}`);
  const all = [...entries.slice(0, MAX_SHOWN), ...seen];
  if (seen.length === 0) return listSection("Exit codes", all);
  const sorted = bullets(all.sort((a, b) => Number.parseInt(a, 10) - Number.parseInt(b, 10)));
  const caveat = entries.length === 0 ? "These are the codes that runs showed. There may be others." : "";
  // Cut short, it would say only that 0 is success.
  return { title: "Exit codes", steps: 1, body: () => paragraphs([sorted, caveat]) };
}
