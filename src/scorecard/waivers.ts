import picomatch from "picomatch";
import { count, listOf } from "../base/text/phrases.js";
import { isUnmeasured } from "../checks/verdict.js";
import type { CheckResult, Location } from "../model/scorecard.js";
import type { Waiver } from "../model/settings.js";
import { isMiss } from "./score.js";

/** A path is a file, a folder or a glob; a name such as `[id].ts` also stands for itself. */
function pathMatcher(paths: readonly string[]): (location: Location) => boolean {
  const patterns = paths.map((path) => path.replace(/^(?:\.\/)+|\/+$/g, "")).map((path) => path.replace(/^\.?$/, "**"));
  const matchesGlob = picomatch(
    patterns.flatMap((pattern) => [pattern, `${pattern}/**`]),
    { dot: true, nonegate: true },
  );
  return ({ file }) => patterns.includes(file) || matchesGlob(file);
}

/** The waivers that touch a miss, and the places of it that none of them covers. */
function match(result: CheckResult, waivers: readonly Waiver[]): { touching: Waiver[]; open: Location[] } {
  if (!isMiss(result.status)) return { touching: [], open: [] };
  const touching = waivers
    .map((waiver) => ({ waiver, covers: waiver.paths?.length ? pathMatcher(waiver.paths) : null }))
    .filter(({ covers }) => covers === null || result.locations.some(covers));
  const covered = (location: Location): boolean => touching.some(({ covers }) => covers === null || covers(location));
  return {
    touching: touching.map(({ waiver }) => waiver),
    open: result.locations.filter((location) => !covered(location)),
  };
}

/** The miss still counts. Reports show only its first places, so those that are left to fix lead. */
function partlyWaived(result: CheckResult, open: readonly Location[]): CheckResult {
  const files = listOf([...new Set(open.map(({ file }) => file))]);
  const covered = `${result.locations.length - open.length} of ${count(result.locations.length, "place")}`;
  return {
    ...result,
    evidence: `${result.evidence ?? ""} Waivers cover ${covered}, but not ${files}.`.trim(),
    locations: [...new Set([...open, ...result.locations])],
  };
}

/** A check that broke or could not be measured may miss again on the next run, so its waiver is not stale. */
function isConclusive({ status, evidence }: CheckResult): boolean {
  return status !== "error" && !(status === "skip" && isUnmeasured({ evidence }));
}

/** Gives each waived miss its reason. `unused` holds the waivers whose check ran and left them nothing to waive. */
export function applyWaivers(
  results: readonly CheckResult[],
  waivers: readonly Waiver[],
): { results: CheckResult[]; unused: Waiver[] } {
  const unused: Waiver[] = [];
  const waived = results.map((result) => {
    const own = waivers.filter(({ check }) => check === result.id);
    const { touching, open } = match(result, own);
    if (isConclusive(result)) unused.push(...own.filter((waiver) => !touching.includes(waiver)));
    if (touching.length === 0) return result;
    if (open.length > 0) return partlyWaived(result, open);
    return { ...result, waiver: [...new Set(touching.map(({ reason }) => reason))].join("; ") };
  });
  return { results: waived, unused };
}
