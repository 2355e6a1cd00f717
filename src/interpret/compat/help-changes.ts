import type { ChangeId } from "../../model/compat.js";
import type { SnapshotCommand, SnapshotFlag, Surface } from "../../model/snapshot.js";
import { type Draft, describe, isUnderCommand, type Word } from "./draft.js";
import { flagNamed, pathOf } from "./surface.js";

/** Something that the new help no longer promises. Only a run can say whether it still works. */
export interface Doubt {
  /** `value`: a flag now needs one, or takes none. `requirement`: the synopsis asks for more. */
  about: Word | { kind: "value"; name: string } | { kind: "requirement"; name: string | null };
  /** As the old release had it. */
  command: SnapshotCommand;
  flag?: SnapshotFlag;
  /** The place of the operand that had the choice. */
  operand?: number;
  /** The new help may well still have it: in a place that anc reads no list from, or on a page that was not read. */
  mayBeListed: boolean;
}

/** Whether the new help of that command has the word anywhere. With no command, whether any page has. */
export type Shows = (word: string, command?: string) => boolean;

type Found = Draft | Doubt;

export function isDoubt(found: Found): found is Doubt {
  return "about" in found;
}

/** The command that the words lead to, by names and aliases. */
function finder({ commands }: Surface): (path: readonly string[]) => SnapshotCommand | undefined {
  const byAlias = commands.flatMap(
    (one) => one.aliases?.map((alias) => [pathOf(one).with(-1, alias).join(" "), one] as const) ?? [],
  );
  const known = new Map([...byAlias, ...commands.map((one) => [one.command, one] as const)]);
  const find = (path: readonly string[]): SnapshotCommand | undefined => {
    const parent = path.length > 1 && !known.has(path.join(" ")) ? find(path.slice(0, -1)) : undefined;
    return known.get((parent ? [parent.command, path.at(-1)] : path).join(" "));
  };
  return find;
}

function addition(word: Word, command: string): Draft {
  const found = { command, subject: word.name, message: `${describe(word)} is new.`, before: null, after: word.name };
  return { id: `${word.kind}-added`, ...found };
}

function missingFrom(others: readonly string[] = [], words: readonly string[] = []): string[] {
  return words.filter((word) => !others.includes(word));
}

function mainName({ names }: SnapshotFlag): string {
  return names.find((name) => name.length > 2) ?? (names[0] as string);
}

/** One command as both releases list it. */
interface Pair {
  old: SnapshotCommand;
  now: SnapshotCommand;
  mayBeListed(word: string): boolean;
}

function choiceChanges(
  { old, mayBeListed }: Pair,
  owner: string,
  [before, after]: (readonly string[] | undefined)[],
  place: Pick<Doubt, "flag" | "operand">,
): Found[] {
  const word = (name: string): Word => ({ kind: "choice", name, owner });
  return [
    ...missingFrom(after, before).map((name) => ({
      about: word(name),
      command: old,
      ...place,
      mayBeListed: !after || mayBeListed(name),
    })),
    ...(before ? missingFrom(before, after).map((name) => addition(word(name), old.command)) : []),
  ];
}

function changesOfFlag(pair: Pair, flag: SnapshotFlag): Found[] {
  const { old: command, now, mayBeListed } = pair;
  const gone = flag.names
    .filter((name) => !flagNamed(now, name))
    .map((name): Doubt => ({ about: { kind: "flag", name }, command, flag, mayBeListed: mayBeListed(name) }));
  const name = mainName(flag);
  const next = flagNamed(now, name);
  if (!next) return gone;
  const draft = (id: ChangeId, subject: string, message: string, before: string | null, after: string): Draft => ({
    ...{ id, command: command.command, subject },
    ...{ message, before, after },
  });
  // No run can tell that a letter now means something else.
  const moved = flag.names.flatMap((short) => {
    const taker = short.length === 2 && !next.names.includes(short) && flagNamed(now, short);
    const other = taker && mainName(taker);
    const message = `The flag \`${short}\` stood for \`${name}\`, and now stands for \`${other}\`.`;
    return other && other !== short ? draft("short-flag-removed", short, message, name, other) : [];
  });
  const hasOtherValue = flag.value === "required" ? !next.value : !flag.value && next.value === "required";
  const [was, is] = [flag.default, next.default];
  return [
    ...gone,
    ...moved,
    ...(hasOtherValue ? [{ about: { kind: "value", name } as const, command, flag, mayBeListed: false }] : []),
    ...(hasOtherValue ? [] : choiceChanges(pair, name, [flag.choices, next.choices], { flag })),
    ...(was && is && was !== is
      ? [draft("default-changed", name, `The default of \`${name}\` changed from \`${was}\` to \`${is}\`.`, was, is)]
      : []),
    ...(next.deprecated && !flag.deprecated
      ? [draft("deprecated", name, `The help now calls \`${name}\` deprecated.`, null, "deprecated")]
      : []),
  ];
}

function requirementsIn({ old: command, now }: Pair): Doubt[] {
  const required = ({ operands = [] }: SnapshotCommand): number => operands.filter((one) => one.required).length;
  const flags = now.flags?.filter(
    (flag) => flag.required && !flag.names.some((name) => flagNamed(command, name)?.required),
  );
  const names = [...(flags ?? []).map(mainName), ...(required(now) > required(command) ? [null] : [])];
  return names.slice(0, 1).map((name) => ({ about: { kind: "requirement", name }, command, mayBeListed: false }));
}

function changesOfCommand(pair: Pair): Found[] {
  const { old, now, mayBeListed } = pair;
  const names = (command: SnapshotCommand): string[] => [...(command.aliases ?? []), ...pathOf(command).slice(-1)];
  const oldFlags = old.flags?.flatMap((flag) => flag.names);
  const newFlags = (now.flags ?? []).flatMap((flag) => {
    const fresh = missingFrom(oldFlags, flag.names);
    return fresh.length === flag.names.length ? mainName(flag) : fresh;
  });
  return [
    ...missingFrom(names(now), old.aliases).map(
      (name): Doubt => ({ about: { kind: "alias", name }, command: old, mayBeListed: mayBeListed(name) }),
    ),
    ...(old.flags ?? []).flatMap((flag) => changesOfFlag(pair, flag)),
    ...(old.operands ?? []).flatMap(({ name, choices }, operand) =>
      choiceChanges(pair, name, [choices, now.operands?.[operand]?.choices], { operand }),
    ),
    ...(old.unread
      ? []
      : [
          ...requirementsIn(pair),
          ...missingFrom(names(old), now.aliases).map((name) => addition({ kind: "alias", name }, old.command)),
          ...newFlags.map((name) => addition({ kind: "flag", name }, old.command)),
        ]),
  ];
}

/** A flag that a command keeps, and no longer hands down, may be gone from those below it. */
function noLongerInherited({ old, now }: Pair, { commands }: Surface): Doubt[] {
  const below = commands.filter((one) => one !== old && isUnderCommand(one.command, old.command));
  const flags = old.flags?.filter((flag) => {
    const next = flagNamed(now, mainName(flag));
    return flag.inherited && next && !next.inherited;
  });
  return (flags ?? []).flatMap((flag) =>
    below.map(
      (command): Doubt => ({ about: { kind: "flag", name: mainName(flag) }, command, flag, mayBeListed: true }),
    ),
  );
}

/** What the two helps say differently. */
export function helpChanges(before: Surface, after: Surface, shows: Shows): Found[] {
  const [findOld, findNow] = [finder(before), finder(after)];
  const isBelowUnread = ({ commands }: Surface, { command }: SnapshotCommand): boolean =>
    commands.some((above) => above.unread && isUnderCommand(command, above.command));
  const kept = before.commands.flatMap((old): Found[] => {
    const [path, now] = [pathOf(old), findNow(pathOf(old))];
    if (now) {
      const above = after.commands.filter(({ command }) => isUnderCommand(now.command, command));
      const mayBeListed = (word: string): boolean =>
        Boolean(now.unread) || shows(word, now.command) || above.some((one) => flagNamed(one, word));
      const pair = { old, now, mayBeListed };
      return [...changesOfCommand(pair), ...noLongerInherited(pair, before)];
    }
    const mayBeListed = isBelowUnread(after, old) || shows(path.at(-1) as string, path.slice(0, -1).join(" "));
    return [{ about: { kind: "command", name: old.command }, command: old, mayBeListed }];
  });
  const fresh = after.commands.filter((now) => !findOld(pathOf(now)) && !isBelowUnread(before, now));
  const variables = missingFrom(after.variables, before.variables).filter((name) => !shows(name));
  return [
    ...kept,
    ...fresh.map(({ command }) => addition({ kind: "command", name: command }, command)),
    ...variables.map((name): Draft => {
      const message = `The help no longer names the variable \`${name}\`.`;
      return { id: "variable-removed", command: "", subject: name, message, before: name, after: null };
    }),
  ];
}
