import type { AncCommand } from "../command.js";

export function addInspectCommand(program: AncCommand): void {
  program
    .command("inspect")
    .summary("Print a program's commands and flags, as anc reads them")
    .description(
      "Print the command tree that anc reads from a program's help pages. This runs the program. --quiet leaves " +
        "out the flags; --verbose adds usage, inherited flags and examples.",
    )
    .takesTarget()
    .examples(
      ["anc inspect --command git", "The tree of an installed program"],
      ["anc inspect . --output json", "The tree of this project's program, as JSON"],
    )
    .runs(() => import("../actions/inspect.js"));
}
