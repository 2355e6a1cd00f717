import type { Values } from "../app/settings/keys.js";
import type { Settings } from "../model/settings.js";
import type { Output } from "./output.js";

/** One run of one command: what its action works with. */
export interface Call<Options = object> {
  /** The positional arguments. */
  args: readonly string[];
  /** The command's own flags, as commander parsed them. */
  options: Options;
  /** The arguments as typed, without `anc`. */
  invocation: readonly string[];
  output: Output;
  dryRun: boolean;
  /** What the flags alone set. */
  typed: Values;
  /** Flags, variables and config files, merged. */
  values: Values;
  /** For the target that the command was pointed at. */
  targetSettings(): Promise<Settings>;
  /** For another target, with its own config. `--run` and `--bin` hold for it only if it is a project. */
  settingsFor(target: { path: string } | { command: string }): Promise<Settings>;
  /** With no target, for a command that names its own. */
  sharedSettings(): Promise<Settings>;
}
