import { readFileSync } from "node:fs";
import { join } from "node:path";
import { execa } from "execa";
import { describe, expect, test } from "vitest";
import { anc, folderWith, repoRoot } from "../support/anc.js";
import { isInstalled, onTerminal } from "../support/terminal.js";

const scriptOf = (shell) => join(repoRoot, `completions/anc.${shell}`);
const cwd = folderWith({ "scorecard.json": "", "fpath/_anc": readFileSync(scriptOf("zsh")) });
const env = { HOME: folderWith() };

/** What is typed before Tab, and the one word that it must become. */
const CASES = [
  ["anc ins", "inspect"],
  ["anc check --audit-p", "--audit-profile"],
  ["anc check --audit-profile hum", "human-tui"],
  ["anc --fail-on ne", "never"],
  ["anc audit . --output sa", "sarif"],
  ["anc --color never diff --output m", "markdown"],
  ["anc skill install cla", "claude_code"],
  ["anc explain p7-qui", "p7-quiet"],
  ["anc completions pow", "powershell"],
  ["anc check --baseline sco", "scorecard.json"],
  ["anc check --sandbox=req", "--sandbox=require"],
];

/** Presses Tab and Enter after each case, with `anc` a function that shows its last argument. */
async function completedBy(shell, setUp) {
  const show = `anc() { for last; do :; done; echo "<$last""> "; }`;
  const keys = [setUp, show, ...CASES.map(([typed]) => `${typed}\t`), "echo THE''END", ""].join("\r");
  const screen = await onTerminal(shell, { keys, until: /THEEND/, cwd, env, cols: 400 });
  return [...screen.matchAll(/<([^<>$\s]+)> /g)].map(([, word]) => word);
}

describe("in a real shell", () => {
  const words = CASES.map(([, word]) => word);

  test("bash", async ({ skip }) => {
    skip(!isInstalled("bash"), "needs bash");
    expect(await completedBy(["bash", "--norc", "-i"], `source ${scriptOf("bash")}`)).toEqual(words);
  });

  test.for([
    ["sourced", `source ${scriptOf("zsh")}`],
    ["from fpath", `fpath=(${cwd}/fpath $fpath); autoload -U compinit; compinit -u -D`],
  ])("zsh, %s", async ([, setUp], { skip }) => {
    skip(!isInstalled("zsh"), "needs zsh");
    expect(await completedBy(["zsh", "-f", "-i"], setUp)).toEqual(words);
  });

  test("fish", async ({ skip }) => {
    skip(!isInstalled("fish"), "needs fish");
    const lines = CASES.map(([typed]) => `complete --do-complete '${typed}' | head -n 1 | cut -f 1`);
    const script = [`source ${scriptOf("fish")}`, ...lines].join("\n");
    const { stdout, stderr } = await execa("fish", ["--no-config", "-c", script], { cwd, env });
    expect([stdout.split("\n"), stderr]).toEqual([words, ""]);
  });

  test("elvish", async ({ skip }) => {
    skip(!isInstalled("elvish"), "needs elvish");
    // The line editor's module exists only in an interactive Elvish, so a namespace stands in for it.
    const editor = "var edit: = (ns [&completion:=(ns [&arg-completer=[&]]) &complete-filename~={|_| put FILES }])";
    const call = (line) => `echo ($edit:completion:arg-completer[anc] ${line})`;
    const calls = [call("anc -q audit --sandbox ''"), call("anc badge ''")];
    const script = [editor, readFileSync(scriptOf("elvish"), "utf8"), ...calls].join("\n");
    expect((await execa("elvish", ["-c", script], { cwd, env })).stdout).toBe("auto require off\nFILES");
  });
});

test.each(["bash", "zsh", "fish", "powershell", "elvish"])(
  "anc completions %s prints the committed script",
  async (shell) => {
    expect((await anc(["completions", shell])).stdout).toBe(readFileSync(scriptOf(shell), "utf8"));
  },
);

test("only a flag, never a variable, wraps the script in JSON", async () => {
  const options = { env: { AGENTNATIVE_OUTPUT: "json" } };
  const script = (await anc(["completions", "bash"], options)).stdout;
  expect(JSON.parse((await anc(["completions", "bash", "--json"], options)).stdout)).toMatchObject({ script });
});
