import type { Case, GivenFlag, Invocation, ListedId, Sample, Value, World } from "../../model/case.js";
import type { CommandTree, Flag } from "../../model/help.js";
import { isSwitch } from "../tree/meanings.js";
import { ancestorsOf, commandOf, flagsOn } from "../tree/nodes.js";
import { FILE_NAME } from "../vocabulary/file-endings.js";

export function isSample(value: Value | undefined): value is Sample {
  return typeof value === "object" && "path" in value;
}

export function isListedId(value: Value): value is ListedId {
  return typeof value === "object" && "id" in value;
}

export function wordOf(value: Value): string {
  return typeof value === "string" ? value : isSample(value) ? value.path : value.id;
}

export function toArgv({ command, spelled = command, flags, operands }: Invocation): string[] {
  const positional = [...spelled, ...operands.map(wordOf)];
  const wordsOf = ({ name, value, joined }: GivenFlag): string[] =>
    value === undefined ? [name] : joined ? [`${name}=${wordOf(value)}`] : [name, wordOf(value)];
  const flagsAfter = (count: number): string[] =>
    flags.filter(({ after }) => Math.min(after, positional.length) === count).flatMap(wordsOf);
  return [...flagsAfter(0), ...positional.flatMap((word, index) => [word, ...flagsAfter(index + 1)])];
}

/** Whether the word after a flag is its value. After one that help does not list, only a file is taken for an operand. */
function takesNext(name: string, next: string, known: readonly Flag[]): boolean {
  const flag = known.find(({ names }) => names.includes(name));
  return name !== "--" && !/^-./.test(next) && (flag ? !isSwitch(flag) : !FILE_NAME.test(next));
}

/** `toArgv` gives the same words back. One that stands before the command's name is kept as a flag. */
export function invocationOf(
  args: readonly string[],
  path: readonly string[],
  known: readonly Flag[] = [],
): Invocation {
  const [command, flags, operands]: [string[], GivenFlag[], string[]] = [[], [], []];
  for (let at = 0; at < args.length; at++) {
    const [word = "", next] = args.slice(at, at + 2);
    const due = path[command.length];
    const after = command.length + operands.length;
    const [, name, value] = /^(-[\w-]+)=(.*)$/s.exec(word) ?? [];
    const isFlag = /^-./.test(word) && !flags.some((flag) => flag.name === "--");
    if (word === due) command.push(word);
    else if (!isFlag && due === undefined) operands.push(word);
    else if (name) flags.push({ name, value, joined: true, after });
    else if (isFlag && next !== undefined && next !== due && takesNext(word, next, known))
      flags.push({ name: word, value: args[++at], after });
    else flags.push({ name: word, after });
  }
  return { command, flags, operands };
}

/** The same, with the command and the flags that the help knows. */
export function invocationIn(tree: CommandTree, args: readonly string[]): Invocation {
  const nodes = args.map((_, at) => commandOf(tree, args.slice(0, at + 1)));
  const spelled = args.filter((_, at) => nodes[at] !== (nodes[at - 1] ?? tree.root));
  const node = nodes.at(-1) ?? tree.root;
  const invocation = invocationOf(args, spelled, [node, ...ancestorsOf(tree, node)].flatMap(flagsOn));
  return spelled.join(" ") === node.path.join(" ") ? invocation : { ...invocation, command: node.path, spelled };
}

/** Those of its flags, and then its operands. */
export function valuesOf({ flags, operands }: Invocation): Value[] {
  return [...flags.flatMap(({ value }) => value ?? []), ...operands];
}

/** `index` counts as in `valuesOf`. */
export function mapValues(invocation: Invocation, change: (value: Value, index: number) => Value): Invocation {
  let index = 0;
  return {
    ...invocation,
    flags: invocation.flags.map((flag) =>
      flag.value === undefined ? flag : { ...flag, value: change(flag.value, index++) },
    ),
    operands: invocation.operands.map((value) => change(value, index++)),
  };
}

export function replacing(
  invocation: Invocation,
  old: Value,
  next: Value,
  which: "first" | "last" = "first",
): Invocation {
  const at = which === "first" ? valuesOf(invocation).indexOf(old) : valuesOf(invocation).lastIndexOf(old);
  return mapValues(invocation, (value, index) => (index === at ? next : value));
}

/** The files and folders that its words name. */
export function inputsOf(invocation: Invocation): Sample[] {
  return valuesOf(invocation).filter(isSample);
}

/** All that is written for it to run, less what was written for the steps before it. */
export function samplesOf(invocation: Invocation, earlier: readonly Invocation[] = []): Sample[] {
  const written = earlier.flatMap((step) => samplesOf(step)).map(({ path }) => path);
  return [...(invocation.project ?? []), ...inputsOf(invocation)].filter(({ path }) => !written.includes(path));
}

/** Those of the case and of its set-up. */
export function samplesIn(made: Case): Sample[] {
  return stepsOf(made).flatMap((step, index, steps) => samplesOf(step, steps.slice(0, index)));
}

/** The world, after those that it is laid over. */
export function layersOf(world: World): World[] {
  return world.from ? [...layersOf(world.from), world] : [world];
}

/** The invocations that make a case's run: its world's set-up, and then its own. */
export function stepsOf({ world, invocation }: Case): Invocation[] {
  return [...layersOf(world).flatMap(({ setup = [] }) => setup), invocation];
}
