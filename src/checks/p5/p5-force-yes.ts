import { unconfirmedDestruction } from "../../interpret/faults/server-requests.js";
import { destroyingCommands } from "../../interpret/tree/effects.js";
import { means } from "../../interpret/tree/meanings.js";
import { leaves } from "../../interpret/tree/nodes.js";
import type { CommandNode, Flag } from "../../model/help.js";
import { unlessRunsFault } from "../from-runs/findings.js";
import { defineTreeCheck, requireFlagOnEach } from "../from-tree/define.js";
import { notApplicable } from "../verdict.js";

/** `words` are a command's name or its whole path. */
function isOrIsBelow({ path }: CommandNode, words: string): boolean {
  return path.includes(words) || `${path.join(" ")} `.startsWith(`${words} `);
}

export const forceYes = defineTreeCheck({
  id: "p5-force-yes",
  label: "Destructive commands take a confirmation flag",
  covers: ["p5-must-force-yes"],
  appliesWhen: "subcommands destroy data, other than caches, logs and packages",
  passesWhen:
    "each offers a confirmation flag (`--force`, `--yes`, `--confirm`), its own or inherited, and none that offers one sends its DELETE without it and with no terminal",
  why: "With the flag, destroying data is a step that an agent takes on purpose, and never waits at a prompt for.",
  fix: "Add --yes to each of these commands. Without it, ask on a terminal and refuse elsewhere.",
  needs: ["declared"],
  reads: unconfirmedDestruction.kinds,
  sees: "program",
  judge({ tree, runs, declared: { confirmFlags, notDestructive } }) {
    const commands = destroyingCommands(tree).filter(
      (node) => !notDestructive.some((words) => isOrIsBelow(node, words)),
    );
    if (commands.length === 0)
      return notApplicable(leaves(tree).length === 0 ? "it has no subcommands" : "no subcommand destroys data");
    const confirms = (flag: Flag, { name: command }: CommandNode): boolean =>
      means("confirm", flag) ||
      flag.names.some((name) => confirmFlags.includes(name) || name.endsWith(`-force-${command}`));
    const offered = requireFlagOnEach(
      tree,
      commands,
      confirms,
      "destructive command",
      "no confirmation flag",
      "no-confirm-flag",
    );
    const own = runs.filter(({ path }) => commands.some((node) => node.path.join() === path.join()));
    const fixes = { "destroys-unconfirmed": "With no flag and no terminal to ask on, refuse and name the flag." };
    return unlessRunsFault(offered, [unconfirmedDestruction], { tree, runs: own }, { fixes });
  },
});
