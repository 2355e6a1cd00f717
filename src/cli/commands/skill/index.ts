import { Argument } from "commander";
import { HOSTS } from "../../../app/skill/install/hosts.js";
import type { AncCommand } from "../../command.js";

const FORCE = "replace files that you edited, or that anc did not write";

function addHostCommand(skill: AncCommand, verb: "install" | "update", allHosts: string): AncCommand {
  return skill
    .command(verb)
    .addArgument(new Argument("[host]", "the agent host").choices(HOSTS))
    .option("--all", allHosts)
    .option("--project", "use the host's folder in the current project, not the one in your home")
    .option("--force", FORCE)
    .writesFiles()
    .runs(async () => (await import("../../actions/skill/install.js")).actionFor(verb));
}

export function addSkillCommand(program: AncCommand): void {
  const skill = program
    .command("skill")
    .summary("Install anc's agent skill, or generate and lint your tool's")
    .description("Work with Agent Skills: folders with a SKILL.md that teach an agent to use a tool.")
    .examples(
      ["anc skill install claude_code", "Teach an agent to use anc"],
      ["anc skill lint skills/mytool --against mytool --json", "Compare your skill with your program"],
    );

  addHostCommand(skill, "install", "every host found on this machine")
    .summary("Install anc's own skill for an agent host")
    .description("Install anc's own skill, agent-native-cli, from this package. Needs no network; safe to run twice.")
    .examples(
      ["anc skill install claude_code", "Install for one host"],
      ["anc skill install codex --project", "Install into this project, to commit it"],
      ["anc skill install --all --dry-run --json", "See what would happen for each host found"],
    );

  addHostCommand(skill, "update", "every host that has the skill")
    .summary("Update anc's installed skill to this version")
    .description("Update the installed skill to the one in this package. Your edits are kept unless you add --force.")
    .examples(
      ["anc skill update --all", "After upgrading anc"],
      ["anc skill update cursor --force --json", "Discard your edits to the skill"],
    );

  skill
    .command("lint")
    .summary("Check a skill's format, and its commands against the real program")
    .description(
      "Check a skill against the Agent Skills format. The skill's code is never run. With --against, anc " +
        "reports each command or flag in it that the program does not have: it reads the help and, in a sandbox, " +
        "asks the program about those that the help does not list.",
    )
    .argument("<path>", "the skill's folder, or its SKILL.md")
    .option("--against <program>", "the program that the skill teaches: a name on PATH, a file or a project folder")
    .runsPrograms()
    .examples(
      ["anc skill lint skills/mytool", "Check the format and the links"],
      ["anc skill lint skills/mytool --against ./bin/mytool --json", "Also check each invocation"],
    )
    .notes(["Exit codes:", "  0  no errors; there may be warnings", "  1  errors", "  2  bad usage"].join("\n"))
    .runs(() => import("../../actions/skill/lint.js"));

  skill
    .command("generate")
    .summary("Write a skill for your tool from the command lines that worked")
    .description(
      "Check a program, and write a skill for it: a short SKILL.md, with the details in references/. Its " +
        "command lines are ones that worked in a sandbox; with --exercise off, they come from the help. It uses no " +
        "model and no network, and gives the same bytes for the same program.",
    )
    .requiredOption("--out <dir>", "the skill's folder; its name becomes the skill's name")
    .option("--check", "write nothing; exit 1 if the program's commands or flags have changed since")
    .option("--force", FORCE)
    .writesFiles()
    .takesTarget()
    .examples(
      ["anc skill generate . --out skills/mytool", "For the project in this folder"],
      ["anc skill generate --command rg --out skills/rg", "For an installed program"],
      ["anc skill generate . --out skills/mytool --check --json", "In CI: has the program changed?"],
    )
    .runs(() => import("../../actions/skill/generate.js"));
}
