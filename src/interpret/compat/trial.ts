import type { Case, GivenFlag, Invocation } from "../../model/case.js";
import type { RecordedRun } from "../../model/run.js";
import type { SnapshotCase, SnapshotCommand, SnapshotFlag } from "../../model/snapshot.js";
import { withFlag } from "../cases/flags.js";
import type { Series } from "../cases/reach.js";
import { isBadUsage, wasReached } from "../cases/reached.js";
import { withFreshIds } from "../faults/replay.js";
import { printedLines } from "../output/excerpt.js";
import { complaintOf, outputOf, succeeded } from "../output/proof.js";
import { hasWord, refusalOf, UNKNOWN_COMMAND, UNKNOWN_FLAG, UNKNOWN_VALUE } from "../output/rejection.js";
import { wording } from "../vocabulary/wording.js";
import { requirementIn, SAYS_REMOVED } from "./case-changes.js";
import { type Draft, describe, isUnderCommand, removal } from "./draft.js";
import type { Doubt } from "./help-changes.js";
import { pathOf } from "./surface.js";

/** It differs between any two runs. */
export const A_TIME = wording(/\b\d[\d.]* ?(?:[mµun]?s|sec(?:ond)?s?)\b|\d\d?:\d\d:\d\d(?:[.,]\d+)?/, {
  matches: ["2 passing (13ms)", "done in 0.41 s", "12:30:05.120 started"],
  rejects: ["3 shelves", "a.py:12:3"],
});

/** A run with the word in doubt, and the same with a made-up word in its place, or without what is in doubt. */
export interface Trial {
  line: Case;
  control: Case;
  madeUp?: string;
}

/** `ignored`: nothing tells the word from a made-up one, and the program names neither. */
export interface Answer {
  verdict: "works" | "refused" | "ignored" | "hindered";
  run: RecordedRun;
}

const ANY_VALUE = "1";

function usualValue({ value, choices, default: usual }: SnapshotFlag): string | undefined {
  return value === "required" ? (choices?.[0] ?? /^[\w.]+$/.exec(usual ?? "")?.[0] ?? ANY_VALUE) : undefined;
}

/** With no more than the old synopsis required. */
function leastLine(old: SnapshotCommand): Invocation {
  const command = pathOf(old);
  const required = old.flags?.filter((flag) => flag.required) ?? [];
  return {
    command,
    flags: required.map((flag) => ({ name: flag.names[0] as string, value: usualValue(flag), after: command.length })),
    operands: (old.operands ?? []).flatMap(({ required, choices }) => (required ? (choices?.[0] ?? ANY_VALUE) : [])),
  };
}

/** The command's plain case, or for a group that of a command in it, since a parser may miss an operand before it looks at flags. */
function baseFor(old: SnapshotCommand, cases: readonly SnapshotCase[]): Case {
  const plain = cases.filter(({ case: { kind } }) => kind === "plain");
  const commandOf = ({ case: made }: SnapshotCase): string => made.invocation.command.join(" ");
  const own = plain.filter((one) => commandOf(one) === old.command);
  const fitting = own.length > 0 ? own : plain.filter((one) => isUnderCommand(commandOf(one), old.command));
  const found = fitting.find(({ outcome }) => !outcome.failure) ?? fitting[0];
  return found?.case ?? { kind: "plain", origin: "synopsis", invocation: leastLine(old), world: {} };
}

export function trialOf({ about, command: old, flag, operand = 0 }: Doubt, cases: readonly SnapshotCase[]): Trial {
  const base = baseFor(old, cases);
  const { invocation } = base;
  const depth = pathOf(old).length;
  const rest = { ...invocation, flags: invocation.flags.filter(({ name }) => !flag?.names.includes(name)) };
  const adding = (given: Omit<GivenFlag, "after">): Invocation => withFlag(rest, { ...given, after: depth });
  const beside = (line: Invocation, control: Invocation, madeUp?: string): Trial => ({
    line: { ...base, invocation: line },
    control: { ...base, invocation: control },
    madeUp,
  });
  const against = (madeUp: string, lineWith: (word: string) => Invocation, word: string): Trial =>
    beside(lineWith(word), lineWith(madeUp), madeUp);
  const [name = "", value] = [flag?.names[0], flag && usualValue(flag)];
  switch (about.kind) {
    case "command":
    case "alias": {
      const spelling = (word: string): Invocation => ({ ...rest, spelled: rest.command.with(depth - 1, word) });
      return against(UNKNOWN_COMMAND, spelling, about.name.split(" ").at(-1) as string);
    }
    case "flag":
      return against(UNKNOWN_FLAG, (word) => adding({ name: word, value }), about.name);
    case "choice": {
      const operands = (word: string): Invocation["operands"] =>
        Array.from({ length: Math.max(operand + 1, rest.operands.length) }, (_, at) =>
          at === operand ? word : (rest.operands[at] ?? ANY_VALUE),
        );
      const choosing = (word: string): Invocation =>
        flag
          ? adding({ name, value: word, joined: name.length > 2 && flag.value === "optional" })
          : { ...rest, operands: operands(word) };
      return against(UNKNOWN_VALUE, choosing, about.name);
    }
    case "value": {
      // Joined, a value cannot pass for an operand. Last, a switch cannot take one for its value.
      const given = {
        name: about.name,
        value,
        joined: about.name.length > 2,
        after: rest.command.length + rest.operands.length,
      };
      return beside({ ...rest, flags: [...rest.flags, given] }, rest);
    }
    case "requirement": {
      const least = leastLine(old);
      return beside({ ...least, project: invocation.project }, invocation);
    }
  }
}

/** The run says of the word what its control says of the made-up one, up to any suggestion. */
function isRefusedAlike(run: RecordedRun, control: RecordedRun, word: string, madeUp: string): boolean {
  const line = printedLines(outputOf(control)).find((text) => text.includes(madeUp));
  const refusal = line?.match(new RegExp(`.*?${madeUp}[^.?(;]*`))?.[0].replaceAll(madeUp, word);
  const isAbout = refusal !== undefined && (!succeeded(control) || isBadUsage(control));
  return isAbout && run.exitCode === control.exitCode && outputOf(run).includes(refusal.trim());
}

function verdictOn({ about }: Doubt, run: RecordedRun, control: RecordedRun, madeUp = ""): Answer["verdict"] {
  if (run.hindrance) return "hindered";
  if (about.kind === "requirement") return !succeeded(run) && requirementIn(run) ? "refused" : "works";
  const word = about.name.split(" ").at(-1) as string;
  const complaints =
    succeeded(run) || wasReached(run) ? [] : printedLines(complaintOf(run)).filter((line) => hasWord(line, word));
  if (about.kind === "value")
    return complaints.some((line) => !outputOf(control).includes(line)) && run.exitCode !== control.exitCode
      ? "refused"
      : "works";
  if (complaints.some((line) => SAYS_REMOVED.test(line)) || isRefusedAlike(run, control, word, madeUp))
    return "refused";
  if (about.kind !== "choice" && refusalOf(run, word) && !refusalOf(control, word)) return "refused";
  const gist = ({ exitCode, stdout, stderr, changes }: RecordedRun): string =>
    JSON.stringify([exitCode, stdout, stderr, changes]).split(A_TIME.pattern).join();
  return gist(run) === gist(control).replaceAll(madeUp, () => word) ? "ignored" : "works";
}

export function* answerTo(doubt: Doubt, { line, control, madeUp }: Trial): Series<Answer> {
  const run = yield yield* withFreshIds(line);
  return { verdict: verdictOn(doubt, run, yield yield* withFreshIds(control), madeUp), run };
}

/** The old release's own cases show that it did not take the word either, or already needed what is now said to be required. */
export function neverWorked({ about, command }: Doubt, cases: readonly SnapshotCase[]): boolean {
  return cases.some(({ case: { kind, varied, invocation }, outcome: { failure } }) => {
    if (invocation.command.join(" ") !== command.command || (failure !== "refused" && failure !== "usage"))
      return false;
    if (about.kind === "requirement")
      return (
        (kind === "plain" || kind === "no-state") &&
        invocation.operands.length >= leastLine(command).operands.length &&
        !command.flags?.some((flag) => flag.required)
      );
    if (about.kind === "command") return kind === "plain" && failure === "refused";
    if (about.kind === "choice")
      return kind === "spelling" && invocation.flags.some(({ value }) => value === about.name);
    return kind === "spelling" && varied === about.name && (failure === "refused" || about.kind === "value");
  });
}

/** What the doubt comes to. With no answer, the help decides, and the message says so. */
export function settled({ about, command: { command }, flag, mayBeListed }: Doubt, answer?: Answer): Draft | null {
  const { verdict = "hindered", run } = answer?.verdict === "hindered" ? {} : (answer ?? {});
  const untried = verdict === "hindered" ? " No run has tried that." : "";
  if (about.kind === "requirement") {
    if (run) return verdict === "refused" ? requirementIn(run) : null;
    const message = `The help now requires ${about.name ? `the flag \`${about.name}\`` : "one more operand"}.${untried}`;
    const id = about.name ? "flag-required" : "operand-required";
    return { id, command, subject: "", message, before: "optional", after: "required" };
  }
  if (about.kind === "value") {
    const [before, after] = flag?.value ? ["a value", "no value"] : ["no value", "a value"];
    const message = `The flag \`${about.name}\` now ${flag?.value ? "takes" : "needs"} ${after}.${untried}`;
    return verdict === "works"
      ? null
      : { id: "flag-value-changed", command, subject: about.name, message, before, after, run };
  }
  if (verdict === "refused") return removal(about, command, undefined, run);
  if (mayBeListed) return null;
  if (verdict === "hindered") return removal(about, command, "is gone from the help. No run has tried it");
  if (verdict === "ignored")
    return removal(about, command, "is gone from the help, and does no more than a made-up one", run);
  const message = `${describe(about)} is gone from the help, but still works.`;
  return { id: "left-help", command, subject: about.name, message, before: about.name, after: "hidden", run };
}
