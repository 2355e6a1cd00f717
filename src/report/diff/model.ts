import { oneLine } from "../../base/text/control.js";
import type { Nuance, Scorecard, Status } from "../../model/scorecard.js";
import { editionOf } from "../../model/spec/editions.js";
import { GROUPS, groupHeading } from "../../model/spec/principles.js";
import {
  brokenProbes,
  CHANGES,
  type Change,
  type ComparedCheck,
  compareScorecards,
  editionNote,
  isSameEdition,
  isSameTool,
  sandboxNote,
} from "../../scorecard/compare.js";
import { shownStatus } from "../../scorecard/score.js";
import { fractionOf, standingOn } from "../../scorecard/standing.js";

export interface Diff {
  old: Scorecard;
  new: Scorecard;
  sameTool: boolean;
  checks: Record<Change, ComparedCheck[]>;
  /** Why the two scores may not be comparable, and what got worse that no check shows. */
  caveats: string[];
}

/** One principle of a side-by-side comparison. */
interface Section {
  heading: string;
  fractions: [string, string];
  checks: ComparedCheck[];
}

export type ShownStatus = Status | Nuance | null;

/** Stands where a scorecard lacks the check. */
export const NO_STATUS = "–";

export const CHANGE_TITLES: Record<Change, string> = {
  worse: "Worse",
  better: "Better",
  new: "New",
  gone: "Gone",
  changed: "Neither better nor worse",
  same: "Unchanged",
};

type Condition = [what: string, read: (scorecard: Scorecard) => string];

const SPEC_VERSION: Condition = ["spec versions", ({ spec_version }) => spec_version];
const CONDITIONS: Condition[] = [
  ["versions of anc", ({ anc }) => anc.version],
  ["audit profiles", ({ audit_profile }) => audit_profile ?? "none"],
  ["levels of --exercise", ({ run }) => run.exercise.level],
  ["layers", ({ results }) => [...new Set(results.map(({ layer }) => layer))].sort().join(" + ") || "none"],
];

function caveatsOf(before: Scorecard, after: Scorecard): string[] {
  const conditions = isSameEdition(before, after) ? [SPEC_VERSION, ...CONDITIONS] : CONDITIONS;
  const differing = conditions.filter(([, read]) => read(before) !== read(after));
  return [
    ...editionNote(before, after),
    ...sandboxNote(before, after),
    ...(isSameTool(before, after) ? brokenProbes(before, after) : []),
    ...differing.map(([what, read]) =>
      oneLine(`The two runs used different ${what}: ${read(before)}, then ${read(after)}.`),
    ),
  ];
}

export function diffOf(before: Scorecard, after: Scorecard): Diff {
  const compared = compareScorecards(before, after);
  const byChange = CHANGES.map((change) => [change, compared.filter((check) => check.change === change)]);
  return {
    old: before,
    new: after,
    sameTool: isSameTool(before, after),
    checks: Object.fromEntries(byChange),
    caveats: caveatsOf(before, after),
  };
}

/** Null across editions, whose scores are made differently. */
export function scoreChange(diff: Diff): number | null {
  return isSameEdition(diff.old, diff.new) ? diff.new.badge.score_pct - diff.old.badge.score_pct : null;
}

/** The older status and the newer one, as their editions name them. */
export function statusesOf({ earlier, after, result }: ComparedCheck): [ShownStatus, ShownStatus] {
  return [earlier && shownStatus(earlier), after && shownStatus(result)];
}

/** "notes: 82% → 79% (-3)", or for two tools "rg 82% vs grep 61%". */
export function headline(diff: Diff): string {
  const change = scoreChange(diff);
  const [was, is] = [diff.old, diff.new].map(
    (side) => `${side.badge.score_pct}%${change === null ? ` by spec ${editionOf(side).name}` : ""}`,
  );
  if (!diff.sameTool) return oneLine(`${diff.old.tool.name} ${was} vs ${diff.new.tool.name} ${is}`);
  if (change === null) return oneLine(`${diff.new.tool.name}: ${was}, ${is}`);
  const scores = change === 0 ? `${is}, as before` : `${was} → ${is} (${change > 0 ? "+" : ""}${change})`;
  return oneLine(`${diff.new.tool.name}: ${scores}`);
}

export function changeTally({ checks, sameTool, old, new: newer }: Diff): string {
  const { worse, better, new: added, gone, changed, same } = checks;
  if (sameTool) {
    const other = changed.length > 0 ? `, ${changed.length} neither better nor worse` : "";
    return `${worse.length} worse, ${better.length} better, ${added.length} new, ${gone.length} gone${other}, ${same.length} unchanged`;
  }
  // Between two tools, a check that applies to only one of them puts neither ahead.
  const behind = worse.filter(({ before }) => before !== "skip").length;
  const apart = worse.length - behind + added.length + gone.length + changed.length;
  return oneLine(
    `${old.tool.name} is ahead on ${behind}, ${newer.tool.name} on ${better.length}; ${same.length} alike, ${apart} not judged in both`,
  );
}

/** Every principle that either tool was checked on, with its checks that differ, or with `all` of them. */
export function sectionsOf(diff: Diff, all: boolean): Section[] {
  const compared = compareScorecards(diff.old, diff.new);
  return GROUPS.flatMap((group): Section[] => {
    const checks = compared.filter(({ result }) => result.group === group);
    if (checks.length === 0) return [];
    const fraction = ({ results }: Scorecard): string => fractionOf(standingOn(group, results));
    return [
      {
        heading: groupHeading(group),
        fractions: [fraction(diff.old), fraction(diff.new)],
        checks: checks.filter(({ change }) => all || change !== "same"),
      },
    ];
  });
}
