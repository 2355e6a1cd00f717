import { memoized } from "../../base/memoized.js";
import type { CommandNode, Flag } from "../../model/help.js";
import { afterProgram, withoutDescription } from "../help/usage.js";
import { flagsOn } from "../tree/nodes.js";
import { wording } from "../vocabulary/wording.js";
import { type Operand, placeholderOf } from "./values.js";

interface Synopsis {
  operands: Operand[];
  requiredFlags: Flag[];
}

export const FLAGS_PLACEHOLDER = wording(/^(?:[\w-]+[ _-])?(?:options?|flags?|opts|switches)(?:\(s\))?$/i, {
  matches: ["OPTIONS", "global flags", "command-options"],
  rejects: ["FILE", "option-name"],
});

export const COMMAND_PLACEHOLDER = wording(/^(?:sub-?)?(?:commands?|cmd|action|operation|verb)$|^arg(?:ument)?s?$/i, {
  matches: ["COMMAND", "subcommand", "args"],
  rejects: ["FILE", "root"],
});

export const ASIDE = wording(/^\([A-Za-z][a-z]*,? \w+,? [a-z]+,? [a-z][^|]*\)$/, {
  matches: ["(where path is a folder or a file)", "(Reads stdin if none)"],
  rejects: ["(FILE | DIR)", "(add the book | list)", "(name value)"],
});

const OPENERS = "[({<";
const CLOSERS = "])}>";

/** Splits at a separator that no bracket holds. */
function splitOutside(text: string, separator: string): string[] {
  const parts = [""];
  let depth = 0;
  for (const char of text) {
    if (OPENERS.includes(char)) depth++;
    else if (CLOSERS.includes(char)) depth = Math.max(0, depth - 1);
    if (char === separator && depth === 0) parts.push("");
    else parts[parts.length - 1] += char;
  }
  return parts.map((part) => part.trim()).filter(Boolean);
}

function descriptionOf({ page }: CommandNode, name: string): string {
  const entry = new RegExp(String.raw`^[ │*]+[<[]?${name.replace(/\W/g, "\\$&")}\W*?(?: {2,}|\n {4,})(\S.*)`, "im");
  return entry.exec(page?.text ?? "")?.[1] ?? "";
}

function choicesIn(description: string): string[] {
  const listed = /[[(](?:possible values|choices): ([^\])]+)/.exec(description)?.[1]?.replace(/, default:.*/s, "");
  return listed?.match(/[\w.-]+/g) ?? [];
}

function operandOf(node: CommandNode, token: string, optional: boolean): Operand[] {
  const name = token.replace(/^[<{]|[>}]$/g, "");
  if (FLAGS_PLACEHOLDER.test(name) || !/\w/.test(name)) return [];
  const description = descriptionOf(node, name);
  const alternatives = name.split(/ ?[|,] ?/).map((word) => word.replace(/[<>]/g, ""));
  // `<files|folders>` and `{<number> | <url>}` give two kinds of value, where `<on|off>` gives the values.
  const areKinds = alternatives.every((word) =>
    /^(?:file|folder|path|pattern|url|id)$/.test(placeholderOf({ name: word, description: "" }) ?? ""),
  );
  const isSet =
    alternatives.length > 1 &&
    !areKinds &&
    !/> ?\| ?</.test(name) &&
    alternatives.every((word) => /^[a-z][\w.-]*$/.test(word));
  // In `{<DATE>|today}`, what has no brackets is typed as it stands.
  const literal = name.includes("<") ? name.split(/ ?\| ?/).filter((word) => /^[a-z][\w-]*$/.test(word)) : [];
  const choices = isSet ? alternatives : [...literal, ...choicesIn(description)];
  return [{ name: isSet ? name : (alternatives[0] ?? name), description, choices, optional }];
}

function readTokens(node: CommandNode, text: string, optional: boolean, synopsis: Synopsis): void {
  const tokens = splitOutside(text, " ").filter((token) => !ASIDE.test(token));
  for (let at = 0; at < tokens.length; at++) {
    const token = (tokens[at] ?? "").replace(/(?:\.{2,}|…)(?=[\]>)]*$)/, "");
    const group = /^[[(](.*)[\])]$/.exec(token)?.[1];
    if (token === "|") return;
    if (group !== undefined && !/^[a-z][\w-]*(?: ?\| ?[a-z][\w-]*)+$/.test(group)) {
      const [first = ""] = splitOutside(group, "|");
      const isOptional = optional || token.startsWith("[");
      // The words after an optional flag are its values.
      const isFlag = /^[-+]/.test(first) && !first.startsWith("-- ");
      if (!(isOptional && isFlag) && !FLAGS_PLACEHOLDER.test(first.trim()))
        readTokens(node, first, isOptional, synopsis);
    } else if (/^<?-/.test(token)) {
      const name = /--?\w[\w-]*/.exec(token)?.[0] ?? "";
      const flag = flagsOn(node).find(({ names }) => names.includes(name));
      if (flag && !optional) synopsis.requiredFlags.push(flag);
      if (flag?.value && !/[= ]/.test(token)) at++;
    } else synopsis.operands.push(...operandOf(node, group ?? token, optional || token.startsWith("[")));
  }
}

/** What follows the command's own name. */
function afterName({ path, aliases, name }: CommandNode, usage: string): string {
  // Tcl writes an optional part between question marks.
  const text = afterProgram(withoutDescription(usage)[0]).replace(/(?<!\S)\?([^?]+)\?/g, "[$1]");
  const words = splitOutside(text, " ");
  const isName = (word: string): boolean => word.split(/[|,{}()]/).some((part) => [name, ...aliases].includes(part));
  const at = words.findIndex(isName);
  // A synopsis under another of the command's names starts with that name.
  const alias = at < 0 && /^[a-z][\w-]*$/.test(words[0] ?? "") ? path.length : 0;
  return words.slice(path.length === 0 ? 0 : at + 1 + alias).join(" ");
}

/** A script that comes before the files that it works on is given as text. */
function withInlineScript(operands: Operand[]): Operand[] {
  const [first, second] = operands;
  const isInline =
    first && second && /^(?:script|program)\b(?![ _-]?file)/i.test(first.name) && placeholderOf(second) === "file";
  return isInline ? [{ ...first, name: "expression" }, ...operands.slice(1)] : operands;
}

/** A tool that takes nothing but a pattern has nothing else to search, so the pattern names its files. */
function withFilePattern({ path }: CommandNode, operands: Operand[]): Operand[] {
  const [only, ...others] = operands;
  const namesFiles = only && others.length === 0 && (path.length === 0 ? /pattern|glob/i : /glob/i).test(only.name);
  return namesFiles ? [{ ...only, name: "path", description: `${only.description} (a pattern)` }] : operands;
}

/** The command's first synopsis that does its work, or else what its line in the listing shows. */
export function synopsisOf(node: CommandNode): Synopsis {
  const lines = node.page?.usage.map((usage) => afterName(node, usage)) ?? [];
  const line = lines.find((text) => !/^\(?(?:-h|--help|--version)\b/.test(text)) ?? node.arguments;
  const synopsis: Synopsis = { operands: [], requiredFlags: [] };
  readTokens(node, line, false, synopsis);
  const marked = flagsOn(node).filter(({ description }) => /[[(]required[\])]/i.test(description));
  const isOperandOnce = (operand: Operand, index: number): boolean =>
    !operand.optional || synopsis.operands.findIndex(({ name }) => name === operand.name) === index;
  return {
    operands: withFilePattern(node, withInlineScript(synopsis.operands.filter(isOperandOnce))),
    requiredFlags: [...new Set([...synopsis.requiredFlags, ...marked])],
  };
}

/** Whether it takes any number of words that are not files, such as tags. */
export function takesFreeWords(node: CommandNode): boolean {
  const repeated = (node.page?.usage ?? [node.arguments]).flatMap(
    (usage) => usage.match(/\w[\w-]*(?=[\]> ]*\.{3})/g) ?? [],
  );
  return repeated.some((name) => !FLAGS_PLACEHOLDER.test(name) && !/file|path|dir/i.test(name));
}

/** Whether a word after the name can only be one of its commands. */
export const takesOnlyCommands = memoized((node: CommandNode): boolean => {
  const names = node.commands.map(({ name }) => name);
  const isCommand = ({ name, choices }: Operand): boolean =>
    COMMAND_PLACEHOLDER.test(name) || [name, ...choices].some((word) => names.includes(word));
  return (node.page?.usage ?? []).every((usage) => {
    const synopsis: Synopsis = { operands: [], requiredFlags: [] };
    readTokens(node, afterName(node, usage), false, synopsis);
    return synopsis.operands.slice(0, 1).every(isCommand);
  });
});
