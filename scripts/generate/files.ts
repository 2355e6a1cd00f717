import { CONFIG_SCHEMA } from "../../src/app/settings/schema.js";
import { CHECKS } from "../../src/checks/index.js";
import { completionScript } from "../../src/cli/completions/index.js";
import { SHELLS } from "../../src/cli/completions/shells.js";
import { createProgram } from "../../src/cli/program.js";
import { EDITIONS } from "../../src/model/spec/editions.js";
import { renderJson } from "../../src/report/json.js";
import { coverageMatrix } from "../../src/report/matrix.js";
import { SCORECARD_SCHEMAS } from "../../src/scorecard/schema.js";
import { SNAPSHOT_SCHEMA } from "../../src/scorecard/snapshot-schema.js";
import { checkDocs } from "./check-docs.js";
import { settingDocs } from "./setting-docs.js";

/** The content of each committed file that is derived from the code, by its path. */
export function generatedFiles(): Map<string, string> {
  return new Map([
    ["schema/scorecard.schema.json", renderJson(SCORECARD_SCHEMAS["0.4"])],
    ["schema/scorecard-0.9.schema.json", renderJson(SCORECARD_SCHEMAS["0.7"])],
    ["schema/config.schema.json", renderJson(CONFIG_SCHEMA)],
    ["schema/snapshot.schema.json", renderJson(SNAPSHOT_SCHEMA)],
    ["coverage/matrix.json", renderJson(coverageMatrix(CHECKS, EDITIONS["0.4"]))],
    ["docs/checks.md", checkDocs()],
    ["docs/settings.md", settingDocs()],
    ...SHELLS.map((shell) => [`completions/anc.${shell}`, completionScript(shell, createProgram())] as const),
  ]);
}
