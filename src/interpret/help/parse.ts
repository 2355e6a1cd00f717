import { plainText } from "../../base/text/control.js";
import type { HelpPage } from "../../model/help.js";
import { anyOf, sequence } from "../vocabulary/wording.js";
import { commandsOf } from "./commands.js";
import { examplesOf } from "./examples.js";
import { flagsOf } from "./flags.js";
import { GAP, joinWrapped, linesBefore, linesOf } from "./lines.js";
import { type Section, sectionsOf } from "./sections.js";
import { programIn, synopsesOf, withoutDescription } from "./usage.js";
import { variablesOf } from "./variables.js";

/** Whose page it is. */
export interface Subject {
  tool: string;
  /** The words after the program's name; empty for the root. */
  path: readonly string[];
}

const LONGEST_ABOUT = 40;

function aboutOf(sections: readonly Section[], synopses: readonly string[]): string {
  const prose = sections
    .filter(({ kind, title }) => title === "" || kind === "description" || kind === "usage")
    .flatMap(({ lines }) => linesBefore(lines, ({ text }) => /^--?\w/.test(text)))
    .filter(({ text }) => text && !synopses.includes(text) && !GAP.test(text.replace(/[.:] {2}/g, "")));
  return joinWrapped(prose.slice(0, LONGEST_ABOUT).map(({ text }) => text));
}

function aliasesOf(sections: readonly Section[], [usage = ""]: readonly string[], { path }: Subject): string[] {
  const inUsage =
    usage
      .split(" ")
      .find((word) => word.startsWith(`${path.at(-1)}|`))
      ?.split("|") ?? [];
  const listed = sections
    .filter(({ kind }) => kind === "aliases")
    .flatMap(({ lines }) => (lines[0]?.text ?? "").split(/, ?/))
    .map((alias) => alias.slice(alias.lastIndexOf(" ") + 1));
  return [...new Set([...listed, ...inUsage])].filter((alias) => alias && alias !== path.at(-1));
}

/** A plug-in such as `git-lfs` calls itself `git lfs`. */
function withOneWordName(text: string, tool: string): string {
  return /^\w+-\w[\w-]*$/.test(tool)
    ? text.replace(new RegExp(`\\b${tool.replace("-", " ")}(?![\\w-])`, "g"), tool)
    : text;
}

const PACKAGE_RUNNER = anyOf(
  [/pnpx|bunx|uvx/, /(?:pnpm|yarn|bun)(?: (?:exec|dlx|x))?/, /npm exec|(?:uv|pipx|poetry|pipenv|pdm) run/],
  "",
);

/** `pnpm shelf list` runs `shelf`. */
function withoutRunner(text: string, tool: string): string {
  const name = tool.replace(/\W/g, "\\$&");
  return text.replace(sequence([/(?<![\w-])/, PACKAGE_RUNNER, ` (?=${name}(?![\\w-]))`], "g"), "");
}

/** A manual page ends in a line of its source, a date and its title, which starts as an example does. */
function withoutFooter(text: string): string {
  const last = text.trimEnd().lastIndexOf("\n");
  return /^\S.* {2}\S+\(\w*\)$/.test(text.slice(last + 1, last + 300).trimEnd()) && last > 0
    ? text.slice(0, last)
    : text;
}

/** Reads one page of help by its structure. It accepts any text, in time proportional to its length. */
export function parseHelp(output: string, subject: Subject): HelpPage {
  const text = plainText(output);
  const sections = sectionsOf(
    linesOf(withOneWordName(withoutRunner(withoutFooter(text), subject.tool), subject.tool)),
    [subject.tool],
  );
  const synopses = synopsesOf(sections, [subject.tool]);
  const ownName = programIn(synopses[0] ?? "");
  const names =
    /^\w[\w.+-]*$/.test(ownName) && !subject.path.includes(ownName) ? [subject.tool, ownName] : [subject.tool];
  const usage = synopses.map((synopsis) => withoutDescription(synopsis)[0]);
  const flags = flagsOf(sections, usage);
  const commands = commandsOf(sections, synopses, { names, path: subject.path });
  const placeholders = [...usage, ...flags.map(({ value }) => value), ...commands.map((command) => command.arguments)];
  return {
    text,
    about: aboutOf(sections, synopses),
    usage,
    aliases: aliasesOf(sections, usage, subject),
    flags,
    commands,
    examples: examplesOf(sections, synopses, names),
    variables: variablesOf(sections, subject.tool, placeholders.join(" ")),
  };
}
