import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { findOnPath } from "../../src/base/io/search-path.js";
import type { Scorecard } from "../../src/model/scorecard.js";
import type { Task } from "./measure.js";
import { sameRuns } from "./replay.js";
import { ANC, check, lazily, needing, type Row, type Setting } from "./row.js";

const JOBS = ["1", "2", "3", "8", "16"];

function exercising(command: string, flags: () => string[] = () => []): Task {
  return check(() => ["--command", command, "--sandbox", "require", ...flags()]);
}

/** Each run has the next number of jobs, and must give the statuses of the first. */
function steadily(command: string): Task {
  let runs = 0;
  let first: Map<string, string> | undefined;
  const task = exercising(command, () => ["--jobs", String(JOBS[runs++ % JOBS.length])]);
  return {
    ...task,
    verify(stdout, exitCode) {
      task.verify?.(stdout, exitCode);
      const { results }: Scorecard = JSON.parse(stdout);
      first ??= new Map(results.map(({ id, status }) => [id, status]));
      const changed = results.filter(({ id, status }) => first?.get(id) !== status).map(({ id }) => id);
      if (changed.length > 0) throw new Error(`run ${runs} changed the status of ${changed.join(", ")}`);
    },
  };
}

/** A program with that many switches, which takes them all. */
function withSwitches(count: number, folder: string): Task {
  const path = lazily(() => {
    const rows = Array.from({ length: count }, (_, at) => `  --rule-${at}  Apply rule ${at}\n`).join("");
    const page = `Count rows.\n\nUsage: tally [OPTIONS] <FILE>\n\nOptions:\n${rows}`;
    const program = join(folder, `tally-${count}`);
    writeFileSync(program, `#!/bin/sh\ncase $1 in -h|--help) echo "${page}" ;; *) echo "2 rows" ;; esac\n`, {
      mode: 0o755,
    });
    return program;
  });
  // With runs to spare, so that it is not the budget that bounds the time.
  return check(() => [path(), "--sandbox", "require", "--max-runs", "100000"]);
}

function againstItsSnapshot(command: string, folder: string): Task {
  const path = lazily(() => {
    const file = join(folder, `${command}-snapshot.json`);
    execFileSync(process.execPath, [ANC, "snapshot", "--command", command, "--out", file, "--quiet"]);
    return file;
  });
  return exercising(command, () => ["--snapshot", path()]);
}

export function exerciseRows({ folder }: Setting): Row[] {
  const bwrap = findOnPath("bwrap") ?? "bwrap";
  return [
    ...["rg", "black", "git", "sqlite-utils", "gh"].map((command) => ({
      id: `cost-${command}`,
      title: `\`--command ${command}\``,
      work: exercising(command),
      against: {
        title: "its runs from `xargs -P`, and Node's start",
        task: sameRuns(exercising(command), bwrap, folder),
      },
      limits: { ratio: 1.3, ...(command === "gh" && { seconds: 60 }) },
      ...needing(command, "bwrap"),
    })),
    ...["rg", "black", "git", "sqlite-utils"].map((command) => ({
      id: `snapshot-${command}`,
      title: `\`--command ${command} --snapshot\``,
      work: againstItsSnapshot(command, folder),
      against: { title: "a plain check", task: exercising(command) },
      limits: { ratio: 1.2 },
      ...needing(command, "bwrap"),
    })),
    ...[10, 20].map((count) => ({
      id: `flags-${count * 10}`,
      title: `every flag and pair of ${count * 10} switches`,
      work: withSwitches(count * 10, folder),
      against: { title: `${count} switches`, task: withSwitches(count, folder) },
      limits: { ratio: 10 },
      ...needing("bwrap"),
    })),
    ...["rg", "git", "sqlite-utils", "gh"].map((command) => ({
      id: `steady-${command}`,
      title: `\`--command ${command}\`: the same statuses in ten runs at \`--jobs\` ${JOBS.join(", ")}`,
      work: steadily(command),
      limits: {},
      runs: 10,
      extra: command === "sqlite-utils" || command === "gh",
      ...needing(command),
    })),
  ];
}
