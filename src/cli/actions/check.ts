import { runCheck } from "../../engine/run-check.js";
import { gate } from "../../scorecard/gate.js";
import type { Call } from "../call.js";
import type { ExitCode } from "../exit-codes.js";

export async function run(call: Call): Promise<ExitCode> {
  const { output, values } = call;
  const { scorecard } = await runCheck(await call.targetSettings(), call.invocation, output.hooks());
  if (output.isJson) output.json(scorecard);
  else for (const { id, status, evidence } of scorecard.results) output.print(`${id}\t${status}\t${evidence ?? ""}\n`);
  return gate(scorecard, { failOn: values["fail-on"] ?? null, minScore: values["min-score"] ?? null, baseline: null })
    .exitCode;
}
