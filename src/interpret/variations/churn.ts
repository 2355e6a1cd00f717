import { groupBy } from "../../base/group-by.js";
import { memoized } from "../../base/memoized.js";
import type { RecordedRun } from "../../model/run.js";
import { nodeAt, reads } from "../cases/roles.js";
import { DATABASE_FILE } from "../output/changes.js";
import { succeeded } from "../output/proof.js";
import type { Scope } from "./detector.js";

export function readRunsIn({ tree, runs }: Scope): RecordedRun[] {
  return runs.filter((run) => run.kind === "plain" && succeeded(run) && reads(nodeAt(tree, run.path)));
}

/** The files that the tool writes whatever it is asked: for help, or on two different reads. */
const churnIn = memoized((scope: Scope): ReadonlySet<string> => {
  const changed = readRunsIn(scope).flatMap(({ path, changes }) =>
    changes.map((change) => ({ file: change.path, command: path.join(" ") })),
  );
  const byReads = [...groupBy(changed, ({ file }) => file)].filter(
    ([file, found]) => DATABASE_FILE.test(file) || new Set(found.map(({ command }) => command)).size > 1,
  );
  return new Set([...(scope.tree.root.run?.changes.map(({ path }) => path) ?? []), ...byReads.map(([file]) => file)]);
});

/** The run, as if it had left those paths alone. */
export function without(run: RecordedRun, paths: readonly string[] = []): RecordedRun {
  return paths.length > 0 ? { ...run, changes: run.changes.filter(({ path }) => !paths.includes(path)) } : run;
}

/** The paths of the run's changes that are none of its command's doing. */
export function churnOf(run: RecordedRun, scope: Scope): string[] {
  return run.origin === "write" ? [] : run.changes.map(({ path }) => path).filter((path) => churnIn(scope).has(path));
}
