import { AncError, messageOf } from "../../base/errors.js";
import type { Adviser } from "../../checks/advice/define.js";
import type { Check, Given } from "../../checks/define.js";
import { findingsOf } from "../../checks/findings.js";
import { fixText } from "../../checks/fixes/fix-text.js";
import { unlessNoTerminal, unlessSlow } from "../../checks/hindered.js";
import { testedBy, withLeftOut, withTested } from "../../checks/tested.js";
import type { Verdict } from "../../checks/verdict.js";
import type { GatherContext } from "../../gather/context.js";
import { gatherFacts } from "../../gather/facts.js";
import type { Facts } from "../../model/facts.js";
import type { Advice, CheckResult, Status } from "../../model/scorecard.js";
import { suppresses } from "../../model/spec/profiles.js";
import { completed } from "./findings.js";

export interface Judged {
  result: CheckResult;
  verdict: Verdict | null;
}

async function fixFor(check: Check, { fix, inUse }: Verdict, { fact, target }: GatherContext): Promise<string> {
  return fix ?? fixText(check.id, check.fix, { inUse, framework: await fact("framework"), tool: target.name });
}

async function givenTo({ needs, reads = [] }: Check | Adviser, context: GatherContext): Promise<Given<keyof Facts>> {
  const [facts, runs] = await Promise.all([gatherFacts(context, needs), context.runs(reads)]);
  return { ...facts, runs };
}

function resultOf(check: Check, status: Status, details: Partial<CheckResult>): CheckResult {
  return {
    id: check.id,
    label: check.label,
    group: check.group,
    layer: check.layer,
    status,
    evidence: null,
    confidence: "high",
    tier: check.tier,
    requirements: [...check.covers],
    fix: null,
    proof: [],
    locations: [],
    waiver: null,
    findings: [],
    ...details,
  };
}

async function reachVerdict(check: Check, context: GatherContext): Promise<Judged | null> {
  const [given, slowStart] = await Promise.all([
    givenTo(check, context),
    check.layer === "behavioral" ? context.fact("slowStart") : null,
  ]);
  const judged = check.judge(given);
  if (!judged) return null;
  const verdict = unlessSlow(unlessNoTerminal(judged, given.runs), slowStart);
  const missed = verdict.outcome === "miss";
  const status = verdict.outcome === "miss" ? (check.tier === "must" ? "fail" : "warn") : verdict.outcome;
  const result = resultOf(check, status, {
    evidence: verdict.evidence,
    confidence: verdict.confidence,
    fix: missed ? await fixFor(check, verdict, context) : null,
    findings: await completed(findingsOf(verdict), given, context),
    proof: [...new Map(verdict.proof?.map(({ run: _run, ...proof }) => [JSON.stringify(proof), proof])).values()],
    locations: (verdict.locations ?? []).map(({ file, line, column }) => ({ file, line, column })),
    ...(missed && verdict.causedBy && { caused_by: verdict.causedBy }),
  });
  if (!check.reads) return { result, verdict };
  const { tree, exercise } = await gatherFacts(context, ["tree", "exercise"]);
  return { result: withTested(withLeftOut(result, check, exercise), testedBy(check, tree, exercise)), verdict };
}

/** Null when the check leaves itself out. A bug in one check spoils only that check. */
export async function judge(check: Check, context: GatherContext): Promise<Judged | null> {
  const profile = context.settings.auditProfile;
  if (suppresses(profile, check.id)) {
    return { result: resultOf(check, "skip", { evidence: `suppressed by audit_profile: ${profile}` }), verdict: null };
  }
  try {
    return await reachVerdict(check, context);
  } catch (error) {
    if (error instanceof AncError) throw error;
    const evidence = `anc failed while judging this check, which is a bug in anc: ${messageOf(error)}`;
    return { result: resultOf(check, "error", { evidence, confidence: "low" }), verdict: null };
  }
}

export async function advise(adviser: Adviser, context: GatherContext): Promise<Advice[]> {
  const given = await givenTo(adviser, context);
  return Promise.all(
    adviser.advise(given).map(async ({ message, fix, harm, findings }) => ({
      id: adviser.id,
      harm,
      message,
      fix,
      ...(findings && { findings: await completed(findings, given, context) }),
    })),
  );
}
