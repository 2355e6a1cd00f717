import { oneLine } from "../../base/text/control.js";
import { record } from "../../interpret/cases/record.js";
import { isCompletionScript, isSchema, jsonSchemaIn, schemaRunIn, versionIn } from "../../interpret/output/printed.js";
import { outputOf, succeeded } from "../../interpret/output/proof.js";
import { commandOf } from "../../interpret/tree/nodes.js";
import { completionPrinters, type Printer, schemaPrinters, versionCommand } from "../../interpret/tree/printers.js";
import type { SchemaOffer } from "../../model/behavior.js";
import type { RecordedRun } from "../../model/run.js";
import { EDITIONS } from "../../model/spec/editions.js";
import type { GatherContext } from "../context.js";
import { askRoot } from "./root-help.js";

const MAX_PRINTERS = 2;
const LONGEST_VERSION = 200;

const PRINTS = { completions: isCompletionScript, schema: isSchema };

/** Stops at the first run that prints what it should. */
async function tryPrinters(
  context: GatherContext,
  kind: keyof typeof PRINTS,
  printers: readonly Printer[],
  env?: Record<string, string>,
): Promise<RecordedRun[]> {
  const tree = await context.fact("tree");
  const runs: RecordedRun[] = [];
  for (const { attempts, env: own } of printers.slice(0, MAX_PRINTERS)) {
    for (const args of attempts) {
      const run = await context.prober().run({ args, env: { ...env, ...own } });
      runs.push(record(kind, run, { path: commandOf(tree, args).path }));
      if (PRINTS[kind](run) || run.ending !== "exited") return runs;
    }
  }
  return runs;
}

export async function surveyCompletions(context: GatherContext): Promise<RecordedRun[]> {
  return tryPrinters(context, "completions", completionPrinters(await context.fact("tree")), { SHELL: "bash" });
}

async function listedSchemaPrinters({ fact, settings }: GatherContext): Promise<Printer[]> {
  return schemaPrinters(await fact("tree"), {
    declared: settings.schemaCommand,
    anyName: EDITIONS[settings.spec].schemaUnderAnyName,
  });
}

export async function surveySchema(context: GatherContext): Promise<RecordedRun[]> {
  return tryPrinters(context, "schema", await listedSchemaPrinters(context));
}

export async function gatherSchemaOffer(context: GatherContext): Promise<SchemaOffer | null> {
  const [printer] = await listedSchemaPrinters(context);
  if (!printer) return null;
  const run = schemaRunIn(await context.runs(["schema"]));
  const schema = run && jsonSchemaIn(run);
  const compileError = schema ? (await import("../../interpret/output/json-schema.js")).schemaFault(schema) : null;
  return { listed: printer.proof, compileError };
}

/** `--version`, and a listed `version` command only when that fails. */
export async function surveyVersion(context: GatherContext): Promise<RecordedRun[]> {
  const answer = await context.fact("version");
  const command = versionIn(answer) ? null : versionCommand(await context.fact("tree"));
  const byCommand = command
    ? [record("version", await context.prober().run({ args: command.path }), { path: command.path })]
    : [];
  return [record("version", answer.run), ...byCommand];
}

export async function gatherPrintedVersion(context: GatherContext): Promise<string | null> {
  const long = await context.fact("version");
  // A program that hangs on one version flag will hang on the other.
  const answer = versionIn(long) || long.run.ending !== "exited" ? long : await askRoot(context, ["-V"]);
  if (!succeeded(answer.run) || !versionIn(answer)) return null;
  const text = answer.run.stdout.trim() ? outputOf({ ...answer.run, stderr: "" }) : outputOf(answer.run);
  return oneLine(text.trim().split("\n", 1)[0] ?? "", LONGEST_VERSION);
}
