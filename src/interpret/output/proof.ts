import { plainText } from "../../base/text/control.js";
import type { Run } from "../../model/run.js";
import type { Evidence } from "../../model/scorecard.js";
import { excerptOf } from "./excerpt.js";

const LONGEST_COMPLAINT = 4000;
const LONGEST_MESSAGE = 2000;
const READ_LENGTH = 20_000;

/** What a reader would see of both streams, errors first. Only the start of a flood is read. */
export function outputOf({ stdout, stderr }: Run): string {
  return plainText(
    [stderr, stdout]
      .filter(Boolean)
      .map((text) => text.slice(0, READ_LENGTH))
      .join("\n"),
  );
}

/** Both streams, less a stdout that is a report: what a linter quotes in one is not its own complaint. */
export function messagesOf(run: Run): string {
  const isReport = /^\s*[[{]/.test(run.stdout) && run.stdout.length > LONGEST_MESSAGE;
  return outputOf({ ...run, stdout: isReport ? "" : run.stdout.slice(0, LONGEST_MESSAGE) });
}

/** What a failing run says is wrong. The usage that a parser prints with it, which names every flag, is left out. */
export function complaintOf(run: Run): string {
  const isUsage = (paragraph: string): boolean =>
    /^\s*(?:usage\b|[\w ]*(?:options|flags|commands|examples):$)/im.test(paragraph);
  const paragraphs = messagesOf(run).split(/\n(?=\S)/);
  return paragraphs
    .filter((paragraph) => !isUsage(paragraph.split("\n", 1)[0] ?? ""))
    .join("\n")
    .slice(0, LONGEST_COMPLAINT);
}

/** Quotes the lines that hold `sought`, or else the first. */
export function proofOf(run: Run, sought?: string | null, deciding?: RegExp): Evidence {
  return { ...proofOfSilence(run), excerpt: excerptOf(run, sought ?? "", deciding) };
}

/** For what a run did not print, which no excerpt can show. */
export function proofOfSilence(run: Run, note?: string): Evidence {
  return { command: run.command, exit_code: run.exitCode, signal: run.signal, excerpt: "", ...(note && { note }), run };
}

/** `escapes` are bytes of the run that are spelt out already. */
export function proofOfEscapes(run: Run, escapes: string | null): Evidence {
  return { ...proofOfSilence(run), excerpt: escapes ?? "" };
}

/** Completes "`tool --help` ...". */
export function endingOf(run: Run): string {
  switch (run.ending) {
    case "timed-out":
    case "stopped":
      return "did not end";
    case "flooded":
      return "printed without end";
    case "capped":
      return "was stopped at one of anc's limits";
    case "not-started":
      return "could not be started";
    default:
      return run.signal ? `was killed by ${run.signal}` : `exited ${run.exitCode}`;
  }
}

export function succeeded(run: Run): boolean {
  return run.ending === "exited" && run.exitCode === 0;
}

/** The lines to add to the config for a check that needs a declared probe. */
export function declareProbe(kind: string, args: readonly string[], note = ""): string {
  return `Add to .anc.toml${note}:\n[[probe]]\nkind = "${kind}"\nargs = ${tomlList(args)}`;
}

export function tomlList(words: readonly string[]): string {
  return `[${words.map((word) => JSON.stringify(word)).join(", ")}]`;
}
