import { nameOf } from "../../interpret/tree/nodes.js";
import { proofOfListing } from "../../interpret/tree/proof.js";
import { skillAction, skillCommand } from "../../interpret/tree/skills.js";
import { installedNothing } from "../from-runs/skill-install.js";
import { defineTreeCheck, unreadPages } from "../from-tree/define.js";
import { miss, notApplicable, pass } from "../verdict.js";

export const bundleInstall = defineTreeCheck({
  id: "p8-bundle-install",
  label: "Installs its skill",
  covers: ["p8-must-bundle-install"],
  appliesWhen: "the project ships a skill, or the tool has a skill command",
  passesWhen: "a command installs the skill, as in `skill install` or `install --skills`",
  why: "A skill helps only once it is in the folder where the agent's host looks for skills.",
  fix: "Add `skill install HOST`, which copies the skill into that host's skills folder.",
  needs: ["bundles"],
  reads: ["plain"],
  sees: "program",
  judge({ tree, bundles, runs }) {
    const install = skillAction(tree, "install");
    if (install) return installedNothing(install, runs) ?? pass("medium", { proof: [install.proof] });
    const command = skillCommand(tree);
    if (command?.unread) return unreadPages([command]);
    if (command)
      return miss("medium", `It has \`${nameOf(command)}\`, but no command installs the skill.`, {
        kind: "no-skill-install",
        proof: [proofOfListing(tree, command)],
      });
    const [bundle] = bundles;
    if (!bundle) return notApplicable("it has no skill command, and no skill is shipped with it");
    return miss("medium", `The project ships ${bundle.file}, but no command installs it.`, {
      kind: "no-skill-install",
      locations: [{ file: bundle.file, line: 1, column: 1 }],
    });
  },
});
