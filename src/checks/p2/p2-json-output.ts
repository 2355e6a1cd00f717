import { jsonFlagFor } from "../../interpret/cases/flags.js";
import { wasReached } from "../../interpret/cases/reached.js";
import { isNamedToRead, nodeAt } from "../../interpret/cases/roles.js";
import { brokenJson } from "../../interpret/faults/explored-promises.js";
import { declareProbe, endingOf, outputOf, proofOf, succeeded } from "../../interpret/output/proof.js";
import { REFUSED_FLAG } from "../../interpret/output/refusal.js";
import { jsonModes, proofOfMode, unlistedFormatFlag } from "../../interpret/tree/json-mode.js";
import { longName } from "../../interpret/tree/meanings.js";
import type { Scope } from "../../interpret/variations/detector.js";
import { asksForJson, jsonThatIsNot } from "../../interpret/variations/json.js";
import type { RecordedRun, Run } from "../../model/run.js";
import type { Proof } from "../../model/scorecard.js";
import { exercisedRuns, proofsOf, unlessRunsFault } from "../from-runs/findings.js";
import { printedJson, SHOWS_JSON, unlistedFormats, unlistedJsonIn } from "../from-runs/json-mode.js";
import { defineTreeCheck, SHOWN } from "../from-tree/define.js";
import { miss, pass, unmeasured, type Verdict } from "../verdict.js";

function proofOfStdout(run: Run): Proof {
  return proofOf(run, run.stdout);
}

/** The run that the settings name for it counts whatever the help offers. */
function judgeJsonProbe(args: readonly string[] | null, runs: readonly RecordedRun[]): Verdict | null {
  const run = runs.find(
    (made) => made.kind === "json" && made.origin === "read" && made.args.join("\0") === args?.join("\0"),
  );
  if (!run) return null;
  if (printedJson(run)) return pass("high", { proof: [proofOfStdout(run)] });
  const evidence = `\`${run.command}\`, which [p2] json_probe names, ${endingOf(run)} and printed no JSON.`;
  return miss("high", evidence, { kind: "json-probe-failed", proof: [proofOf(run)] });
}

/** The flag was given to commands that work, and not one of them printed JSON under it. */
function neverHeld({ tree, runs }: Scope): Verdict | null {
  const tried = exercisedRuns(runs, "json").filter(
    (run) => run.control && wasReached({ ...run, ...run.control }) && !run.hindrance,
  );
  const isJson = ({ stdout, stderr }: Run): boolean => [stdout, stderr].some((text) => /^\s*[[{]/m.test(text));
  const isTelling = (run: RecordedRun): boolean =>
    REFUSED_FLAG.test(outputOf(run)) || (succeeded(run) && isNamedToRead(nodeAt(tree, run.path)));
  if (!tried.some(isTelling) || runs.some((run) => asksForJson(tree, run) && isJson(run))) return null;
  return unmeasured(
    `the help offers ${tried[0]?.varied}, but no run that had it printed JSON`,
    declareProbe("read", tried[0]?.args ?? [], ", with `files` or a command on which it does"),
    { proof: proofsOf(tried) },
  );
}

function judgeOffer(scope: Scope, held: readonly Proof[]): Verdict {
  const { tree } = scope;
  const [mode] = jsonModes(tree);
  if (mode)
    return neverHeld(scope) ?? pass(held.length > 0 ? "high" : "medium", { proof: [proofOfMode(tree, mode), ...held] });
  const unlisted = unlistedFormatFlag(tree);
  const seen = [...(unlisted ? held : []), ...unlistedJsonIn(scope).map(proofOfStdout)].slice(0, SHOWN);
  if (seen.length > 0) return pass("high", { proof: seen });
  const skip = unlistedFormats(scope);
  if (!unlisted || !skip)
    return miss("medium", "No help page offers a way to get JSON on stdout.", { kind: "no-json-mode" });
  const probe = declareProbe("read", [...unlisted.node.path, longName(unlisted.flag), "json"]);
  return { ...skip, evidence: `${skip.evidence} Or prove it with a run. ${probe}` };
}

export const jsonOutput = defineTreeCheck({
  id: "p2-json-output",
  label: "JSON output",
  covers: ["p2-must-output-flag"],
  passesWhen:
    "it has a JSON mode, and every successful run under it printed only JSON or JSON Lines on stdout. The spec asks for `--output text|json|jsonl`; any JSON mode passes here",
  why: "An agent parses JSON exactly, and can only guess at a table.",
  fix: "Add a JSON mode that prints nothing else on stdout. Any spelling passes; the spec asks for --output text|json|jsonl.",
  needs: ["declared"],
  reads: [...SHOWS_JSON, ...brokenJson.kinds],
  sees: { by: "json", on: (node, tree) => jsonFlagFor(tree, node) !== null },
  judge(scope) {
    const { tree, runs, declared } = scope;
    const held = runs
      .filter((run) => asksForJson(tree, run) && printedJson(run))
      .slice(0, SHOWN)
      .map(proofOfStdout);
    const verdict = judgeJsonProbe(declared.jsonProbe, runs) ?? judgeOffer(scope, held);
    const fixes = {
      "not-json": "In JSON mode print only the JSON on stdout. Send banners, progress and warnings to stderr.",
    };
    return unlessRunsFault(verdict, [jsonThatIsNot, brokenJson], scope, { fixes, held });
  },
});
