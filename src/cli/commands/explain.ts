import type { AncCommand } from "../command.js";

export function addExplainCommand(program: AncCommand): void {
  program
    .command("explain")
    .summary("Explain a check: its rule, its reason and its fix")
    .description("Explain a check: its rule, why agents need it, and its fix. With no id, name every built-in check.")
    .argument("[check-id]", "the id that a report shows in brackets")
    .ignoresConfig()
    .examples(["anc explain p7-quiet", "One check"], ["anc explain --output json", "Every check, for a script"])
    .runs(() => import("../actions/explain.js"));
}
