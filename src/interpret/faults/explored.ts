import type { CommandNode, Flag } from "../../model/help.js";
import type { RecordedRun } from "../../model/run.js";
import { addedFlags, listedFlags } from "../cases/flags.js";
import { complaintOf, succeeded } from "../output/proof.js";
import { isFormatFlag } from "../tree/json-mode.js";
import { isNamed, isSwitch, means } from "../tree/meanings.js";
import { offersOtherFormat } from "../tree/other-formats.js";
import type { Detector, Fault, Scope } from "../variations/detector.js";

/** The kinds of run that add flags, slip in a flag's value, or give an odd file. */
export const EXPLORED_KINDS = ["flags", "flags-json", "flags-dry-run", "flags-bad-input", "slip", "odd-file"];

/** The cause of errors that a tool mishandles whichever flag's value led to them. */
export const BAD_VALUE = "a bad value";

/** The run's control, for a detector to judge. */
function controlOf(run: RecordedRun): RecordedRun | null {
  const made = run.case.control;
  return made && run.control
    ? { ...run, ...run.control, case: made, varied: made.varied ?? null, control: null }
    : null;
}

/** The flags that were added, or else what is odd about the input. */
export function whatChanged(run: RecordedRun): string {
  return (
    addedFlags(run.case)
      .map(({ name }) => name)
      .sort()
      .join(" ") ||
    (run.varied ?? "the input")
  );
}

/** A command that is not reached still shows that it knows a flag, by failing as it does without. */
export function failsAsControl(run: RecordedRun): boolean {
  const { control } = run;
  return (
    control !== null &&
    !succeeded(run) &&
    run.exitCode === control.exitCode &&
    complaintOf(run) === complaintOf(control)
  );
}

export function anyAdded(run: RecordedRun, node: CommandNode, { tree }: Scope, test: (flag: Flag) => boolean): boolean {
  return listedFlags(tree, node, addedFlags(run.case)).some(test);
}

export function picksFormat(flag: Flag): boolean {
  return (
    isFormatFlag(flag) ||
    offersOtherFormat(flag) ||
    means("raw", flag) ||
    isNamed("json", flag) ||
    isNamed("jsonl", flag)
  );
}

/** It changes how much is said, and nothing else. */
export function setsVerbosity(flag: Flag): boolean {
  return isNamed("log-level", flag) || (isSwitch(flag) && (isNamed("quiet", flag) || isNamed("verbose", flag)));
}

export function exploring(
  detector: Omit<Detector, "find"> & { find(run: RecordedRun, control: RecordedRun): Fault | null },
): Detector {
  return {
    ...detector,
    find(run) {
      const control = controlOf(run);
      const fault = control && detector.find(run, control);
      return fault && { cause: whatChanged(run), ...fault, since: "0.3.0" };
    },
  };
}
