import { bytesOf } from "../../base/bytes.js";
import type { Sample } from "../../model/case.js";
import { bytesOfSample, sampleHolding, sampleOf } from "./samples.js";

export const BOM = "marked with a BOM";

/** What is odd about a file, in words that complete "a file that is ...". */
export const ODDITIES = [
  "not UTF-8",
  "empty",
  "a folder",
  "cut short",
  BOM,
  "saved with CRLF",
  "of another format",
] as const;

export type Oddity = (typeof ODDITIES)[number];

/** An accent in Latin-1 and a stop in Shift JIS, inside a word of the sample, so that only the encoding is wrong. */
function inOtherEncoding(text: string): Buffer {
  const marks = "\xe9\x81\x42";
  const marked = text.replace(/alpha|sample/, `$&${marks}`);
  return Buffer.from(marked === text ? `${text}${marks}\n` : marked, "latin1");
}

/** The same file as people really save it. Null for what cannot happen to a binary file. */
export function oddFile(file: Sample, oddity: Oddity): Sample | null {
  const { path, lines } = file;
  const content = bytesOfSample(file);
  if (!content) return null;
  if (oddity === "a folder") return { path };
  if (oddity === "empty") return { path, lines: [] };
  if (oddity === "cut short") return sampleHolding(path, content.subarray(0, Math.ceil(content.length * 0.6)));
  if (oddity === "not UTF-8") return lines ? sampleHolding(path, inOtherEncoding(content.toString())) : null;
  if (oddity === "of another format") return { ...sampleOf(lines ? "png" : "txt"), path };
  if (!lines) return null;
  return oddity === "saved with CRLF"
    ? { path, lines: lines.map((line) => `${line}\r`) }
    : sampleHolding(path, bytesOf("\ufeff", content));
}
