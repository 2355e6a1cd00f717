import { isOn } from "../../interpret/cases/reach.js";
import { outputOf, proofOf, succeeded } from "../../interpret/output/proof.js";
import type { SkillAction } from "../../interpret/tree/skills.js";
import type { RecordedRun } from "../../model/run.js";
import { miss, type Verdict } from "../verdict.js";
import { exercisedRuns } from "./findings.js";

/** The miss of a command that should install the skill, and succeeded without writing or printing one; else null. */
export function installedNothing({ node }: SkillAction, runs: readonly RecordedRun[]): Verdict | null {
  // Where a flag installs it, the command's plain run is about something else.
  const isOnlyForThat = node.path.some((word) => word.includes("skill")) && node.path.join().includes("install");
  const own = exercisedRuns(runs, "plain").filter((run) => isOnlyForThat && isOn(node, run.case) && succeeded(run));
  const [run] = own;
  if (!run || own.some((made) => made.changes.length > 0 || !/^\W*\w*\W*$/.test(outputOf(made)))) return null;
  const details = { kind: "skill-not-installed", since: "0.2.0", proof: [proofOf(run)] } as const;
  return miss("high", `\`${run.command}\` exits 0, and writes no skill.`, details);
}
