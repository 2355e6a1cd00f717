import type { AncCommand } from "../command.js";

export function addDiffCommand(program: AncCommand): void {
  program
    .command("diff")
    .summary("Show what changed between two scorecards")
    .description(
      "Show the checks that got worse or better between two scorecards, and those that are new or gone. " +
        "Scorecards of two different tools are shown side by side.",
    )
    .argument("<old>", "the earlier scorecard file; - reads stdin")
    .argument("<new>", "the later scorecard file; - reads stdin")
    .formats("text", "json", "markdown")
    .examples(
      ["anc diff anc-baseline.json scorecard.json", "See what changed since the baseline"],
      ["anc diff anc-baseline.json scorecard.json --json", "The same, for a script"],
      ["anc diff scorecards/rg.json scorecards/grep.json --output markdown", "Compare two tools in a table"],
    )
    .notes(
      "Exit codes:\n  0  no check got worse\n  1  a check or a declared probe got worse, or a scorecard cannot be read\n  2  bad usage",
    )
    .runs(() => import("../actions/diff.js"));
}
