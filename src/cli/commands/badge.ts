import type { AncCommand } from "../command.js";

export function addBadgeCommand(program: AncCommand): void {
  program
    .command("badge")
    .summary("Draw the SVG badge for a scorecard")
    .description(
      "Draw the SVG badge for a scorecard, at any score. With --output json, give a shields.io endpoint document.",
    )
    .argument("<scorecard>", "a scorecard file; - reads stdin")
    .option("--out <file>", "write to this file, not to stdout")
    .writesFiles()
    .examples(
      ["anc badge scorecard.json --out agent-native.svg", "Write the SVG"],
      ["anc badge scorecard.json --output json", "Print the document for a shields.io endpoint badge"],
    )
    .runs(() => import("../actions/badge.js"));
}
