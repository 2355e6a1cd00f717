import type { GivenFlag } from "../../model/case.js";
import type { ChangeId } from "../../model/compat.js";
import type { RecordedRun } from "../../model/run.js";
import type { Outcome, SnapshotCase, Surface } from "../../model/snapshot.js";
import { wordOf } from "../cases/argv.js";
import { wasReached } from "../cases/reached.js";
import { SEEDED_WORDS } from "../cases/values.js";
import { refusalOfValue } from "../faults/refused-flags.js";
import { breakdownOf } from "../output/crash.js";
import { printedLines } from "../output/excerpt.js";
import { complaintOf, endingOf } from "../output/proof.js";
import { MISSING_ARGUMENT } from "../output/refusal.js";
import { hasWord, refusalOf } from "../output/rejection.js";
import { wording } from "../vocabulary/wording.js";
import { type Draft, removal, type Word } from "./draft.js";
import { usesListedId } from "./observe.js";
import { shapeChanges } from "./shape-changes.js";
import { flagNamed } from "./surface.js";

/** How a case ends on the new release. There is no run where that is a snapshot too. */
export interface Now {
  outcome: Outcome;
  run?: RecordedRun;
}

/** The kinds of case in which anc gives bad input on purpose. */
export const BAD_INPUT = /^(?:missing-file|missing-thing|json-failure|unknown-flag|unknown-word|server-answer)$/;

export const SAYS_REMOVED = wording(
  /\b(?:was|were|been|is) (?:removed|renamed|replaced|dropped)\b|\bno longer (?:supported|exists?|available|accepted|valid)/i,
  {
    matches: ["--old has been removed; use --new", "--old is no longer supported"],
    rejects: ["--old will be removed in 3.0", "3 books removed"],
  },
);

const STREAMS = ["stdout", "stderr"] as const;

function wasMistyped({ failure }: Outcome): boolean {
  return failure === "refused" || failure === "usage";
}

function endingIn({ outcome, run }: Now): string {
  return run ? (breakdownOf(run) ?? endingOf(run)) : `exited ${outcome.exit}`;
}

/** The word of its command line that the run refuses. A value is a choice only where the old help listed it. */
function refusedWordIn(run: RecordedRun, { commands }: Surface): Word | null {
  const { command, spelled = command, flags } = run.case.invocation;
  const saysRemoved = (word: string): boolean =>
    printedLines(complaintOf(run)).some((line) => SAYS_REMOVED.test(line) && hasWord(line, word));
  const isChoice = ({ name, value = "" }: GivenFlag): boolean =>
    commands.some((one) => flagNamed(one, name)?.choices?.includes(wordOf(value)));
  const flag = flags.find(({ name }) => name.startsWith("-") && refusalOf(run, name));
  if (flag) return { kind: "flag", name: flag.name };
  const choosing = flags
    .filter(isChoice)
    .find((one) => refusalOfValue(run, one) ?? saysRemoved(wordOf(one.value ?? "")));
  if (choosing) return { kind: "choice", name: wordOf(choosing.value ?? ""), owner: choosing.name };
  const name = spelled.at(-1);
  if (!name || !refusalOf(run, name)) return null;
  return name === command.at(-1) ? { kind: "command", name: command.join(" ") } : { kind: "alias", name };
}

/** What the run says that its command line lacks. */
export function requirementIn(run: RecordedRun): Draft | null {
  const complaint = complaintOf(run);
  const at = complaint.search(MISSING_ARGUMENT.pattern);
  if (at < 0) return null;
  // Some parsers list what is missing on the next line.
  const said = complaint.slice(complaint.lastIndexOf("\n", at) + 1).match(/.*(?:(?<=:)\n.*)?/)?.[0] ?? "";
  const flag = /(?<![\w-])--[a-z][\w-]*/i.exec(said)?.[0] ?? /(?<![\w-])-[a-z][\w-]*/i.exec(said)?.[0];
  const found = { command: run.path.join(" "), subject: "", before: "optional", after: "required", run };
  if (flag && run.case.invocation.flags.some(({ name }) => name === flag)) {
    const message = `The flag \`${flag}\` now needs a value.`;
    return { ...found, id: "flag-value-changed", subject: flag, message, before: "no value", after: "a value" };
  }
  const isFlag =
    flag !== "--help" && (flag !== undefined || /\b(?:flag|option)/i.test(said.replace(/non-option/gi, "")));
  return isFlag
    ? { ...found, id: "flag-required", message: `${flag ? `The flag \`${flag}\`` : "A flag"} is now required.` }
    : { ...found, id: "operand-required", message: "An operand is now required." };
}

/** The failure was a fault, or anc's own wrong guess at the command line, and now it is gone. */
function wasMended({ case: { kind }, outcome: old }: SnapshotCase, { outcome, run }: Now): boolean {
  if (old.failure === "crash") return outcome.failure !== "crash";
  if (BAD_INPUT.test(kind)) return false;
  if (wasMistyped(old))
    return kind === "no-state" ? outcome.exit === 0 && outcome.result !== old.result : !wasMistyped(outcome);
  const gainedResult = old.result !== "stdout" && outcome.result === "stdout" && (!run || wasReached(run));
  return old.failure === "error" && kind !== "no-state" && outcome.exit === 0 && gainedResult;
}

function changeOfEnding(before: SnapshotCase, now: Now, surface: Surface, draft: Drafter): Draft | null {
  const [{ outcome: old }, { outcome, run }] = [before, now];
  const exits = [`exit ${old.exit}`, outcome.exit === null ? endingIn(now) : `exit ${outcome.exit}`] as const;
  const ending = (id: ChangeId, message: string, subject = ""): Draft => draft(id, subject, message, ...exits);
  if (outcome.prompts && !old.prompts)
    return draft("now-prompts", "", "It now asks a question, although stdin is at its end.", "no prompt", "a prompt");
  const brokeDown = !old.failure && (outcome.failure === "crash" || outcome.failure === "refused");
  if (outcome.exit === old.exit && !brokeDown) return null;

  if (wasMended(before, now))
    return ending("fault-fixed", `A run that failed with exit ${old.exit} now ${endingIn(now)}.`);
  if (run && outcome.failure && !wasMistyped(old) && !(BAD_INPUT.test(run.kind) || old.failure === "missing")) {
    const word = refusedWordIn(run, surface);
    const named = word ? removal(word, run.path.join(" "), undefined, run) : old.failure ? null : requirementIn(run);
    if (named) return named;
  }
  if (!old.failure && outcome.failure) {
    const subject = before.case.kind === "spelling" ? before.case.varied : "";
    return ending(
      "now-fails",
      `A run that worked${subject ? ` with \`${subject}\`` : ""} now fails: it ${endingIn(now)}.`,
      subject,
    );
  }
  if (outcome.exit === 0) return ending("now-succeeds", `A run that exited ${old.exit} now exits 0.`);
  return ending(
    "exit-code-changed",
    `A run that exited ${old.exit} now ${endingIn(now).replace("exited", "exits")}.`,
    exits.join(),
  );
}

type Drafter = (id: ChangeId, subject: string, message: string, before: string | null, after: string | null) => Draft;

function changeOfStream(old: Outcome, { outcome, run }: Now, draft: Drafter): Draft | null {
  const [from, to] = [old.result, outcome.result];
  const hadJson = Boolean(old.stdout_json ?? old.stderr_json);
  if (from === "stdout" && !to && !hadJson)
    return draft("output-gone", "", "It no longer prints anything.", from, null);
  // What is printed on stdout beside the old message has not moved.
  if (!from || !to || from === to || (to === "stdout" && run?.stderr.trim())) return null;
  if (from === "stderr" && old.deprecation) return null;
  const isMended = old.failure && to === "stderr" && !hadJson;
  const message = `The ${old.failure ? "error" : "result"} moved from ${from} to ${to}.`;
  return draft(isMended ? "fault-fixed" : "stream-changed", "", message, from, to);
}

function changesOfJson(old: Outcome, { outcome }: Now, draft: Drafter): Draft[] {
  return STREAMS.flatMap((stream) => {
    const [before, after] = [old[`${stream}_json`], outcome[`${stream}_json`]];
    const json = old.failure ? "JSON error" : "JSON";
    if (!before) return [];
    if (!after)
      return draft("json-broken", "", `What it prints on ${stream} no longer parses as JSON.`, "JSON", "not JSON");
    return shapeChanges(before, after).map(({ path, before: was, after: is }) => {
      const field = path === "." ? `The ${json}` : `The field \`${path}\` of the ${json}`;
      if (is === null) return draft("field-removed", path, `${field} is gone.`, `${path}: ${was}`, null);
      if (was === null) return draft("field-added", path, `${field} is new.`, null, `${path}: ${is}`);
      return draft(
        "field-type-changed",
        path,
        `${field} changed from ${was} to ${is}.`,
        `${path}: ${was}`,
        `${path}: ${is}`,
      );
    });
  });
}

/** The id came from a list whose layout may have changed, so it may be no id at all. */
export function mayLackId({ case: made, outcome: old }: SnapshotCase, { failure }: Outcome): boolean {
  return usesListedId(made) && failure === "missing" && old.failure !== "missing";
}

/**
 * How the case ends otherwise than it did. Where the ending changed, the output is another thing, and is not compared.
 * `surface` is the old release's.
 */
export function caseChanges(before: SnapshotCase, now: Now, surface: Surface): Draft[] {
  const command = before.case.invocation.command.join(" ");
  const draft: Drafter = (id, subject, message, was, is) => ({
    ...{ id, command, subject, message },
    ...{ before: was, after: is, run: now.run },
  });
  const { outcome: old } = before;
  const ending = changeOfEnding(before, now, surface, draft);
  const isSameKind = ending === null || (ending.id === "exit-code-changed" && old.failure === now.outcome.failure);
  if (!isSameKind || old.failure === "crash") return ending ? [ending] : [];
  const moved = changeOfStream(old, now, draft);
  const subject = before.case.kind === "spelling" ? (before.case.varied ?? "") : "";
  const warning = `It now warns of a deprecation${subject && ` with \`${subject}\``}.`;
  return [
    ...(ending ? [ending] : []),
    ...(moved ? [moved] : changesOfJson(old, now, draft)),
    ...(now.outcome.deprecation && !old.deprecation ? [draft("deprecated", subject, warning, null, "deprecated")] : []),
  ];
}

/** `own` and `carried` are the new program's runs of one case: on what it stored itself, and on what the old one did. */
export function storedDataChange(own: Required<Now>, carried: Required<Now>): Draft | null {
  const shows = ({ run }: Required<Now>, word: string): boolean => hasWord(run.stdout, word);
  const hasFailed = !own.outcome.failure && carried.outcome.failure !== undefined;
  const lost = SEEDED_WORDS.filter((word) => shows(own, word) && !shows(carried, word));
  if (!hasFailed && (lost.length === 0 || own.outcome.failure)) return null;
  const did = hasFailed ? endingIn(carried) : `no longer shows \`${lost[0]}\``;
  const message = `On what the old release stored, it ${did}. It works on what the new one stores.`;
  const { run } = carried;
  const found = {
    command: run.path.join(" "),
    subject: "",
    message,
    before: "opens",
    after: did,
    run,
    onOldData: true,
  };
  return { id: "stored-data-unreadable", ...found };
}
