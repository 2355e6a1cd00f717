import type { Sample } from "../../model/case.js";
import { extensionOf, formatOf } from "./formats.js";
import { REPOSITORY_FILES } from "./git-repository.js";

const LARGE_BYTES = 256 * 1024;
const FEW_FILES = 2;
const MANY_FILES = 100;

/** An empty file is a valid database. */
const EMPTY_IS_VALID = ["db", "sqlite", "sqlite3"];

/** Only formats of data: what an interpreter prints of a broken script is the script's error. */
const MALFORMED: Readonly<Record<string, string>> = {
  json: '[{"id":1,',
  jsonl: '{"id":1,',
  yaml: "items: [beta",
  yml: "items: [beta",
  toml: 'name = "alpha',
  xml: "<items><item>",
};

export function fileSample(path: string): Sample {
  return { path, lines: EMPTY_IS_VALID.includes(extensionOf(path)) ? [] : formatOf(extensionOf(path)).lines };
}

export function folderSample(path: string, extension: string): Sample {
  return { path, lines: formatOf(extension).lines, holds: { files: FEW_FILES, extension } };
}

export function enlarged(sample: Sample): Sample {
  if (sample.holds) return { ...sample, holds: { ...sample.holds, files: MANY_FILES } };
  const { lines, filler: line, fillerAt: at = lines.length } = formatOf(extensionOf(sample.path));
  return sample.lines?.length
    ? { ...sample, filler: { line, times: Math.ceil(LARGE_BYTES / (line.length + 1)), at } }
    : sample;
}

/** The file breaks off, as one does that was saved in mid-edit. Null for a format that cannot be broken. */
export function malformed({ path, holds }: Sample): Sample | null {
  const line = MALFORMED[extensionOf(path)];
  return line && !holds ? { path, lines: [line] } : null;
}

/** Content by path. A path that ends in a slash is an empty folder. */
export function filesOf({ path, lines, filler, holds, repository }: Sample): Record<string, string> {
  if (!lines) return repository ? REPOSITORY_FILES : { [`${path}/`]: "" };
  const all = lines.map((line) => `${line}\n`);
  if (filler) all.splice(filler.at, 0, `${filler.line}\n`.repeat(filler.times));
  const names = holds ? Array.from({ length: holds.files }, (_, at) => `${path}/${at + 1}.${holds.extension}`) : [path];
  return Object.fromEntries(names.map((name) => [name, all.join("")]));
}
