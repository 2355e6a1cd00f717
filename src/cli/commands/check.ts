import { Option } from "commander";
import { FORMATS } from "../../model/settings.js";
import type { AncCommand } from "../command.js";
import { optionsIn, repeatable } from "../options.js";

function reportOption(): Option {
  return repeatable(new Option("--report <format=file>", "also write the report in that format to a file; repeatable"));
}

export function addCheckCommand(program: AncCommand): void {
  program
    .command("check")
    .alias("audit")
    .summary("Check a project or a program, and print its scorecard")
    .description(
      "Check a project or a program against the eight principles, and print its scorecard. Checking a program " +
        "runs it: with help and version flags, with no or bad arguments, as your probes declare, and, inside a " +
        "sandbox, each of its commands.",
    )
    .takesTarget()
    .addOptions("Scope options:", optionsIn("scope"))
    .addOptions("Gate options:", optionsIn("gate"))
    .addOptions("Report options:", [reportOption(), ...optionsIn("report")])
    .formats(...FORMATS, "raw")
    .examples(
      ["anc check .", "Check the project in this folder"],
      ["anc check --command rg --output json", "Check an installed program, and get the scorecard as JSON"],
      ['anc check . --run "node dist/cli.js" --probe "list --json"', "Say how to start it, and what it may run"],
      ["anc check . --baseline anc-baseline.json", "Fail only on checks that got worse"],
      ["anc check . --snapshot anc-snapshot.json", "Also fail on a breaking change"],
      ["anc check . --badge docs/agent-native.svg", "Also write a badge for the README"],
    )
    .notes(
      [
        "Exit codes:",
        "  0  every check passed, or the gate let the findings through",
        "  1  warnings only",
        "  2  a failure, an error, a breaking change, or bad usage",
      ].join("\n"),
    )
    .runs(() => import("../actions/check.js"));
}
