import type { CommandNode, CommandTree, Flag } from "../../model/help.js";
import type { RecordedRun, Run } from "../../model/run.js";
import type { Finding } from "../../model/scorecard.js";
import type { Request } from "../../model/server.js";
import { passesWordsOn } from "../cases/roles.js";
import type { View } from "../cases/to-shell.js";
import { offersTo } from "../tree/offers.js";

export interface Scope {
  tree: CommandTree;
  runs: readonly RecordedRun[];
}

/** What one run shows to be wrong. */
export interface Fault {
  /** Given where it is not the detector's. */
  id?: string;
  /** Completes "`tool list` ...". */
  did: string;
  /** The output that shows it. Empty where none does. */
  excerpt?: string | null;
  /** In place of that, the control characters that show it, spelt out. */
  escapes?: string;
  contradictsHelp?: boolean;
  since?: Finding["since"];
  /** Given for a fault that is one and the same on every command that shows it. */
  cause?: string;
  /** The run that shows it, where that is the control. */
  shownBy?: Run;
  /** The request that is at fault, where it is not the run's last. */
  request?: Request;
}

/** Looks for one family of faults in the runs of exercised commands and of declared probes. */
export interface Detector {
  /** The kind of fault. It is public: findings have it as their `id`, and stored cases name the detector by it. */
  id: string;
  kinds: readonly string[];
  /** Sees only the run and its control, so that a finding can be replayed by itself. */
  find(run: RecordedRun): Fault | null;
  /** Whether the help, or the tool's other runs, show that what was found is in order. */
  unless?(run: RecordedRun, node: CommandNode, scope: Scope, fault: Fault): boolean;
  /** The paths of the run's changes that `find` is not shown. */
  ignores?(run: RecordedRun, scope: Scope): string[];
  /** What a person has to look at to see the fault, where a terminal does not show it. */
  shows?: View;
  /** Its fault is that anc had to stop the run. So a cap is no excuse, and a second run would only cost as much again. */
  readsStoppedRuns?: boolean;
  /** The tool may mend the fault by failing. */
  failingMends?: boolean;
}

/** The usual `unless`: what such a command prints and does is another program's. */
export function isPassedOn(_run: RecordedRun, node: CommandNode): boolean {
  return passesWordsOn(node);
}

/** The flag that sets the run apart from its control. */
export function variedFlagOf({ varied }: RecordedRun, node: CommandNode, { tree }: Scope): Flag | undefined {
  return offersTo(tree, node, ({ names }) => names.includes(varied ?? ""))[0]?.flag;
}
