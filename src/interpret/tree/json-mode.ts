import { memoized } from "../../base/memoized.js";
import type { CommandNode, CommandTree, Flag, Offer } from "../../model/help.js";
import type { Proof } from "../../model/scorecard.js";
import { JSON_FORMAT, JSON_LINES_FORMAT, OTHER_MACHINE_FORMAT } from "../vocabulary/flags.js";
import {
  ABOUT_OTHER_DATA,
  ABOUT_OUTPUT,
  FORMAT_OF_OTHER_DATA,
  OPENS_WITH_A_PLACE,
  PICKS_MEDIA_TYPE,
  SAYS_JSON_OUTPUT,
  SAYS_OUTPUT_FORMAT,
  TAKES_A_TEMPLATE,
  TO_A_FILE,
} from "../vocabulary/formats.js";
import { effectOfName, writes } from "../vocabulary/verbs.js";
import { onlyReads } from "./effects.js";
import { gist, isNamed, isSwitch, longName } from "./meanings.js";
import { flagsOn, summaryOf, workingNodes } from "./nodes.js";
import { findOffer, offersTo } from "./offers.js";
import { proofOfFlag, quote } from "./proof.js";

/** A way to get JSON on stdout. */
export interface JsonMode {
  node: CommandNode;
  /** Null where JSON is the default. */
  flag: Flag | null;
  /** What selects it on a command line. */
  args: string[];
}

const HUMAN_FORMAT = /^(?:table|pretty|human)$/;
const JSON_STYLE = /^(?:pretty|compact|short|oneline|lines|indent(?:ed)?|on|yes|always)$/;
const FILE_VALUE = /file|path|dir/i;

export function isAboutOutput(flag: Flag): boolean {
  const said = gist(flag);
  if (FORMAT_OF_OTHER_DATA.test(said)) return false;
  return (
    ABOUT_OUTPUT.test(said) ||
    !(ABOUT_OTHER_DATA.test(said) || /\bcontent-type\b|--(?:form|multipart)\b/i.test(flag.description))
  );
}

function takesFormatByPlaceholder(flag: Flag): boolean {
  const said = gist(flag);
  return (
    /^[[<]?(?:output[-_]?)?(?:format|fmt)[\]>]?$/i.test(flag.value ?? "") &&
    ABOUT_OUTPUT.test(said) &&
    !TO_A_FILE.test(said) &&
    (longName(flag).length === 2 || isNamed("output", flag) || /\bformat/i.test(said))
  );
}

function listsOutputFormats(flag: Flag): boolean {
  const name = longName(flag);
  const offersJsonBesideText =
    flag.choices.includes("json") && flag.choices.some((choice) => HUMAN_FORMAT.test(choice));
  return (
    isNamed("output", flag) ||
    SAYS_OUTPUT_FORMAT.test(gist(flag)) ||
    /^--(?!log)\w+-output-(?:format|style)$/.test(name) ||
    (offersJsonBesideText && !/log/i.test(name)) ||
    (/^--(?:to|print|report|emit)$/.test(name) && !TO_A_FILE.test(gist(flag)))
  );
}

/** A flag that takes the name of an output format. `--output FILE` is none. */
export const isFormatFlag = memoized((flag: Flag): boolean => {
  if (flag.value === null || !isAboutOutput(flag)) return false;
  if (isNamed("format", flag) || takesFormatByPlaceholder(flag)) return true;
  if (OPENS_WITH_A_PLACE.test(gist(flag))) return false;
  if (flag.choices.length > 0) return listsOutputFormats(flag);
  if (FILE_VALUE.test(flag.value) || !(isNamed("output", flag) || flag.names.includes("-o"))) return false;
  // "-o, --output string  One of table, json or yaml", in words that were not read as a set.
  const namesFormats = formatsNamedIn(flag).length > 1 && !/\b(?:file|path|director|extension)/i.test(gist(flag));
  return SAYS_OUTPUT_FORMAT.test(gist(flag)) || namesFormats;
});

function isMachineFormat(word: string): boolean {
  return (
    JSON_FORMAT.test(word) || JSON_LINES_FORMAT.test(word) || OTHER_MACHINE_FORMAT.test(word.replace(/^[a-z]+-/, ""))
  );
}

/** A file's ending, as in `report.json`, names no format. */
function formatsNamedIn({ description }: Flag): string[] {
  return [...new Set(description.replace(/\S*\.\w{2,4}\b/g, "").match(/[\w-]+/g))].filter(isMachineFormat);
}

/** The listed values, and the formats that the description names: a set read from prose may be only a part. */
export function formatsOf(flag: Flag): string[] {
  const isClosed = /[{|]/.test(flag.value ?? "") || /[[(](?:possible values|choices): /i.test(flag.description);
  const named = isClosed && flag.choices.length > 0 ? [] : formatsNamedIn(flag).map((word) => word.toLowerCase());
  return [...flag.choices, ...named];
}

export function withValue(node: CommandNode, flag: Flag, value: string): string[] {
  const name = longName(flag);
  const text = node.page?.text ?? "";
  return text.includes(`${name}=`) || text.includes(`${name}[=`) ? [`${name}=${value}`] : [name, value];
}

function byJsonFlag(node: CommandNode, flag: Flag): string[] | null {
  if (!(isNamed("json", flag) || isNamed("jsonl", flag))) return null;
  // A tool whose log is its output has a JSON mode when --json formats the log.
  const formatsLog = isSwitch(flag) && /\blog messages\b/i.test(gist(flag));
  if (!(isAboutOutput(flag) || formatsLog)) return null;
  if (TO_A_FILE.test(gist(flag)) && !/stdout|standard output/i.test(flag.description)) return null;
  if (isSwitch(flag)) return [longName(flag)];
  // With a value it is a JSON mode only if the value picks a style or fields, not data to send or a file to write.
  const style = flag.choices.find((choice) => JSON_STYLE.test(choice));
  if (style) return withValue(node, flag, style);
  if (/^<?(?:mode|style|format)>?$/i.test(flag.value ?? "") && ABOUT_OUTPUT.test(gist(flag)))
    return withValue(node, flag, flag.choices[0] ?? "pretty");
  return /field|column|attr|key/i.test(`${flag.value} ${gist(flag)}`) && ABOUT_OUTPUT.test(gist(flag))
    ? withValue(node, flag, flag.choices[0] ?? "id")
    : null;
}

function byFormatFlag(node: CommandNode, flag: Flag): string[] | null {
  if (!isFormatFlag(flag)) return null;
  const formats = formatsOf(flag);
  const json =
    formats.find((format) => /^json$/i.test(format)) ??
    formats.find((format) => JSON_FORMAT.test(format) || JSON_LINES_FORMAT.test(format));
  return json ? withValue(node, flag, json) : null;
}

function byMediaType(node: CommandNode, flag: Flag): string[] | null {
  const picksType =
    !isSwitch(flag) && PICKS_MEDIA_TYPE.test(gist(flag)) && /\bapplication\/json\b/.test(flag.description);
  return picksType ? withValue(node, flag, "application/json") : null;
}

function saysJsonOutput(text: string): boolean {
  return SAYS_JSON_OUTPUT.test(text) && !TO_A_FILE.test(text) && !/\b(?:log(?:s|ging)?|schema|not json)\b/i.test(text);
}

function byDescription(_node: CommandNode, flag: Flag): string[] | null {
  return isSwitch(flag) && !/^--no-/.test(longName(flag)) && saysJsonOutput(gist(flag)) ? [longName(flag)] : null;
}

function jsonByDefault(node: CommandNode): string | undefined {
  const sentences = `${summaryOf(node)}. ${node.page?.about ?? ""}`.split(/(?<=\.) /);
  return sentences.find(
    (sentence) =>
      (saysJsonOutput(sentence) && !/(?:^| )--?\w|\b(?:can|optionally|or)\b/.test(sentence)) ||
      (!writes(effectOfName(node.name)) &&
        /\bconverts? [^.]{0,80} (?:in)?to JSON\b(?! (?:files?|schema))/i.test(sentence)),
  );
}

/** Those of the root and of commands that read first, and among them the plainest: `--json`, then a format flag, then a flag or a default that the help describes as JSON. */
export const jsonModes = memoized((tree: CommandTree): JsonMode[] => {
  const nodes = workingNodes(tree);
  const flagged = [byJsonFlag, byFormatFlag, byMediaType, byDescription].flatMap((select) =>
    nodes.flatMap((node) =>
      flagsOn(node).flatMap((flag) => {
        const args = select(node, flag);
        return args ? [{ node, flag, args }] : [];
      }),
    ),
  );
  // On a command that writes, the flag may be about what it writes.
  const isSure = ({ node }: JsonMode): number => Number(node === tree.root || onlyReads(node));
  flagged.sort((a, b) => isSure(b) - isSure(a));
  return [...flagged, ...nodes.filter(jsonByDefault).map((node) => ({ node, flag: null, args: [] }))];
});

const modeByFlag = memoized((tree: CommandTree): Map<Flag | null, { rank: number; args: string[] }> => {
  const ranked = jsonModes(tree).map(({ flag, args }, rank) => [flag, { rank, args }] as const);
  return new Map(ranked.reverse());
});

/** The flags for JSON that a command has or inherits, in the order of `jsonModes`. */
export function jsonOffersTo(tree: CommandTree, node: CommandNode): (Offer & { args: string[] })[] {
  const modes = modeByFlag(tree);
  return offersTo(tree, node, (flag) => modes.has(flag))
    .map((offer) => ({ ...offer, rank: 0, args: [], ...modes.get(offer.flag) }))
    .sort((a, b) => a.rank - b.rank);
}

/** The JSON mode that this command has, of its own or from a command above it. */
export function jsonModeOf(tree: CommandTree, node: CommandNode): JsonMode | null {
  const flags = new Set(jsonOffersTo(tree, node).map(({ flag }) => flag));
  const modes = jsonModes(tree);
  return (
    modes.find((mode) => mode.node === node) ??
    modes.find((mode) => (mode.flag ? flags.has(mode.flag) : mode.node === tree.root)) ??
    null
  );
}

export function proofOfMode(tree: CommandTree, { node, flag }: JsonMode): Proof {
  return flag ? proofOfFlag(tree, { node, flag }, /json/i) : quote(tree, node, jsonByDefault(node) ?? "");
}

/** A flag that picks the output format, but whose values the help keeps to itself. Templates are no such flag. */
export function unlistedFormatFlag(tree: CommandTree): Offer | null {
  return findOffer(tree, (flag, node) => {
    if (!isFormatFlag(flag) || flag.choices.length > 0 || TAKES_A_TEMPLATE.test(flag.description)) return false;
    const saysOutput = /\b(?:output|report) (?:format|type)|\b(?:reporter|formatter)\b/i.test(
      `${longName(flag)} ${gist(flag)}`,
    );
    return (
      saysOutput ||
      ((node === tree.root || onlyReads(node)) && (flag.description === "" || ABOUT_OUTPUT.test(gist(flag))))
    );
  });
}

/** Whether these arguments ask for JSON, in any of the usual spellings or in one that the tree offers. */
export function selectsJson(tree: CommandTree, args: readonly string[]): boolean {
  const words = args.flatMap((word) => (word.startsWith("-") ? word.split("=") : word));
  const isJson = (word = ""): boolean =>
    word === "application/json" || JSON_FORMAT.test(word) || JSON_LINES_FORMAT.test(word);
  const offered = jsonModes(tree).some(({ node, flag, args: selecting }) => {
    if (!flag)
      return node.path.every((word, index) => words[index] === word) && !words.some((word) => word.startsWith("-"));
    const needsValue = isJson(selecting.at(-1)?.split("=").at(-1));
    return words.some(
      (word, index) =>
        (flag.names.includes(word) && (!needsValue || isJson(words[index + 1]))) ||
        flag.names.some((name) => word === `${name}json`),
    );
  });
  return (
    offered ||
    words.some((word, index) => /^--(?:format|output|output-format|reporter)$/.test(word) && isJson(words[index + 1]))
  );
}
