import { count, listOf } from "../base/text/phrases.js";
import { findCheck } from "../checks/index.js";
import { declaredOutcomes } from "../checks/p4/p4-declared-outcomes.js";
import { isUnmeasured } from "../checks/verdict.js";
import { PROMISE_KINDS } from "../interpret/variations/index.js";
import type { Badge, CheckResult, ExerciseSummary, Scorecard } from "../model/scorecard.js";
import { type Edition, editionOf } from "../model/spec/editions.js";
import { embedSnippet, isMiss, scoreOf, urlSegment } from "./score.js";

export const CONVENTION_URL = "https://anc.dev/badge";

export const NARROWED = "left some checks out";

interface Claim {
  results: readonly CheckResult[];
  edition: Edition;
  toolName: string;
  baseUrl: string;
  /** The flag that left some checks out. */
  narrowedBy?: "--principle" | "--only" | null;
  /** Left out where only the verdicts are in question. */
  exercise?: ExerciseSummary;
  /** `--max-runs` is below its default. */
  budgetLowered?: boolean;
}

/** The MUST checks on which a run broke a promise of the help. A waiver does not excuse that. */
export function brokenPromises(results: readonly CheckResult[]): CheckResult[] {
  return results.filter(
    ({ tier, status, findings }) =>
      tier === "must" && isMiss(status) && findings.some(({ contradicts_help }) => contradicts_help),
  );
}

function idsOf(results: readonly CheckResult[]): string {
  return listOf(results.map(({ id }) => id));
}

/** What is missing from the runs behind a badge, and how to get it. */
export function shortfallIn(
  { commands, run, reached, left_out = [], flags }: ExerciseSummary,
  budgetLowered = false,
): string | null {
  const needed = Math.max(1, Math.ceil(commands / 2));
  if (run === 0)
    return "No command was exercised, and the badge needs half of them reached: check the built program in a sandbox, with --exercise auto.";
  if (reached < needed)
    return `${reached} of ${count(commands, "command")} did their work, and the badge needs ${needed}: give the others what they need, with [world] or [[probe]] in .anc.toml.`;
  if (run < commands)
    return `${commands - run} of ${commands} commands were not run, and a fault may hide there: use --exercise auto, no skip-commands, and a --max-runs that is high enough.`;
  const lacksFlags = flags !== undefined && flags.tried < flags.of;
  const isCutShort =
    left_out.some(({ kind }) => PROMISE_KINDS.includes(kind)) || (budgetLowered && (left_out.length > 0 || lacksFlags));
  return isCutShort ? "The limit of runs left out some that could overturn a pass: raise --max-runs." : null;
}

/** The checks that fit every tool and could not be measured. A tool must not earn the badge by hiding from them. */
function unmeasuredOf(results: readonly CheckResult[]): CheckResult[] {
  return results.filter(
    ({ id, layer, evidence }) => layer === "behavioral" && isUnmeasured({ evidence }) && !findCheck(id)?.appliesWhen,
  );
}

function whyScoreFallsShort(score: number, results: readonly CheckResult[], edition: Edition): string | null {
  if (results.every(({ status }) => status === "skip")) return "No check could be judged.";
  if (score < edition.floor) return `The score is ${score}%, and the badge needs ${edition.floor}%.`;
  const open = unmeasuredOf(results);
  const asMissed = results.map(
    (result): CheckResult => (open.includes(result) ? { ...result, status: "fail" } : result),
  );
  return open.length > 0 && scoreOf(asMissed, edition) < edition.floor
    ? `The score reaches ${edition.floor}% only because ${idsOf(open)} could not be measured: each says how to change that.`
    : null;
}

/** Why the badge is not earned, as sentences; null when it is. */
export function obstaclesTo(score: number, claim: Omit<Claim, "baseUrl">): string | null {
  const { results, edition, toolName, narrowedBy, exercise, budgetLowered } = claim;
  const errors = results.filter(({ status }) => status === "error");
  const broken = brokenPromises(results);
  const obstacles = [
    narrowedBy && `${narrowedBy} ${NARROWED}.`,
    errors.length > 0 && `${count(errors.length, "check")} ended in an error: ${idsOf(errors)}.`,
    broken.length > 0 && `A run contradicted the tool's help on ${idsOf(broken)}.`,
    results.some(({ id, status }) => id === declaredOutcomes.id && isMiss(status)) &&
      `A run did not end as the config declares (${declaredOutcomes.id}).`,
    whyScoreFallsShort(score, results, edition),
    exercise && !narrowedBy && shortfallIn(exercise, budgetLowered),
    toolName === "" && "The tool has no name.",
  ];
  return obstacles.filter(Boolean).join(" ") || null;
}

function linksOf(
  toolName: string,
  baseUrl: string,
  eligible: boolean,
): Pick<Badge, "embed_markdown" | "badge_url" | "scorecard_url"> {
  if (toolName === "") return { embed_markdown: null, badge_url: null, scorecard_url: null };
  const base = baseUrl.replace(/\/+$/, "");
  const badge_url = `${base}/badge/${urlSegment(toolName)}.svg`;
  const scorecard_url = `${base}/score/${urlSegment(toolName)}`;
  return { embed_markdown: eligible ? embedSnippet(badge_url, scorecard_url) : null, badge_url, scorecard_url };
}

export function badgeFor(claim: Claim): Badge {
  const score = scoreOf(claim.results, claim.edition);
  const reason = obstaclesTo(score, claim);
  return {
    score_pct: score,
    eligible: reason === null,
    ...linksOf(claim.toolName, claim.baseUrl, reason === null),
    convention_url: CONVENTION_URL,
    reason,
  };
}

/** The same scorecard under another name, with the badge's links to match. */
export function renamed(scorecard: Scorecard, name: string, baseUrl: string): Scorecard {
  const { tool, badge } = scorecard;
  return { ...scorecard, tool: { ...tool, name }, badge: { ...badge, ...linksOf(name, baseUrl, badge.eligible) } };
}

export function badgeColor(scorecard: Pick<Scorecard, "schema_version" | "badge">): string {
  const { colors, cautionColor } = editionOf(scorecard);
  const best = scorecard.badge.eligible ? 0 : colors.findIndex(([, color]) => color === cautionColor);
  return colors.slice(best).find(([from]) => scorecard.badge.score_pct >= from)?.[1] ?? cautionColor;
}
