import type { AncCommand } from "../command.js";
import { badgeBaseUrlOption } from "../options.js";

export function addSiteCommand(program: AncCommand): void {
  program
    .command("site")
    .summary("Write a static leaderboard, with a page and a badge for each tool")
    .description(
      "Write a static site from a folder of scorecards: a leaderboard, and for each tool a page, a badge and its " +
        "scorecard. Of several scorecards for one tool, the newest counts.",
    )
    .argument("<dir>", "a folder of scorecards")
    .requiredOption("--out <dir>", "write the site into this folder")
    .option("--title <text>", "the leaderboard's heading", "Agent-native leaderboard")
    .addOption(badgeBaseUrlOption())
    .option("--force", "replace files that anc did not write, or that were edited since")
    .writesFiles()
    .examples(
      ["anc site scorecards --out site", "Build the site; open site/index.html to see it"],
      ["anc site scorecards --out site --badge-base-url https://example.com/tools", "Say where it will be hosted"],
      ["anc site scorecards --out site --dry-run --json", "List the files that would be written and removed"],
    )
    .notes("Exit codes:\n  0  built\n  1  a scorecard was left out, or the site could not be written\n  2  bad usage")
    .runs(() => import("../actions/site.js"));
}
