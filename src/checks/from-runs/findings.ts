import { count, listOf } from "../../base/text/phrases.js";
import { nodeAt } from "../../interpret/cases/roles.js";
import { type Found, faultIn, proofShowing, standingFaults, unconfirmedFaults } from "../../interpret/faults/found.js";
import { declareProbe, proofOf } from "../../interpret/output/proof.js";
import { answerInWords, ownRequestsOf, requestLine } from "../../interpret/output/requests.js";
import type { Detector, Scope } from "../../interpret/variations/detector.js";
import type { Exercise } from "../../model/behavior.js";
import type { RecordedRun, Run } from "../../model/run.js";
import type { Proof } from "../../model/scorecard.js";
import type { ProbeKind } from "../../model/setting-tables.js";
import { finding, findingsOf } from "../findings.js";
import { SHOWN } from "../from-tree/define.js";
import { type Draft, miss, unmeasured, type Verdict } from "../verdict.js";

export interface Overturning {
  /** What mends each kind of fault, where the check's own fix does not. */
  fixes?: Readonly<Record<string, string>>;
  /** Runs in which the rule held, to show after those in which it did not. */
  held?: readonly Proof[];
}

function namesOf(paths: readonly string[]): string {
  return listOf(paths.map((path) => (path ? `\`${path}\`` : "the root")));
}

/** Names the run's last request and its answer, unless the fault is a request itself. */
function exchangeIn({ run, request }: Found): string {
  const last = !request && ownRequestsOf(run).at(-1);
  const form = run.case.answer === "minimal" ? ", with only the required fields" : "";
  return last ? ` Its ${requestLine(last)} got ${answerInWords(last)}${form}.` : "";
}

function messageOf(found: Found): string {
  const { run, shownBy = run, did, alsoIn } = found;
  return `\`${shownBy.command}\` ${did}.${exchangeIn(found)}${alsoIn ? ` The same shows in ${namesOf(alsoIn)}.` : ""}`;
}

export function findingOf(found: Found): Draft {
  const { id, run, shownBy = run, ignored, contradictsHelp, since, cause, alsoIn } = found;
  const { excerpt } = proofOfFault(found);
  return finding(id, messageOf(found), {
    path: run.path,
    run,
    ran: shownBy.command,
    excerpt,
    ignored,
    contradictsHelp,
    since: run.case.world.server ? "0.4.0" : since,
    cause,
    also_in: alsoIn,
  });
}

export function proofOfFault(found: Found): Proof {
  return proofShowing(found.shownBy ?? found.run, found);
}

function evidenceOf(found: readonly Found[], { tree, runs }: Scope): string {
  const commandsIn = (some: readonly RecordedRun[]): string[] => [...new Set(some.map(({ path }) => path.join(" ")))];
  const faulty = commandsIn(found.map(({ run }) => run));
  const isWorking = ({ path }: RecordedRun): boolean => nodeAt(tree, path).commands.length === 0;
  const all = commandsIn(
    [...runs.filter(({ origin }) => origin !== "survey"), ...found.map(({ run }) => run)].filter(isWorking),
  );
  const first = messageOf(found[0] as Found);
  if (all.length <= 1 && faulty.length === 1)
    return found.length > 1 ? `${first} ${count(found.length - 1, "other run")} showed another fault.` : first;
  const names = namesOf(faulty);
  // A group is not among the commands that are counted anywhere else.
  if (!found.every(({ run }) => isWorking(run))) return faulty.length === 1 ? first : `${first} At fault are ${names}.`;
  return `${first} ${faulty.length} of ${all.length} commands that were run ${faulty.length === 1 ? "is" : "are"} at fault: ${names}.`;
}

/** A fault that showed once is no finding, but nor is the check passed. */
function unlessUnconfirmed(verdict: Verdict, detectors: readonly Detector[], scope: Scope): Verdict {
  const [suspect] = unconfirmedFaults(detectors, scope);
  if (!suspect) return verdict;
  const reason = `\`${suspect.run.command}\` ${suspect.did}, and the limit of runs left none to confirm that`;
  return unmeasured(reason, "Raise --max-runs.", { proof: [proofOfFault(suspect)] });
}

/** A run outranks help: `verdict` stands unless the detectors find a fault, and its own findings are kept if they do. */
export function unlessRunsFault(
  verdict: Verdict,
  detectors: readonly Detector[],
  scope: Scope,
  { fixes = {}, held = [] }: Overturning = {},
): Verdict {
  const found = standingFaults(detectors, scope).sort(
    (a, b) => Number(b.contradictsHelp ?? false) - Number(a.contradictsHelp ?? false),
  );
  const [first] = found;
  if (!first) return verdict.outcome === "miss" ? verdict : unlessUnconfirmed(verdict, detectors, scope);
  const earlier = verdict.outcome === "miss" ? verdict : null;
  const findings = found.map((fault) => ({ ...findingOf(fault), fix: fixes[fault.id] }));
  const isOther = (other: Draft): boolean =>
    !findings.some(({ id, command, cause }) => id === other.id && command === other.command && !cause);
  const others = earlier ? findingsOf(earlier).filter(isOther) : [];
  const alsoSeen = others.length > 0 && earlier?.evidence ? [earlier.evidence] : [];
  const ownFixes = [...new Set(found.flatMap(({ id }) => fixes[id] ?? []))];
  return miss("high", [evidenceOf(found, scope), ...alsoSeen].join(" "), {
    kind: first.id,
    findings: [...findings, ...others],
    proof: [...found.slice(0, SHOWN).map(proofOfFault), ...(earlier?.proof ?? []), ...held],
    fix: earlier || ownFixes.length === 0 ? undefined : ownFixes.join(" "),
  });
}

/** The runs of those kinds that are not the survey's. */
export function exercisedRuns(runs: readonly RecordedRun[], ...kinds: string[]): RecordedRun[] {
  return runs.filter((run) => run.origin !== "survey" && kinds.includes(run.kind));
}

export function surveyRuns(runs: readonly RecordedRun[], ...kinds: string[]): RecordedRun[] {
  return runs.filter((run) => run.origin === "survey" && kinds.includes(run.kind));
}

/** The runs in which the detector sees nothing wrong, and that nothing got in the way of. */
export function soundAmong(runs: readonly RecordedRun[], detector: Detector, scope: Scope): RecordedRun[] {
  return runs.filter((run) => !run.hindrance && !faultIn(detector, run, scope));
}

export function proofsOf(runs: readonly Run[], note?: string): Proof[] {
  return runs.slice(0, SHOWN).map((run) => ({ ...proofOf(run), ...(note && { note }) }));
}

/** How to have a check measured that no run of anc's own could. */
export function exerciseOrDeclare(
  { summary }: Exercise,
  kind: ProbeKind,
  args: readonly string[],
  note: string,
): string {
  const declare = declareProbe(kind, args, note);
  if (summary.level === "auto") return declare;
  return `Have anc run its commands, with --exercise auto in a sandbox, or declare a probe. ${declare}`;
}
