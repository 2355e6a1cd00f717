import type { RecordedRun } from "../../model/run.js";
import { once, type Series } from "../cases/reach.js";
import { wasReached } from "../cases/reached.js";
import { interleave, nodeAt } from "../cases/roles.js";
import { dryRun } from "./dry-run.js";
import { otherFormat, rawOutput, verboseFlag } from "./effects.js";
import { examples } from "./examples.js";
import { globalFlags } from "./global-flags.js";
import { guessedJson, json, jsonOfNothing, jsonOnFirstRun, plainJsonWhenNarrow } from "./json.js";
import { jsonFailure } from "./json-failure.js";
import { lateHelp } from "./late-help.js";
import { limit } from "./limit.js";
import { malformedConfig, malformedFile } from "./malformed.js";
import { missingFile, missingThing } from "./missing.js";
import { missingConfig } from "./missing-config.js";
import { noArguments, noState } from "./no-state.js";
import { openStdin } from "./open-stdin.js";
import { outputFile } from "./output-file.js";
import { outputSchema } from "./output-schema.js";
import { keyboard, noPrompt } from "./prompts.js";
import { quiet, quietOnManyFiles } from "./quiet.js";
import { closedStdout, lateReader } from "./readers.js";
import { repeat } from "./repeat.js";
import { sigterm } from "./sigterm.js";
import { noColor, readOnTerminal } from "./terminal.js";
import { unknownFlag, unknownWord } from "./unknown.js";
import type { Tried, Variation } from "./variation.js";

/** When the runs give out, those at the end have had the fewest turns. */
export const VARIATIONS: readonly Variation[] = [
  json,
  guessedJson,
  unknownFlag,
  keyboard,
  dryRun,
  missingFile,
  readOnTerminal,
  noPrompt,
  missingConfig,
  noColor,
  quiet,
  jsonFailure,
  closedStdout,
  limit,
  noState,
  lateReader,
  repeat,
  missingThing,
  sigterm,
  lateHelp,
  noArguments,
  openStdin,
  jsonOfNothing,
  malformedFile,
  jsonOnFirstRun,
  malformedConfig,
  quietOnManyFiles,
  outputFile,
  outputSchema,
  globalFlags,
  plainJsonWhenNarrow,
  unknownWord,
  examples,
  verboseFlag,
  rawOutput,
  otherFormat,
];

/** The kinds of run that print to a pipe with nothing in their way. */
export const PIPED_KINDS = ["plain", "set-up", ...VARIATIONS.flatMap(({ piped, kinds }) => (piped ? kinds : []))];

export const PROMISE_KINDS = VARIATIONS.flatMap(({ rank, kinds }) => (rank === "promise" ? kinds : []));

const MOST_UNREACHED = 5;

/** One series for each command that it fits, those that were reached first. */
function seriesOf({ vary, cases, most, needsNoReach, evenIfEndless }: Variation, tried: Tried): Series[] {
  if (!vary) return cases?.(tried).map(once) ?? [];
  const start = (plain: RecordedRun): Series => vary(plain, nodeAt(tried.tree, plain.path), tried);
  const fitting = tried.plain.filter((plain) => {
    const isEndless = plain.terminated || plain.ending === "timed-out" || plain.ending === "flooded";
    return !plain.hindrance && (!isEndless || evenIfEndless || plain.origin === "read") && !start(plain).next().done;
  });
  const unreached = fitting.filter((plain) => !wasReached(plain)).slice(0, needsNoReach ? undefined : MOST_UNREACHED);
  return [...fitting.filter(wasReached), ...unreached].slice(0, most).map(start);
}

/** A series, with the variation that it is of. */
export interface Turn {
  variation: Variation;
  series: Series;
  /** It is among its variation's first, or tests a promise. */
  isUrgent: boolean;
}

/** So many turns of each variation come before all else, since most faults are shared by all of a tool's commands. */
const OPENING_TURNS = 2;

/** Every variation of every command, in the order in which a budget is spent on them. */
export function turnsOf(tried: Tried, among = VARIATIONS): Turn[] {
  const all = among.map((variation) =>
    seriesOf(variation, tried).map((series, at) => ({
      variation,
      series,
      isUrgent: at < OPENING_TURNS || variation.rank === "promise",
    })),
  );
  const later = (rank: Variation["rank"]): Turn[] =>
    interleave(all.map((turns) => turns.slice(OPENING_TURNS))).filter(({ variation }) => variation.rank === rank);
  const opening = interleave(all.map((turns) => turns.slice(0, OPENING_TURNS)));
  return [...opening, ...later("promise"), ...later(undefined), ...later("optional")];
}

export function isWanted({ variation }: Turn, wanted: ReadonlySet<string>): boolean {
  return variation.kinds.some((kind) => wanted.has(kind));
}
