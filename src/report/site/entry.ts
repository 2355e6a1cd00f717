import { oneLine } from "../../base/text/control.js";
import type { ExerciseSummary } from "../../model/scorecard.js";
import { type Edition, editionOf } from "../../model/spec/editions.js";
import { GROUPS, type Group } from "../../model/spec/principles.js";
import { badgeColor, brokenPromises } from "../../scorecard/badge.js";
import type { ListedScorecard } from "../../scorecard/listing.js";
import { type Breadth, breadthOf, type Standing, standingOn } from "../../scorecard/standing.js";
import { stemOf } from "./paths.js";

export type Principle = Exclude<Group, "CodeQuality">;
export const PRINCIPLES = GROUPS.filter((group) => group !== "CodeQuality");

const LONGEST_VERSION = 24;

/** The little of a scorecard that the leaderboard shows, so that a large site never holds them all at once. */
export interface Entry {
  name: string;
  stem: string;
  version: string | null;
  description: string | null;
  tags: string[];
  score: number;
  edition: Edition;
  /** The class in the style sheet that stands for the colour of its badge. */
  tone: "pass" | "warn" | "fail";
  passed: number;
  eligible: boolean;
  /** Why a score that is high enough earned no badge. */
  withheld: "incomplete run" | "contradicts its help" | null;
  breadth: Breadth;
  exercise: ExerciseSummary;
  commands: [path: string, summary: string][];
  flags: [name: string, summary: string][];
  /** From its help. */
  summary: string;
  standings: Record<Principle, Standing>;
  /** Milliseconds since 1970; 0 when the scorecard's time cannot be read. */
  checkedAt: number;
}

/** The number alone, out of a line such as "shelf 14.1.0 (rev e50df40a19)". That of its compiler is not its own. */
function versionNumber(printed: string): string | null {
  const line = printed.replace(/\b(?:built|compiled) (?:with|by|using|from|on|at)\b.*/i, "");
  const [number] = /(?<!\d)\d+(?:\.\d+)+(?:-[\w.]+)?/.exec(line) ?? /\b\d+\b/.exec(line) ?? [];
  return number ? oneLine(number, LONGEST_VERSION) : null;
}

function toneOf(scorecard: ListedScorecard): Entry["tone"] {
  const { colors, floor } = editionOf(scorecard);
  const color = badgeColor(scorecard);
  const from = colors.find(([, each]) => each === color)?.[0] ?? 0;
  if (from === 0) return "fail";
  return from >= floor && scorecard.badge.eligible ? "pass" : "warn";
}

function withheldFrom(scorecard: ListedScorecard): Entry["withheld"] {
  const { badge, results } = scorecard;
  if (badge.eligible || badge.score_pct < editionOf(scorecard).floor) return null;
  return brokenPromises(results).length > 0 ? "contradicts its help" : "incomplete run";
}

export function entryOf(scorecard: ListedScorecard): Entry {
  const { tool, listing, badge, summary, results, run } = scorecard;
  const edition = editionOf(scorecard);
  return {
    name: tool.name,
    stem: stemOf(tool.name),
    version: versionNumber(tool.version ?? "") ?? versionNumber(listing?.version ?? ""),
    description: listing?.description ?? null,
    tags: listing?.tags ?? [],
    score: badge.score_pct,
    edition,
    tone: toneOf(scorecard),
    passed: summary.pass,
    eligible: badge.eligible,
    withheld: withheldFrom(scorecard),
    breadth: breadthOf(results.filter(({ layer }) => edition.scoredLayers.includes(layer))),
    exercise: run.exercise,
    commands: Object.entries(listing?.commands ?? {}).map(([path, about]) => [oneLine(path), oneLine(about)]),
    flags: Object.entries(listing?.flags ?? {}).map(([name, about]) => [oneLine(name), oneLine(about)]),
    summary: oneLine(listing?.summary ?? ""),
    standings: Object.fromEntries(PRINCIPLES.map((group) => [group, standingOn(group, results)])) as Entry["standings"],
    checkedAt: Date.parse(run.started_at) || 0,
  };
}
