import { groupBy } from "../../base/group-by.js";
import { memoized } from "../../base/memoized.js";
import type { CommandNode } from "../../model/help.js";
import type { FileChange, RecordedRun } from "../../model/run.js";
import { isNamedToRead, nodeAt, plays, reads } from "../cases/roles.js";
import { DATABASE_FILE, dataChanges, describeChanges, lastingChanges, SETTINGS_FILE } from "../output/changes.js";
import { endingOf, outputOf, succeeded } from "../output/proof.js";
import { effectOf } from "../tree/effects.js";
import { crashIn } from "./endings.js";
import type { Detector, Scope } from "./fault.js";

function readRunsIn({ tree, runs }: Scope): RecordedRun[] {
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

export function ownChanges(run: RecordedRun, scope: Scope): FileChange[] {
  return dataChanges(run).filter(({ path }) => !churnIn(scope).has(path));
}

export const dryRunsThatWrite: Detector = {
  kinds: ["dry-run"],
  find(run, _node, scope) {
    const isWritten = ({ path }: FileChange): boolean =>
      run.control !== null && succeeded(run.control) && run.control.changes.some((real) => real.path === path);
    // Opening a database makes its file, and may touch it: only a read that leaves it alone shows that this was more.
    const isData = (change: FileChange): boolean =>
      DATABASE_FILE.test(change.path)
        ? change.change !== "created" && isWritten(change) && readRunsIn(scope).length > 0
        : change.change !== "created" || isWritten(change);
    const changes = run.origin === "write" ? lastingChanges(run) : ownChanges(run, scope).filter(isData);
    if (changes.length === 0) return null;
    return { id: "dry-run-writes", did: `is a dry run, but it ${describeChanges(changes)}`, contradictsHelp: true };
  },
};

export const helpThatWorks: Detector = {
  kinds: ["late-help"],
  find(run, _node, scope) {
    const changes = /\busage\b/i.test(outputOf(run)) ? [] : ownChanges(run, scope);
    return changes.length > 0 ? { id: "help-side-effects", did: describeChanges(changes) } : null;
  },
};

export const readsThatWrite: Detector = {
  kinds: ["plain", "repeat"],
  find(run, node, scope) {
    if (
      !isNamedToRead(node) ||
      run.origin === "write" ||
      run.args.some((word) => /^-/.test(word) && run.origin !== "synopsis")
    )
      return null;
    // A first run may make its store. A read that changes what is there has changed data.
    const changes = ownChanges(run, scope).filter(
      ({ path, change }) =>
        change !== "created" && !DATABASE_FILE.test(path) && !SETTINGS_FILE.test(path) && !/^out\b/.test(path),
    );
    if (changes.length === 0) return null;
    return { id: "read-writes", did: `is named as a read, but it ${describeChanges(changes)}`, contradictsHelp: true };
  },
};

export const repeatsThatDiffer: Detector = {
  kinds: ["repeat"],
  find(run, node, scope) {
    if (!run.control || !succeeded(run.control) || (run.origin !== "write" && reads(node))) return null;
    const crash = crashIn(run, node);
    if (crash)
      return { id: "repeat-crashes", did: `${crash.did} when it is run a second time`, excerpt: crash.excerpt };
    // The user vouches that a declared write can be repeated. Any other may say that there is nothing to do.
    if (run.origin === "write" && !succeeded(run))
      return { id: "repeat-fails", did: `${endingOf(run)} when it is run a second time` };
    const changes =
      run.origin === "write"
        ? lastingChanges(run)
        : ownChanges(run, scope).filter(({ path }) => !DATABASE_FILE.test(path));
    return changes.length > 0
      ? { id: "repeat-writes", did: `${describeChanges(changes)} when it is run a second time` }
      : null;
  },
};

/** The commands whose names and summaries tell nothing, and that changed what the add and create commands had stored. */
export function seenToWrite(scope: Scope): CommandNode[] {
  const { tree, runs } = scope;
  const creations = runs.filter((run) => run.kind === "set-up" && plays("creates", nodeAt(tree, run.path)));
  const stored = new Set(creations.flatMap((run) => ownChanges(run, scope).map(({ path }) => path)));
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
