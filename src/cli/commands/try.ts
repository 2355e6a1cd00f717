import { Option } from "commander";
import type { AncCommand } from "../command.js";
import { repeatable } from "../options.js";

export function addTryCommand(program: AncCommand): void {
  program
    .command("try")
    .summary("Run the program once against the stand-in server, and show its requests")
    .description(
      "Run the program once in a sandbox, in which every host name leads to anc's stand-in server, and show its " +
        "output and its requests. It gets made-up credentials. The arguments after -- are passed to the program.",
    )
    .usage("[options] [path] -- [args...]")
    .option("--answer <answer>", "what the server answers: a status from 400 to 599, html, cut, silence or minimal")
    .option("--after <count>", "give that answer only after this many requests")
    .addOption(repeatable(new Option("--env <name=value>", "set this variable for the program; repeatable")))
    .addOption(repeatable(new Option("--port <number>", "have the server listen here too; repeatable")))
    .option("--start <json>", "the files and the set-up to start from, as a finding's reproduce line gives them")
    .takesTarget()
    .passesWordsOn()
    .examples(
      ["anc try . --answer 500 -- list", "See what `list` does when the server fails"],
      ["anc try --command gh --output json -- repo list", "Get the requests of an installed program as JSON"],
    )
    .notes("Exit codes:\n  0  the run was made, however it ended\n  1  it could not be made\n  2  bad usage")
    .runs(() => import("../actions/try.js"));
}
