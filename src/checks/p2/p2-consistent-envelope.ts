import { oneLine } from "../../base/text/control.js";
import { jsonFlagFor } from "../../interpret/cases/flags.js";
import { nodeAt, plays, workingCommands } from "../../interpret/cases/roles.js";
import { EXCERPT_LENGTH } from "../../interpret/output/excerpt.js";
import { isObject, jsonValuesIn } from "../../interpret/output/json.js";
import { jsonSchemaIn } from "../../interpret/output/printed.js";
import { proofOf, succeeded } from "../../interpret/output/proof.js";
import { jsonModes } from "../../interpret/tree/json-mode.js";
import type { CommandTree } from "../../model/help.js";
import type { RecordedRun } from "../../model/run.js";
import type { Proof } from "../../model/scorecard.js";
import { finding } from "../findings.js";
import { exercisedRuns, exerciseOrDeclare } from "../from-runs/findings.js";
import { SHOWS_JSON, withoutJsonMode } from "../from-runs/json-mode.js";
import { defineTreeCheck, SHOWN } from "../from-tree/define.js";
import { miss, notApplicable, pass, unmeasured, type Verdict } from "../verdict.js";

interface Printed {
  run: RecordedRun;
  value: object;
}

/** One for each command. JSON that others define, such as a schema or an exported file, has a shape of its own. */
function documentsIn(tree: CommandTree, runs: readonly RecordedRun[]): Printed[] {
  const byCommand = new Map<string, Printed>();
  for (const run of exercisedRuns(runs, "plain", "json")) {
    const isDeclared = run.origin === "read" || run.origin === "write";
    const isOwn = isDeclared || (run.kind === "json" && !plays("printsAsIs", nodeAt(tree, run.path)));
    const [value] = isOwn && succeeded(run) && !jsonSchemaIn(run) ? (jsonValuesIn(run.stdout) ?? []) : [];
    const command = run.path.length === 0 && isDeclared ? run.command : run.path.join(" ");
    if (typeof value === "object" && value !== null && !byCommand.has(command)) byCommand.set(command, { run, value });
  }
  return [...byCommand.values()];
}

function shapeOf(value: object): string {
  if (!isObject(value)) return "an array";
  return oneLine(`an object with the keys ${Object.keys(value).join(", ") || "(none)"}`, EXCERPT_LENGTH);
}

function proofOfShape({ run, value }: Printed): Proof {
  return { ...proofOf(run, run.stdout), note: `It is ${shapeOf(value)}.` };
}

export const consistentEnvelope = defineTreeCheck({
  id: "p2-consistent-envelope",
  label: "JSON has one envelope",
  covers: ["p2-should-consistent-envelope"],
  passesWhen: "two commands or more were seen to print JSON, each prints an object, and they share a top-level key",
  why: "One shape for every command lets an agent read them all with one piece of code.",
  fix: 'Wrap every result in an object with common keys, such as {"schema_version": "1", "data": ...}.',
  needs: ["exercise"],
  reads: SHOWS_JSON,
  sees: { by: "json", on: (node, tree) => jsonFlagFor(tree, node) !== null },
  judge({ tree, runs, exercise }) {
    const printed = documentsIn(tree, runs);
    if (printed.length < 2) {
      const [mode] = jsonModes(tree);
      const args = [...(mode?.node.path ?? []), ...(mode?.args ?? [])];
      const remedy = exerciseOrDeclare(exercise, "read", args, ", for each of two commands that print JSON");
      const tooFew = workingCommands(tree).length < 2 ? notApplicable("it has a single command") : null;
      return (
        withoutJsonMode({ tree, runs }, "its results share no envelope") ??
        tooFew ??
        unmeasured("fewer than two commands were seen to print JSON", remedy)
      );
    }
    const fault = (kind: string, evidence: string, faulty: readonly Printed[]): Verdict =>
      miss("high", evidence, {
        kind,
        proof: faulty.slice(0, SHOWN).map(proofOfShape),
        findings: faulty.map(({ run, value }) =>
          finding(kind, `\`${run.command}\` prints ${shapeOf(value)}.`, {
            path: run.path,
            run,
          }),
        ),
      });
    const bare = printed.filter(({ value }) => !isObject(value));
    if (bare[0]) return fault("bare-array", `\`${bare[0].run.command}\` prints a bare array, not an object.`, bare);
    const shared = Object.keys(printed[0]?.value ?? {}).some((key) => printed.every(({ value }) => key in value));
    if (!shared) return fault("no-shared-key", "The objects that its commands print share no top-level key.", printed);
    return pass("high", { proof: printed.slice(0, SHOWN).map(proofOfShape) });
  },
});
