import type { AncCommand } from "../command.js";

export function addSnapshotCommand(program: AncCommand): void {
  program
    .command("snapshot")
    .summary("Record a program's interface, to hold later releases against")
    .description(
      "Record a program's commands and flags, and for each case that repeats its exit code, its stream and the " +
        "shape of its JSON. This runs the program in a sandbox, and gives the same bytes for the same program.",
    )
    .option("--out <file>", "write to this file, not to stdout")
    .writesFiles()
    .takesTarget()
    .examples(
      ["anc snapshot . --out anc-snapshot.json", "Record this project's interface, or accept a change to it"],
      ["anc snapshot --command rg --out rg.json --json", "Record an installed program, and get a summary as JSON"],
    )
    .runs(() => import("../actions/snapshot.js"));
}
