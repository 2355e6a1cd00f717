import type { Case, GivenFlag, Invocation, Value } from "../../model/case.js";
import type { CommandNode, CommandTree, Flag, Offer } from "../../model/help.js";
import { jsonOffersTo, withValue } from "../tree/json-mode.js";
import { gist, isNamed, isSwitch, longName, type Meaning, means } from "../tree/meanings.js";
import { flagsOn } from "../tree/nodes.js";
import { distinctFlags, offersTo } from "../tree/offers.js";
import { JSON_FORMAT, OTHER_MACHINE_FORMAT } from "../vocabulary/flags.js";
import { wording } from "../vocabulary/wording.js";
import { invocationOf, wordOf } from "./argv.js";
import { reads } from "./roles.js";
import { takesOnlyCommands } from "./synopsis.js";

/** A flag that help offers, and how it is given. */
export interface OfferedFlag extends Offer {
  given: GivenFlag;
}

export const CONFIG_FLAG = wording(/^--?(?:config(?:uration)?|settings|rc)(?:-?(?:file|path))?$/i, {
  matches: ["--config", "--config-file", "--rcfile"],
  rejects: ["--config-dir", "--no-config", "--reconfigure"],
});

export const TOTAL_LIMIT_FLAG = wording(
  /^--?(?:limit|max|top|first|last|head|n|(?:max|num)-?(?:results|items|rows))$/i,
  {
    matches: ["--limit", "--max-results"],
    rejects: ["--page-size", "--max-depth"],
  },
);

export const FORMATS_THE_LOG = wording(
  /\blog(?:s|ging|ger)?\b|\b(?:diagnostics|progress|errors) (?:as|in)\b|\bstderr\b|^--errors?-/i,
  {
    matches: [
      "--error-format",
      "The format of build errors on stderr",
      "Print log messages as JSON",
      "Show errors as JSON",
    ],
    rejects: ["Print the catalog as JSON"],
  },
);

/** Its description names the commands that it is for, as in "Output format for 'get'", and this is not one. */
function isForOthers({ node: owner, flag }: Offer, node: CommandNode): boolean {
  const scope = /\b(?:for|with|of) (?:the )?['"`].*/.exec(flag.description)?.[0] ?? "";
  const named = owner.commands.filter(({ name }) => scope.split(/['"`]/).includes(name));
  return owner !== node && named.length > 0 && !named.some(({ name }) => node.path.includes(name));
}

/** A root that does work of its own has flags for that work, which its commands do not share. */
function reaches(offer: Offer, node: CommandNode): boolean {
  return (offer.node === node || takesOnlyCommands(offer.node)) && !isForOthers(offer, node);
}

export function offersReaching(tree: CommandTree, node: CommandNode, test: (flag: Flag) => boolean): Offer[] {
  return offersTo(tree, node, test).filter((offer) => reaches(offer, node));
}

function offerTo(tree: CommandTree, node: CommandNode, test: (flag: Flag) => boolean): Offer | undefined {
  return offersReaching(tree, node, test)[0];
}

/** `words` are the flag's name and any value. It goes right after the command that defines it, where every parser looks. */
export function offered({ node, flag }: Offer, words: readonly string[]): OfferedFlag {
  const [given] = invocationOf(words.slice(0, 1), []).flags as [GivenFlag];
  return { node, flag, given: { value: words[1], ...given, after: node.path.length } };
}

export function offeredWith(offer: Offer, value: Value): OfferedFlag {
  const { given } = offered(offer, withValue(offer.node, offer.flag, wordOf(value)));
  return { ...offer, given: { ...given, value } };
}

export function switchFor(
  tree: CommandTree,
  node: CommandNode,
  meaning: "confirm" | "no-prompt" | "dry-run" | "quiet",
): OfferedFlag | null {
  const fits = (flag: Flag): boolean => isSwitch(flag) && means(meaning, flag);
  // A name tells a flag's meaning more surely than a description does.
  const offer = offerTo(tree, node, (flag) => fits(flag) && isNamed(meaning, flag)) ?? offerTo(tree, node, fits);
  return offer ? offered(offer, [longName(offer.flag)]) : null;
}

/** On a command that does more than read, a choice among data formats alone is that of the file which it writes. */
function picksFileFormat(node: CommandNode, { choices, default: usual }: Flag): boolean {
  const isData = (format: string): boolean => JSON_FORMAT.test(format) || OTHER_MACHINE_FORMAT.test(format);
  return (
    !reads(node) &&
    node.path.length > 0 &&
    (choices.length > 0 ? choices.every(isData) : /^(?:toml|ya?ml)$/.test(usual ?? ""))
  );
}

export function jsonFlagFor(tree: CommandTree, node: CommandNode): OfferedFlag | null {
  for (const offer of jsonOffersTo(tree, node)) {
    const { flag } = offer;
    if (
      reaches(offer, node) &&
      !FORMATS_THE_LOG.test(`${longName(flag)} ${gist(flag)}`) &&
      !picksFileFormat(node, flag)
    )
      return offered(offer, offer.args);
  }
  return null;
}

export function limitFlagFor(tree: CommandTree, node: CommandNode): OfferedFlag | null {
  const offer = offerTo(tree, node, (flag) => means("limit", flag) && TOTAL_LIMIT_FLAG.test(longName(flag)));
  return offer ? offeredWith(offer, "1") : null;
}

export function configFlagFor(tree: CommandTree, node: CommandNode): Offer | undefined {
  const takesFile = (flag: Flag): boolean =>
    CONFIG_FLAG.test(longName(flag)) &&
    !isSwitch(flag) &&
    /file|path/i.test(`${longName(flag)} ${flag.value} ${gist(flag)}`) &&
    !/=|\b(?:director|folder|if (?:it )?exist|optional|created)/i.test(`${flag.value} ${flag.description}`);
  return offerTo(tree, node, takesFile);
}

export function hasFlag({ flags }: Invocation, { names }: Flag): boolean {
  return flags.some(({ name }) => names.includes(name));
}

/** It comes first among the flags in its place. */
export function withFlag(invocation: Invocation, given: GivenFlag): Invocation {
  return { ...invocation, flags: [given, ...invocation.flags] };
}

export function withoutFlags(invocation: Invocation, flags: readonly Flag[]): Invocation {
  const names = flags.flatMap((flag) => flag.names);
  return { ...invocation, flags: invocation.flags.filter(({ name }) => !names.includes(name)) };
}

/** Null where that gives the same words, or the flag would follow `--`. */
export function withFlagLast(invocation: Invocation, given: GivenFlag): Invocation | null {
  const { command, flags, operands } = invocation;
  const after = command.length + operands.length;
  const isLastAnyway = given.after >= after && flags.every((flag) => flag.after < after);
  return isLastAnyway || flags.some(({ name }) => name === "--")
    ? null
    : { ...invocation, flags: [...flags, { ...given, after }] };
}

/** The invocation without the flags that anc adds one at a time, so that it can be their control. */
export function withoutVariedFlags(tree: CommandTree, node: CommandNode, invocation: Invocation): Invocation {
  const meanings: Meaning[] = ["dry-run", "quiet", "limit", "confirm", "no-prompt"];
  const varied = offersTo(tree, node, (flag) => meanings.some((meaning) => means(meaning, flag)));
  return withoutFlags(
    invocation,
    [...varied, jsonFlagFor(tree, node)].flatMap((offer) => offer?.flag ?? []),
  );
}

/** The flags that a case has and its control has not, or has with another value. */
export function addedFlags({ invocation, control }: Case): GivenFlag[] {
  const isSame = (one: GivenFlag, other: GivenFlag): boolean =>
    one.name === other.name && wordOf(one.value ?? "") === wordOf(other.value ?? "");
  return invocation.flags.filter((flag) => control && !control.invocation.flags.some((other) => isSame(flag, other)));
}

/** What the help says of each. */
export function listedFlags(tree: CommandTree, node: CommandNode, given: readonly GivenFlag[]): Flag[] {
  const isGiven = ({ names }: Flag): boolean => given.some(({ name }) => names.includes(name));
  return given.length > 0 ? distinctFlags(offersTo(tree, node, isGiven)).map(({ flag }) => flag) : [];
}

export function flagNamed(node: CommandNode, name: string): Flag | undefined {
  return flagsOn(node).find(({ names }) => names.some((own) => own.replace(/^-+/, "") === name.replace(/^-+/, "")));
}
