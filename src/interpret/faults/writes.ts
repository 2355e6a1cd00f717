import type { CommandNode } from "../../model/help.js";
import type { FileChange, RecordedRun } from "../../model/run.js";
import { isNamedToRead, nodeAt, plays, reads } from "../cases/roles.js";
import { DATABASE_FILE, dataChanges, describeChanges, SETTINGS_FILE } from "../output/changes.js";
import { succeeded } from "../output/proof.js";
import { effectOf } from "../tree/effects.js";
import { churnOf, without } from "../variations/churn.js";
import type { Detector, Scope } from "../variations/detector.js";
import { effectOfName } from "../vocabulary/verbs.js";

/** What a list leaves in plain sight in the user's folder. Once set-up has made the store, that is no part of it. */
function strayFilesOf(run: RecordedRun): FileChange[] {
  if (!run.case.world.setup?.length || effectOfName(run.path.at(-1) ?? "") !== "list") return [];
  return dataChanges(run).filter(({ path }) => /^\w[^/]*$/.test(path) && !DATABASE_FILE.test(path));
}

export const readsThatWrite: Detector = {
  id: "read-writes",
  kinds: ["plain", "repeat"],
  find(run) {
    // A first run may make its store. A read that changes what is there has changed data.
    const changes = dataChanges(run).filter(
      ({ path, change }) =>
        change !== "created" && !DATABASE_FILE.test(path) && !SETTINGS_FILE.test(path) && !/^out\b/.test(path),
    );
    const shown = changes.length > 0 ? changes : strayFilesOf(run);
    const did = `is named as a read, but it ${describeChanges(shown)}`;
    return shown.length > 0 ? { did, contradictsHelp: true, since: shown === changes ? undefined : "0.2.0" } : null;
  },
  unless: ({ origin, args }, node) =>
    !isNamedToRead(node) || origin === "write" || (origin !== "synopsis" && args.some((word) => word.startsWith("-"))),
  ignores: churnOf,
  shows: "changes",
};

/** The commands whose names and summaries tell nothing, and that changed what the add and create commands had stored. */
export function seenToWrite(scope: Scope): CommandNode[] {
  const { tree, runs } = scope;
  const creations = runs.filter((run) => run.kind === "set-up" && plays("creates", nodeAt(tree, run.path)));
  const stored = new Set(
    creations.flatMap((run) => dataChanges(without(run, churnOf(run, scope))).map(({ path }) => path)),
  );
  const writing = runs.filter(
    (run) =>
      run.kind === "plain" &&
      succeeded(run) &&
      run.changes.some(({ path }) => stored.has(path) && !DATABASE_FILE.test(path)),
  );
  return writing
    .map(({ path }) => nodeAt(tree, path))
    .filter((node) => node !== tree.root && effectOf(node) === null && !reads(node));
}
