import { bigEndian, bytesOf, fromHex, type Part, signerFor } from "../../../base/bytes.js";

const TAGS = { integer: 0x02, bits: 0x03, octets: 0x04, text: 0x0c, time: 0x17, sequence: 0x30, set: 0x31 };
const COMMON_NAME = fromHex("06 03 550403");

function der(tag: keyof typeof TAGS, ...parts: Part[]): Buffer {
  const body = bytesOf(...parts);
  const size = body.length < 0x100 ? 1 : 2;
  return bytesOf(
    TAGS[tag],
    body.length < 0x80 ? body.length : bytesOf(0x80 + size, bigEndian(body.length, size)),
    body,
  );
}

function pem(label: string, bytes: Buffer): Buffer {
  return bytesOf(
    `-----BEGIN ${label}-----\n`,
    bytes.toString("base64").replace(/.{1,64}/g, "$&\n"),
    `-----END ${label}-----\n`,
  );
}

/** Its signatures have no random part, so the certificate is always the same. */
const ED25519 = der("sequence", fromHex("06 03 2b6570"));

/** It guards nothing: its secret is one letter, repeated. */
const KEY = der("sequence", der("integer", 0), ED25519, der("octets", der("octets", Buffer.alloc(32, "a"))));

export function privateKey(): Buffer {
  return pem("PRIVATE KEY", KEY);
}

export function publicKey(): Buffer {
  return pem("PUBLIC KEY", signerFor(KEY).publicKey);
}

/** For alpha.test, signed by its own key. */
export function certificate(): Buffer {
  const signer = signerFor(KEY);
  const name = der("sequence", der("set", der("sequence", COMMON_NAME, der("text", "alpha.test"))));
  const validity = der("sequence", der("time", "240102000000Z"), der("time", "490102000000Z"));
  const version3 = fromHex("a0 03 020102");
  const body = der("sequence", version3, der("integer", 1), ED25519, name, validity, name, signer.publicKey);
  return pem("CERTIFICATE", der("sequence", body, ED25519, der("bits", 0, signer.sign(body))));
}
