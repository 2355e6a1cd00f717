import { shellCommands, type Word } from "./shell-commands.js";

/** Words that start another program, and the shell's own words that may come before a command. */
const LAUNCHER =
  /^(if|then|elif|else|while|until|do|!|\{|time|exec|sudo|doas|env|nice|nohup|timeout|watch|xargs|npx|pnpx|bunx|uvx|node|python[\d.]*|bash|sh)$/;
/** Programs that start another one only after `run`, `exec` or `dlx`. */
const PACKAGE_RUNNER = /^(npm|pnpm|yarn|uv|pipx|poetry|pipenv|bundle)$/;
/** A launcher's flags whose value may well be the tool's name without the tool being run. */
const NAMING_FLAG = /^(-u|-p|--user|--package|--from|--with|--spec)$/;
const LAUNCHER_ARGUMENT = /^(-|\d|\w+=|\uFFFC$)/;

/** `./bin/gh.exe` and `gh@latest` are both `gh`. */
function programName(word: string): string {
  return word.replace(/^.*\//, "").replace(/(?<=.)@.*$|\.(exe|cmd|[cm]?js|py|sh)$/, "");
}

function argumentsOf(tool: string, words: Word[]): Word[] | null {
  let launched = false;
  for (let at = 0; at < words.length; at++) {
    const text = words[at]?.text ?? "";
    if (/^\w+=/.test(text)) continue;
    if (programName(text) === programName(tool)) return words.slice(at + 1);
    if (launched && NAMING_FLAG.test(text)) at++;
    else if (PACKAGE_RUNNER.test(text) && /^(run|exec|dlx)$/.test(words[at + 1]?.text ?? "")) {
      // `npm run NAME` starts a script of that name, not the tool.
      if (/^(npm|pnpm|yarn)$/.test(text) && words[at + 1]?.text === "run") return null;
      at++;
    } else if (!LAUNCHER.test(text) && !(launched && LAUNCHER_ARGUMENT.test(text))) return null;
    launched = true;
  }
  return null;
}

/** The arguments of each call of `tool` in a script, in the order in which they are written. */
export function toolCalls(tool: string, script: string): Word[][] {
  return shellCommands(script)
    .sort((a, b) => (a[0]?.offset ?? 0) - (b[0]?.offset ?? 0))
    .map((words) => argumentsOf(tool, words))
    .filter((words) => words !== null);
}
