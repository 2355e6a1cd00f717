import { count } from "../../base/text/phrases.js";
import { proofOfCommands, quote } from "../../interpret/tree/proof.js";
import type { CommandNode, CommandTree } from "../../model/help.js";
import { finding } from "../findings.js";
import { defineTreeCheck, namesOf, SHOWN } from "../from-tree/define.js";
import { miss, notApplicable, pass } from "../verdict.js";

interface Entry {
  node: CommandNode;
  line: string;
}

function wordsOf(line: string): string[] {
  return line.trim().split(/[\s,|]+|:(?=\s|$)/);
}

/**
 * The line that lists the command behind the program's name, unless another lists it plainly. Synopses and examples
 * start with that name too, and are no list; nor is a line without the command's summary.
 */
function prefixedEntry({ tool, root }: CommandTree, node: CommandNode): Entry[] {
  const lines = root.page?.text.split("\n") ?? [];
  const names = [node.name, ...node.aliases];
  const [summaryStart] = node.summary.split(" ");
  const isEntry = (index: number): boolean =>
    !summaryStart || `${lines[index]} ${lines[index + 1] ?? ""}`.includes(summaryStart);
  const entries = lines.filter((line, index) => isEntry(index) && !root.page?.examples.includes(line.trim()));
  if (entries.some((line) => names.includes(wordsOf(line).find((word) => /\w/.test(word)) ?? ""))) return [];
  const line = entries.find((text) => {
    const [first, second = ""] = wordsOf(text);
    return first === tool && names.includes(second) && (summaryStart || !root.page?.usage.includes(text.trim()));
  });
  return line ? [{ node, line: line.trim() }] : [];
}

export const unprefixedCommandList = defineTreeCheck({
  id: "p3-unprefixed-command-list",
  label: "Commands are listed by their own names",
  covers: ["p3-should-unprefixed-command-list"],
  appliesWhen: "it has subcommands, and `--spec 0.7` is given",
  passesWhen: "no entry in the root's list of commands starts with the program's name",
  why: "An agent takes the first word of an entry for the command.",
  fix: "Start each entry in the list of commands with the command, and leave the program's name to the usage line.",
  judge({ tree }) {
    const { root, tool } = tree;
    if (root.commands.length === 0) return notApplicable("it has no subcommands");
    const prefixed = root.commands.flatMap((node) => prefixedEntry(tree, node));
    if (prefixed.length === 0) return pass("medium", { proof: [proofOfCommands(tree)] });
    const kind = "prefixed-command-entry";
    const share = `${prefixed.length} of ${count(root.commands.length, "command")}`;
    const run = root.run ?? undefined;
    return miss("medium", `The help lists ${share} behind \`${tool}\`: ${namesOf(prefixed.map(({ node }) => node))}.`, {
      kind,
      findings: prefixed.map(({ node, line }) => finding(kind, `Listed as: ${line}`, { path: node.path, run })),
      proof: prefixed.slice(0, SHOWN).map(({ line }) => quote(tree, root, line)),
    });
  },
});
