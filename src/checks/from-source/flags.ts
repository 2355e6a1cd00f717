import type { FlagSite, Source } from "../../source/types.js";
import { type FlagKind, flagNameIs } from "../vocabulary/flags.js";

const NAMES_JSON = /(?<![.\w])(nd)?jsonl?\b(?![ -]?(file|path|schema|config|body|input|string))/i;
const NAMES_FORMAT = /format|\bmode\b/i;
const NAMES_FILE = /\b(files?|filename|path|pathbuf|dir|directory|folder|destination|write|save)\b/i;
const TAKES_JSON_IN = /\b(body|payload|input|send|sends|read|reads|request|seriali[sz]ed as|config file)\b/i;
const PRINTS = /\b(output|outputs|print|prints|emit|display|show|report|results?)\b/i;

export function flagIs(flag: FlagSite, ...kinds: FlagKind[]): boolean {
  return kinds.some((kind) => flag.names.some((name) => flagNameIs(kind, name)));
}

export function flagsOfKind(source: Source, ...kinds: FlagKind[]): FlagSite[] {
  return source.flags.filter((flag) => flagIs(flag, ...kinds));
}

/** `--json`, unless its help says that it sends or reads JSON. */
function isJsonSwitch(flag: FlagSite): boolean {
  return flagIs(flag, "json", "jsonl") && (PRINTS.test(flag.value) || !TAKES_JSON_IN.test(flag.value));
}

/** `--format`, or an `--output` that takes a format rather than a file. */
function isFormatFlag(flag: FlagSite): boolean {
  if (flagIs(flag, "format")) return true;
  if (!flagIs(flag, "output")) return false;
  const namesFormat = NAMES_JSON.test(flag.value) || NAMES_FORMAT.test(flag.value);
  return namesFormat && (!NAMES_FILE.test(flag.value) || /output ?format/i.test(flag.value));
}

/** Whether the flag chooses the form of the output. */
export function isOutputFlag(flag: FlagSite): boolean {
  return isJsonSwitch(flag) || isFormatFlag(flag);
}

/** The flags that select JSON output, the surest first. Empty when the source shows no JSON mode. */
export function jsonModeFlags(source: Source): FlagSite[] {
  const formats = source.flags.filter(isFormatFlag);
  const listingJson = formats.filter((flag) => NAMES_JSON.test(flag.value));
  const sure = [...source.flags.filter(isJsonSwitch), ...listingJson];
  if (sure.length > 0) return sure;
  return formats.filter((flag) => source.sites["json-choice"].some((choice) => choice.language === flag.language));
}
