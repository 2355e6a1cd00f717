import { Option } from "commander";
import type { Key } from "../../app/settings/keys.js";
import type { AncCommand } from "../command.js";
import { optionFor } from "../options.js";

const PROJECT_SETTINGS: Key[] = [
  "run",
  "bin",
  "audit-profile",
  "probe",
  "exercise",
  "max-runs",
  "skip-commands",
  "spec",
];

export function addInitCommand(program: AncCommand): void {
  program
    .command("init")
    .summary("Write a project's .anc.toml, baseline, snapshot and CI job")
    .description(
      "Find a project's program, check it, and write a commented .anc.toml, a baseline, a snapshot, and a CI job " +
        "that fails when a check gets worse or the interface breaks. This runs the program. A file that is already " +
        "there is never changed.",
    )
    .takesPath("the project's folder (default: .)")
    .addOption(
      new Option("--ci <host>", "whose job to write; by default, the one that the repository uses").choices([
        "github",
        "gitlab",
        "none",
      ]),
    )
    .option(
      "--anc-source <url>",
      "the git URL, with any #tag, that the job installs anc from, or none; by default, where this anc came from",
    )
    .addOption(optionFor("sandbox"))
    .writesFiles()
    .addOptions("Settings to keep:", PROJECT_SETTINGS.map(optionFor))
    .examples(
      ["anc init", "Set up the project in this folder"],
      ["anc init --dry-run --json", "See what would be written, as JSON"],
      ['anc init --run "node dist/cli.js" --ci gitlab', "Say how to start the program, and where CI runs"],
    )
    .runs(() => import("../actions/init.js"));
}
