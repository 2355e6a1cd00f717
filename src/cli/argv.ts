import type { Option } from "commander";
import type { AncCommand } from "./command.js";

export interface Routed {
  /** The command that the arguments address; the program itself when they name none. */
  command: AncCommand;
  /** The same arguments for commander: the command's names first, and each flag joined to its value. */
  words: string[];
}

function everyOption(command: AncCommand): Option[] {
  return [...command.options, ...command.subcommands.flatMap(everyOption)];
}

/** Joined as `--probe=--json`, a value is never taken for a global flag or for the name of a command. */
function joinValues(argv: readonly string[], program: AncCommand): string[] {
  const takesValue = new Set(everyOption(program).flatMap(({ required, long }) => (required ? [long] : [])));
  const rest = [...argv];
  const words: string[] = [];
  for (let word = rest.shift(); word !== undefined; word = rest.shift()) {
    if (word === "--") return [...words, word, ...rest];
    words.push(takesValue.has(word) && rest.length > 0 ? `${word}=${rest.shift()}` : word);
  }
  return words;
}

function isFlag(word: string): boolean {
  return word.startsWith("-") && word !== "-" && word !== "--";
}

export function subcommandNamed(parent: AncCommand, word: string | undefined): AncCommand | undefined {
  return parent.subcommands.find((command) => [command.name(), ...command.aliases()].includes(word ?? ""));
}

function descend(command: AncCommand, names: string[], rest: string[]): Routed {
  const at = rest.findIndex((word) => !isFlag(word));
  const child = subcommandNamed(command, rest[at]);
  return child
    ? descend(child, [...names, child.name()], rest.toSpliced(at, 1))
    : { command, words: [...names, ...rest] };
}

/** Finds the command. `check` is implied by a word that names no command, or by a flag that only `check` has. */
export function route(argv: readonly string[], program: AncCommand): Routed {
  const words = joinValues(argv, program);
  const routed = descend(program, [], words);
  const check = subcommandNamed(program, "check");
  if (routed.command !== program || !check) return routed;
  const first = words.find((word) => !isFlag(word));
  const hasCheckFlag = words.some((word) => check.options.some(({ long }) => long === word.split("=")[0]));
  const implied = first === undefined ? hasCheckFlag : first !== "help" && words.join(" ") !== "--";
  return implied ? { command: check, words: ["check", ...words] } : routed;
}
