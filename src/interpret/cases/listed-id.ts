import type { RecordedRun } from "../../model/run.js";
import { firstIdIn } from "../output/rows.js";

/** An id that a list command printed. */
export interface ListedId {
  value: string;
  /** The shell command that puts it in `$id`. Null for a counter, which is the same in every fresh store. */
  lookUp: string | null;
}

const SHORTEST_RANDOM = 4;

export function idListedBy({ stdout, command }: RecordedRun): ListedId | null {
  const value = firstIdIn(stdout);
  if (!value) return null;
  if (value.length < SHORTEST_RANDOM || /^[a-z]*[-_#]?0*\d$/i.test(value)) return { value, lookUp: null };
  const shape = /^[\da-f-]+$/.test(value) ? "[0-9a-f-]" : "[[:alnum:]_-]";
  return { value, lookUp: `export id=$(${command} | grep -owE '${shape}{${value.length}}' | grep -m 1 '[0-9]')` };
}
