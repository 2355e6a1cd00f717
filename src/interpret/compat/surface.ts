import { distinctBy } from "../../base/group-by.js";
import { oneLine } from "../../base/text/control.js";
import type { CommandNode, CommandTree, Flag } from "../../model/help.js";
import type { SnapshotCommand, SnapshotFlag, SnapshotOperand, Surface } from "../../model/snapshot.js";
import { COMMAND_PLACEHOLDER, synopsisOf } from "../cases/synopsis.js";
import { OUTSIDE_PATH } from "../cases/to-shell.js";
import { A_FLAG_NAME } from "../explore/options.js";
import { isSwitch, longName } from "../tree/meanings.js";
import { allNodes, ancestorsOf, flagsOn } from "../tree/nodes.js";
import { anyOf, wording } from "../vocabulary/wording.js";

/** A default that would be another on the next day, machine or release. */
export const PASSING_VALUE = wording(
  anyOf([
    /\d{4}-?\d\d-?\d\d|\d\d?[/.]\d\d?[/.]\d{4}|\d:\d\d:\d\d|^20\d\d(?:-\d\d)?$/,
    /(?<![\d.])\d+\.\d+\.\d+(?!\.?\d)|\b(?=[a-f]*\d)[\da-f]{12,}\b|\$TMPDIR/,
    OUTSIDE_PATH,
  ]),
  {
    matches: ["2027-01-31", "12:30:05", "shelf/1.2.3", "/usr/share/shelf", "9f86d081884c", "$TMPDIR/shelf"],
    rejects: ["127.0.0.1", "1.5", "~/.shelf", "65536", "https://example.com/api"],
  },
);

export const SAYS_DEPRECATED = wording(
  /\bdeprecat(?:ed|ion)|\b(?:will|to) be (?:removed|dropped) in\b|\bis obsolete\b/i,
  {
    matches: ["warning: --old is deprecated", "DeprecationWarning: use add", "It will be removed in 3.0"],
    rejects: ["3 books will be removed", "--deprecate  Mark a release"],
  },
);

export function pathOf({ command }: Pick<SnapshotCommand, "command">): string[] {
  return command === "" ? [] : command.split(" ");
}

export function flagNamed({ flags = [] }: SnapshotCommand, name: string): SnapshotFlag | undefined {
  return flags.find(({ names }) => names.includes(name));
}

/** By code unit, since a locale's order differs between machines. */
export function sortedBy<Item>(items: readonly Item[], keyOf: (item: Item) => string): Item[] {
  return items.toSorted((a, b) => (keyOf(a) < keyOf(b) ? -1 : Number(keyOf(a) > keyOf(b))));
}

function some<Item>(items: readonly Item[]): readonly Item[] | undefined {
  return items.length > 0 ? items : undefined;
}

function sortedSet(words: readonly string[]): string[] {
  return [...new Set(words)].sort();
}

function flagOf(flag: Flag, required: readonly Flag[], below: ReadonlySet<string>): SnapshotFlag {
  const usual = oneLine(flag.default ?? "");
  return {
    names: sortedSet(flag.names.filter((name) => A_FLAG_NAME.test(name))),
    value: flag.value === null ? undefined : isSwitch(flag) ? "optional" : "required",
    choices: flag.value === null ? undefined : some(sortedSet(flag.choices)),
    default: usual === "" || PASSING_VALUE.test(usual) ? undefined : usual,
    required: required.includes(flag) || undefined,
    deprecated: SAYS_DEPRECATED.test(flag.description.slice(0, 80)) || undefined,
    inherited: below.has(longName(flag)) || undefined,
  };
}

/** Where there are commands below, the first operand is their name. */
function operandsOf(node: CommandNode): SnapshotOperand[] {
  const operands = node.commands.length > 0 ? [] : synopsisOf(node).operands;
  return operands.map(({ name, optional, choices }) => ({
    name: oneLine(name),
    required: (!optional && !COMMAND_PLACEHOLDER.test(name)) || undefined,
    choices: some(sortedSet(choices)),
  }));
}

function commandOf(tree: CommandTree, node: CommandNode): SnapshotCommand {
  const above = new Set(ancestorsOf(tree, node).flatMap(flagsOn).map(longName));
  const below = new Set(node.commands.flatMap(flagsOn).flatMap((flag) => (flag.inherited ? longName(flag) : [])));
  const { requiredFlags } = synopsisOf(node);
  const flags = flagsOn(node)
    .filter((flag) => !(flag.inherited && above.has(longName(flag))))
    .map((flag) => flagOf(flag, requiredFlags, below))
    .filter(({ names }) => names.length > 0);
  const spelling = ({ names }: SnapshotFlag): string => names.join();
  return {
    command: node.path.join(" "),
    aliases: node.path.length > 0 ? some(sortedSet(node.aliases.filter((alias) => alias !== node.name))) : undefined,
    operands: some(operandsOf(node)),
    flags: some(sortedBy(distinctBy(flags, spelling), spelling)),
    unread: node.unread || undefined,
  };
}

/** The tree without its wording and its order. */
export function surfaceOf(tree: CommandTree): Surface {
  const nodes = distinctBy(allNodes(tree), ({ path }) => path.join(" "));
  const variables = nodes.flatMap((node) => [
    ...(node.page?.variables ?? []),
    ...flagsOn(node).flatMap(({ env }) => env ?? []),
  ]);
  return {
    commands: sortedBy(
      nodes.map((node) => commandOf(tree, node)),
      ({ command }) => command,
    ),
    variables: sortedSet(variables),
  };
}
