import { buffer } from "node:stream/consumers";
import { AncError, messageOf } from "../base/errors.js";
import { readProblem } from "../base/io/read-problem.js";
import { decodeText, readText } from "../base/io/read-text.js";
import { oneLine } from "../base/text/control.js";

/** A kind of JSON file that anc writes and reads back. */
export interface StoredKind {
  noun: "scorecard" | "snapshot";
  /** The command that writes one. */
  makeOne: string;
}

export function invalid({ noun, makeOne }: StoredKind, name: string, problem: string): AncError {
  return new AncError("runtime", `invalid-${noun}`, `${name} is not a valid ${noun}: ${problem}.`, makeOne);
}

export function unsupportedVersion({ makeOne }: StoredKind, name: string, version: unknown, known: string): AncError {
  const found = oneLine(JSON.stringify(version), 40);
  const message = `${name} has schema_version ${found}, and this anc reads ${known}. Make it again.`;
  return new AncError("runtime", "unsupported-schema-version", message, makeOne);
}

export function parseStored(kind: StoredKind, text: string, name: string): unknown {
  if (text.trim() === "") throw invalid(kind, name, "it is empty");
  try {
    return JSON.parse(text);
  } catch (error) {
    throw invalid(kind, name, `it is not one JSON document (${oneLine(messageOf(error), 120)})`);
  }
}

/** `-` reads stdin. */
export async function readStored<Content>(
  { noun, makeOne }: StoredKind,
  path: string,
  parse: (text: string, name: string) => Content,
): Promise<Content> {
  const name = path === "-" ? "stdin" : path;
  const reading = path === "-" ? buffer(process.stdin).then(decodeText) : readText(path);
  const text = await reading.catch((error: unknown) => {
    const message = `Cannot read the ${noun} ${name}: ${readProblem(error)}.`;
    throw new AncError("runtime", `unreadable-${noun}`, message, makeOne);
  });
  return parse(text, name);
}
