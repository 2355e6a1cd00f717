import { memoized } from "../../base/memoized.js";
import type { Sample, Value } from "../../model/case.js";
import type { Flag, Offer } from "../../model/help.js";
import { gist, longName } from "../tree/meanings.js";
import { flagsOn } from "../tree/nodes.js";
import { FILE_NAME } from "../vocabulary/file-endings.js";
import { wordsOf } from "../vocabulary/names.js";
import { wording } from "../vocabulary/wording.js";
import { extensionOf, formatNamedIn } from "../worlds/formats.js";
import { fileSample, folderSample, settingsSample } from "../worlds/samples.js";
import { CONFIG_FLAG } from "./flags.js";
import { extensionFor, type Filling, PLACEHOLDERS, type Placeholder, placeholderOf, valueFor } from "./values.js";

export const NAMES_A_NUMBER = wording(
  /\b(?:max|min|limit|width|height|length|depth|level|jobs|threads|workers|indent|timeout|retries|lines|top|threshold|quality|precision|offset|u?int\d*|usize)\b/,
  { matches: ["max depth", "line length", "uint32"], rejects: ["maximal", "log file"] },
);

export const NAMES_A_DESTINATION = wording(
  /^(?:\w+ )?(?:report|log|save|export|dump|write)(?: (?:to|file|path))*\b|\b(?:write|save|store|export|dump)s? (?:\S+ ){0,5}(?:to|in|into|as)\b/i,
  { matches: ["log file", "Write the report to this file"], rejects: ["Read the rules from this file"] },
);

export const DESCRIBES_VALUE = wording(
  /^(?:the |an? )?(?:\w+ )?(?:path|file(?:name)?|directory|folder|number|timeout|url)\b/i,
  {
    matches: ["file path to write to", "The number of rows"],
    rejects: ["Follow every link to a file"],
  },
);

const MOST_QUOTED = 3;

/** What a flag's value stands for: by its placeholder, its default, its name or its description, in that order. */
export const valueKindOf = memoized((flag: Flag): Placeholder | null => {
  const [name, description] = [wordsOf(longName(flag)).join(" "), gist(flag)];
  const byPlaceholder = placeholderOf({ name: (flag.value ?? "").replace(/^\W+|\W+$/g, ""), description: "" });
  if (byPlaceholder === "number" || /^-?\d+(?:\.\d+)?$/.test(flag.default ?? "")) return "number";
  const kind = byPlaceholder ?? placeholderOf({ name, description });
  if (kind === null) return NAMES_A_NUMBER.test(wordsOf(`${name} ${flag.value}`).join(" ")) ? "number" : null;
  // `--output-format` and `--input-encoding` take no path.
  if (
    /\b(?:format|type|encoding|style|mode|name|suffix|prefix|ext\w*)$/.test(name) &&
    !/file|path|dir/i.test(flag.value ?? "")
  )
    return null;
  const isPlace = kind === "file" || kind === "path" || kind === "folder";
  const isWritten =
    PLACEHOLDERS.output.test(name) || [name, description].some((text) => NAMES_A_DESTINATION.test(text));
  return isPlace && isWritten ? "output" : kind;
});

/** The value may be optional. On a page that shows no value for any flag, only the description can tell. */
export function takesValue({ node, flag }: Offer): boolean {
  if (flag.value !== null) return !/^\[?=?bool/i.test(flag.value);
  const showsValues = flagsOn(node).some(({ value }) => value !== null);
  return !showsValues && DESCRIBES_VALUE.test(gist(flag)) && valueKindOf(flag) !== null;
}

/** Words that a description quotes as values, beside the usual kind. */
export function quotedValuesOf({ description }: Flag): string[] {
  const quoted = [...description.matchAll(/(?<![\w-])["'`]([a-z][a-z\d-]+)["'`]/g)].map(([, word]) => word as string);
  return [...new Set(quoted)].slice(0, MOST_QUOTED);
}

function numberFor(flag: Flag): string {
  if (/width|length|columns|timeout|quality|wrap/i.test(longName(flag))) return "60";
  return wordsOf(longName(flag)).includes("port") ? "8123" : flag.default === "2" ? "3" : "2";
}

/** A file's format is the one that the flag names, or else its default's. Settings that name none are JSON. */
function fileFor(filling: Filling, flag: Flag, stem: string): Sample {
  const usual = FILE_NAME.test(flag.default ?? "") ? extensionOf(flag.default ?? "") : null;
  const named = formatNamedIn(`${stem} ${flag.value} ${gist(flag)}`) ?? usual;
  if (CONFIG_FLAG.test(longName(flag))) return settingsSample(`${stem}.${named ?? "json"}`);
  return fileSample(`${stem}.${named ?? (/^(?:input|file|source)/.test(stem) ? extensionFor(filling) : "txt")}`);
}

/** A value that suits the flag. A path is named after it, so that an error tells which flag it is about. */
export function valueForFlag(filling: Filling, flag: Flag): Value {
  const stem = wordsOf(longName(flag)).join("-");
  const kind = valueKindOf(flag);
  if (/duration|interval/i.test(flag.value ?? "") && !/^\d+$/.test(flag.default ?? "")) return "60s";
  if (kind === "number") return numberFor(flag);
  if (kind === "file" || kind === "path") return fileFor(filling, flag, stem);
  if (kind === "folder") return folderSample(stem, extensionFor(filling));
  if (kind === "output")
    return /dir|folder/i.test(`${stem} ${flag.value}`)
      ? stem
      : `${stem}.${formatNamedIn(gist(flag)) ?? extensionFor(filling)}`;
  if (kind !== null)
    return valueFor(filling, { name: kind === "assignment" ? "key=value" : kind, description: "", choices: [] });
  const usual = /^(?!(?:none|null|false)$)[\w.,:-]+$/i.exec(flag.default ?? "")?.[0];
  return (
    usual ??
    (/encoding|charset/i.test(stem)
      ? "utf-8"
      : valueFor(filling, { name: "", description: flag.description, choices: [] }))
  );
}
