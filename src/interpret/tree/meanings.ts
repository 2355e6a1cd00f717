import { memoized } from "../../base/memoized.js";
import type { Flag } from "../../model/help.js";
import { FLAG_SAYS } from "../vocabulary/flag-descriptions.js";
import { FLAG_JOB } from "../vocabulary/flag-jobs.js";
import { type FlagKind, flagNameIs, SILENT_LEVEL } from "../vocabulary/flags.js";
import type { Wording } from "../vocabulary/wording.js";

/** Whether a long name of the flag is one of the usual names for `kind`. A single letter says nothing. */
export function isNamed(kind: FlagKind, { names }: Flag): boolean {
  return names.some((name) => name.length > 2 && flagNameIs(kind, name));
}

/** Also one whose value may be left out. In `[HOST:]PORT`, only a part of it may. */
export function isSwitch({ value }: Flag): boolean {
  return value === null || /^\[(?!string)(?!.*\]\W?\w)|^(?:bool(?:ean)?)$/i.test(value);
}

/** The name to show and to pass: the first long one. */
export function longName({ names }: Flag): string {
  return names.find((name) => name.startsWith("--")) ?? names.find((name) => name.length > 2) ?? names[0] ?? "";
}

/** The opening sentence says what a flag is; later ones talk about other flags. */
export const gist = memoized(({ description }: Flag): string => {
  const opening = description.slice(0, 240).replace(/^\[\w+\] /, "");
  return opening.split(/(?<=[a-z)]\.) /, 1)[0] ?? "";
});

function switchSays(flag: Flag, words: Pick<Wording, "test">): boolean {
  return isSwitch(flag) && words.test(gist(flag));
}

/** For a switch that has single letters for names, and so only its description to go by. */
function letterSays(flag: Flag, words: Pick<Wording, "test">): boolean {
  return flag.names.every((name) => name.length === 2) && switchSays(flag, words);
}

function skipsPrompts(flag: Flag): boolean {
  // --batch also means "take many inputs at once".
  const takesMany =
    /batch/.test(longName(flag)) && /^(?:read|process|take|run)s? .*\b(?:file|stdin|lines?)\b/i.test(gist(flag));
  return isSwitch(flag) && ((isNamed("no-prompt", flag) && !takesMany) || FLAG_SAYS.skipsPrompts.test(gist(flag)));
}

function hasSilentLevel(flag: Flag): boolean {
  if (isNamed("log-level", flag) && /\berrors only\b|\bonly errors\b/i.test(flag.description)) return true;
  const setsLevel =
    isNamed("log-level", flag) || isNamed("verbose", flag) || /^(?:--?log|--reporter)$/.test(longName(flag));
  return setsLevel && !isSwitch(flag) && levelsOf(flag).some((level) => SILENT_LEVEL.test(level));
}

/** `--idle-timeout` and `--health-timeout` configure something that the tool sets up; they do not bound its own run. */
const BOUNDS_SOMETHING_ELSE =
  /\b(?:idle|session|cache|health(?:check)?|keep-?alive|token|lease|inactivity|visibility)-/;

const MEANINGS = {
  help: (flag) => isNamed("help", flag) || letterSays(flag, FLAG_SAYS.help) || flag.names.includes("-?"),
  version: (flag) => (isNamed("version", flag) && isSwitch(flag)) || letterSays(flag, FLAG_SAYS.version),
  quiet: (flag) =>
    (isNamed("quiet", flag) &&
      !/\b(?:audio|sound)\b/i.test(gist(flag)) &&
      (isSwitch(flag) || !/silence/.test(longName(flag)))) ||
    (flag.names.includes("-q") && letterSays(flag, FLAG_SAYS.hintOfQuiet)) ||
    hasSilentLevel(flag) ||
    switchSays(flag, FLAG_SAYS.quiet),
  verbose: (flag) =>
    (isNamed("verbose", flag) && !FLAG_SAYS.debugBuild.test(gist(flag))) ||
    isNamed("log-level", flag) ||
    (/^(?:--?log|-l)$/.test(longName(flag)) &&
      levelsOf(flag).some((level) => /^(?:debug|trace|verbose)$/i.test(level))) ||
    FLAG_SAYS.verbose.test(gist(flag)),
  // `--interactive=false` turns off what is on by default.
  "no-prompt": (flag) =>
    skipsPrompts(flag) || (/^--?(?:interactive|prompt|input)$/.test(longName(flag)) && flag.default === "true"),
  // A flag that only forbids prompts leaves the question unanswered.
  confirm: (flag) =>
    isNamed("confirm", flag) ||
    (isNamed("no-prompt", flag) ? switchSays(flag, FLAG_SAYS.agrees) : skipsPrompts(flag)) ||
    letterSays(flag, /^(?:force|confirm)\b(?! colou?r)/i),
  "dry-run": (flag) => isNamed("dry-run", flag) || switchSays(flag, FLAG_SAYS.dryRun),
  timeout: (flag) =>
    (isNamed("timeout", flag) || (flag.value !== null && FLAG_SAYS.timeout.test(gist(flag)))) &&
    !BOUNDS_SOMETHING_ELSE.test(longName(flag)) &&
    !FLAG_SAYS.idleTime.test(gist(flag)),
  limit: (flag) =>
    flag.value !== null &&
    ((isNamed("limit", flag) && !FLAG_SAYS.cursor.test(gist(flag))) || FLAG_SAYS.limit.test(gist(flag))),
  cursor: (flag) =>
    flag.value !== null &&
    (isNamed("cursor", flag) || FLAG_SAYS.cursor.test(gist(flag))) &&
    !/\b(?:date|time|timestamp|created|updated|modified)\b/i.test(`${flag.value} ${gist(flag)}`),
  color: (flag) =>
    (isNamed("color", flag) && !/\b(?:label|background|hex|image|pixel)\b/i.test(gist(flag))) ||
    switchSays(flag, FLAG_SAYS.color) ||
    (!isSwitch(flag) && /["'`]no-?colou?r["'`]/.test(flag.description)) ||
    (flag.choices.some((choice) => /^colou?r(?:s|ed|ful)?$/.test(choice)) &&
      flag.choices.some((choice) => /^(?:none|plain|no-?colou?r|mono(?:chrome)?)$/.test(choice))),
  "no-pager": (flag) => isNamed("no-pager", flag) || switchSays(flag, FLAG_SAYS.noPager),
  "no-progress": (flag) =>
    isNamed("no-progress", flag) ||
    flag.names.some((name) => /^--progress(?:-bar|-mode)?$/.test(name)) ||
    switchSays(flag, FLAG_SAYS.noProgress),
  "no-browser": (flag) => isNamed("no-browser", flag) || FLAG_SAYS.noBrowser.test(gist(flag)),
  raw: (flag) =>
    (isNamed("raw", flag) && isSwitch(flag) && !FLAG_SAYS.notAboutOutput.test(gist(flag))) ||
    switchSays(flag, FLAG_SAYS.rawOutput),
  examples: (flag) => isNamed("examples", flag) && !FLAG_SAYS.buildsExamples.test(gist(flag)),
} satisfies Record<string, (flag: Flag) => boolean>;

export type Meaning = keyof typeof MEANINGS;

function levelsOf(flag: Flag): string[] {
  return flag.choices.length > 0
    ? flag.choices
    : (flag.description.match(/\b(?:silent|quiet|off|none|debug|trace)\b/gi) ?? []);
}

export function hasJob(job: keyof typeof FLAG_JOB, flag: Flag): boolean {
  return FLAG_JOB[job].test(`${longName(flag)} ${gist(flag)}`);
}

/** By its name, or by what its description opens with. */
export function means(meaning: Meaning, flag: Flag): boolean {
  return MEANINGS[meaning](flag);
}
