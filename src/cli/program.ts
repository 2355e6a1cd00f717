import { ANC_VERSION } from "../base/version.js";
import { AncCommand } from "./command.js";
import { addBadgeCommand } from "./commands/badge.js";
import { addBatchCommand } from "./commands/batch.js";
import { addCheckCommand } from "./commands/check.js";
import { addCompatCommand } from "./commands/compat.js";
import { addCompletionsCommand } from "./commands/completions.js";
import { addDiffCommand } from "./commands/diff.js";
import { addEmitCommand } from "./commands/emit.js";
import { addExamplesCommand } from "./commands/examples.js";
import { addExplainCommand } from "./commands/explain.js";
import { addInitCommand } from "./commands/init.js";
import { addInspectCommand } from "./commands/inspect.js";
import { addPlanCommand } from "./commands/plan.js";
import { addReplayCommand } from "./commands/replay.js";
import { addSchemaCommand } from "./commands/schema.js";
import { addSiteCommand } from "./commands/site.js";
import { addSkillCommand } from "./commands/skill/index.js";
import { addSnapshotCommand } from "./commands/snapshot.js";
import { addTryCommand } from "./commands/try.js";
import { optionsIn } from "./options.js";

/** In the order of the help page. */
const COMMANDS = [
  addCheckCommand,
  addPlanCommand,
  addReplayCommand,
  addTryCommand,
  addSnapshotCommand,
  addCompatCommand,
  addInitCommand,
  addExplainCommand,
  addInspectCommand,
  addDiffCommand,
  addBadgeCommand,
  addBatchCommand,
  addSiteCommand,
  addSkillCommand,
  addExamplesCommand,
  addSchemaCommand,
  addEmitCommand,
  addCompletionsCommand,
];

const NOTES = `Settings, highest first: a flag, its AGENTNATIVE_ variable, --config or the
project's .anc.toml, then anc/config.toml in XDG_CONFIG_HOME. NO_COLOR turns
colour off. In place of a scorecard, - reads stdin.

Exit codes:
  0  done; for check, nothing missed
  1  could not, or found a fault; for check, warnings only
  2  usage error; for check, also a failure, an error or a breaking change`;

export function createProgram(): AncCommand {
  const program = new AncCommand("anc")
    .usage("[options] <command>")
    .summary("The agent-readiness linter for command-line tools")
    .description(
      "The agent-readiness linter: tells you whether AI agents can drive a command-line tool, shows the proof, and " +
        "says what to fix. Given a path or --command and no command name, anc runs check.",
    )
    .addOptions("Options:", optionsIn("global"))
    .option("--examples", "print worked invocations, as the examples command does")
    .version(`anc ${ANC_VERSION}`, "-V, --version", "print the version")
    .helpOption("-h, --help", "print help; -h is the short form")
    .helpCommand("help [command]", "Print the help of a command")
    .examples(
      ["anc check .", "Check the project in this folder"],
      ["anc check --command rg --output json", "Check an installed program, and get the scorecard as JSON"],
      ["anc check . --min-score 80", "Gate a CI job on the score"],
      ["anc init", "Write a config, a baseline, a snapshot and a CI job"],
      ["anc explain p7-quiet", "Read why a check matters, and how to pass it"],
    )
    .notes(NOTES);
  // Of the two, the one that is typed last holds.
  program.on("option:quiet", () => program.setOptionValueWithSource("verbose", false, "cli"));
  program.on("option:verbose", () => program.setOptionValueWithSource("quiet", false, "cli"));
  for (const addCommand of COMMANDS) addCommand(program);
  return program;
}
