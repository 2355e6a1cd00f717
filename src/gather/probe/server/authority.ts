// The library needs this before it loads.
import "reflect-metadata";
import { webcrypto as crypto, KeyObject } from "node:crypto";
import { createSecureContext, type SecureContext } from "node:tls";
import * as x509 from "@peculiar/x509";

const ALGORITHM = { name: "ECDSA", namedCurve: "P-256", hash: "SHA-256" };
const DAY_MS = 24 * 60 * 60 * 1000;
const MOST_HOSTS = 200;

/** Signs for any host. Its key is made anew for each check, and never leaves anc's memory. */
export interface Authority {
  pem: string;
  der: Buffer;
  /** For a client that names no host, as one does that was given an address. */
  localhost: { key: string; cert: string };
  contextFor(host: string): Promise<SecureContext>;
}

export async function createAuthority(): Promise<Authority> {
  const newKeys = (): Promise<crypto.CryptoKeyPair> => crypto.subtle.generateKey(ALGORITHM, true, ["sign", "verify"]);
  const [own, served] = await Promise.all([newKeys(), newKeys()]);
  const terms = {
    signingAlgorithm: ALGORITHM,
    notBefore: new Date(Date.now() - DAY_MS),
    notAfter: new Date(Date.now() + 30 * DAY_MS),
  };
  const root = await x509.X509CertificateGenerator.createSelfSigned(
    {
      ...terms,
      name: "CN=anc stand-in authority",
      keys: own,
      extensions: [
        new x509.BasicConstraintsExtension(true, 0, true),
        new x509.KeyUsagesExtension(x509.KeyUsageFlags.keyCertSign, true),
        await x509.SubjectKeyIdentifierExtension.create(own.publicKey, false, crypto),
      ],
    },
    crypto,
  );
  const key = KeyObject.from(served.privateKey).export({ format: "pem", type: "pkcs8" }).toString();

  async function sign(host: string): Promise<Authority["localhost"]> {
    const certificate = await x509.X509CertificateGenerator.create(
      {
        ...terms,
        subject: "CN=anc stand-in",
        issuer: root.subject,
        publicKey: served.publicKey,
        signingKey: own.privateKey,
        extensions: [
          new x509.KeyUsagesExtension(x509.KeyUsageFlags.digitalSignature, true),
          new x509.ExtendedKeyUsageExtension([x509.ExtendedKeyUsage.serverAuth]),
          await x509.AuthorityKeyIdentifierExtension.create(own.publicKey, false, crypto),
          new x509.SubjectAlternativeNameExtension([
            { type: "dns", value: host },
            { type: "ip", value: "127.0.0.1" },
          ]),
        ],
      },
      crypto,
    );
    return { key, cert: certificate.toString("pem") };
  }

  const contexts = new Map<string, Promise<SecureContext>>();
  return {
    pem: `${root.toString("pem")}\n`,
    der: Buffer.from(root.rawData),
    localhost: await sign("localhost"),
    contextFor(host) {
      if (contexts.size > MOST_HOSTS) contexts.clear();
      const context = contexts.get(host) ?? sign(host).then(createSecureContext);
      contexts.set(host, context);
      return context;
    },
  };
}
