import type { Call } from "../call.js";
import type { Shell } from "../commands/completions.js";
import { completionScript } from "../completions/index.js";
import { EXIT, type ExitCode } from "../exit-codes.js";
import { createProgram } from "../program.js";

export async function run({ args: [shell], output, typed }: Call): Promise<ExitCode> {
  const script = completionScript(shell as Shell, createProgram());
  // A start-up file evaluates this output, so a variable that asks for JSON must not change it.
  if (output.isJson && typed.output) output.json({ shell, script });
  else output.print(script);
  return EXIT.ok;
}
