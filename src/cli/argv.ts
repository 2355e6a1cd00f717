import type { Option } from "commander";
import { isOn } from "../app/settings/typed.js";
import type { AncCommand } from "./command.js";

export interface Routed {
  /** The command that the arguments address; the program itself when they name none. */
  command: AncCommand;
  /** The same arguments for commander: the command's names first, and each flag joined to its value. */
  words: string[];
  /** Whether the command is `check` though it was not named. */
  implied: boolean;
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

function subcommandNamed(parent: AncCommand, word: string | undefined): AncCommand | undefined {
  return parent.subcommands.find((command) => [command.name(), ...command.aliases()].includes(word ?? ""));
}

function descend(command: AncCommand, names: string[], rest: string[]): Routed {
  const at = rest.findIndex((word) => !isFlag(word));
  const others = rest.toSpliced(at, 1);
  const child = subcommandNamed(command, rest[at]);
  if (child) return descend(child, [...names, child.name()], others);
  if (rest[at] !== "help" || command.subcommands.length === 0) {
    return { command, words: [...names, ...(command.hasForeignWords ? flagsIn(rest) : rest)], implied: false };
  }
  const topic = descend(command, names, others);
  const stray = topic.words.slice(topic.command.lineage.length - 1).some((word) => !isFlag(word));
  // A topic that is no command is left for the parser to refuse.
  return stray && topic.command.subcommands.length > 0 ? topic : { ...topic, words: [...topic.words, "--help"] };
}

/** Finds the command. `check` is implied by a word that names no command, or by a flag that only `check` has. */
export function route(argv: readonly string[], program: AncCommand): Routed {
  const words = joinValues(argv, program);
  if (flagsIn(words).includes("--examples")) {
    const isGlobal = (word: string): boolean => program.options.some(({ long }) => long === word.split("=")[0]);
    return descend(program, [], ["examples", ...words.filter(isGlobal)]);
  }
  const routed = descend(program, [], words);
  const check = subcommandNamed(program, "check");
  if (!check || routed.command !== program || words.find((word) => !isFlag(word)) === "help") return routed;
  const asksAboutAnc = words.some((word) => ["-h", "--help"].includes(word));
  // --output is global, but with no command it can only mean the report of a check, as it does in the Rust tool.
  const checkFlags = [...check.options.map(({ long }) => long), ...(asksAboutAnc ? [] : ["--output"])];
  const isChecks = (word: string, index: number): boolean =>
    isFlag(word) ? checkFlags.includes(word.split("=")[0]) : word !== "--" || index < words.length - 1;
  return words.some(isChecks) ? { command: check, words: ["check", ...words], implied: true } : routed;
}

function flagsIn(words: readonly string[]): readonly string[] {
  return words.includes("--") ? words.slice(0, words.indexOf("--")) : words;
}

/** The last value that routed `words` give the flag. */
export function flagValue(words: readonly string[], flag: string): string | undefined {
  return flagsIn(words)
    .findLast((word) => word.startsWith(`${flag}=`))
    ?.slice(flag.length + 1);
}

/** Works on words that the parser will refuse, so that its refusal can be JSON too. */
export function asksForJson(words: readonly string[], environment: NodeJS.ProcessEnv): boolean {
  const flags = flagsIn(words);
  if (flags.includes("--json") || flags.includes("--jsonl")) return true;
  const isJson = (format = ""): boolean => /^jsonl?$/i.test(format.trim());
  const typed = flagValue(words, "--output") ?? flags.find((flag) => flag === "--raw");
  if (typed !== undefined) return isJson(typed);
  const { AGENTNATIVE_OUTPUT, AGENTNATIVE_JSON, AGENTNATIVE_JSONL } = environment;
  return isJson(AGENTNATIVE_OUTPUT) || isOn(AGENTNATIVE_JSON) || isOn(AGENTNATIVE_JSONL);
}
