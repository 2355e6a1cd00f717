import { judgeJsonRejection } from "../from-runs/json-error.js";
import { SHOWS_JSON } from "../from-runs/json-mode.js";
import { defineTreeCheck } from "../from-tree/define.js";

export const jsonErrorOutput = defineTreeCheck({
  id: "p4-json-error-output",
  label: "Errors follow the output format",
  covers: ["p4-should-json-error-output"],
  passesWhen: "an unknown flag under the JSON mode puts JSON of any shape on stderr",
  why: "An agent that asked for JSON should not need a second parser for failures.",
  fix: "When the command line asks for JSON, print errors as JSON on stderr, those of the argument parser too.",
  reads: ["json-rejection", ...SHOWS_JSON],
  sees: "program",
  judge: ({ tree, runs }) => judgeJsonRejection(tree, runs, () => null),
});
