import type { CommandNode, CommandTree, Flag } from "../../model/help.js";
import type { Origin } from "../../model/run.js";
import { UNKNOWN } from "../shell/shell-commands.js";
import { toolCalls } from "../shell/tool-calls.js";
import { withValue } from "../tree/json-mode.js";
import { isSwitch, longName } from "../tree/meanings.js";
import { commandOf, flagsOn } from "../tree/nodes.js";
import { FILE_NAME } from "../vocabulary/file-endings.js";
import { anyOf, wording } from "../vocabulary/wording.js";
import { extensionOf, type Input, type Sample } from "../worlds/samples.js";
import type { ListedId } from "./listed-id.js";
import type { Operand } from "./operand.js";
import { makesItsOperand, plays } from "./roles.js";
import { COMMAND_PLACEHOLDER, synopsisOf } from "./synopsis.js";
import { extensionFor, type Filling, PLACEHOLDERS, placeholderOf, valueFor } from "./values.js";

/** A command line, with what has to be in its working folder. */
export interface Invocation {
  args: readonly string[];
  origin: Origin;
  /** The files and folders that its words name. */
  inputs: readonly Input[];
  /** The files of a project that an error asked for. */
  project: readonly Sample[];
  /** The id that its words may hold. */
  id?: ListedId | null;
}

/** An invocation that a help page, a README or a skill shows. */
export interface Example extends Invocation {
  node: CommandNode;
  /** It stands as written: no placeholder was filled in, and it is all of its line. */
  whole: boolean;
}

export const RELATIVE_FOLDER = wording(/^(?:\.\/[\w-]+\/?|(?:\.\/)?(?:[\w-]+\/)+|src|docs?|lib|tests?)$/, {
  matches: ["./site", "src/app/", "src"],
  rejects: ["owner/repo", "/tmp/", "../site"],
});

function namesOutput(flag: string): boolean {
  return flag === "-o" || PLACEHOLDERS.output.test(flag.replace(/\W+/g, " "));
}

function inputsIn(filling: Filling, args: readonly string[]): Input[] {
  const holds = extensionFor(filling, { name: "", description: "" });
  const makesThem = makesItsOperand(filling.node);
  return args.flatMap((arg, index): Input[] => {
    const [, flag = args[index - 1] ?? "", word = arg] = /^(-[\w-]+)=(.*)$/.exec(arg) ?? [];
    if (index < filling.node.path.length || (flag.startsWith("-") && namesOutput(flag))) return [];
    if (FILE_NAME.test(word)) return [{ path: word }];
    if (word === "." && !makesThem) return [{ path: ".", holds }];
    return RELATIVE_FOLDER.test(word) && !makesThem ? [{ path: word.replace(/\/$/, ""), holds }] : [];
  });
}

/** The calls of the tool in some lines of shell. They are split into words, and never given to a shell. */
export function examplesIn(tree: CommandTree, scripts: readonly string[], origin: Origin): Example[] {
  return scripts.flatMap((script) =>
    toolCalls(tree, script).flatMap((words) => {
      const texts = words.map(({ text }) => text);
      const args = texts.map((text) => text.replaceAll(UNKNOWN, "alpha"));
      const node = commandOf(tree, args);
      if (args.some((word) => /^(?:--help|--version)$/.test(word))) return [];
      const inputs = inputsIn({ tree, node, word: "", id: null }, args);
      const whole = !texts.some((text) => text.includes(UNKNOWN)) && !/\bxargs\b|\\$/.test(script);
      return [{ node, args, origin, inputs, project: [], whole }];
    }),
  );
}

export function flagWithValue(filling: Filling, flag: Flag): Pick<Invocation, "args" | "inputs"> {
  if (isSwitch(flag)) return { args: [longName(flag)], inputs: [] };
  const name = `${longName(flag)} ${flag.value}`;
  const { word, input } = valueFor(filling, { name, description: flag.description, choices: flag.choices });
  return { args: withValue(filling.node, flag, word), inputs: input ? [input] : [] };
}

/** A command that is given no file, or nothing to add, does little. */
function isWorthGiving(node: CommandNode, operand: Operand): boolean {
  if (plays("starts", node) || COMMAND_PLACEHOLDER.test(operand.name)) return false;
  const kind = placeholderOf(operand);
  return kind === "file" || kind === "path" || kind === "folder" || kind === "id" || plays("creates", node);
}

function filledWith(filling: Filling, flags: readonly Flag[], operands: readonly Operand[]): Invocation {
  const flagged = flags.map((flag) => flagWithValue(filling, flag));
  const kinds = operands.map(placeholderOf);
  const values = operands.map((operand, index) =>
    valueFor(filling, operand, kinds.slice(0, index).filter((kind) => kind === kinds[index]).length),
  );
  return {
    args: [...filling.node.path, ...flagged.flatMap(({ args }) => args), ...values.map(({ word }) => word)],
    origin: "synopsis",
    inputs: [...flagged.flatMap(({ inputs }) => inputs), ...values.flatMap(({ input }) => input ?? [])],
    project: [],
  };
}

/** The synopsis filled in: with the optional operand that gives the command work, and then with none. */
export function fromSynopsis(filling: Filling): Invocation[] {
  const { operands, requiredFlags } = synopsisOf(filling.node);
  const required = operands.filter(({ optional }) => !optional);
  const hasInput = required.some((operand) => valueFor(filling, operand).input);
  const last = hasInput
    ? -1
    : operands.findIndex((operand) => operand.optional && isWorthGiving(filling.node, operand));
  // A search takes its first word for the pattern, whether or not that is optional.
  const fuller = operands.filter(
    (operand, index) => !operand.optional || index === last || (index < last && placeholderOf(operand) === "pattern"),
  );
  return (last < 0 ? [required] : [fuller, required]).map((given) => filledWith(filling, requiredFlags, given));
}

/** The operand whose file the command is sure to read, with the sample that stands for it. */
export function fileOperandOf(
  node: CommandNode,
  { args, inputs }: Invocation,
): { path: string; operand: Operand } | null {
  const takesValue = (word = ""): boolean => flagsOn(node).some((flag) => flag.names.includes(word) && !isSwitch(flag));
  const input = inputs.find(
    ({ path }) => path !== "." && args.includes(path) && !takesValue(args[args.indexOf(path) - 1]),
  );
  const operand = synopsisOf(node).operands.find((candidate) =>
    /^(?:file|path|folder)$/.test(placeholderOf(candidate) ?? ""),
  );
  return input && operand ? { path: input.path, operand } : null;
}

/** The invocation with a folder in place of its file, where the operand may be either. */
export function onFolder(node: CommandNode, invocation: Invocation): Invocation | null {
  const file = fileOperandOf(node, invocation);
  if (!file || !FILE_NAME.test(file.path) || !/director|folder/i.test(file.operand.description)) return null;
  const folder = { path: "samples", holds: extensionOf(file.path) };
  const recursive = flagsOn(node).some((flag) => longName(flag) === "--recursive" && isSwitch(flag))
    ? ["--recursive"]
    : [];
  return {
    ...invocation,
    args: invocation.args.flatMap((word) => (word === file.path ? [...recursive, folder.path] : [word])),
    inputs: invocation.inputs.map((input) => (input.path === file.path ? folder : input)),
  };
}

export const CHANGES_HOW_IT_RUNS = wording(
  anyOf(
    [
      /^-[iwv]$|^--(?:watch|follow|web|interactive|debug|verbose|colou?r|jq|template|daemon|listen|serve)\b/,
      /^[/~]|^\w+:\/\//,
    ],
    "",
  ),
  { matches: ["--watch", "--color=always", "/etc/hosts", "https://example.com"], rejects: ["--all", "notes.txt"] },
);

/** An example that waits, draws or reaches beyond its folder is run as it stands, but other runs are not built on it. */
export function isGoodBase({ args }: Invocation): boolean {
  return args.length > 0 && !args.some((word) => CHANGES_HOW_IT_RUNS.test(word));
}

export function flagCount({ args }: Invocation): number {
  return args.filter((word) => word.startsWith("-")).length;
}
