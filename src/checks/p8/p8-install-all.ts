import { longName } from "../../interpret/tree/meanings.js";
import { positionalsOf } from "../../interpret/tree/nodes.js";
import { quote } from "../../interpret/tree/proof.js";
import { skillAction } from "../../interpret/tree/skills.js";
import type { Flag } from "../../model/help.js";
import { installedNothing } from "../from-runs/skill-install.js";
import { defineTreeCheck, requireFlagOnEach } from "../from-tree/define.js";
import { causedBy, notApplicable, pass } from "../verdict.js";

function targetsEveryHost(flag: Flag): boolean {
  return (
    /^--all(?:-(?:hosts|agents|targets|clients))?$/.test(longName(flag)) ||
    flag.choices.includes("all") ||
    /\b(?:every|all) (?:\w+ ){0,2}(?:hosts?|agents?)\b/i.test(flag.description)
  );
}

export const installAll = defineTreeCheck({
  id: "p8-install-all",
  label: "Installs its skill for every host",
  covers: ["p8-may-install-all"],
  appliesWhen: "it can install a skill",
  passesWhen: "that command can target every host, as with `--all`",
  why: "People use several agents, and one command should set up all of them.",
  fix: "Add --all to the command that installs the skill.",
  reads: ["plain"],
  sees: "program",
  judge({ tree, runs }) {
    const install = skillAction(tree, "install");
    if (!install) return notApplicable("it cannot install a skill");
    const hollow = installedNothing(install, runs);
    if (hollow) return causedBy("p8-bundle-install", hollow);
    const { node } = install;
    const byArgument = positionalsOf(node).find((word) => /[|,{]all\b|\ball[|,]/.test(word));
    if (byArgument) return pass("medium", { proof: [quote(tree, node, byArgument)] });
    return requireFlagOnEach(
      tree,
      [node],
      targetsEveryHost,
      "install command",
      "no way to target every host",
      "no-install-for-all",
    );
  },
});
