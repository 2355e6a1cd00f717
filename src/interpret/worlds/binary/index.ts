import { gzip, npmTarball, tar, wheel, xlsx, zip } from "./archives.js";
import { certificate, privateKey, publicKey } from "./keys.js";
import { jpeg, pdf, png, wav } from "./media.js";
import { sqlite } from "./sqlite.js";

const MAKERS = new Map<string, () => Uint8Array>(
  Object.entries({
    png,
    jpg: jpeg,
    jpeg,
    pdf,
    wav,
    zip,
    tar,
    "tar.gz": () => gzip(tar()),
    tgz: npmTarball,
    gz: gzip,
    whl: wheel,
    xlsx,
    db: sqlite,
    sqlite,
    sqlite3: sqlite,
    pem: certificate,
    crt: certificate,
    key: privateKey,
    pub: publicKey,
  }),
);

const made = new Map<string, string>();

/** A small valid file of that extension, in base64; null for a format that is written as lines. */
export function binaryOf(extension: string): string | null {
  const make = MAKERS.get(extension);
  if (make && !made.has(extension)) made.set(extension, Buffer.from(make()).toString("base64"));
  return made.get(extension) ?? null;
}
