import type { Sample } from "../../model/case.js";
import { binaryOf } from "./binary/index.js";
import { extensionOf, formatOf } from "./formats.js";
import { repositoryFiles } from "./git-repository.js";

const LARGE_BYTES = 256 * 1024;
const FEW_FILES = 2;
const MANY_FILES = 100;

/** Only formats of data: what an interpreter prints of a broken script is the script's error. */
const MALFORMED: Readonly<Record<string, string>> = {
  json: '[{"id":1,',
  jsonl: '{"id":1,',
  yaml: "items: [beta",
  yml: "items: [beta",
  toml: 'name = "alpha',
  xml: "<items><item>",
};

const EMPTY_SETTINGS: Readonly<Record<string, string>> = {
  json: "{}",
  yaml: "{}",
  yml: "{}",
  js: "module.exports = {};",
  cjs: "module.exports = {};",
  mjs: "export default {};",
  ts: "export default {};",
};

function contentOf(extension: string): Pick<Sample, "lines" | "bytes"> {
  const bytes = binaryOf(extension);
  return bytes === null ? { lines: formatOf(extension).lines } : { bytes };
}

export function fileSample(path: string): Sample {
  return { path, ...contentOf(extensionOf(path)) };
}

/** The name of a wheel has to say what it holds. */
export function sampleOf(extension: string, suffix: string | number = ""): Sample {
  return fileSample(extension === "whl" ? "sample-1.0.0-py3-none-any.whl" : `sample${suffix}.${extension}`);
}

/** A file of settings with none in it. */
export function settingsSample(path: string): Sample {
  const extension = extensionOf(path);
  const line = EMPTY_SETTINGS[extension];
  return line ? { path, lines: [line] } : /^(?:html|md)$/.test(extension) ? fileSample(path) : { path, lines: [] };
}

export function folderSample(path: string, extension: string): Sample {
  return { path, ...contentOf(extension), holds: { files: FEW_FILES, extension } };
}

/** As lines where those give the same bytes, since a person can read them in a finding. */
export function sampleHolding(path: string, content: Buffer): Sample {
  const text = content.toString();
  const isLines = /(?:^|\n)$/.test(text) && !/[\0\ufeff\ufffd]/.test(text);
  return isLines ? { path, lines: text.split("\n").slice(0, -1) } : { path, bytes: content.toString("base64") };
}

/** What the file holds, or each file of the folder; null for a sample that has no content. */
export function bytesOfSample({ lines, bytes, filler }: Sample): Buffer | null {
  if (!lines) return bytes === undefined ? null : Buffer.from(bytes, "base64");
  const all = lines.map((line) => `${line}\n`);
  if (filler) all.splice(filler.at, 0, `${filler.line}\n`.repeat(filler.times));
  return Buffer.from(all.join(""));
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
export function filesOf(sample: Sample): Record<string, string | Buffer> {
  const { path, holds, repository, history } = sample;
  const content = bytesOfSample(sample);
  if (!content) return repository ? repositoryFiles(history) : { [`${path}/`]: "" };
  const names = holds ? Array.from({ length: holds.files }, (_, at) => `${path}/${at + 1}.${holds.extension}`) : [path];
  return Object.fromEntries(names.map((name) => [name, content]));
}
