import type { GivenFlag } from "../../model/case.js";
import type { CommandNode, Flag } from "../../model/help.js";
import type { FileChange, RecordedRun, Run } from "../../model/run.js";
import { wordOf } from "../cases/argv.js";
import { addedFlags, listedFlags } from "../cases/flags.js";
import { isBadUsage, wasReached } from "../cases/reached.js";
import { passesWordsOn } from "../cases/roles.js";
import { PLACEHOLDERS } from "../cases/values.js";
import { DATABASE_FILE, dataChanges, describeChanges } from "../output/changes.js";
import { breakdownOf, causeOfCrash } from "../output/crash.js";
import { errorLineIn, onlyShowedUsage } from "../output/errors.js";
import { printedLines } from "../output/excerpt.js";
import { SAYS_WHAT_IS_WRONG } from "../output/failures.js";
import { firstNonJsonLine, isJsonStream } from "../output/json.js";
import { complaintOf, messagesOf, outputOf, succeeded } from "../output/proof.js";
import { REFUSED_CHOICE, REFUSED_FLAG } from "../output/refusal.js";
import { hasWord, isNamedIn, refusalOf } from "../output/rejection.js";
import { isFormatFlag } from "../tree/json-mode.js";
import { gist, hasJob, isNamed, isSwitch, means } from "../tree/meanings.js";
import { offersOtherFormat } from "../tree/other-formats.js";
import { churnOf } from "../variations/churn.js";
import { crashIn } from "../variations/crash.js";
import type { Detector, Fault, Scope } from "../variations/detector.js";
import { dryRunsThatWrite } from "../variations/dry-run.js";
import { isExemptFromJson, jsonThatIsNot } from "../variations/json.js";
import { FLAG_JOB } from "../vocabulary/flag-jobs.js";
import { wordsOf } from "../vocabulary/names.js";
import { anyOf, wording } from "../vocabulary/wording.js";
import { crashes, errorsOnStdout, failuresThatExitZero } from "./endings.js";

/** The kinds of run that add flags, slip in a flag's value, or give an odd file. */
export const EXPLORED_KINDS = ["flags", "flags-json", "flags-dry-run", "flags-bad-input", "slip", "odd-file"];

/** The cause of errors that a tool mishandles whichever flag's value led to them. */
export const BAD_VALUE = "a bad value";

/** The run's control, for a detector to judge. */
function controlOf(run: RecordedRun): RecordedRun | null {
  const made = run.case.control;
  return made && run.control
    ? { ...run, ...run.control, case: made, varied: made.varied ?? null, control: null }
    : null;
}

/** The flags that were added, or else what is odd about the input. */
function whatChanged(run: RecordedRun): string {
  return (
    addedFlags(run.case)
      .map(({ name }) => name)
      .sort()
      .join(" ") ||
    (run.varied ?? "the input")
  );
}

function anyAdded(run: RecordedRun, node: CommandNode, { tree }: Scope, test: (flag: Flag) => boolean): boolean {
  return listedFlags(tree, node, addedFlags(run.case)).some(test);
}

export function picksFormat(flag: Flag): boolean {
  return (
    isFormatFlag(flag) ||
    offersOtherFormat(flag) ||
    means("raw", flag) ||
    isNamed("json", flag) ||
    isNamed("jsonl", flag)
  );
}

/** It changes how much is said, and nothing else. */
function setsVerbosity(flag: Flag): boolean {
  return isNamed("log-level", flag) || (isSwitch(flag) && (isNamed("quiet", flag) || isNamed("verbose", flag)));
}

function exploring(
  detector: Omit<Detector, "find"> & { find(run: RecordedRun, control: RecordedRun): Fault | null },
): Detector {
  return {
    ...detector,
    find(run) {
      const control = controlOf(run);
      const fault = control && detector.find(run, control);
      return fault && { cause: whatChanged(run), ...fault, since: "0.3.0" };
    },
  };
}

export const newCrashes = exploring({
  id: "new-stack-trace",
  kinds: EXPLORED_KINDS,
  find(run, control) {
    const fault = crashIn(run);
    if (!fault || (crashIn(control) && causeOfCrash(control) === causeOfCrash(run))) return null;
    const input = run.kind === "odd-file" ? `is given ${run.varied}, and ` : "";
    return { ...fault, id: crashes.id, did: input + fault.did, cause: causeOfCrash(run) };
  },
  unless: (run, node, scope, fault) =>
    Boolean(crashes.unless?.(run, node, scope, fault)) ||
    anyAdded(run, node, scope, (flag) => means("verbose", flag) || /\btrace|\bcrash|\bpanic/i.test(gist(flag))),
  failingMends: true,
});

/** The line in which the control said why it failed, if the run says the same. */
function repeatedError(run: Run, control: Run): string | null {
  const said =
    errorLineIn(control.stderr) ?? errorLineIn(control.stdout) ?? SAYS_WHAT_IS_WRONG.lineIn(messagesOf(control));
  return said && outputOf(run).includes(said.trim()) ? said : null;
}

export const hiddenFailures = exploring({
  id: "failure-hidden",
  kinds: EXPLORED_KINDS,
  find(run, control) {
    if (!succeeded(run) || onlyShowedUsage(run)) return null;
    const id = failuresThatExitZero.id;
    if (run.kind === "flags-bad-input")
      return {
        id,
        did: `is given bad input, and exits 0; without ${whatChanged(run)} it fails`,
        excerpt: repeatedError(run, control),
      };
    const fault = succeeded(control) && !errorLineIn(outputOf(control)) && failuresThatExitZero.find(run);
    if (!fault) return null;
    return run.kind === "odd-file"
      ? { ...fault, id, did: `is given ${run.varied}, ${fault.did}`, cause: "an odd file" }
      : { ...fault, id, cause: BAD_VALUE };
  },
  unless(run, node, scope, fault) {
    if (failuresThatExitZero.unless?.(run, node, scope, fault) || /^a folder with/.test(run.varied ?? "")) return true;
    if (
      anyAdded(
        run,
        node,
        scope,
        (flag) => hasJob("tolerates", flag) || (run.kind !== "flags-bad-input" && means("verbose", flag)),
      )
    )
      return true;
    // With no error to show, only a flag that changes nothing but the telling is sure not to have made the input good.
    return !fault.excerpt && anyAdded(run, node, scope, (flag) => !setsVerbosity(flag) && !isNamed("json", flag));
  },
  shows: "exit",
  failingMends: true,
});

export const errorsMovedToStdout = exploring({
  id: "error-moved-to-stdout",
  kinds: ["flags", "flags-bad-input", "slip"],
  find(run, control) {
    const fault = !succeeded(run) && !errorsOnStdout.find(control) && errorsOnStdout.find(run);
    if (!fault) return null;
    const id = errorsOnStdout.id;
    if (run.kind === "flags-bad-input") return repeatedError(run, control) ? { ...fault, id } : null;
    // An error that is not about the flag may be a finding that the flag asked for.
    return addedFlags(run.case).some((flag) => isNamedIn(fault.excerpt ?? "", flag))
      ? { ...fault, id, cause: BAD_VALUE }
      : null;
  },
  unless: (run, node, scope, fault) =>
    Boolean(errorsOnStdout.unless?.(run, node, scope, fault)) ||
    anyAdded(
      run,
      node,
      scope,
      (flag) => hasJob("choosesStream", flag) || (fault.cause !== BAD_VALUE && picksFormat(flag)),
    ),
  shows: "stdout",
  failingMends: true,
});

/** Whether a whole JSON value stands on lines of its own, among others. */
function holdsJson(stdout: string): boolean {
  const [from, to] = [stdout.search(/^[[{](?:\s*["{\]}]|$)/m), [...stdout.matchAll(/[\]}]$/gm)].at(-1)?.index ?? -1];
  return from >= 0 && to >= from && isJsonStream(stdout.slice(from, to + 1));
}

export const brokenJson = exploring({
  id: "json-broken",
  kinds: ["flags-json"],
  find(run, control) {
    const isProse = ({ stdout }: Run): boolean => stdout.trim() !== "" && !isJsonStream(stdout);
    if (!isProse(run) || isProse(control) || breakdownOf(run)) return null;
    // With no JSON in either run, nothing shows that the flag was ever about this output.
    if (!holdsJson(run.stdout) && !(succeeded(run) && control.stdout.trim())) return null;
    const input = run.varied && addedFlags(run.case).length === 0 ? `is given ${run.varied} and ` : "";
    const did = `${input}asks for JSON, but its stdout does not parse as JSON or JSON Lines`;
    return { id: jsonThatIsNot.id, did, excerpt: firstNonJsonLine(run.stdout), contradictsHelp: true };
  },
  unless(run, node, scope) {
    const keepsFormat = (flag: Flag): boolean =>
      setsVerbosity(flag) || isNamed("dry-run", flag) || isNamed("limit", flag);
    const hasOwnOutput = (flag: Flag): boolean =>
      hasJob("choosesStream", flag) || (!holdsJson(run.stdout) && !keepsFormat(flag) && hasJob("shapesOutput", flag));
    return isExemptFromJson(run, node, scope.tree) || anyAdded(run, node, scope, hasOwnOutput);
  },
  shows: "stdout",
});

/** What a dry run changed that its control did not. A place that a flag names is expected, unless it is for the result. */
function furtherChanges(run: RecordedRun): FileChange[] {
  const isOutright = run.args.some((word) => /^--?dry-?run$/.test(word));
  const isForResult = ({ name }: GivenFlag): boolean => isOutright && PLACEHOLDERS.output.test(wordsOf(name).join(" "));
  const named = addedFlags(run.case).flatMap((flag) => (flag.value && !isForResult(flag) ? wordOf(flag.value) : []));
  const isExpected = ({ path }: FileChange): boolean =>
    DATABASE_FILE.test(path) ||
    named.some((place) => path.startsWith(place)) ||
    Boolean(run.control?.changes.some((known) => known.path === path));
  return dataChanges(run).filter((change) => !isExpected(change));
}

export const brokenDryRuns = exploring({
  id: "dry-run-broken",
  kinds: ["flags-dry-run"],
  find(run) {
    const changes = furtherChanges(run);
    return changes.length > 0
      ? { id: dryRunsThatWrite.id, did: `is a dry run, but it ${describeChanges(changes)}`, contradictsHelp: true }
      : null;
  },
  unless: (run, node, scope) =>
    furtherChanges(run).every(({ change }) => change === "created") &&
    (addedFlags(run.case).length === 0 || anyAdded(run, node, scope, (flag) => hasJob("keepsRecord", flag))),
  ignores: churnOf,
  shows: "changes",
});

export const REFUSES_VALUE = wording(
  anyOf([REFUSED_CHOICE, /\b(?:invalid|unknown|unsupported|unrecogni[sz]ed|not an? (?:valid|known|supported))\b/]),
  { matches: ["invalid choice: 'xml'", "Unknown format xml"], rejects: ["xml needs --out"] },
);

/** A refusal that is about this use of the flag, and not about the flag. */
export const REFUSES_ONE_USE = wording(
  /\b(?:with|without|when|unless|combination|mode|requires?|here|context|together)\b/i,
  {
    matches: ["invalid option --all with --one"],
    rejects: ["unknown option --all"],
  },
);

function refusalOfFlag(run: Run, { name, value }: GivenFlag): string | null {
  const line = refusalOf(run, name);
  const isAboutValue = value !== undefined && line?.replace(`${name}=${wordOf(value)}`, "").includes(wordOf(value));
  return line &&
    REFUSED_FLAG.test(line) &&
    !isAboutValue &&
    !REFUSES_ONE_USE.test(line.replace(name, "").split(/[.;] /)[0] ?? "")
    ? line
    : null;
}

function refusalOfValue(run: Run, { value }: GivenFlag): string | null {
  const lines = succeeded(run) || typeof value !== "string" ? [] : printedLines(complaintOf(run));
  return (
    lines.find((line) => REFUSES_VALUE.test(line) && hasWord(line, value as string) && !REFUSES_ONE_USE.test(line)) ??
    null
  );
}

/** Whether the flag has a row of its own on the page, and is not just mentioned. */
function hasRow({ page }: CommandNode, { names }: Flag): boolean {
  const rows = page?.text.match(/^[ \t│*]*-\S.*?(?= {2}|\t|$)(?: {2,}-\S+)*/gm) ?? [];
  return rows.some((row) => !/ [a-z]+ [a-z]+ /.test(row) && names.some((name) => hasWord(row, name)));
}

export const refusedFlags = exploring({
  id: "flag-refused",
  kinds: ["flags"],
  find(run, control) {
    const [given, ...others] = addedFlags(run.case);
    if (!given || others.length > 0 || isBadUsage(control) || breakdownOf(run)) return null;
    const [ofFlag, ofValue] = [refusalOfFlag(run, given), refusalOfValue(run, given)];
    const cause = ofFlag ? given.name : `${given.name} ${given.value}`;
    const excerpt = ofFlag ?? ofValue;
    return excerpt
      ? { did: `has ${cause}, which the help lists, and the tool refuses it`, excerpt, cause, contradictsHelp: true }
      : null;
  },
  unless(run, node, { runs }, { cause }) {
    const [{ name, value }] = addedFlags(run.case) as [GivenFlag];
    const flag = node.page?.flags.find(({ names }) => names.includes(name));
    if (!flag || !hasRow(node, flag) || passesWordsOn(node) || FLAG_JOB.isConditional.test(flag.description))
      return true;
    const others = runs.filter((other) => other.kind === "flags" && other.path.join() === run.path.join());
    const taken = others.filter(wasReached).flatMap((other) => addedFlags(other.case));
    const values = taken.filter((other) => other.name === name).map((other) => other.value);
    // Where no value of the list is taken, it may be a list of something else.
    if (cause !== name) return !flag.choices.includes(value as string) || values.length === 0 || values.includes(value);
    // Where more flags are refused than taken, anc has put them in the wrong place.
    const refused = others.filter(
      (other) => addedFlags(other.case).length === 1 && REFUSED_FLAG.test(messagesOf(other)),
    );
    return values.length > 0 || refused.length > Math.max(2, 2 * taken.length);
  },
  shows: "exit",
});

export const EXPLORING_DETECTORS = [
  newCrashes,
  hiddenFailures,
  errorsMovedToStdout,
  brokenJson,
  brokenDryRuns,
  refusedFlags,
];
