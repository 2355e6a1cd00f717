import { distinctBy } from "../../base/group-by.js";
import { listOf } from "../../base/text/phrases.js";
import { isGated } from "../../interpret/help/answer.js";
import { breakdownOf } from "../../interpret/output/crash.js";
import { versionIn } from "../../interpret/output/printed.js";
import { endingOf, proofOf, succeeded } from "../../interpret/output/proof.js";
import type { CommandTree } from "../../model/help.js";
import type { Run } from "../../model/run.js";
import { defineCheck } from "../define.js";
import { finding } from "../findings.js";
import { proofsOf, surveyRuns } from "../from-runs/findings.js";
import { miss, pass, unmeasured, type Verdict } from "../verdict.js";

function judgeGatedPages({ gated }: CommandTree): Verdict {
  const kind = "needs-set-up";
  const refused = distinctBy(gated, ({ path }) => path.join(" "));
  const names = listOf(refused.map(({ path }) => `\`${path.join(" ")}\``));
  return miss(
    "high",
    `With an empty home and no credentials, the help of ${names} is refused until the tool is set up.`,
    {
      kind,
      since: "0.2.0",
      findings: refused.map(({ path, run }) =>
        finding(kind, `\`${run.command}\` ${endingOf(run)} and asks for set-up.`, { path, run }),
      ),
      proof: proofsOf(refused.map(({ run }) => run)),
    },
  );
}

export const tierGating = defineCheck({
  id: "p6-tier-gating",
  label: "Help, version and completions need no set-up",
  layer: "behavioral",
  covers: ["p6-should-tier-gating"],
  passesWhen:
    "the help of each command, and the version and completions where it has them, work with an empty home and no credentials",
  why: "An agent reads the help to learn how to set the tool up.",
  fix: "Answer help, version and completions before loading the config or checking credentials.",
  needs: ["help", "version", "tree"],
  reads: ["version", "completions"],
  sees: "program",
  judge({ help, version, tree, runs: all }) {
    const completions = surveyRuns(all, "completions");
    const completion = completions.find(succeeded) ?? completions[0];
    const [, versionCommand] = surveyRuns(all, "version");
    const runs = [help.run, versionCommand ?? version.run, ...(completion ? [completion] : [])];
    const works = (run: Run): boolean =>
      run === help.run ? help.page !== null : succeeded(run) && (run !== version.run || versionIn(version) !== null);
    const gated = runs.filter((run) => !works(run) && isGated(run));
    if (gated[0]) {
      return miss(
        "high",
        `With an empty home and no credentials, \`${gated[0].command}\` ${endingOf(gated[0])} and asks for set-up.`,
        { kind: "needs-set-up", proof: gated.map((run) => proofOf(run)) },
      );
    }
    if (tree.gated.length > 0) return judgeGatedPages(tree);
    const broken = runs.find((run) => !works(run) && breakdownOf(run));
    const working = runs.filter(works);
    if (!broken && working.length > 0) return pass("high", { proof: working.map((run) => proofOf(run)) });
    const run = broken ?? help.run;
    return unmeasured(
      `\`${run.command}\` ${breakdownOf(run) ?? "printed no help"}, and did not say why`,
      "Make it work with an empty home.",
      { proof: [proofOf(run)] },
    );
  },
});
