import type { AncCommand } from "../command.js";

export function addExamplesCommand(program: AncCommand): void {
  program
    .command("examples")
    .summary("Print worked invocations, for people and for agents")
    .description("Print worked invocations of anc: for people, for agents and for CI jobs.")
    .ignoresConfig()
    .examples(["anc examples", "Read them"], ["anc examples --output json", "The same, for an agent"])
    .runs(() => import("../actions/examples.js"));
}
