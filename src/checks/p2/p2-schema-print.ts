import { oneLine } from "../../base/text/control.js";
import { EXCERPT_LENGTH } from "../../interpret/output/excerpt.js";
import { isSchema, schemaRunIn } from "../../interpret/output/printed.js";
import { declareProbe, endingOf, proofOf } from "../../interpret/output/proof.js";
import { jsonModes } from "../../interpret/tree/json-mode.js";
import { unlistedFormats } from "../from-runs/json-mode.js";
import { defineTreeCheck, unlessUnseen } from "../from-tree/define.js";
import { miss, notApplicable, pass, unmeasured } from "../verdict.js";

export const schemaPrint = defineTreeCheck({
  id: "p2-schema-print",
  label: "Prints the schema of its output",
  covers: ["p2-must-schema-print"],
  appliesWhen: "it has a JSON mode",
  passesWhen: "a `schema` command or `--schema` flag prints a schema, and one that claims to be JSON Schema compiles",
  why: "With the schema an agent writes its query once, and need not sample the output to learn its shape.",
  fix: "Add a `schema` command that prints the JSON Schema of the output.",
  needs: ["schemaOffer", "declared"],
  reads: ["schema"],
  sees: "program",
  judge({ tree, schemaOffer: offer, declared, runs }) {
    if (!declared.jsonProbe?.length && jsonModes(tree).length === 0)
      return unlistedFormats({ tree, runs }) ?? unlessUnseen(tree, notApplicable("the help offers no JSON mode"));
    if (!offer)
      return miss("medium", "It has a JSON mode, but no command or flag prints the schema of its output.", {
        kind: "no-schema-command",
      });
    const run = schemaRunIn(runs);
    if (!run) {
      const remedy = declareProbe("read", ["schema", "NAME"]);
      return unmeasured("printing the schema needs an argument that anc does not know", remedy, {
        proof: [offer.listed],
      });
    }
    const proof = [proofOf(run)];
    if (!isSchema(run)) {
      const fix = "Make it print the schema on stdout and exit 0, with no set-up.";
      return miss("high", `\`${run.command}\` ${endingOf(run)} and printed no schema.`, {
        kind: "no-schema-printed",
        proof,
        fix,
      });
    }
    if (!offer.compileError) return pass("high", { proof });
    const evidence = `The JSON Schema that it prints does not compile: ${oneLine(offer.compileError, EXCERPT_LENGTH)}`;
    return miss("high", evidence, {
      kind: "invalid-schema",
      proof,
      fix: "Correct the schema, and compile it in a test.",
    });
  },
});
