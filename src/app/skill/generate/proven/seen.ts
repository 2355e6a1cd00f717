import { groupBy } from "../../../../base/group-by.js";
import { nodeAt } from "../../../../interpret/cases/roles.js";
import { BAD_INPUT } from "../../../../interpret/compat/case-changes.js";
import { outcomeOf } from "../../../../interpret/compat/observe.js";
import { dataChanges } from "../../../../interpret/output/changes.js";
import { succeeded } from "../../../../interpret/output/proof.js";
import type { CommandNode, CommandTree } from "../../../../model/help.js";
import type { RecordedRun } from "../../../../model/run.js";
import type { Outcome } from "../../../../model/snapshot.js";

/** What the runs showed, where the help is silent or wrong. */
export interface Seen {
  /** What each exit code meant. */
  exitCodes: ReadonlyMap<number, readonly string[]>;
  /** The commands that print JSON with no flag. */
  printJson: readonly CommandNode[];
  write: readonly CommandNode[];
}

export const NOTHING_SEEN: Seen = { exitCodes: new Map(), printJson: [], write: [] };

const MEANINGS: Record<NonNullable<Outcome["failure"]>, string> = {
  refused: "bad usage",
  usage: "bad usage",
  missing: "something was not found",
  error: "a failure",
  crash: "a crash",
};

function meaningOf(run: RecordedRun): string {
  const { failure } = outcomeOf(run);
  if (succeeded(run)) return "success";
  if (failure) return MEANINGS[failure];
  return BAD_INPUT.test(run.kind) ? MEANINGS.error : "an answer such as findings or no match";
}

export function seenIn(tree: CommandTree, runs: readonly RecordedRun[]): Seen {
  const ended = runs.filter(({ exitCode, hindrance }) => exitCode !== null && !hindrance);
  const byCode = groupBy(ended, ({ exitCode }) => String(exitCode));
  const commandsWhose = (test: (run: RecordedRun) => boolean): CommandNode[] => [
    ...new Set(
      ended.filter((run) => run.kind === "plain" && succeeded(run) && test(run)).map(({ path }) => nodeAt(tree, path)),
    ),
  ];
  return {
    exitCodes: new Map([...byCode].map(([code, some]) => [Number(code), [...new Set(some.map(meaningOf))].sort()])),
    printJson: commandsWhose(
      (run) => run.case.invocation.flags.length === 0 && outcomeOf(run).stdout_json !== undefined,
    ),
    write: commandsWhose((run) => dataChanges(run).length > 0),
  };
}
