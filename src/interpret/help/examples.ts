import type { Line } from "./lines.js";
import type { Section } from "./sections.js";
import { afterProgram, hasPlaceholder, programIn, withoutDescription } from "./usage.js";

const PROMPT = /^[$>%❯] +/;
const LEAD_IN = /^(?:[-*•]|\d\.|(?:for )?examples?[:,]|e\.g\.[:,]?|eg:) +/i;
const QUOTED = /"[^"]*"|(?<!\w)'[^']*'/g;
const PROSE_WORD =
  /(?:^| )(?:is|are|was|will|can|may|has|does|the|an?|to|of|and|that|which|with|when|by|for|or|it|uses|supports)(?= |$)/;
const INLINE = /`([^`]{3,200})`|(?<!\w)'([^']{3,200})'(?!\w)|"([^"]{3,200})"/g;
const INTRODUCES_EXAMPLE = /(?:\be\.g\.|\bexamples?|for instance|such as|\blike)\b(?:[^.]|\.\w){0,80}$/i;

const MANY_SYNOPSES = 8;
const NARROWEST_PAGE = 76;

function mask(text: string): string {
  return text.replace(QUOTED, (quoted) => `"${"_".repeat(quoted.length - 2)}"`);
}

/** The command on a line, without the comment or the description beside it. */
function commandPart(text: string): string {
  const end = mask(text).search(/ {2,}(?![ |<>-])| +#(?: |$)| {2,}- /);
  return (end < 0 ? text : text.slice(0, end)).replace(/ {2,}/g, " ");
}

/** The arguments that the line gives the program, with quoted text masked; null when it does not run it. */
function argumentsIn(command: string, isProgram: (word: string) => boolean): string | null {
  for (const part of mask(command).split(/ ?(?:\|\|?|&&|;|[$<]\() ?/)) {
    const invocation = part.replace(/^(?:(?:sudo|time|env|xargs|[A-Z_][A-Z\d_]*=\S*) )+/, "");
    if (isProgram(programIn(invocation))) return afterProgram(invocation);
  }
  return null;
}

function isHelpPointer(args: string): boolean {
  return /(?:^|[ /])(?:--help\S*|-help)(?: |$)|^-\w\/--version$|^\S+\(\d\)|(?:^| )-h$|^help(?: |$)| help$/.test(args);
}

function isConcrete(args: string): boolean {
  return /(?:^| )(?:--?\w|"|[<>] )|[./*=]\w|\w\//.test(args);
}

function hasOpenQuote(text: string): boolean {
  return /(?:^| )['"]/.test(mask(text).replace(/"_*"/g, "_"));
}

/** A parser that fills its lines may break an example between a flag and its value. */
function wasWrapped({ indent, text }: Line, next: Line | undefined): boolean {
  const isFull = next && indent + text.length + (next.text.split(" ")[0]?.length ?? 0) >= NARROWEST_PAGE;
  const startsAnother = next?.text.startsWith(`${text.split(" ")[0]} `) || /^[$#A-Z]/.test(next?.text ?? "");
  return Boolean(isFull && next.indent === indent && !startsAnother && / --[\w-]+$/.test(text) && !text.includes("  "));
}

/** Lines that a backslash, an open quote or the page's width continues, joined. */
function unwrapped({ kind, lines }: Section): Line[] {
  const joined: Line[] = [];
  let parts: string[] = [];
  for (const [index, line] of lines.entries()) {
    parts.push(line.text.replace(/ *\\$/, ""));
    const inQuote = (kind === "examples" || /^(?:\$ |echo )|'$/.test(parts[0] ?? "")) && hasOpenQuote(parts.join(" "));
    const goesOn = line.text.endsWith("\\") || inQuote || wasWrapped(line, lines[index + 1]);
    if (goesOn && lines[index + 1]?.text && parts.length < 30) continue;
    joined.push({ indent: lines[index + 1 - parts.length]?.indent ?? 0, text: parts.join(" ") });
    parts = [];
  }
  return joined;
}

function exampleOn(line: Line, section: Section, isProgram: (word: string) => boolean): string | null {
  const text = line.text.replace(LEAD_IN, "").replace(/^`([^`]+)`$/, "$1");
  const uncaptioned = section.kind === "examples" ? text.replace(/^[A-Z][\w ,'-]{2,60}: +(?=\S)/, "") : text;
  const command = commandPart(uncaptioned.replace(PROMPT, ""));
  const args = argumentsIn(command, isProgram);
  if (args === null || isHelpPointer(args) || /\[(?:-|\w*(?:option|flag|arg|command))/i.test(args)) return null;
  const isProse =
    /^[-–—(:]+(?: |$)|^\(|[a-z)][.,:]$/.test(args) || (PROSE_WORD.test(args) && !/(?:^| )--?\w/.test(args));
  if (section.kind === "examples") {
    const isSynopsis = /(?:^| )\[[A-Za-z<][^\]]*\]|>\.\.\./.test(args);
    return isSynopsis || (isProse && !PROMPT.test(text) && args.split(" ").length > 4) ? null : command;
  }
  if (section.kind === "commands" && !PROMPT.test(text) && (!isConcrete(args) || hasPlaceholder(args))) return null;
  if (/<[\w.][^<>]*>|(?:^| )\[/.test(args) || /^(?:v(?:ersion)? ?)?\d+\.\d|^(?:--version|-[vV])$/.test(args))
    return null;
  if (PROMPT.test(text) || /^(?:for )?e/i.test(LEAD_IN.exec(line.text)?.[0] ?? "")) return command;
  if (isProse || args.split(" ").filter((word) => PROSE_WORD.test(word)).length > 1) return null;
  return isConcrete(args) ||
    (line.indent >= (section.kind === "usage" ? 2 : 4) &&
      args !== "" &&
      !hasPlaceholder(args) &&
      args.split(" ").length <= 3)
    ? command
    : null;
}

/** Some parsers run the examples together, as one paragraph. */
function apart(line: Line, { kind }: Section, isProgram: (word: string) => boolean): Line[] {
  const parts = kind === "examples" ? line.text.split(/[;,] +(?=\w)/) : [];
  return parts.length > 1 && parts.every((part) => isProgram(programIn(part)))
    ? parts.map((text) => ({ ...line, text }))
    : [line];
}

/** Invocations quoted inside a sentence that offers them as examples. */
function inlineExamples({ kind, lines }: Section, isProgram: (word: string) => boolean): string[] {
  const prose = lines.map(({ text }) => text).join(" ");
  return [...prose.matchAll(INLINE)].flatMap((match) => {
    const command = (match[1] ?? match[2] ?? match[3] ?? "").replace(PROMPT, "").replace(/ +/g, " ");
    const args = isProgram(programIn(command)) ? afterProgram(mask(command)) : "";
    if (!args || isHelpPointer(args) || hasPlaceholder(args) || /(?:^| )(?:file|path|dir)$/.test(args)) return [];
    const introduced = INTRODUCES_EXAMPLE.test(prose.slice(Math.max(0, match.index - 100), match.index));
    return kind === "examples" || introduced ? [command] : [];
  });
}

/** Among the synopses of many commands, that of one with no arguments is a synopsis too. */
function listsSynopses({ kind, lines }: Section, isProgram: (word: string) => boolean): boolean {
  if (kind === "examples" || lines.some(({ text }) => PROMPT.test(text))) return false;
  const invocations = lines.filter(({ text }) => isProgram(programIn(text)));
  const synopses = invocations.filter(({ text }) => hasPlaceholder(text)).length;
  return synopses >= MANY_SYNOPSES && synopses > 3 * (invocations.length - synopses);
}

export function examplesOf(
  sections: readonly Section[],
  synopses: readonly string[],
  names: readonly string[],
): string[] {
  // A distribution may lengthen a name ("fdfind", "python3") and leave the examples as they were.
  const isProgram = (word: string): boolean =>
    names.some(
      (name) =>
        name === word || (word.length > 1 && name.startsWith(word) && /^[a-z\d.]+$/.test(name.slice(word.length))),
    );
  const inUsage = synopses
    .map((synopsis) => withoutDescription(synopsis)[0])
    .filter((command) => {
      const args = afterProgram(mask(command));
      return !hasPlaceholder(args) && !isHelpPointer(args) && /"|\w\.\w|\w\/|\.\//.test(args);
    });
  const elsewhere = sections.flatMap((section) => {
    if (section.kind === "aliases") return [];
    const onLines = (listsSynopses(section, isProgram) ? [] : unwrapped(section))
      .flatMap((line) => apart(line, section, isProgram))
      .flatMap((line) => exampleOn(line, section, isProgram) ?? []);
    const whole = onLines.join("\n");
    const inline = inlineExamples(section, isProgram).slice(0, 100);
    return [...onLines, ...inline.filter((command) => !whole.includes(command))];
  });
  return [...new Set([...inUsage, ...elsewhere])];
}
