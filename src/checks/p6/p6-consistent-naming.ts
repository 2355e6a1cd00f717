import { listOf } from "../../base/text/phrases.js";
import { isMeta, nameOf, subcommands } from "../../interpret/tree/nodes.js";
import { proofOfCommands, proofOfListing } from "../../interpret/tree/proof.js";
import { wordsOf } from "../../interpret/vocabulary/names.js";
import { effectOfVerb, isCommandVerb } from "../../interpret/vocabulary/verbs.js";
import type { CommandNode } from "../../model/help.js";
import { defineTreeCheck, findingOn } from "../from-tree/define.js";
import { miss, notApplicable, pass } from "../verdict.js";

const MIN_COMMANDS = 3;
// In a large tool, one odd name out of many is not a second convention.
const SECOND_CONVENTION = 0.2;
const ALSO_A_NOUN = /^(?:info|status|logs?|history|version|stats?|diff|help|count|patch|archive|commit)$/;

function isVerb(word: string | undefined): boolean {
  return word !== undefined && effectOfVerb(word) !== null;
}

function caseOf({ name }: CommandNode): string | null {
  if (/^[A-Z]/.test(name)) return "Capitalised";
  if (name.includes("_")) return "snake_case";
  if (/[a-z][A-Z]/.test(name)) return "camelCase";
  return name.includes("-") ? "kebab-case" : null;
}

function orderOf(node: CommandNode): string | null {
  const words = wordsOf(node.name);
  const children = node.commands.filter((child) => !isMeta(child)).map(({ name }) => wordsOf(name)[0]);
  if (children.length > 0) {
    if (!isVerb(words[0])) return children.some(isVerb) ? "noun verb" : null;
    return children.some(isVerb) || children.length === 1 ? null : "verb noun";
  }
  if (
    words.length < 2 ||
    (!isVerb(words[0]) && ALSO_A_NOUN.test(words.at(-1) ?? "")) ||
    [words[0], words.at(-1)].every((word) => isCommandVerb(word ?? "")) ||
    isVerb(words[0]) === isVerb(words.at(-1)) ||
    /^(?:all|self|auto|pre|post|re)$/.test(isVerb(words[0]) ? (words.at(-1) ?? "") : (words[0] ?? ""))
  )
    return null;
  return isVerb(words[0]) ? "verb noun" : "noun verb";
}

function nounsOf(node: CommandNode): string[] {
  return (isVerb(node.name) ? node.commands : [node])
    .flatMap(({ name }) => wordsOf(name))
    .filter((word) => !isVerb(word))
    .map((word) => word.replace(/s$/, ""));
}

type Members = [CommandNode, ...CommandNode[]];

/** The commands of each convention, the commonest first, where there is more than one. */
function clash(
  nodes: readonly CommandNode[],
  conventionOf: (node: CommandNode) => string | null,
  share: number,
): [string, Members][] {
  const groups = new Map<string, Members>();
  for (const node of nodes) {
    const convention = conventionOf(node);
    if (convention && !groups.get(convention)?.push(node)) groups.set(convention, [node]);
  }
  const total = [...groups.values()].flat().length;
  const used = [...groups]
    .filter(([, members]) => members.length >= share * total)
    .sort(([, a], [, b]) => b.length - a.length);
  return used.length > 1 ? used : [];
}

export const consistentNaming = defineTreeCheck({
  id: "p6-consistent-naming",
  label: "Commands are named one way",
  covers: ["p6-should-consistent-naming"],
  appliesWhen: "it has three or more subcommands",
  passesWhen:
    "they follow one order (noun verb, or verb noun) and one letter case; plain verbs beside noun groups are fine",
  why: "An agent guesses the next command from those that it has seen.",
  fix: "Rename the odd ones to the common pattern, and keep the old names as hidden aliases.",
  judge({ tree }) {
    const commands = subcommands(tree);
    if (commands.length < MIN_COMMANDS) return notApplicable("it has fewer than three subcommands");
    const top = commands.filter(({ path }) => path.length === 1);
    const initials = clash(commands, ({ name }) => (/^[A-Z]/.test(name) ? "Capitalised" : "lower case"), 0);
    const isGroup = (node: CommandNode): boolean => node.commands.length > 0 || node.name.includes(":");
    const groupNouns = new Set(top.filter(isGroup).flatMap(nounsOf));
    const mixed = [
      initials,
      clash(commands, caseOf, 0),
      clash(
        top.filter((node) => !isGroup(node)),
        orderOf,
        SECOND_CONVENTION,
      ),
      // Beside groups, a hyphenated name is a plain verb that needed two words, unless it acts on a group's noun.
      clash(
        top.filter((node) => isGroup(node) || nounsOf(node).some((noun) => groupNouns.has(noun))),
        orderOf,
        SECOND_CONVENTION,
      ),
    ].find((found) => found.length > 0);
    if (!mixed) return pass("medium", { proof: [proofOfCommands(tree)] });
    const kind = "mixed-naming";
    const spelt = (node: CommandNode): string => nameOf(node.commands.find((child) => !isMeta(child)) ?? node);
    return miss(
      "medium",
      `Its commands mix ${listOf(mixed.map(([convention, [node]]) => `${convention} (\`${spelt(node)}\`)`))}.`,
      {
        kind,
        findings: mixed
          .slice(1)
          .flatMap(([convention, members]) =>
            members.map((node) =>
              findingOn(tree, node, kind, `\`${spelt(node)}\` is ${convention}, where most are ${mixed[0]?.[0]}.`),
            ),
          ),
        proof: mixed.map(([, [node]]) => proofOfListing(tree, node)),
      },
    );
  },
});
