import type { CommandTree } from "../../model/help.js";
import { toolCalls } from "./tool-calls.js";

const ADDS_COMMANDS = /^(?:alias(?:es)?|ext(?:ensions?)?|plugins?|add-?ons?)(?:$|[.:])/;

/**
 * The commands that scripts give the tool, which its help cannot know: `pv` after `tool alias set pv`, and `dash` after
 * `tool extension install owner/tool-dash`.
 */
export function addedCommands(tree: CommandTree, scripts: readonly string[]): Set<string> {
  const names = scripts
    .flatMap((script) => toolCalls(tree, script))
    .map((words) => words.map(({ text }) => text))
    .filter((words) => words.slice(0, 3).some((word) => ADDS_COMMANDS.test(word)))
    .flatMap((words) => words.slice(1))
    .map((word) => word.replace(/(?<=.)@.*|\.git$/, "").replace(/^.*[/.]/, ""));
  return new Set(names.map((name) => (name.startsWith(`${tree.tool}-`) ? name.slice(tree.tool.length + 1) : name)));
}
