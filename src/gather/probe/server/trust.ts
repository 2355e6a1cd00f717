import { writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { bigEndian, bytesOf, digestOf, fromHex } from "../../../base/bytes.js";
import { realPathOf } from "../../../base/io/stat.js";
import type { Authority } from "./authority.js";
import { RESOLVER_FILES } from "./names.js";

/** By these, runtimes and HTTP libraries are told which authority to trust. */
const TRUST_VARIABLES = [
  ...["SSL_CERT_FILE", "REQUESTS_CA_BUNDLE", "CURL_CA_BUNDLE", "NODE_EXTRA_CA_CERTS", "GIT_SSL_CAINFO"],
  ...["npm_config_cafile", "AWS_CA_BUNDLE", "HTTPLIB2_CA_CERTS", "DENO_CERT", "CARGO_HTTP_CAINFO"],
];

/** For a library that takes no variable, such as GnuTLS. */
const SYSTEM_BUNDLES = ["/etc/ssl/certs/ca-certificates.crt", "/etc/pki/tls/certs/ca-bundle.crt", "/etc/ssl/cert.pem"];

/** A Java key store with one trusted certificate. Its checksum has the usual password, and a phrase that the format fixes. */
function javaStore(certificate: Buffer): Buffer {
  const sized = (content: string | Buffer, size: number): Buffer => bytesOf(bigEndian(content.length, size), content);
  const entry = bytesOf(bigEndian(2, 4), sized("anc", 2), Buffer.alloc(8), sized("X.509", 2), sized(certificate, 4));
  const store = bytesOf(fromHex("feedfeed"), bigEndian(2, 4), bigEndian(1, 4), entry);
  const password = Buffer.from("changeit", "utf16le").swap16();
  return bytesOf(store, digestOf("sha1", bytesOf(password, "Mighty Aphrodite", store)));
}

/** What leads a probe to the stand-in, and has it trust what it finds there. */
export interface Trust {
  env: Record<string, string>;
  /** anc's files, each with the path at which a probe sees it. */
  files: { path: string; seenAs: string }[];
}

export function writeTrust(folder: string, { pem, der }: Authority): Trust {
  const written = (name: string, content: string | Buffer): string => {
    writeFileSync(join(folder, name), content);
    return join(folder, name);
  };
  const [bundle, store] = [written("authority.pem", pem), written("authority.jks", javaStore(der))];
  const replacements = [
    ...Object.entries(RESOLVER_FILES).map(([own, content]) => ({ own, path: written(basename(own), content) })),
    ...SYSTEM_BUNDLES.map((own) => ({ own, path: bundle })),
  ];
  return {
    env: {
      ...Object.fromEntries(TRUST_VARIABLES.map((name) => [name, bundle])),
      JAVA_TOOL_OPTIONS: `-Djavax.net.ssl.trustStore=${store}`,
    },
    files: [
      ...[bundle, store].map((path) => ({ path, seenAs: path })),
      ...replacements.flatMap(({ own, path }) => {
        const seenAs = realPathOf(own);
        return seenAs ? { path, seenAs } : [];
      }),
    ],
  };
}
