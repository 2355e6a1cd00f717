import { isKey, type Key } from "../app/settings/keys.js";
import { mergeLayers } from "../app/settings/layer.js";
import { settingsOf, withConfigFiles } from "../app/settings/load.js";
import { type Flags, flagLayer, variableLayer } from "../app/settings/typed.js";
import { AncError } from "../base/errors.js";
import { isFolder } from "../base/io/stat.js";
import type { Format } from "../model/settings.js";
import type { Call } from "./call.js";
import type { AncCommand } from "./command.js";
import type { Output } from "./output.js";

/** The settings that the command has flags for, and those of them that the command line set. */
function flagsOf(command: AncCommand): { keys: Key[]; flags: Flags } {
  const keys: Key[] = [];
  const path = command.hasTarget ? command.args[command.registeredArguments.length - 1] : undefined;
  const flags: Flags = path === undefined ? {} : { path };
  for (const owner of command.lineage) {
    for (const option of owner.options) {
      const [key, attribute] = [option.name(), option.attributeName()];
      if (!option.envVar || !isKey(key)) continue;
      keys.push(key);
      if (owner.getOptionValueSource(attribute) === "cli") flags[key] = owner.getOptionValue(attribute);
    }
  }
  return { keys, flags };
}

/** A format from a variable or a file is meant for the commands that have it; the others fall back to text. */
function formatFor(command: AncCommand, wanted: Format, byFlag: boolean): Format {
  const formats = command.outputFormats;
  const isGroup = command.loadAction === null;
  if (isGroup || formats.includes(wanted) || (wanted === "jsonl" && formats.includes("json"))) return wanted;
  if (!byFlag) return "text";
  const message = `${command.fullName} has no ${wanted} output. --output must be one of ${formats.join(", ")}.`;
  throw new AncError("usage", "invalid-value", message);
}

export async function openCall(command: AncCommand, invocation: readonly string[], output: Output): Promise<Call> {
  const { keys, flags } = flagsOf(command);
  const typed = flagLayer(flags);
  // A variable that a flag overrides is not read, so a bad value in it does no harm.
  const open = keys.filter((key) => flags[key] === undefined || Array.isArray(flags[key]));
  const given = mergeLayers([typed, variableLayer(process.env, open)]);
  const values =
    command.readsConfig && command.loadAction
      ? await withConfigFiles(given, { readsProject: command.hasTarget })
      : given;
  output.configure({
    format: formatFor(command, values.output ?? "text", typed.output !== undefined),
    quiet: values.quiet ?? false,
    verbose: values.verbose ?? false,
    color: values.color ?? "auto",
  });
  const settings = settingsOf(values, typed);
  return {
    args: command.args,
    options: command.opts(),
    invocation,
    output,
    dryRun: values["dry-run"] ?? false,
    typed,
    values,
    targetSettings: async () => settings,
    async settingsFor(target) {
      const { path: _path, command: _command, run, bin, ...shared } = given;
      const own = { ...shared, ...target, ...("path" in target && isFolder(target.path) && { run, bin }) };
      return settingsOf(await withConfigFiles(own, { readsProject: true }), typed);
    },
    sharedSettings: async () => ({ ...settings, path: null, command: null, run: null, bin: null }),
  };
}
