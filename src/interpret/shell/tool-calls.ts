import type { CommandTree } from "../../model/help.js";
import { anyOf } from "../vocabulary/wording.js";
import { shellCommands, type Word } from "./shell-commands.js";

/** Words that start another program, and the shell's own words that may come before a command. */
const LAUNCHER = anyOf(
  [
    /^(if|then|elif|else|while|until|do|!|\{)$/,
    /^(time|exec|sudo|doas|env|nice|nohup|timeout|watch|xargs|npx|pnpx|bunx|uvx|node|python[\d.]*|bash|sh)$/,
  ],
  "",
);
/** Programs that start another one only after `run`, `exec` or `dlx`. */
const PACKAGE_RUNNER = /^(npm|pnpm|yarn|uv|pipx|poetry|pipenv|bundle)$/;
/** A launcher's flags whose value may well be the tool's name without the tool being run. */
const NAMING_FLAG = /^(-u|-p|--user|--package|--from|--with|--spec)$/;
const LAUNCHER_ARGUMENT = /^(-|\d|\w+=|\uFFFC$)/;

/** `./bin/gh.exe` and `gh@latest` are both `gh`. */
function programName(word: string): string {
  return word.replace(/^.*\//, "").replace(/(?<=.)@.*$|\.(exe|cmd|[cm]?js|py|sh)$/, "");
}

/** The name in the usage line. A plug-in's usage (`git lfs <command>`) starts with another program's, and has none. */
function nameInUsage({ root }: CommandTree): string | null {
  const [, name, next = ""] = /^(?:\S*\/)?([a-z][\w-]*)(?: +(\S+)|$)/i.exec(root.page?.usage[0] ?? "") ?? [];
  return name && !LAUNCHER.test(name) && !/^[a-z|]/.test(next) ? name : null;
}

/** What users type: a script's file name (`cli.js`) gives way to the name in its usage. */
export function typedName(tree: CommandTree): string {
  return (programName(tree.tool) !== tree.tool && nameInUsage(tree)) || tree.tool;
}

function argumentsOf(names: readonly string[], words: Word[]): Word[] | null {
  let launched = false;
  for (let at = 0; at < words.length; at++) {
    const text = words[at]?.text ?? "";
    if (/^\w+=/.test(text)) continue;
    if (names.includes(programName(text))) return words.slice(at + 1);
    if (launched && NAMING_FLAG.test(text)) at++;
    else if (PACKAGE_RUNNER.test(text) && /^(run|exec|dlx)$/.test(words[at + 1]?.text ?? "")) {
      // `npm run NAME` starts a script of that name, not the tool.
      if (/^(npm|pnpm|yarn)$/.test(text) && words[at + 1]?.text === "run") return null;
      at++;
    } else if (/^(?:pnpm|yarn|bun)$/.test(text) && names.includes(words[at + 1]?.text ?? "")) continue;
    else if (!LAUNCHER.test(text) && !(launched && LAUNCHER_ARGUMENT.test(text))) return null;
    launched = true;
  }
  return null;
}

/** The arguments of each call of the tool in a script, in the order in which they are written. */
export function toolCalls(tree: CommandTree, script: string): Word[][] {
  const names = [tree.tool, nameInUsage(tree) ?? tree.tool].map(programName);
  return shellCommands(script)
    .sort((a, b) => (a[0]?.offset ?? 0) - (b[0]?.offset ?? 0))
    .map((words) => argumentsOf(names, words))
    .filter((words) => words !== null);
}
