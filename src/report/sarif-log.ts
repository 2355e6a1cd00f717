import { createHash } from "node:crypto";
import { plainText } from "../base/text/control.js";
import type { Spot } from "./anchor.js";

const SCHEMA_URL = "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";

export const LEVELS = ["error", "warning", "note"] as const;

export interface SarifResult {
  level: (typeof LEVELS)[number];
}

/** In a SARIF message, [words](target) is a link. */
export function withoutLinks(message: string): string {
  return plainText(message).replaceAll("](", "] (");
}

/** The keys that place a result and name it. `occurrence` tells apart those of one identity. */
export function placed({ path, line, column }: Spot, identity: string, occurrence = 1): object {
  const fingerprint = `${createHash("sha256").update(identity).digest("hex").slice(0, 32)}:${occurrence}`;
  const physicalLocation = {
    artifactLocation: { uri: path.split("/").map(encodeURIComponent).join("/") },
    region: { startLine: line, startColumn: column },
  };
  return {
    locations: [{ physicalLocation }],
    // GitHub follows only the first, and would otherwise give all findings on the anchor's line one identity.
    partialFingerprints: { primaryLocationLineHash: fingerprint, "ancFinding/v1": fingerprint },
  };
}

export function sarifLog(run: object): string {
  return `${JSON.stringify({ $schema: SCHEMA_URL, version: "2.1.0", runs: [run] }, null, 2)}\n`;
}
