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

function isEncoded(word: string): boolean {
  // A word may start with something that is not part of the code, such as an escape's letter.
  const fromBase64 = [0, 1, 2, 3].map((skip) => Buffer.from(word.slice(skip), "base64"));
  return [Buffer.from(word, "hex"), ...fromBase64].some((bytes) => isCredential(bytes.toString("latin1")));
}

/** The word that is a whole made-up credential, as it is or in base64 or hex. One that is partly masked is not shown. */
export function credentialIn(text: string): string | null {
  const plain = plainText(text.slice(0, SEARCHED));
  // A table or a box may wrap it.
  const isWrapped = plain.includes(PREFIX) && isCredential(plain.replace(/[ │|]*\n[ │|]*/g, ""));
  return MADE_UP.exec(plain)?.[0] ?? plain.match(/[\w+/-]{52,}/g)?.find(isEncoded) ?? (isWrapped ? PREFIX : null);
}
