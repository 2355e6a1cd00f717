import type { CommandTree } from "../../model/help.js";
import type { CodeBlock, Skill, SkillPart, TaughtProgram } from "../../model/skill.js";
import { addedCommands } from "../shell/added-commands.js";
import { describeFault, type InvocationFault, invocationFaults } from "../shell/faults.js";
import { startsWithPrompt } from "../shell/shell-commands.js";
import { anyOf } from "../vocabulary/wording.js";
import type { Problem } from "./problems.js";

const SHELL_LANGUAGE = anyOf([
  /^(?:|sh|bash|zsh|ksh|fish|shell|shell-?script|cmd|bat|powershell|pwsh|ps1)$/,
  /^(?:(?:sh|shell)-?session|console|terminal|cli|text|txt|plain(?:text)?)$/,
]);
/** What comes before a command in a workflow, a Dockerfile or a Makefile. */
const STEP_PREFIX = /^[ \t]*(?:(?:- +)?(?:run|script|command|entry): +|- +|RUN +|@)/gm;
const STEP_LANGUAGE = /^(ya?ml|dockerfile|docker|makefile|make)$/;

/** In a transcript, only what follows a prompt was typed. The other lines stay, empty, so that numbers hold. */
function typedLines(lines: readonly string[]): string {
  let continued = false;
  return lines
    .map((line) => {
      const typed = continued || startsWithPrompt(line);
      const kept = continued ? line.replace(/^> /, "") : line;
      continued = typed && /(?:\\|\||&&)\s*$/.test(line);
      return typed ? kept : "";
    })
    .join("\n");
}

function scriptOf({ text, language }: CodeBlock): string {
  if (STEP_LANGUAGE.test(language)) return text.replace(/^.*\b(?:name|description): .*/gm, "").replace(STEP_PREFIX, "");
  if (!SHELL_LANGUAGE.test(language)) return "";
  const lines = text.split("\n");
  const first = lines.find((line) => /^\s*[^\s#]/.test(line)) ?? "";
  return startsWithPrompt(first) ? typedLines(lines) : text;
}

function faultsIn(part: SkillPart, tree: CommandTree): (InvocationFault & { line: number })[] {
  if (part.kind === "unreadable") return [];
  const code = part.kind === "script" ? [{ text: part.text, line: 1, language: "sh" }] : part.markdown.code;
  const added = addedCommands(tree, code.map(scriptOf));
  return code.flatMap((block) => {
    const script = scriptOf(block);
    return invocationFaults(tree, script, added).map((fault) => ({
      ...fault,
      line: block.line + script.slice(0, fault.offset).split("\n").length - 1,
    }));
  });
}

/** The commands and flags in a skill that the help does not list. */
export function unlistedIn({ parts }: Skill, tree: CommandTree): InvocationFault[] {
  return parts.flatMap((part) => faultsIn(part, tree));
}

export function keyOfFault({ command, name }: InvocationFault): string {
  return `${command} ${name}`;
}

export function invocationProblems(part: SkillPart, { tree, hidden }: TaughtProgram): Problem[] {
  return faultsIn(part, tree)
    .filter((fault) => !hidden.includes(keyOfFault(fault)))
    .map((fault) => ({ rule: `unknown-${fault.kind}` as const, line: fault.line, message: describeFault(fault) }));
}
