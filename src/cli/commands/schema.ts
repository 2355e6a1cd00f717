import { Argument } from "commander";
import type { AncCommand } from "../command.js";
import { optionFor } from "../options.js";

export function addSchemaCommand(program: AncCommand): void {
  program
    .command("schema")
    .summary("Print the JSON Schema of a scorecard, a snapshot or a config file")
    .description(
      "Print the JSON Schema (draft 2020-12) of a scorecard, a snapshot, or a config file such as .anc.toml.",
    )
    .addArgument(
      new Argument("[name]", "which schema").choices(["scorecard", "config", "snapshot"]).default("scorecard"),
    )
    .addOption(optionFor("spec"))
    .ignoresConfig()
    .examples(["anc schema", "What anc check --output json prints"], ["anc schema config", "What .anc.toml may hold"])
    .runs(() => import("../actions/schema.js"));
}
