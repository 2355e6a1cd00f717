import { count, listOf } from "../../base/text/phrases.js";
import { longName } from "../../interpret/tree/meanings.js";
import { workingNodes } from "../../interpret/tree/nodes.js";
import { findOffers, isOwnFlag } from "../../interpret/tree/offers.js";
import { findMention, quote } from "../../interpret/tree/proof.js";
import type { CommandNode } from "../../model/help.js";
import { defineTreeCheck } from "../from-tree/define.js";
import { miss, pass } from "../verdict.js";

/** These tell a program about its surroundings; nobody sets them to configure it. */
const AMBIENT = /^(?:HOME|USER|USERNAME|LOGNAME|USERPROFILE|TMPDIR|TMP|TEMP|PATH|PWD|SHELL)$/;

export const envHints = defineTreeCheck({
  id: "p1-env-hints",
  label: "Help names its environment variables",
  covers: ["p1-must-env-var"],
  passesWhen: "the help names at least one environment variable that configures it",
  why: "A variable is set once for a whole session, where a flag must be remembered on every call.",
  fix: "Let environment variables set the main flags, and name each one in the help.",
  judge({ tree }) {
    const offers = findOffers(tree, isOwnFlag);
    const configuring = (node: CommandNode): string[] =>
      node.page?.variables.filter((name) => !AMBIENT.test(name)) ?? [];
    // One of the tool's own is better proof than TERM or EDITOR.
    const ownness = (name: string): number =>
      Number(name.includes("_")) + Number(name.startsWith(tree.tool.toUpperCase()));
    const variables = [...new Set(workingNodes(tree).flatMap(configuring))].sort((a, b) => ownness(b) - ownness(a));
    const [first = ""] = variables;
    const node = workingNodes(tree).find((candidate) => configuring(candidate).includes(first));
    const flags = new Set(offers.map(({ flag }) => longName(flag)));
    if (!node)
      return miss(
        "medium",
        `The help ${flags.size > 0 ? `defines ${count(flags.size, "flag")} and ` : ""}names no environment variable.`,
        {
          kind: "no-variable-in-help",
        },
      );
    const bound = new Set(
      offers.filter(({ flag }) => flag.env && !AMBIENT.test(flag.env)).map(({ flag }) => longName(flag)),
    );
    const note = `${listOf(variables)}; ${bound.size} of ${count(flags.size, "flag")} name a variable.`;
    const line = findMention(tree, new RegExp(/\W/.test(first) ? first.replace(/\W.*/, "[<*]") : `\\b${first}\\b`), [
      node,
    ]);
    return pass("medium", { proof: [{ ...(line ?? quote(tree, node, first)), note }] });
  },
});
