import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { parse } from "yaml";
import { packagePath } from "../../src/base/package-root.js";
import { median } from "./measure.js";
import { ANC, needing } from "./row.js";

/** A median does not depend on how much longer the slow checks take, so they are stopped. */
const LONGEST_S = 20;

function secondsOf(anc: string, command: string, folder: string): number {
  const start = performance.now();
  const args = [anc, "check", "--command", command, "--sandbox", "require", "--output", "json"];
  const { error, stdout } = spawnSync(process.execPath, args, {
    cwd: folder,
    timeout: LONGEST_S * 1000,
    maxBuffer: 2 ** 30,
  });
  if (error) return Number.POSITIVE_INFINITY;
  if (stdout.length === 0) throw new Error(`${anc} gave no scorecard of ${command}.`);
  return (performance.now() - start) / 1000;
}

function shown(seconds: number): string {
  return Number.isFinite(seconds) ? `${seconds.toFixed(1)} s` : `over ${LONGEST_S} s`;
}

/** Checks each of the leaderboard's tools with an earlier build and then with this one, and prints the medians. */
export function compareOnLeaderboard(earlier: string, folder: string): void {
  const { tools } = parse(readFileSync(packagePath("corpus", "registry.yaml"), "utf8")) as {
    tools: { name: string }[];
  };
  const times = tools.flatMap(({ name }) => {
    if (needing(name).lacks) return [];
    const before = secondsOf(earlier, name, folder);
    // One that was stopped counts as stopped again, which cannot flatter this build.
    const now = Number.isFinite(before) ? secondsOf(ANC, name, folder) : before;
    console.log(`${name}: ${shown(before)}, now ${shown(now)}`);
    return { before, now };
  });
  const [before, now] = [median(times.map((time) => time.before)), median(times.map((time) => time.now))];
  console.log(
    `The median of ${times.length} of ${tools.length} tools: ${shown(before)}, now ${shown(now)} (${(now / before).toFixed(2)}x).`,
  );
}
