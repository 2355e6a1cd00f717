import type { FlagSite, Source } from "../../source/types.js";
import { listOf } from "../../text/phrases.js";
import { unmeasured, type Verdict } from "../verdict.js";
import { type FlagKind, flagNameIs } from "../vocabulary/flags.js";
import { normalizeName } from "../vocabulary/names.js";

const SMALL_PROGRAM_FILES = 5;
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

/** A timeout of one step, such as `--lock-timeout`, is not the one that an agent sets for every run. */
const GENERAL_TIMEOUT = /^((http|request|network|api|connect|connection|global)-)?time-?out|^(max-time|deadline)$/;

/** The flags that an agent wants on every command: output, quiet, timeout and no-prompt. */
export function agentFlags(source: Source): FlagSite[] {
  const isTimeout = (flag: FlagSite): boolean =>
    flagIs(flag, "timeout") && GENERAL_TIMEOUT.test(normalizeName(flag.name));
  return source.flags.filter((flag) => isOutputFlag(flag) || isTimeout(flag) || flagIs(flag, "quiet", "no-prompt"));
}

/** "--json and --quiet", each once. */
export function flagList(flags: readonly FlagSite[]): string {
  return listOf([...new Set(flags.map(({ name }) => `--${normalizeName(name)}`))]);
}

/** A program of some size in which no flag was found defines them in a way that no rule knows. */
export function flagsAreUnread({ flags, files }: Source): boolean {
  return flags.length === 0 && files.length > SMALL_PROGRAM_FILES;
}

export const UNREAD_FLAGS: Verdict = unmeasured(
  "anc found no flag in the source, so they may be defined in a way that it does not read",
  "Run anc on the built program, where the behavioral checks read the flags from its help.",
);
