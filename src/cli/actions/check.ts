import { runCheck } from "../../app/check/run-check.js";
import { AncError } from "../../base/errors.js";
import type { Scorecard } from "../../model/scorecard.js";
import type { Format } from "../../model/settings.js";
import type { Snapshot } from "../../model/snapshot.js";
import { type GateOptions, gate } from "../../scorecard/gate.js";
import type { Call } from "../call.js";
import type { ExitCode } from "../exit-codes.js";
import { type Checked, renderAs } from "./check-formats.js";

async function baselineOf({ values: { baseline }, output }: Call): Promise<Scorecard | null> {
  if (!baseline) return null;
  // With the baseline named in a config file, `anc check --json > FILE` must still be able to record it.
  if (output.goesTo(baseline)) {
    output.notice("This run is being saved as the baseline, so it is not compared with one.");
    return null;
  }
  return (await import("../../scorecard/read.js")).readScorecard(baseline);
}

async function snapshotOf({ values: { snapshot, baseline, source }, output }: Call): Promise<Snapshot | null> {
  if (!snapshot) return null;
  if (snapshot === "-" && baseline === "-")
    throw new AncError("usage", "conflicting-options", "Only one of --baseline and --snapshot can read stdin.");
  if (!source) return (await import("../../scorecard/snapshot-file.js")).readSnapshot(snapshot);
  output.notice("--source runs nothing, so the program is not compared with the snapshot.");
  return null;
}

function showsGate(format: Format, quiet: boolean): boolean {
  return format === "markdown" || format === "github" || (format === "text" && !quiet);
}

export async function run(call: Call<{ report?: string[] }>): Promise<ExitCode> {
  const { output, values, options } = call;
  // Whatever can be refused is refused before the first probe runs.
  const snapshot = await snapshotOf(call);
  const gateOptions: GateOptions = {
    failOn: values["fail-on"] ?? null,
    minScore: values["min-score"] ?? null,
    baseline: await baselineOf(call),
  };
  const wantsFiles = values.badge !== undefined || options.report !== undefined;
  const files = wantsFiles ? await (await import("./check-files.js")).planFiles(values.badge, options.report) : null;
  const settings = await call.targetSettings();

  const outcome = await runCheck(settings, call.invocation, output.hooks(), snapshot);
  output.endProgress();
  const checked: Checked = {
    outcome: files?.withLocalSnippet(outcome) ?? outcome,
    gate: gate(outcome.scorecard, gateOptions),
    isGateSet: [snapshot, ...Object.values(gateOptions)].some((option) => option !== null),
    path: settings.path,
  };
  // Files come first: if one cannot be written, stdout stays empty.
  await files?.write(checked, call);
  output.print(await renderAs(output.format, checked, output));
  if (checked.isGateSet && !showsGate(output.format, output.quiet)) {
    for (const reason of checked.gate.reasons) output.warn(reason);
    for (const note of checked.gate.notes) output.notice(note);
  }
  return checked.gate.exitCode;
}
