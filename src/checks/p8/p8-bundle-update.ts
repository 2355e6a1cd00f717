import { skillAction } from "../../interpret/tree/skills.js";
import { installedNothing } from "../from-runs/skill-install.js";
import { defineTreeCheck } from "../from-tree/define.js";
import { causedBy, miss, notApplicable, pass } from "../verdict.js";

export const bundleUpdate = defineTreeCheck({
  id: "p8-bundle-update",
  label: "Updates its skill",
  covers: ["p8-may-bundle-update"],
  appliesWhen: "it can install a skill",
  passesWhen: "a command updates the skill",
  why: "A skill that was installed for an older version teaches flags that have changed.",
  fix: "Add `skill update`, which replaces each installed copy with the current one.",
  reads: ["plain"],
  sees: "program",
  judge({ tree, runs }) {
    const install = skillAction(tree, "install");
    if (!install) return notApplicable("it cannot install a skill");
    const hollow = installedNothing(install, runs);
    if (hollow) return causedBy("p8-bundle-install", hollow);
    const update = skillAction(tree, "update");
    return update
      ? pass("medium", { proof: [update.proof] })
      : miss("medium", "It can install a skill, but no command updates it.", {
          kind: "no-skill-update",
          proof: [install.proof],
        });
  },
});
