import { ANC_VERSION } from "../version.js";
import { AncCommand } from "./command.js";
import { addBatchCommand } from "./commands/batch.js";
import { addCheckCommand } from "./commands/check.js";
import { addDiffCommand } from "./commands/diff.js";
import { addSiteCommand } from "./commands/site.js";
import { addSkillCommand } from "./commands/skill/index.js";
import { globalOptions } from "./options.js";

const COMMANDS = [addCheckCommand, addDiffCommand, addBatchCommand, addSiteCommand, addSkillCommand];

export function createProgram(): AncCommand {
  const program = new AncCommand("anc")
    .summary("The agent-readiness linter for command-line tools")
    .description("The agent-readiness linter: tells you whether AI agents can drive a command-line tool.")
    .version(`anc ${ANC_VERSION}`, "-V, --version", "print the version")
    .helpOption("-h, --help", "print help; -h is the short form")
    .addOptions("Options:", globalOptions());
  for (const addCommand of COMMANDS) addCommand(program);
  return program;
}
