import { hashOf } from "../../base/hash.js";
import { plainText } from "../../base/text/control.js";

const PREFIX = "ancsecret";
/** Many tools check that a key has forty letters and digits. */
const LENGTH = 40;
const MADE_UP = new RegExp(`${PREFIX}[0-9a-f]{${LENGTH - PREFIX.length}}`);
const SEARCHED = 200_000;

/** The made-up credential for a variable or a flag. It opens nothing, and is the same in every check. */
export function credentialFor(name: string): string {
  return (PREFIX + hashOf(name).repeat(3)).slice(0, LENGTH);
}

export function isCredential(text: string): boolean {
  return MADE_UP.test(text);
}

function isEncodedIn(line: string): boolean {
  const decodings = (word: string): string[] => [
    Buffer.from(word, "hex").toString("latin1"),
    // A word may start with something that is not part of the code, such as an escape's letter.
    ...[0, 1, 2, 3].map((skip) => Buffer.from(word.slice(skip), "base64").toString("latin1")),
  ];
  return (line.match(/[\w+/-]{52,}/g) ?? []).some((word) => decodings(word).some(isCredential));
}

/** The line that has a whole made-up credential, as it is or in base64 or hex. One that is partly masked is not shown. */
export function credentialIn(text: string): string | null {
  const lines = plainText(text.slice(0, SEARCHED)).split("\n");
  // A table or a box may wrap it.
  const isWrapped = (line: string, at: number): boolean =>
    line.includes(PREFIX) && isCredential((line + lines[at + 1]).replace(/[\s│|]/g, ""));
  return lines.find(isCredential) ?? lines.find(isEncodedIn) ?? lines.find(isWrapped) ?? null;
}
