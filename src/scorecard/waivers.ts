import picomatch from "picomatch";
import type { Waiver } from "../settings/types.js";
import { isMiss } from "./score.js";
import type { CheckResult, Location } from "./types.js";

/** A path is a file, a folder or a glob; a name such as `[id].ts` also stands for itself. */
function pathMatcher(paths: readonly string[]): (location: Location) => boolean {
  const patterns = paths.map((path) => path.replace(/^(?:\.\/)+|\/+$/g, "")).map((path) => path.replace(/^\.?$/, "**"));
  const matchesGlob = picomatch(
    patterns.flatMap((pattern) => [pattern, `${pattern}/**`]),
    { dot: true, nonegate: true },
  );
  return ({ file }) => patterns.includes(file) || matchesGlob(file);
}

/** The waivers that touch a miss, and whether together they cover all of it. */
function match(result: CheckResult, waivers: readonly Waiver[]): { touching: Waiver[]; whole: boolean } {
  if (!isMiss(result.status)) return { touching: [], whole: false };
  const touching = waivers
    .map((waiver) => ({ waiver, covers: waiver.paths?.length ? pathMatcher(waiver.paths) : null }))
    .filter(({ covers }) => covers === null || result.locations.some(covers));
  const covered = (location: Location): boolean => touching.some(({ covers }) => covers === null || covers(location));
  return {
    touching: touching.map(({ waiver }) => waiver),
    whole: touching.length > 0 && result.locations.every(covered),
  };
}

/** A check that broke or could not be measured may miss again on the next run, so its waiver is not stale. */
function isConclusive({ status, evidence }: CheckResult): boolean {
  return status !== "error" && !(status === "skip" && evidence?.startsWith("Could not be measured"));
}

/** Gives each waived miss its reason. `unused` holds the waivers whose check ran and left them nothing to waive. */
export function applyWaivers(
  results: readonly CheckResult[],
  waivers: readonly Waiver[],
): { results: CheckResult[]; unused: Waiver[] } {
  const unused: Waiver[] = [];
  const waived = results.map((result) => {
    const own = waivers.filter(({ check }) => check === result.id);
    const { touching, whole } = match(result, own);
    if (isConclusive(result)) unused.push(...own.filter((waiver) => !touching.includes(waiver)));
    return whole ? { ...result, waiver: [...new Set(touching.map(({ reason }) => reason))].join("; ") } : result;
  });
  return { results: waived, unused };
}
