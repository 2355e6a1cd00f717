import { count, listOf } from "../base/text/phrases.js";
import { declaredOutcomes } from "../checks/p4/p4-declared-outcomes.js";
import type { Badge, CheckResult, Scorecard } from "../model/scorecard.js";
import { type Edition, editionOf } from "../model/spec/editions.js";
import { embedSnippet, isMiss, scoreOf, urlSegment } from "./score.js";

export const CONVENTION_URL = "https://anc.dev/badge";

interface Claim {
  results: readonly CheckResult[];
  edition: Edition;
  toolName: string;
  baseUrl: string;
  /** The flag that left some checks out. */
  narrowedBy?: "--principle" | "--only" | null;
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

/** Why the badge is not earned, as sentences; null when it is. */
export function obstaclesTo(score: number, claim: Omit<Claim, "baseUrl">): string | null {
  const { results, edition, toolName, narrowedBy } = claim;
  const errors = results.filter(({ status }) => status === "error");
  const broken = brokenPromises(results);
  const obstacles = [
    narrowedBy && `${narrowedBy} left some checks out.`,
    errors.length > 0 && `${count(errors.length, "check")} ended in an error: ${idsOf(errors)}.`,
    broken.length > 0 && `A run contradicted the tool's help on ${idsOf(broken)}.`,
    results.some(({ id, status }) => id === declaredOutcomes.id && isMiss(status)) &&
      `A run did not end as the config declares (${declaredOutcomes.id}).`,
    results.every(({ status }) => status === "skip")
      ? "No check could be judged."
      : score < edition.floor && `The score is ${score}%, and the badge needs ${edition.floor}%.`,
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

export function badgeColor(scorecard: Pick<Scorecard, "schema_version" | "results" | "badge">): string {
  const { colors, cautionColor } = editionOf(scorecard);
  const best =
    brokenPromises(scorecard.results).length > 0 ? colors.findIndex(([, color]) => color === cautionColor) : 0;
  return colors.slice(best).find(([from]) => scorecard.badge.score_pct >= from)?.[1] ?? cautionColor;
}
