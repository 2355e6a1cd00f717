import type { Flag } from "../../model/help.js";
import type { RecordedRun } from "../../model/run.js";
import { valueKindOf } from "../cases/flag-values.js";
import { addedFlags } from "../cases/flags.js";
import { gaveUpAtPrompt, isBadUsage, isOutOfReach, wasReached } from "../cases/reached.js";
import { crashes } from "../faults/endings.js";
import { failsAsControl, picksFormat } from "../faults/explored.js";
import { faultsIn } from "../faults/found.js";
import { errorObjectIn, isJsonStream } from "../output/json.js";
import { succeeded } from "../output/proof.js";
import { gist, hasJob, longName, means } from "../tree/meanings.js";
import { crashIn } from "../variations/crash.js";
import type { Scope } from "../variations/detector.js";
import { dryRunsThatWrite } from "../variations/dry-run.js";
import { jsonThatIsNot } from "../variations/json.js";
import { flagNameIs } from "../vocabulary/flags.js";
import { hidesOthers } from "./options.js";

/** A run that keeps a promise, to which flags are added to see whether it still does. */
export interface Ground {
  kind: string;
  base: RecordedRun;
  /** Whether a run with more flags went as the base did. */
  holds(run: RecordedRun): boolean;
  /** False for a flag whose job is to change what is promised. */
  fits(flag: Flag): boolean;
}

function isSound(run: RecordedRun): boolean {
  return run.ending === "exited" && !run.terminated && !run.hindrance;
}

export function plainGround(base: RecordedRun): Ground | null {
  // Values are often read before an operand or a setting is missed.
  const isUsable = isSound(base) && (wasReached(base) || !(gaveUpAtPrompt(base) || isOutOfReach(base)));
  return isUsable
    ? { kind: "flags", base, holds: (run) => wasReached(run) || failsAsControl(run), fits: () => true }
    : null;
}

function jsonGround(base: RecordedRun): Ground {
  return {
    kind: "flags-json",
    base,
    holds: (run) =>
      run.stdout.trim() === "" ? wasReached(run) : isJsonStream(run.stdout) && !errorObjectIn(run.stdout),
    fits: (flag) =>
      !picksFormat(flag) && !means("color", flag) && !hasJob("replacesWork", flag) && valueKindOf(flag) !== "output",
  };
}

/** A flag such as `--check` promises less than `--dry-run`: beside `--write` it may well write. */
function dryRunGround(base: RecordedRun): Ground {
  const isOutright = flagNameIs("dry-run", base.varied ?? "");
  const overrides = (flag: Flag): boolean =>
    /dry[ -]?run/i.test(`${longName(flag)} ${flag.description}`) ||
    (!isOutright &&
      /\b(?:write|fix|in.?place|apply|overwrite|modify|update|replace)/i.test(`${longName(flag)} ${gist(flag)}`));
  return {
    kind: "flags-dry-run",
    base,
    holds: wasReached,
    fits: (flag) => !overrides(flag) && !hasJob("replacesWork", flag),
  };
}

function badInputGround(base: RecordedRun): Ground {
  return {
    kind: "flags-bad-input",
    base,
    holds: (run) => !succeeded(run),
    fits: (flag) => !hasJob("replacesWork", flag),
  };
}

/** A file that a command copes with may still trip one of its flags. */
export function oddFileGround(base: RecordedRun): Ground | null {
  if (!isSound(base) || crashIn(base)) return null;
  return {
    kind: "odd-file",
    base,
    holds: (run) => !isBadUsage(run) || isBadUsage(base),
    fits: (flag) => !hidesOthers(flag),
  };
}

/** By the kind of run that each starts from. */
const GROUNDS: Readonly<Record<string, (base: RecordedRun) => Ground>> = {
  json: jsonGround,
  "json-guess": jsonGround,
  "dry-run": dryRunGround,
  "malformed-file": badInputGround,
  "missing-file": badInputGround,
  "missing-thing": badInputGround,
};

export const GROUND_KINDS = Object.keys(GROUNDS);

/** The command's runs under the JSON mode, as a dry run and on bad input, of those that show no fault as they are. */
export function furtherGrounds(plain: RecordedRun, scope: Scope): Ground[] {
  const isVariant = (run: RecordedRun): boolean =>
    run.case.control?.invocation === plain.case.invocation && run.case.world === plain.case.world && isSound(run);
  const variants = wasReached(plain) ? scope.runs.filter(isVariant) : [];
  return Object.entries(GROUNDS).flatMap(([kind, groundOn]) =>
    variants
      .filter((run) => run.kind === kind && (kind !== "malformed-file" || addedFlags(run.case).length === 0))
      .map(groundOn)
      .filter(
        ({ base, holds }) =>
          holds(base) && faultsIn([crashes, jsonThatIsNot, dryRunsThatWrite], [base], scope).length === 0,
      )
      .slice(0, 1),
  );
}
