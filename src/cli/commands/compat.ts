import { FORMATS } from "../../model/settings.js";
import type { AncCommand } from "../command.js";

export function addCompatCommand(program: AncCommand): void {
  program
    .command("compat")
    .summary("Find the breaking changes between two releases")
    .description(
      "Run the old release's cases on the new one, and list what breaks its callers, what else changed and what was " +
        "added. Each release is a snapshot, a program or a project folder. Programs are run only in a sandbox.",
    )
    .argument("<old>", "the earlier release; - reads a snapshot from stdin")
    .takesTarget("[new]", "the later release (default: .)")
    .formats(...FORMATS)
    .examples(
      ["anc compat anc-snapshot.json .", "Does this project still keep its recorded interface?"],
      ["anc compat old/bin/mytool new/bin/mytool --output json", "Compare two builds, and what they store"],
      ["anc compat anc-snapshot.json . --output markdown", "Get the changes for release notes"],
    )
    .notes("Exit codes:\n  0  no breaking change\n  1  a breaking change\n  2  bad usage, or nothing could be compared")
    .runs(() => import("../actions/compat.js"));
}
