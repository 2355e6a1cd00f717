import { samplesIn } from "../../interpret/cases/argv.js";
import { isJsonStream } from "../../interpret/output/json.js";
import { declareProbe, endingOf, excerptOf, proofOf, succeeded } from "../../interpret/output/proof.js";
import { jsonModes, proofOfMode, unlistedFormatFlag } from "../../interpret/tree/json-mode.js";
import { longName } from "../../interpret/tree/meanings.js";
import type { Scope } from "../../interpret/variations/detector.js";
import { asksForJson, jsonThatIsNot } from "../../interpret/variations/json.js";
import type { RecordedRun, Run } from "../../model/run.js";
import type { Proof } from "../../model/scorecard.js";
import { exercisedRuns, unlessRunsFault } from "../from-runs/findings.js";
import { defineTreeCheck, SHOWN } from "../from-tree/define.js";
import { withoutJsonMode } from "../from-tree/json-mode.js";
import { miss, pass, type Verdict } from "../verdict.js";

function printedJson(run: Run): boolean {
  return succeeded(run) && run.stdout.trim() !== "" && isJsonStream(run.stdout);
}

function proofOfStdout(run: Run): Proof {
  return proofOf(run, excerptOf(run.stdout));
}

/** The runs that printed JSON unasked, where most that printed anything did. To print a JSON sample back is no such run. */
function jsonByDefault(runs: readonly RecordedRun[]): RecordedRun[] {
  const printing = exercisedRuns(runs, "plain").filter((run) => succeeded(run) && run.stdout.trim() !== "");
  const json = printing.filter(
    (run) =>
      /^\s*[[{]/.test(run.stdout) &&
      printedJson(run) &&
      !samplesIn(run.case).some(({ path }) => /\.jsonl?$/.test(path)),
  );
  return json.length * 2 >= printing.length ? json : [];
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

function judgeOffer({ tree, runs }: Scope, held: readonly Proof[]): Verdict {
  const [mode] = jsonModes(tree);
  if (mode) return pass(held.length > 0 ? "high" : "medium", { proof: [proofOfMode(tree, mode), ...held] });
  const unlisted = unlistedFormatFlag(tree);
  const seen = [...(unlisted ? held : []), ...jsonByDefault(runs).slice(0, SHOWN).map(proofOfStdout)];
  if (seen.length > 0) return pass("high", { proof: seen });
  if (!unlisted) return miss("medium", "No help page offers a way to get JSON on stdout.", { kind: "no-json-mode" });
  const skip = withoutJsonMode(tree) as Verdict;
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
  reads: ["plain", "json"],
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
    return unlessRunsFault(verdict, [jsonThatIsNot], scope, { fixes, held });
  },
});
