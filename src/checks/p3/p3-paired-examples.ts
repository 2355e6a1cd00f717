import { jsonModes, selectsJson, unlistedFormatFlag } from "../../interpret/tree/json-mode.js";
import { workingNodes } from "../../interpret/tree/nodes.js";
import { quote } from "../../interpret/tree/proof.js";
import { SHOWS_JSON, withoutJsonMode } from "../from-runs/json-mode.js";
import { defineTreeCheck, unlessUnseen } from "../from-tree/define.js";
import { miss, notApplicable, pass } from "../verdict.js";

export const pairedExamples = defineTreeCheck({
  id: "p3-paired-examples",
  label: "Examples show plain and JSON use",
  covers: ["p3-should-paired-examples"],
  passesWhen: "the examples show both a plain and a JSON invocation",
  why: "An agent copies what it sees, so it finds the JSON mode soonest in an example.",
  fix: "Beside a plain example, show the same command with JSON output.",
  reads: SHOWS_JSON,
  sees: "program",
  judge({ tree, runs }) {
    const lacking = withoutJsonMode({ tree, runs }, "no example can show one");
    if (lacking) return lacking;
    const examples = workingNodes(tree).flatMap((node) =>
      (node.page?.examples ?? []).map((line) => {
        const words = line.replace(/["']/g, "").split(" ");
        return { node, line, json: selectsJson(tree, words.slice(Math.max(0, words.indexOf(tree.tool)) + 1)) };
      }),
    );
    if (examples.length === 0)
      return miss("medium", "The help has no examples, so none asks for JSON.", {
        kind: "no-json-example",
        causedBy: "p3-help",
      });
    const plain = examples.find(({ json }) => !json);
    const json = examples.find((example) => example.json);
    const proof = [plain, json].flatMap((example) => (example ? quote(tree, example.node, example.line) : []));
    if (plain && json) return pass("medium", { proof });
    if (jsonModes(tree).every(({ flag }) => flag === null) && !unlistedFormatFlag(tree))
      return notApplicable("JSON is its default, so no example needs to ask for it", { proof });
    const evidence = plain ? "No example asks for JSON." : "Every example asks for JSON; none shows plain use.";
    return unlessUnseen(
      tree,
      miss("medium", evidence, { kind: plain ? "no-json-example" : "no-plain-example", proof }),
    );
  },
});
