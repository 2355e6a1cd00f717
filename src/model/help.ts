import type { Run } from "./run.js";

export interface Flag {
  /** With their dashes. */
  names: string[];
  /** The placeholder of its value; null for a switch. */
  value: string | null;
  choices: string[];
  default: string | null;
  env: string | null;
  description: string;
  /** Listed under a heading for global or inherited flags. */
  inherited: boolean;
}

export interface ListedCommand {
  name: string;
  aliases: string[];
  summary: string;
  /** What the entry shows after the name, such as `[options] <file>`. */
  arguments: string;
  /** Its own commands, where the list spells them out: `config get`, `config set`. */
  commands?: ListedCommand[];
}

/** One help page, parsed. */
export interface HelpPage {
  /** The page without colour or overstrike. */
  text: string;
  /** The prose that describes the command. */
  about: string;
  usage: string[];
  aliases: string[];
  flags: Flag[];
  commands: ListedCommand[];
  /** Whole, concrete invocations. */
  examples: string[];
  /** Environment variables that the page names. */
  variables: string[];
}

export interface CommandNode {
  name: string;
  /** The words after the program's name; empty for the root. */
  path: string[];
  summary: string;
  aliases: string[];
  /** What the parent's listing shows after the name. */
  arguments: string;
  /** Null when anc did not ask for it, or the answer was not this command's help. */
  page: HelpPage | null;
  /** The run that asked for the page; null when anc did not ask. */
  run: Run | null;
  /** It may have a page that anc did not get. False for a command that only its parent's page documents. */
  unread: boolean;
  commands: CommandNode[];
}

export interface CommandTree {
  /** The program's name. */
  tool: string;
  root: CommandNode;
  /** The runs whose pages were merged into the root's: a fuller page that it points to, or the bare run's listing. */
  extraRuns: Run[];
  /** The requests for help that were refused until the tool is set up. */
  gated: { path: readonly string[]; run: Run }[];
  /** Why pages are missing, as a sentence, when a limit or a guard cut the walk. */
  cut: string | null;
}

/** A flag, and the command whose page defines it. */
export interface Offer {
  node: CommandNode;
  flag: Flag;
}
