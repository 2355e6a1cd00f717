import { Command, type Help, type Option } from "commander";
import type { Format } from "../model/settings.js";
import type { Call } from "./call.js";
import type { ExitCode } from "./exit-codes.js";
import { AncHelp, type Example } from "./help.js";
import { optionFor, optionsIn } from "./options.js";

export interface Action<Options> {
  run(call: Call<Options>, program: AncCommand): Promise<ExitCode>;
}

/** A command declares itself here; its work lives in src/cli/actions and is loaded only when it runs. */
export class AncCommand extends Command {
  outputFormats: readonly Format[] = ["text", "json"];
  shownExamples: readonly Example[] = [];
  /** Closes the long form of the help page. */
  helpNotes = "";
  hasBriefHelp = false;
  hasTarget = false;
  readsConfig = true;
  /** What follows `--` is the checked program's, and anc's parser does not see it. */
  hasForeignWords = false;
  loadAction: (() => Promise<Action<never>>) | null = null;

  override createCommand(name?: string): AncCommand {
    return new AncCommand(name);
  }

  override createHelp(): Help {
    return new AncHelp(this);
  }

  get subcommands(): readonly AncCommand[] {
    return this.commands as readonly AncCommand[];
  }

  /** This command, then each one above it. */
  get lineage(): AncCommand[] {
    return [this, ...((this.parent as AncCommand | null)?.lineage ?? [])];
  }

  /** As it is typed: `anc skill lint`. */
  get fullName(): string {
    return this.lineage
      .map((command) => command.name())
      .reverse()
      .join(" ");
  }

  addOptions(heading: string, options: readonly Option[]): this {
    for (const option of options) this.addOption(option.helpGroup(heading));
    return this;
  }

  formats(...formats: Format[]): this {
    this.outputFormats = formats;
    return this;
  }

  examples(...examples: Example[]): this {
    this.shownExamples = examples;
    return this;
  }

  notes(text: string): this {
    this.helpNotes = text;
    return this;
  }

  /** For a command that must work while a config file is broken. */
  ignoresConfig(): this {
    this.readsConfig = false;
    return this;
  }

  writesFiles(): this {
    return this.addOption(optionFor("dry-run"));
  }

  runsPrograms(): this {
    return this.addOptions("Probe options:", optionsIn("probe"));
  }

  /** The path is the command's last argument, and its `.anc.toml` is read. */
  takesPath(description: string, name = "[path]"): this {
    this.hasTarget = true;
    return this.argument(name, description);
  }

  takesTarget(name?: string, description = "a project folder or an executable file (default: .)"): this {
    return this.takesPath(description, name).addOptions("Target options:", optionsIn("target")).runsPrograms();
  }

  passesWordsOn(): this {
    this.hasForeignWords = true;
    return this;
  }

  runs<Options>(load: () => Promise<Action<Options>>): this {
    this.loadAction = load;
    return this;
  }
}
