import { readdir } from "node:fs/promises";
import { join } from "node:path";
import { distinctBy } from "../../base/group-by.js";
import { readText } from "../../base/io/read-text.js";
import { memoized } from "../../base/memoized.js";
import { toArgv } from "../../interpret/cases/argv.js";
import { examplesIn, FILLED_IN } from "../../interpret/cases/examples.js";
import { allNodes } from "../../interpret/tree/nodes.js";
import type { Case } from "../../model/case.js";
import type { CommandTree } from "../../model/help.js";
import type { GatherContext } from "../context.js";

const MOST_PER_PAGE = 20;
const SHELL_LANGUAGE = /^(?:sh|bash|shell|zsh|console|shell-?session)?$/;

export interface DocBlock {
  language: string;
  text: string;
}

export function isShellBlock(language: string): boolean {
  return SHELL_LANGUAGE.test(language);
}

/** The fenced blocks of the project's README and of the skills that it ships. */
export const blocksInDocs = memoized(async ({ target: { project }, fact }: GatherContext): Promise<DocBlock[]> => {
  if (!project) return [];
  const entries = await readdir(project.root, { withFileTypes: true });
  const readmes = entries
    .filter((entry) => entry.isFile() && /^readme\.(?:md|markdown)$/i.test(entry.name))
    .map(({ name }) => name);
  const files = [...readmes, ...(await fact("bundles")).map(({ file }) => file)];
  const texts = await Promise.all(files.map((file) => readText(join(project.root, file)).catch(() => "")));
  if (texts.length === 0) return [];
  // The Markdown parser is slow to load.
  const { readMarkdown } = await import("../../interpret/skill/markdown.js");
  return texts.flatMap((text) => readMarkdown(text, 1).fences).map(({ block }) => block);
});

function scriptsIn(blocks: readonly DocBlock[]): string[] {
  return blocks.flatMap(({ language, text }) => {
    const lines = isShellBlock(language) ? text.replace(/\\\n/g, " ").split("\n") : [];
    // Where some lines have a prompt, the others are output.
    return lines.some((line) => /^\s*\$ /.test(line)) ? lines.filter((line) => /^\s*\$ /.test(line)) : lines;
  });
}

/** Those of the help first. One that several pages show is given once. */
export async function gatherExamples(context: GatherContext, tree: CommandTree): Promise<Case[]> {
  const inHelp = allNodes(tree).flatMap(({ page }) => {
    const lines =
      page?.text.split("\n").map((line) =>
        line
          .trim()
          .replace(/^[$>%❯] +/, "")
          .replace(/ +/g, " "),
      ) ?? [];
    return (page?.examples.slice(0, MOST_PER_PAGE) ?? []).flatMap((script) => {
      // One that a sentence or a flag's description quotes may leave out what that is not about.
      const standsAlone =
        lines.some((line) => line.startsWith(script)) &&
        (lines.includes(script) || !page?.text.includes(`\`${script}\``)) &&
        !page?.flags.some(({ description }) => description.includes(script));
      return examplesIn(tree, script, "example").map((example) =>
        standsAlone ? example : { ...example, varied: FILLED_IN },
      );
    });
  });
  const inDocs = scriptsIn(await blocksInDocs(context)).flatMap((script) => examplesIn(tree, script, "docs"));
  return distinctBy([...inHelp, ...inDocs], ({ invocation }) => toArgv(invocation).join("\0"));
}
