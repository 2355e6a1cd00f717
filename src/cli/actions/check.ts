import { runCheck } from "../../engine/run-check.js";
import { type GateOptions, gate } from "../../scorecard/gate.js";
import type { Format, Values } from "../../settings/keys.js";
import type { Call } from "../call.js";
import type { ExitCode } from "../exit-codes.js";
import { type Checked, renderAs } from "./check-formats.js";

async function gateOptionsOf(values: Values): Promise<GateOptions> {
  const baseline = values.baseline && (await (await import("../../scorecard/read.js")).readScorecard(values.baseline));
  return { failOn: values["fail-on"] ?? null, minScore: values["min-score"] ?? null, baseline: baseline || null };
}

function showsGate(format: Format, quiet: boolean): boolean {
  return format === "markdown" || format === "github" || (format === "text" && !quiet);
}

export async function run(call: Call<{ report?: string[] }>): Promise<ExitCode> {
  const { output, values, options } = call;
  // Whatever can be refused is refused before the first probe runs.
  const gateOptions = await gateOptionsOf(values);
  const wantsFiles = values.badge !== undefined || options.report !== undefined;
  const files = wantsFiles ? await (await import("./check-files.js")).planFiles(values.badge, options.report) : null;
  const settings = await call.targetSettings();

  const outcome = await runCheck(settings, call.invocation, output.hooks());
  output.endProgress();
  const checked: Checked = {
    outcome: files?.withLocalSnippet(outcome) ?? outcome,
    gate: gate(outcome.scorecard, gateOptions),
    isGateSet: Object.values(gateOptions).some((option) => option !== null),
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
