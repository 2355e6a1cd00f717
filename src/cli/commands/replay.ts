import { Option } from "commander";
import type { AncCommand } from "../command.js";
import { repeatable } from "../options.js";

export function addReplayCommand(program: AncCommand): void {
  program
    .command("replay")
    .summary("Run a scorecard's findings again, to see which are gone")
    .description(
      "Run the cases behind a scorecard's findings again, each with its set-up and its control, and say of each " +
        "whether it is still there. This runs the program, and only in a sandbox.",
    )
    .argument("<scorecard>", "a scorecard file; - reads stdin")
    .addOption(
      repeatable(new Option("--only <ids>", "only these checks, kinds of finding or cases; separate with commas")),
    )
    .takesTarget()
    .examples(
      ["anc replay scorecard.json .", "See which findings your change has mended"],
      ["anc replay scorecard.json --command rg --only p4-bad-args --output json", "Those of one check, as JSON"],
    )
    .notes(
      "Exit codes:\n  0  every finding that was replayed is gone\n  1  one is still there, its command now fails, or none could be replayed\n  2  bad usage",
    )
    .runs(() => import("../actions/replay.js"));
}
