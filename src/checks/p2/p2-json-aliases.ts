import { type JsonMode, jsonModes, proofOfMode } from "../../interpret/tree/json-mode.js";
import { isNamed } from "../../interpret/tree/meanings.js";
import { proofOfSearch } from "../../interpret/tree/proof.js";
import { JSON_LINES_FORMAT } from "../../interpret/vocabulary/flags.js";
import { SHOWS_JSON, withoutJsonMode } from "../from-runs/json-mode.js";
import { defineTreeCheck, unlessUnseen } from "../from-tree/define.js";
import { miss, pass } from "../verdict.js";

function isSpelt({ flag }: JsonMode, name: string): boolean {
  return flag?.names.some((spelling) => spelling.replace(/^-+/, "") === name) ?? false;
}

export const jsonAliases = defineTreeCheck({
  id: "p2-json-aliases",
  label: "--json selects JSON",
  covers: ["p2-should-json-aliases"],
  passesWhen: "`--json` selects JSON, and `--jsonl` does where JSON Lines is a format",
  why: "`--json` is the first thing that an agent tries.",
  fix: "Accept --json as short for the JSON format, and --jsonl where there is JSON Lines.",
  reads: SHOWS_JSON,
  sees: "program",
  judge(scope) {
    const { tree } = scope;
    const modes = jsonModes(tree);
    const [first] = modes;
    const lacking = withoutJsonMode(scope, "--json selects none");
    if (lacking) return lacking;
    const json = modes.find((mode) => isSpelt(mode, "json"));
    if (!json)
      return unlessUnseen(
        tree,
        miss("medium", first ? "It has a JSON mode, but --json does not select it." : "No help page offers --json.", {
          kind: "no-json-alias",
          proof: [first ? proofOfMode(tree, first) : proofOfSearch(tree)],
        }),
      );
    const lines = modes.find(
      ({ flag }) => flag && (isNamed("jsonl", flag) || flag.choices.some((choice) => JSON_LINES_FORMAT.test(choice))),
    );
    const jsonl = modes.find((mode) => isSpelt(mode, "jsonl"));
    if (lines && !jsonl)
      return miss("medium", "JSON Lines is one of its formats, but --jsonl does not select it.", {
        kind: "no-jsonl-alias",
        proof: [proofOfMode(tree, lines)],
      });
    return pass("medium", { proof: [json, ...(jsonl ? [jsonl] : [])].map((mode) => proofOfMode(tree, mode)) });
  },
});
