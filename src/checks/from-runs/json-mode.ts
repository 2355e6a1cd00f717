import { samplesIn } from "../../interpret/cases/argv.js";
import { wasReached } from "../../interpret/cases/reached.js";
import { lists, nodeAt } from "../../interpret/cases/roles.js";
import { isJsonStream, jsonValuesIn } from "../../interpret/output/json.js";
import { jsonSchemaIn } from "../../interpret/output/printed.js";
import { succeeded } from "../../interpret/output/proof.js";
import { names } from "../../interpret/output/rejection.js";
import { jsonModes, unlistedFormatFlag } from "../../interpret/tree/json-mode.js";
import { longName } from "../../interpret/tree/meanings.js";
import { proofOfFlag, proofOfSearch } from "../../interpret/tree/proof.js";
import type { Scope } from "../../interpret/variations/detector.js";
import type { RecordedRun, Run } from "../../model/run.js";
import { unlessUnseen } from "../from-tree/define.js";
import { miss, unmeasured, type Verdict } from "../verdict.js";
import { exercisedRuns } from "./findings.js";

export const JSON_CHECK = "p2-json-output";
/** The kinds of run that can show a JSON mode which the help does not. */
export const SHOWS_JSON = ["plain", "json", "json-guess"];

export function printedJson(run: Run): boolean {
  return succeeded(run) && run.stdout.trim() !== "" && isJsonStream(run.stdout);
}

/**
 * The runs that printed JSON unasked: all, where most that printed anything did, or else those of the commands that
 * give out the tool's data. To print a JSON sample back, or a schema or the settings, is no such run.
 */
function jsonByDefault({ tree, runs }: Scope): RecordedRun[] {
  const printing = exercisedRuns(runs, "plain").filter((run) => succeeded(run) && run.stdout.trim() !== "");
  const json = printing.filter(
    (run) =>
      /^\s*[[{]/.test(run.stdout) &&
      printedJson(run) &&
      wasReached(run) &&
      !jsonSchemaIn(run) &&
      !samplesIn(run.case).some(({ path }) => /\.jsonl?$/.test(path)),
  );
  const givesData = ({ path }: RecordedRun): boolean =>
    !path.some((word) => /config|setting/.test(word)) &&
    (lists(nodeAt(tree, path)) || /^(?:export|dump)$/.test(path.at(-1) ?? ""));
  return json.length * 2 >= printing.length ? json : json.filter(givesData);
}

/** The runs that printed JSON though the help does not say that they would. */
export function unlistedJsonIn(scope: Scope): RecordedRun[] {
  return [...exercisedRuns(scope.runs, "json-guess", "json").filter(printedJson), ...jsonByDefault(scope)];
}

/** The skip for a tool whose help leaves open whether it has a JSON mode, unless a run has shown that it has none. */
export function unlistedFormats({ tree, runs }: Scope): Verdict | null {
  const unlisted = unlistedFormatFlag(tree);
  const guesses = exercisedRuns(runs, "json-guess");
  const isDenied = (run: RecordedRun): boolean => !succeeded(run) && names(run, "json") && !jsonValuesIn(run.stdout);
  if (!unlisted || (guesses.length > 0 && guesses.every(isDenied))) return null;
  const name = longName(unlisted.flag);
  return unmeasured(
    `the help does not list the values of ${name}, so it is not known whether JSON is one`,
    `List the values of ${name} in its description.`,
    { proof: [proofOfFlag(tree, unlisted)] },
  );
}

/** Whether neither the help nor a run shows a JSON mode, or leaves room for one. */
function lacksJson(scope: Scope): boolean {
  return jsonModes(scope.tree).length === 0 && unlistedJsonIn(scope).length === 0 && !unlistedFormats(scope);
}

/** The verdict of a check that needs a JSON mode, where there is none. `lack` is a clause. */
export function withoutJsonMode(scope: Scope, lack: string): Verdict | null {
  if (!lacksJson(scope)) return null;
  const details = { kind: "no-json-mode", causedBy: JSON_CHECK, proof: [proofOfSearch(scope.tree)] };
  return unlessUnseen(scope.tree, miss("medium", `It has no JSON mode, so ${lack}.`, details));
}
