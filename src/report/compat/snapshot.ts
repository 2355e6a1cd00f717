import stringify from "json-stringify-pretty-compact";
import type { Snapshot } from "../../model/snapshot.js";
import { snapshotDocument } from "../../scorecard/snapshot-file.js";
import { inert } from "../json.js";

/** A flag or a command line fits on one line, and so a change to it is one line of a diff. */
const LINE_LENGTH = 160;

export function renderSnapshot(snapshot: Snapshot): string {
  return `${inert(stringify(snapshotDocument(snapshot), { maxLength: LINE_LENGTH }))}\n`;
}
