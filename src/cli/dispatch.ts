import { CommanderError } from "commander";
import { AncError, messageOf } from "../errors.js";
import { SCHEMA_VERSION } from "../version.js";
import { route } from "./argv.js";
import { type Call, openCall } from "./call.js";
import { EXIT, type ExitCode, exitCodeOf } from "./exit-codes.js";
import { Output } from "./output.js";
import { createProgram } from "./program.js";

export async function dispatch(argv: readonly string[]): Promise<ExitCode> {
  const output = new Output();
  const program = createProgram();
  const { command, words } = route(argv, program);
  for (const each of command.lineage) each.exitOverride();
  if (command.loadAction) command.action(() => {});
  try {
    program.parse(words, { from: "user" });
    const [call, action] = await Promise.all([openCall(command, argv, output), command.loadAction?.()]);
    return (await action?.run(call as Call<never>)) ?? EXIT.usage;
  } catch (thrown) {
    if (thrown instanceof CommanderError) return thrown.exitCode === 0 ? EXIT.ok : EXIT.usage;
    const error = thrown instanceof AncError ? thrown : new AncError("runtime", "internal-error", messageOf(thrown));
    const exitCode = exitCodeOf(error, command.name());
    const { code, kind, message, hint } = error;
    const document = { schema_version: SCHEMA_VERSION, error: code, kind, message, hint, exit_code: exitCode };
    if (output.isJson) output.diagnostic(`${JSON.stringify(document)}\n`);
    else output.error(message);
    return exitCode;
  } finally {
    output.endProgress();
  }
}
