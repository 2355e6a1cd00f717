import { CommanderError } from "commander";
import { AncError, messageOf } from "../base/errors.js";
import { shortageBehind } from "../base/io/shortage.js";
import { plainText } from "../base/text/control.js";
import { SCHEMA_VERSION } from "../base/version.js";
import { renderJsonLine } from "../report/json.js";
import type { AncCommand } from "./command.js";
import { type ExitCode, exitCodeOf } from "./exit-codes.js";
import type { Output } from "./output.js";

const PARSER_CODES: Record<string, string> = {
  "commander.unknownOption": "unknown-option",
  "commander.unknownCommand": "unknown-command",
  "commander.missingArgument": "missing-argument",
  "commander.optionMissingArgument": "missing-value",
  "commander.missingMandatoryOptionValue": "missing-option",
  "commander.excessArguments": "too-many-arguments",
  "commander.invalidArgument": "invalid-value",
  "commander.conflictingOption": "conflicting-options",
};

function asAncError(thrown: unknown): AncError {
  if (thrown instanceof AncError) return thrown;
  if (thrown instanceof CommanderError) {
    const message = thrown.message.replace(/^error: /, "").replace(/\n\((Did you mean .*)\)$/, ". $1");
    return new AncError("usage", PARSER_CODES[thrown.code] ?? "invalid-usage", message);
  }
  const message = `anc failed, which is a bug in anc: ${messageOf(thrown)}. Run again with --verbose to see where.`;
  return shortageBehind(thrown) ?? new AncError("runtime", "internal-error", message);
}

/** Prints what stopped a command, in the form that the user asked for. */
export function reportFailure(thrown: unknown, command: AncCommand, output: Output): ExitCode {
  const error = asAncError(thrown);
  const { code, kind, message } = error;
  const exitCode = exitCodeOf(error, command.name());
  const hint = error.hint ?? (kind === "usage" ? `${command.fullName} --help` : null);
  output.dropHeldNotices();
  output.finish();
  if (output.isJson) {
    const document = { schema_version: SCHEMA_VERSION, error: code, kind, message, hint, exit_code: exitCode };
    output.diagnostic(renderJsonLine(document));
    return exitCode;
  }
  output.error(message);
  const lines = [
    code === "internal-error" && output.verbose && thrown instanceof Error && thrown.stack,
    kind === "usage" && `Usage: ${command.fullName} ${command.usage()}`,
    hint && `Try: ${hint}`,
  ];
  for (const line of lines) if (line) output.diagnostic(`${plainText(line)}\n`);
  return exitCode;
}
