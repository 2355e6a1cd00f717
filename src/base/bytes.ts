import { createHash, createPrivateKey, createPublicKey, sign } from "node:crypto";

export { crc32 } from "node:zlib";

/** Text is UTF-8, and a number is one byte. */
export type Part = string | number | Uint8Array;

export function bytesOf(...parts: Part[]): Buffer {
  return Buffer.concat(parts.map((part) => (typeof part === "number" ? Buffer.of(part) : Buffer.from(part))));
}

/** A whole number in `size` bytes, the highest first. */
export function bigEndian(value: number, size: number): Buffer {
  const bytes = Buffer.alloc(size);
  bytes.writeUIntBE(value, 0, size);
  return bytes;
}

export function littleEndian(value: number, size: number): Buffer {
  return bigEndian(value, size).reverse();
}

export function fromHex(digits: string): Buffer {
  return Buffer.from(digits.replaceAll(" ", ""), "hex");
}

export function digestOf(algorithm: "sha1" | "sha256", bytes: Uint8Array): Buffer {
  return createHash(algorithm).update(bytes).digest();
}

/** The public half of an Ed25519 key in DER, and a way to sign with it. */
export function signerFor(privateKey: Buffer): { publicKey: Buffer; sign(bytes: Buffer): Buffer } {
  const key = createPrivateKey({ key: privateKey, format: "der", type: "pkcs8" });
  return {
    publicKey: createPublicKey(key).export({ format: "der", type: "spki" }),
    sign: (bytes) => sign(null, bytes, key),
  };
}
