import { homedir, tmpdir } from "node:os";
import { shellJoin } from "../base/text/shell.js";
import { ANC_VERSION } from "../base/version.js";
import type { Change, Comparison } from "../model/compat.js";
import type { Advice, CheckResult, Finding, Scorecard } from "../model/scorecard.js";
import { DEFAULT_SETTINGS, type Settings } from "../model/settings.js";
import { EDITIONS } from "../model/spec/editions.js";
import { suppresses } from "../model/spec/profiles.js";
import type { Target } from "../model/target.js";
import { badgeFor } from "./badge.js";
import { underEdition } from "./edition.js";
import { adviceWithHarm, withHarm } from "./harm.js";
import { planOf } from "./plan.js";
import { audienceOf, coverageOf, summarize } from "./score.js";
import { scrubber } from "./scrub.js";

const OS_NAMES: Record<string, string> = { darwin: "macos", win32: "windows" };
const ARCH_NAMES: Record<string, string> = { x64: "x86_64", arm64: "aarch64" };

export interface Findings {
  target: Target;
  settings: Settings;
  results: CheckResult[];
  advice: Advice[];
  version: string | null;
  /** The arguments as typed, without `anc`. */
  invocation: readonly string[];
  startedAt: Date;
  probes: number;
  sandbox: Scorecard["run"]["sandbox"];
  exercise: Scorecard["run"]["exercise"];
  compat?: Comparison;
}

/** A line or a case that names a path of this machine would do something else once that is cut, and so is left out. */
function published(found: Finding, scrub: (text: string) => string): Finding {
  const whole = (text: string | null): string | null => (text !== null && scrub(text) === text ? text : null);
  return {
    ...found,
    command: found.command && scrub(found.command),
    message: scrub(found.message),
    ran: found.ran && scrub(found.ran),
    ...(found.excerpt && { excerpt: scrub(found.excerpt) }),
    reproduce: whole(found.reproduce),
    case: JSON.parse(whole(JSON.stringify(found.case ?? null)) ?? "null"),
  };
}

function publishedChange(change: Change, scrub: (text: string) => string): Change {
  const { message, ran, excerpt, reproduce } = change;
  return {
    ...change,
    message: scrub(message),
    ran: ran && scrub(ran),
    excerpt: excerpt && scrub(excerpt),
    reproduce: reproduce && scrub(reproduce) === reproduce ? reproduce : null,
  };
}

export function buildScorecard(findings: Findings): Scorecard {
  const { target, settings, startedAt, compat } = findings;
  const scrub = scrubber([
    target.project?.root ?? "",
    ...(target.program?.folders ?? []),
    process.cwd(),
    homedir(),
    tmpdir(),
  ]);
  const edition = EDITIONS[settings.spec];
  const judged = findings.results.map((result) => withHarm(underEdition(result, edition)));
  const results = judged.map((result) => ({
    ...result,
    evidence: result.evidence && scrub(result.evidence),
    fix: result.fix && scrub(result.fix),
    proof: result.proof.map((proof) => ({
      ...proof,
      command: scrub(proof.command),
      excerpt: scrub(proof.excerpt),
      ...(proof.note && { note: scrub(proof.note) }),
    })),
    findings: result.findings.map((found) => published(found, scrub)),
  }));
  const { probes, ...exercise } = findings.exercise;
  const badge = badgeFor({
    results,
    edition,
    toolName: target.name,
    baseUrl: settings.badgeBaseUrl,
    exercise,
    budgetLowered: settings.maxRuns < DEFAULT_SETTINGS.maxRuns,
    narrowedBy: settings.only.length > 0 ? "--only" : settings.principle === null ? null : "--principle",
  });
  return {
    schema_version: edition.schemaVersion,
    spec_version: edition.specVersion,
    results,
    summary: summarize(results),
    coverage_summary: coverageOf(results, edition),
    ...audienceOf(results, (id) => suppresses(settings.auditProfile, id)),
    audit_profile: settings.auditProfile,
    tool: {
      name: target.name,
      binary: target.program?.binary ?? null,
      version: findings.version && scrub(findings.version),
    },
    anc: { version: ANC_VERSION },
    run: {
      invocation: shellJoin(["anc", ...findings.invocation]),
      started_at: startedAt.toISOString(),
      duration_ms: Math.max(0, Date.now() - startedAt.getTime()),
      platform: { os: OS_NAMES[process.platform] ?? process.platform, arch: ARCH_NAMES[process.arch] ?? process.arch },
      probes: findings.probes,
      sandbox: findings.sandbox,
      exercise: {
        ...exercise,
        reason: exercise.reason && scrub(exercise.reason),
        ...(probes && { probes: probes.map(({ args, worked }) => ({ args: scrub(args), worked })) }),
      },
    },
    target: target.described,
    badge,
    plan: planOf({
      schema_version: edition.schemaVersion,
      results,
      tool: { name: target.name },
      run: { exercise },
      badge,
    }),
    advice: findings.advice.map(adviceWithHarm).map(({ id, message, fix, harm, findings: found }) => ({
      id,
      harm,
      message: scrub(message),
      fix: scrub(fix),
      ...(found && { findings: found.map((each) => published(each, scrub)) }),
    })),
    ...(compat && { compat: { ...compat, changes: compat.changes.map((change) => publishedChange(change, scrub)) } }),
  };
}
