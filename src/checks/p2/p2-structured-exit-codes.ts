import { breakdownOf } from "../../interpret/output/crash.js";
import { proofOf } from "../../interpret/output/proof.js";
import { allNodes } from "../../interpret/tree/nodes.js";
import { findMention } from "../../interpret/tree/proof.js";
import { anyOf, sequence, wording } from "../../interpret/vocabulary/wording.js";
import { defineCheck } from "../define.js";
import { rejectedNothing, rejectionIn } from "../from-runs/rejection.js";
import { miss, pass } from "../verdict.js";

const USAGE = /\b(?:usage|arguments?|flags?|options?|syntax|command[ -]line|invocation)\b/;

function documents(code: string): RegExp {
  const listed = sequence([
    /^\s*(?:[-*] )?|[,;:] /,
    code,
    / {2}|:| [-–=] | (?:if|on|for|when) /,
    /[^\n\d]{0,60}/,
    USAGE,
  ]);
  const sentence = sequence([/\b(?:exits?|status|code|returns?)\b[^\n.\d]{0,30}\b/, code, /\b[^\n.\d]{0,40}/, USAGE]);
  const error = anyOf([sequence([USAGE, / errors?\b/]), sequence([/\b(?:bad|invalid) /, USAGE])]);
  const reversed = sequence([error, /[^\n.\d]{0,30}\b(?:exits?|status|code)\b[^\n.\d]{0,15}/, code, /\b/]);
  return anyOf([listed, sentence, reversed], "im");
}

export const DOCUMENTS_USAGE_CODE = wording(documents(String.raw`\d+`), {
  matches: ["  64  usage error", "It exits 64 on a usage error.", "Bad arguments give exit code 3"],
  rejects: ["  1  no book was found", "Usage: shelf [options]"],
});

export const structuredExitCodes = defineCheck({
  id: "p2-structured-exit-codes",
  label: "Usage errors have their own exit code",
  layer: "behavioral",
  covers: ["p2-must-exit-codes"],
  passesWhen:
    "an unknown flag exits 2, or with a code that the help documents for usage errors. The spec also asks for 77 (auth) and 78 (config), which a run cannot show",
  why: "The exit code tells an agent whether to fix its command line or to try again.",
  fix: "Exit 2 on a usage error, or list your own code for it in the help. Only that is checked; the spec asks for 0, 1, 2, 77 (auth) and 78 (config).",
  needs: ["tree"],
  reads: ["unknown-flag"],
  sees: "program",
  judge({ tree, runs }) {
    const run = rejectionIn(runs);
    const skip = rejectedNothing(run);
    if (skip) return skip;
    const proof = [proofOf(run)];
    const breakdown = breakdownOf(run);
    if (breakdown)
      return miss("high", `Given an unknown flag, it ${breakdown}.`, {
        kind: "breaks-down",
        causedBy: "p4-bad-args",
        proof,
      });
    if (run.exitCode === 2) return pass("high", { proof });
    if (!run.exitCode)
      return miss("high", "An unknown flag exits 0, as a success does.", {
        kind: "unknown-flag-accepted",
        causedBy: "p4-bad-args",
        proof,
      });
    const pages = allNodes(tree).filter((node) => /\bexit|\breturn (?:code|value|status)/i.test(node.page?.text ?? ""));
    const documented = findMention(tree, documents(String(run.exitCode)), pages);
    if (documented) return pass("high", { proof: [...proof, documented] });
    const evidence = `An unknown flag exits ${run.exitCode}, and the help does not give that code for usage errors.`;
    return miss("high", evidence, { kind: "undocumented-usage-code", proof });
  },
});
