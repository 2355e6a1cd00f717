import { plainText } from "../../base/text/control.js";
import type { RecordedRun, Run } from "../../model/run.js";
import type { Proof } from "../../model/scorecard.js";
import { outputOf, proofOf, proofOfEscapes, succeeded } from "./proof.js";
import { openQuestionIn, promptIn, redrawIn, takeoverIn } from "./terminal.js";

/** The bare run or a declared `read` probe, with stdin at end of file, without and with a terminal. */
export interface Visit {
  piped: RecordedRun;
  terminal: Run;
  /** With the terminal as stdin too; made only when the other two leave in doubt whether it prompts. */
  keyboard: Run | null;
  /** It printed a help page. */
  isHelp: boolean;
}

export interface Interaction {
  run: Run;
  /** Completes "`tool` ...". */
  did: string;
  proof: Proof;
}

const WAITED = "waited on the terminal";

/** A filter may print "lines: " and then read its input. At the end of that input it completes the line with its answer. */
export function labelsAResult(piped: Run, label: string): boolean {
  const line =
    plainText(piped.stdout)
      .split("\n")
      .find((text) => text.includes(label)) ?? "";
  const isAnswered = /^\s+[-\d(<[{]/.test(line.slice(line.indexOf(label) + label.length));
  return succeeded(piped) && label.endsWith(":") && isAnswered && !promptIn(`${label} `);
}

/** `known` is a prompt at which the same command was seen to wait when it had a keyboard. */
function interactionIn(run: Run, isHelp: boolean, known: string | null = null): Interaction | null {
  const takeover = takeoverIn(run);
  if (takeover) return { run, did: "took over the screen", proof: proofOfEscapes(run, takeover) };
  const streams = isHelp && run.ending === "exited" ? [] : [run.stderr, run.stdout];
  // Plain output can end as a question does, so that counts only where the run then waited, or asked without end.
  const wantsAnswer = run.waitedOnTerminal || run.ending === "flooded";
  const prompt =
    streams.map((text) => promptIn(text) ?? (wantsAnswer ? openQuestionIn(text) : null)).find(Boolean) ??
    (known && plainText(outputOf(run)).includes(known) ? known : null);
  if (prompt) return { run, did: "showed a prompt", proof: proofOf(run, prompt) };
  return run.waitedOnTerminal ? { run, did: WAITED, proof: proofOf(run) } : null;
}

/** What the command asked of the user although stdin was at end of file. */
export function unattendedInteractions({ piped, terminal, keyboard, isHelp }: Visit): Interaction[] {
  const question = keyboard?.waitedOnTerminal ? openQuestionIn(keyboard.stdout) : null;
  const known = question && labelsAResult(piped, question) ? null : question;
  return [piped, terminal].flatMap((run) => interactionIn(run, isHelp, known) ?? []);
}

/** The same, and what it asked for once it had a keyboard. */
export function attendedInteractions(visit: Visit): Interaction[] {
  const { keyboard } = visit;
  // A filter waits for the keyboard as it would for any stdin, without asking for anything.
  const asked = keyboard && keyboard.ending !== "exited" ? interactionIn(keyboard, false) : null;
  return [...unattendedInteractions(visit), ...(asked && asked.did !== WAITED ? [asked] : [])];
}

/** A spinner or a progress bar. A prompt or a menu redraws too, but is no progress. */
export function progressIn(visits: readonly Visit[], streams: "piped" | "terminal"): Proof | null {
  for (const visit of visits) {
    const redraw = redrawIn(visit[streams]);
    if (redraw && unattendedInteractions(visit).length === 0) return proofOfEscapes(visit[streams], redraw);
  }
  return null;
}
