import { offersOtherFormat } from "../../interpret/tree/other-formats.js";
import { otherFormat } from "../../interpret/variations/effects.js";
import { unlessInert } from "../from-runs/effects.js";
import { defineTreeCheck, requireFlag } from "../from-tree/define.js";

export const moreFormats = defineTreeCheck({
  id: "p2-more-formats",
  label: "Another machine format",
  covers: ["p2-may-more-formats"],
  passesWhen:
    "a machine format other than JSON, such as CSV, TSV, YAML or SARIF, is offered, and changes the output where it is tried",
  why: "A table costs far fewer tokens as CSV than as JSON.",
  fix: "Offer CSV, TSV or YAML beside JSON.",
  needs: ["exercise"],
  reads: otherFormat.kinds,
  sees: "program",
  judge({ tree, ...seen }) {
    const evidence = "The help offers no machine format such as CSV, TSV or YAML.";
    return unlessInert(requireFlag(tree, offersOtherFormat, evidence, [], "no-other-format"), seen, "other-format");
  },
});
