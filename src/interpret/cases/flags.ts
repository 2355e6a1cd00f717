import type { CommandNode, CommandTree, Flag, Offer } from "../../model/help.js";
import { jsonOffersTo, withValue } from "../tree/json-mode.js";
import { gist, isNamed, isSwitch, longName, type Meaning, means } from "../tree/meanings.js";
import { flagsOn } from "../tree/nodes.js";
import { offersTo } from "../tree/offers.js";
import { JSON_FORMAT, OTHER_MACHINE_FORMAT } from "../vocabulary/flags.js";
import { wording } from "../vocabulary/wording.js";
import { reads } from "./roles.js";
import { takesOnlyCommands } from "./synopsis.js";

/** A flag as it is typed, and the command whose page defines it. */
export interface TypedFlag extends Offer {
  words: string[];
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

export const SILENCES_ONE_THING = wording(
  /\b(?:warnings?|headers?|banner|summary|ids?|names|errors? messages?|exit (?:code|status)|repeat|twice|less|quieter)\b/i,
  { matches: ["Only print IDs", "Be quieter; repeat for silence"], rejects: ["Print only results and errors"] },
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

function offerTo(tree: CommandTree, node: CommandNode, test: (flag: Flag) => boolean): Offer | undefined {
  return offersTo(tree, node, test).find((offer) => reaches(offer, node));
}

export function switchFor(
  tree: CommandTree,
  node: CommandNode,
  meaning: "confirm" | "no-prompt" | "dry-run" | "quiet",
): TypedFlag | null {
  const fits = (flag: Flag): boolean => isSwitch(flag) && means(meaning, flag);
  // A name tells a flag's meaning more surely than a description does.
  const offer = offerTo(tree, node, (flag) => fits(flag) && isNamed(meaning, flag)) ?? offerTo(tree, node, fits);
  return offer ? { ...offer, words: [longName(offer.flag)] } : null;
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

export function jsonFlagFor(tree: CommandTree, node: CommandNode): TypedFlag | null {
  for (const offer of jsonOffersTo(tree, node)) {
    const { flag } = offer;
    if (
      reaches(offer, node) &&
      !FORMATS_THE_LOG.test(`${longName(flag)} ${gist(flag)}`) &&
      !picksFileFormat(node, flag)
    )
      return { node: offer.node, flag, words: offer.args };
  }
  return null;
}

export function limitFlagFor(tree: CommandTree, node: CommandNode): TypedFlag | null {
  const offer = offerTo(tree, node, (flag) => means("limit", flag) && TOTAL_LIMIT_FLAG.test(longName(flag)));
  return offer ? { ...offer, words: withValue(offer.node, offer.flag, "1") } : null;
}

export function configFlagFor(tree: CommandTree, node: CommandNode, file: string): TypedFlag | null {
  const takesFile = (flag: Flag): boolean =>
    CONFIG_FLAG.test(longName(flag)) &&
    !isSwitch(flag) &&
    /file|path/i.test(`${longName(flag)} ${flag.value} ${gist(flag)}`) &&
    !/=|\b(?:director|folder|if (?:it )?exist|optional|created)/i.test(`${flag.value} ${flag.description}`);
  const offer = offerTo(tree, node, takesFile);
  return offer ? { ...offer, words: withValue(offer.node, offer.flag, file) } : null;
}

/** The extension of the file that a settings flag takes. */
export function settingsFormatOf({ description }: Flag): string {
  return /\b(?:toml|json|ya?ml)\b/i.exec(description)?.[0].toLowerCase() ?? "json";
}

export function hasFlag(args: readonly string[], { names }: Flag): boolean {
  return args.some((word) => names.includes(word.split("=", 1)[0] ?? ""));
}

/** After the last word of the command's name. */
export function insertAfter(node: CommandNode, args: readonly string[], words: readonly string[]): string[] {
  const at =
    node.path.length === 0 ? 0 : args.findIndex((word) => word === node.name || node.aliases.includes(word)) + 1;
  return [...args.slice(0, at), ...words, ...args.slice(at)];
}

/** Right after the name of the command that defines it, where every parser looks, and failing that at the end. */
export function placings(args: readonly string[], { node, words }: Pick<TypedFlag, "node" | "words">): string[][] {
  const first = insertAfter(node, args, words);
  const last = [...args, ...words];
  return first.join("\0") === last.join("\0") || args.includes("--") ? [first] : [first, last];
}

/** The invocation without the flags that anc adds one at a time, so that it can be their control. */
export function withoutVariedFlags(tree: CommandTree, node: CommandNode, args: readonly string[]): string[] {
  const meanings: Meaning[] = ["dry-run", "quiet", "limit"];
  const varied = offersTo(tree, node, (flag) => meanings.some((meaning) => means(meaning, flag))).map(
    ({ flag }) => flag,
  );
  const json = jsonFlagFor(tree, node);
  const flags = [...varied, ...(json ? [json.flag] : [])];
  const takesNext = (word = ""): boolean => flags.some((flag) => flag.names.includes(word) && !isSwitch(flag));
  return args.filter((word, index) => !flags.some((flag) => hasFlag([word], flag)) && !takesNext(args[index - 1]));
}

export function flagNamed(node: CommandNode, name: string): Flag | undefined {
  return flagsOn(node).find(({ names }) => names.some((own) => own.replace(/^-+/, "") === name.replace(/^-+/, "")));
}
