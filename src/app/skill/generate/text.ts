import { oneLine } from "../../../base/text/control.js";
import { riskProblems } from "../../../interpret/skill/risk-rules.js";
import type { Flag } from "../../../model/help.js";
import { scrubber } from "../../../scorecard/scrub.js";

const scrub = scrubber([]);

/** Help text on one line, with no path of this machine. Empty if it would tell an agent to do something risky. */
export function cleanLine(text: string): string {
  const line = oneLine(scrub(text.slice(0, 2000)));
  return riskProblems(line).length > 0 ? "" : line.replaceAll("`", "'");
}

/** Cut at the end of a word. */
export function shorten(text: string, limit: number): string {
  return text.length > limit ? oneLine(text, limit).replace(/[,;:-]* \S{0,30}…$/, "…") : text;
}

export function firstSentence(text: string): string {
  return text.split(/(?<=\w[\w)'"]\.)(?<!\b(?:etc|vs)\.) (?=[A-Z])/, 1)[0] ?? "";
}

/** What a flag does, in a few words and without the filler that some pages open or close with. */
export function flagPurpose({ description }: Flag): string {
  const sentence = firstSentence(description.slice(0, 400))
    .replace(/^(?:When (?:this (?:flag|option) is )?\w+, |This (?:flag|option) )(\w)/, (_, first: string) =>
      first.toUpperCase(),
    )
    .replace(/[ ,([-]+default: false\W*$|;$/, "");
  return prose(sentence, 90);
}

/**
 * Help text that stays text in Markdown. An agent reads the source, not a rendering, so only what could become a link,
 * a tag, code or a block is escaped.
 */
export function prose(text: string, limit: number): string {
  return shorten(cleanLine(text), limit)
    .replace(/\\(?=[<[\]])|<(?=[\w/!?])|\](?=[(:[])/g, "\\$&")
    .replace(/^(\d*)([#>*+=~_-]|(?<=\d)[.)])/, "$1\\$2");
}

export function span(text: string): string {
  return `\`${oneLine(cleanLine(text), 160)}\``;
}

/** Whether a command line from help can stand in a code block as it is. Some hosts run what follows "!" in backticks. */
export function isQuotable(line: string): boolean {
  return line.length <= 400 && !/```|!`/.test(line) && scrub(line) === line && riskProblems(line).length === 0;
}

/** `text` marks lines that are not to be run as they stand. */
export function shellBlock(lines: readonly string[], language: "sh" | "text" = "sh"): string {
  return lines.length > 0 ? [`\`\`\`${language}`, ...lines, "```"].join("\n") : "";
}

export function bullets(items: readonly string[]): string {
  return items.map((item) => `- ${item}`).join("\n");
}

export function paragraphs(parts: readonly string[]): string {
  return parts.filter((part) => part !== "").join("\n\n");
}

/** "term: meaning", or the term alone. */
export function defined(term: string, meaning: string): string {
  return meaning ? `${term}: ${meaning}` : term;
}

/** As many of the names as fit in about `room` characters, then a count of the rest. */
export function spans(names: readonly string[], room: number): string {
  let used = 0;
  const overflow = names.findIndex((name, index) => {
    used += name.length + 4;
    return index > 0 && used > room && index < names.length - 1;
  });
  const shown = (overflow === -1 ? names : names.slice(0, overflow)).map(span).join(", ");
  return overflow === -1 ? shown : `${shown} and ${names.length - overflow} more`;
}

/** `-L, --limit int`, or with the given names only. */
export function flagSyntax({ names, value }: Flag, shown: readonly string[] = names): string {
  return value === null ? shown.join(", ") : `${shown.join(", ")} ${value}`;
}
