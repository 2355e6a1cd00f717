import { count } from "../../base/text/phrases.js";
import { longName } from "../../interpret/tree/meanings.js";
import { ancestorsOf, commandOf, flagsOn, leaves, nameOf, positionalsOf } from "../../interpret/tree/nodes.js";
import { isOwnFlag } from "../../interpret/tree/offers.js";
import { proofOfListing, quote } from "../../interpret/tree/proof.js";
import { refusedExamples } from "../../interpret/variations/examples.js";
import type { CommandNode, CommandTree } from "../../model/help.js";
import type { Proof } from "../../model/scorecard.js";
import { unlessRunsFault } from "../from-runs/findings.js";
import { defineTreeCheck, findingOn, namesOf, SHOWN, unreadPages } from "../from-tree/define.js";
import { miss, notApplicable, pass, type Verdict } from "../verdict.js";

/** Flags that every command shares are not its own, whether or not its page sets them apart. */
function hasInputs(tree: CommandTree, node: CommandNode): boolean {
  const above = new Set(ancestorsOf(tree, node).flatMap((ancestor) => flagsOn(ancestor).map(longName)));
  return (
    positionalsOf(node).length > 0 ||
    flagsOn(node).some((flag) => isOwnFlag(flag) && !flag.inherited && !above.has(longName(flag)))
  );
}

/** A page above counts only for a command that has no page of its own, since that is all an agent will read. */
function exampleFor(tree: CommandTree, node: CommandNode): Proof | null {
  const spellings = [node.name, ...node.aliases];
  // A banner or a footer may put the same examples on every page.
  const isOwn = (line: string): boolean =>
    !tree.root.page?.examples.includes(line) || line.split(" ").some((word) => spellings.includes(word));
  const own = node.page?.examples.find(isOwn);
  if (node.page) return own ? quote(tree, node, own) : null;
  for (const ancestor of ancestorsOf(tree, node)) {
    const example = ancestor.page?.examples.find((line) => commandOf(tree, line.split(" ")) === node);
    if (example) return quote(tree, ancestor, example);
  }
  return null;
}

function judgePages(tree: CommandTree): Verdict {
  const all = leaves(tree);
  if (all.length === 0) return notApplicable("it has no subcommands");
  const needing = all.filter((node) => hasInputs(tree, node));
  const lacking = needing.filter((node) => !node.unread && !exampleFor(tree, node));
  if (lacking.length > 0) {
    const share = `${lacking.length} of ${count(needing.length, "subcommand")} with arguments or flags`;
    return miss("medium", `No example is given for ${share}: ${namesOf(lacking)}.`, {
      kind: "no-example",
      findings: lacking.map((node) => findingOn(tree, node, "no-example", `\`${nameOf(node)}\` has no example.`)),
      proof: lacking
        .slice(0, SHOWN)
        .map((node) => (node.page?.usage[0] ? quote(tree, node, node.page.usage[0]) : proofOfListing(tree, node))),
    });
  }
  const proof = all.flatMap((node) => exampleFor(tree, node) ?? []).slice(0, SHOWN);
  // A list of bare names does not tell which of them take arguments.
  const isBareList = proof.length > 0 && all.every((node) => !node.page && !node.arguments);
  const unknown = all.filter((node) => (node.unread || isBareList) && !exampleFor(tree, node));
  if (unknown.length > 0) return unreadPages(unknown);
  if (proof.length > 0) return pass("medium", { proof });
  if (all.some(({ page }) => page)) return notApplicable("no subcommand has arguments or flags of its own");
  return miss("medium", "No subcommand has a help page or an example.", {
    kind: "no-subcommand-help",
    proof: all.slice(0, SHOWN).map((node) => proofOfListing(tree, node)),
  });
}

export const subcommandExamples = defineTreeCheck({
  id: "p3-subcommand-examples",
  label: "Each subcommand has an example",
  covers: ["p3-must-subcommand-examples"],
  appliesWhen: "it has subcommands",
  passesWhen:
    "every leaf with arguments or flags of its own has an example on its page, and the tool accepts each example that is run; help, version and completion commands are left out",
  why: "An example shows the order and the form of the arguments, which a list of flags does not.",
  fix: "End the help of each of these commands with a whole invocation that works as written.",
  reads: ["example"],
  judge: (scope) =>
    unlessRunsFault(judgePages(scope.tree), [refusedExamples], scope, {
      fixes: { "example-refused": "Correct the example, and run the examples in a test." },
    }),
});
