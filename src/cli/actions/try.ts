import { type TryFlags, tryProgram } from "../../app/check/try.js";
import { renderTried, triedDocument } from "../../report/tried.js";
import type { Call } from "../call.js";
import { EXIT, type ExitCode } from "../exit-codes.js";

export async function run({ invocation, options, output, targetSettings }: Call<TryFlags>): Promise<ExitCode> {
  const args = invocation.includes("--") ? invocation.slice(invocation.indexOf("--") + 1) : [];
  const tried = await tryProgram(args, options, await targetSettings(), output.hooks());
  if (output.isJson) output.json(triedDocument(tried));
  else output.print(renderTried(tried, output));
  return EXIT.ok;
}
