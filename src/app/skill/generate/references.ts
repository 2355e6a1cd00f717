import { toSkillName } from "../../../interpret/skill/name.js";
import { means } from "../../../interpret/tree/meanings.js";
import { flagsOn, isMeta, nameOf, subcommands } from "../../../interpret/tree/nodes.js";
import type { CommandNode, CommandTree, Flag } from "../../../model/help.js";
import { cautionsOf } from "./effects.js";
import { examplesOf, UNPROVEN_EXAMPLES, usageOf } from "./examples.js";
import { purposeOf } from "./overview.js";
import { provenExamples, SAMPLES_PAGE, samplesPage } from "./proven/blocks.js";
import type { Proven } from "./proven/prove.js";
import type { Seen } from "./proven/seen.js";
import { bullets, defined, flagSyntax, paragraphs, prose, shellBlock, span, spans } from "./text.js";

export interface Reference {
  /** Within references/. */
  name: string;
  text: string;
  /** What SKILL.md says of it; null for a page that another reference links to. */
  holds: string | null;
}

const MAX_DESCRIPTION = 320;

function flagLine(flag: Flag): string {
  const description = prose(flag.description, MAX_DESCRIPTION);
  const unsaid = (values: readonly string[]): boolean => !values.every((value) => description.includes(value));
  const details = [
    ...(unsaid(flag.choices) ? [`one of ${spans(flag.choices, MAX_DESCRIPTION)}`] : []),
    ...(flag.default && unsaid([flag.default]) ? [`default ${span(flag.default)}`] : []),
    ...(flag.env && unsaid([flag.env]) ? [`or set ${span(flag.env)}`] : []),
  ];
  return defined(
    span(flagSyntax(flag)),
    `${description} ${details.length > 0 ? `(${details.join("; ")})` : ""}`.trim(),
  );
}

function examplesFor(tree: CommandTree, node: CommandNode, proven: Proven | null): string {
  if (proven && !proven.remote.has(node)) return provenExamples(proven, node);
  const block = shellBlock(examplesOf(tree, node), proven ? "text" : "sh");
  return block && paragraphs([`${proven ? UNPROVEN_EXAMPLES : "Examples"}:`, block]);
}

function pageBody(tree: CommandTree, node: CommandNode, proven: Proven | null): string {
  const onRoot = new Set(node === tree.root ? [] : flagsOn(tree.root).map((flag) => flagSyntax(flag)));
  const flags = flagsOn(node).filter(
    (flag) => !means("help", flag) && !(flag.inherited && onRoot.has(flagSyntax(flag))),
  );
  return paragraphs([
    shellBlock(usageOf(tree, node), proven ? "text" : "sh"),
    bullets(flags.map(flagLine)),
    examplesFor(tree, node, proven),
  ]);
}

function withDescendants(node: CommandNode): CommandNode[] {
  return [node, ...node.commands.filter((child) => !isMeta(child)).flatMap(withDescendants)];
}

/** Numbered where two names differ only in what a file name cannot hold. */
function freeName(node: CommandNode, taken: readonly Reference[]): string {
  const stem = `command-${toSkillName(node.name)}`;
  return taken.some(({ name }) => name === `${stem}.md`) ? `${stem}_${taken.length}.md` : `${stem}.md`;
}

/** An index of every command, and a page for each top-level command whose help was read. */
function commandReferences(tree: CommandTree, proven: Proven | null, seen: Seen): Reference[] {
  const cautions = cautionsOf(tree, seen);
  const cautionOf = (node: CommandNode): string => (cautions.has(node) ? `**${cautions.get(node)}.**` : "");
  const describe = (node: CommandNode): string =>
    paragraphs([
      `${"#".repeat(node.path.length)} ${prose(`${tree.tool} ${nameOf(node)}`, 200)}`,
      prose(node.page?.about || purposeOf(node), 2 * MAX_DESCRIPTION),
      cautionOf(node),
      node.aliases.length > 0 ? `Also called ${spans(node.aliases, MAX_DESCRIPTION)}.` : "",
      pageBody(tree, node, proven),
    ]);

  const pages: Reference[] = [];
  const lines = tree.root.commands
    .filter((top) => !isMeta(top))
    .flatMap((top) => {
      const nodes = withDescendants(top);
      const page = top.page && { name: freeName(top, pages), text: paragraphs(nodes.map(describe)), holds: null };
      if (page) pages.push(page);
      return nodes.map((node) => {
        const term = page && node === top ? `[${span(nameOf(node))}](${page.name})` : span(nameOf(node));
        return `${"  ".repeat(node.path.length - 1)}- ${defined(term, `${cautionOf(node)} ${prose(purposeOf(node), 160)}`.trim())}`;
      });
    });
  const gaps = tree.cut ? `${prose(tree.cut, 200)} Ask a command for its help where it has no page here.` : "";
  const text = paragraphs([`# Commands of ${prose(tree.tool, 64)}`, gaps, lines.join("\n")]);
  return [{ name: "commands.md", text, holds: "every command, with links to their flags and examples" }, ...pages];
}

function rootReference(tree: CommandTree, proven: Proven | null): Reference {
  const variables = tree.root.page?.variables ?? [];
  const text = paragraphs([
    `# Flags of ${prose(tree.tool, 64)}`,
    pageBody(tree, tree.root, proven),
    variables.length > 0 ? `The help names these environment variables: ${spans(variables, 2000)}.` : "",
  ]);
  return { name: "flags.md", text, holds: subcommands(tree).length > 0 ? "the top-level flags" : "every flag" };
}

export function referencesOf(
  tree: CommandTree,
  pitfalls: readonly string[],
  proven: Proven | null,
  seen: Seen,
): Reference[] {
  const pitfallPage = {
    name: "pitfalls.md",
    text: paragraphs(["# Pitfalls", bullets(pitfalls)]),
    holds: "every pitfall",
  };
  return [
    ...(subcommands(tree).length > 0 ? commandReferences(tree, proven, seen) : []),
    rootReference(tree, proven),
    ...(proven?.samples.length ? [{ name: SAMPLES_PAGE, text: samplesPage(proven), holds: null }] : []),
    ...(pitfalls.length > 0 ? [pitfallPage] : []),
  ];
}
