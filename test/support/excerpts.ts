import { stripVTControlCharacters } from "node:util";

/** A stream as a reader sees it, and with its control characters spelt out. It shares no code with anc. */
function readingsOf(bytes) {
  const spelt = bytes.replaceAll("\x1b", "\\e").replaceAll("\r", "\\r").replaceAll("\b", "\\b");
  return [stripVTControlCharacters(bytes).replace(/.[\b]/g, ""), spelt];
}

/** Whether the text has the excerpt's pieces in order, with nothing but blanks left out where there is no mark. */
function holds(text, excerpt) {
  const escaped = (line) => line.trim().replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
  const pieces = excerpt.split("…").map((piece) => piece.trim().split("\n").map(escaped).join("\\s+"));
  return new RegExp(`^\\s*${pieces.join("[^]*?")}\\s*$`).test(text);
}

/** The excerpts of a scorecard's proofs and findings that no run of their command printed. */
export function strayExcerpts({ results, advice }, runs) {
  const findings = [...results, ...advice].flatMap(({ findings = [] }) => findings);
  const quoted = [
    ...results.flatMap(({ proof }) => proof),
    ...findings.map(({ ran, excerpt }) => ({ command: ran, excerpt })),
  ];
  const words = (command) => command.replace(/^sleep \d+ \| |PAGER=\S+ /g, "");
  return quoted.filter(({ command, excerpt }) => {
    if (!excerpt || command.startsWith("anc check")) return false;
    const own = runs.filter((run) => words(run.command) === words(command));
    return !own.some(({ stdout, stderr }) => [stdout, stderr].flatMap(readingsOf).some((text) => holds(text, excerpt)));
  });
}
