import { listOf } from "../../base/text/phrases.js";
import { effectOfSummary } from "../../interpret/tree/effects.js";
import { longName } from "../../interpret/tree/meanings.js";
import { ancestorsOf, flagsOn, nameOf, subcommands, summaryOf } from "../../interpret/tree/nodes.js";
import { distinctFlags, findOffers } from "../../interpret/tree/offers.js";
import { proofOfCommands, proofOfFlag, proofOfListing } from "../../interpret/tree/proof.js";
import { usualFlagFor, usualVerbFor } from "../../interpret/vocabulary/usual-names.js";
import { effectOfVerb, writes } from "../../interpret/vocabulary/verbs.js";
import type { CommandNode } from "../../model/help.js";
import type { Proof } from "../../model/scorecard.js";
import { defineTreeCheck, findingOn, SHOWN } from "../from-tree/define.js";
import { miss, notApplicable, pass } from "../verdict.js";

interface Oddity {
  node: CommandNode;
  name: string;
  usual: string;
  proof: Proof;
}

export const standardNames = defineTreeCheck({
  id: "p6-standard-names",
  label: "Common actions have their usual names",
  covers: ["p6-may-standard-names"],
  appliesWhen: "it has subcommands",
  passesWhen:
    "it uses the common verb or flag name for an action wherever there is one; nouns and the verbs of its own domain cost nothing",
  why: "An agent tries the usual name first.",
  fix: "Use the usual name, and keep yours as an alias.",
  needs: ["declared"],
  judge({ tree, declared: { domainVerbs } }) {
    const commands = subcommands(tree);
    if (commands.length === 0) return notApplicable("it has no subcommands");
    const verbs = commands.flatMap((node): Oddity[] => {
      const verb = node.name.slice(node.name.lastIndexOf(":") + 1);
      const usual = domainVerbs.some((own) => own.toLowerCase() === verb.toLowerCase()) ? null : usualVerbFor(verb);
      const siblings = ancestorsOf(tree, node)[0]?.commands ?? [];
      // Beside the usual name, an odd one means something else.
      const taken = [...node.aliases, ...siblings.map(({ name }) => name)].some(
        (name) => name === usual || (node.aliases.includes(name) && effectOfVerb(name)),
      );
      // `enum  Add a column of numbers` is no list.
      const said = effectOfSummary(summaryOf(node));
      const meansOther = usual !== null && said !== null && writes(said) !== writes(effectOfVerb(usual));
      return usual && !taken && !meansOther
        ? [{ node, name: nameOf(node), usual, proof: proofOfListing(tree, node) }]
        : [];
    });
    const flags = distinctFlags(
      findOffers(tree, (flag) => flag.names.every((name) => name.length === 2 || usualFlagFor(name))),
    ).flatMap((offer): Oddity[] => {
      const usual = usualFlagFor(longName(offer.flag));
      return usual && !flagsOn(offer.node).some(({ names }) => names.includes(usual))
        ? [{ node: offer.node, name: longName(offer.flag), usual, proof: proofOfFlag(tree, offer) }]
        : [];
    });
    const odd = [...verbs, ...flags];
    if (odd.length === 0) return pass("medium", { proof: [proofOfCommands(tree)] });
    return miss("low", `It has ${listOf(odd.map(({ name, usual }) => `\`${name}\` where \`${usual}\` is usual`))}.`, {
      kind: "unusual-name",
      findings: odd.map(({ node, name, usual }) =>
        findingOn(tree, node, "unusual-name", `\`${name}\` is usually called \`${usual}\`.`),
      ),
      proof: odd.slice(0, SHOWN).map(({ proof }) => proof),
    });
  },
});
