import { keyPath, schemaErrors } from "../base/io/validate.js";
import type { Scorecard } from "../model/scorecard.js";
import { EDITIONS } from "../model/spec/editions.js";
import { ROW_VERSIONS, SCORECARD_SCHEMAS } from "./schema.js";
import { fromStored, type Stored } from "./stored.js";
import { invalid, parseStored, readStored, type StoredKind, unsupportedVersion } from "./stored-file.js";

const SCORECARD: StoredKind = { noun: "scorecard", makeOne: "anc check . --output json" };

function validate(document: unknown, name: string): asserts document is Stored {
  const version = (document as { schema_version?: unknown } | null)?.schema_version;
  const hasRows = ROW_VERSIONS.some((known) => known === version);
  const oldest = EDITIONS["0.4"].schemaVersion;
  if (version !== undefined && version !== oldest && !hasRows)
    throw unsupportedVersion(SCORECARD, name, version, `"${oldest}" to "${ROW_VERSIONS.at(-1)}"`);
  const [error] = schemaErrors(SCORECARD_SCHEMAS[hasRows ? "0.7" : "0.4"], document);
  if (!error) return;
  const allowed = error.keyword === "enum" ? ` (${error.params.allowedValues.map(String).join(", ")})` : "";
  throw invalid(SCORECARD, name, `${keyPath(error.instancePath) || "it"} ${error.message}${allowed}`);
}

/** Reads a scorecard of any schema into the one model. `name` is for errors. */
export function parseScorecard(text: string, name: string): Scorecard {
  const stored = parseStored(SCORECARD, text, name);
  validate(stored, name);
  return fromStored(stored);
}

/** `-` reads stdin. */
export function readScorecard(path: string): Promise<Scorecard> {
  return readStored(SCORECARD, path, parseScorecard);
}
