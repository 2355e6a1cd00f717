import type { Case } from "./case.js";
import type { CasesLeftOut } from "./compat.js";

export const SNAPSHOT_VERSION = "1.0";

/**
 * What some JSON looks like. A string names the types of a plain value, as in `number|string`; `null` and `any` say
 * nothing. A list holds the shape of its items, or nothing where it had none. In an object, `*` stands for keys that are data.
 */
export type Shape = string | readonly Shape[] | { readonly [key: string]: Shape };

export interface SnapshotFlag {
  names: readonly string[];
  /** Absent for a switch. */
  value?: "required" | "optional";
  choices?: readonly string[];
  default?: string;
  required?: true;
  deprecated?: true;
  /** The commands below list it too, and it stands here for them all. */
  inherited?: true;
}

export interface SnapshotOperand {
  name: string;
  required?: true;
  choices?: readonly string[];
}

export interface SnapshotCommand {
  /** Its path, such as `db migrate`; empty for the root. */
  command: string;
  aliases?: readonly string[];
  operands?: readonly SnapshotOperand[];
  flags?: readonly SnapshotFlag[];
  /** Its own page was not read, so it may have more than is listed. */
  unread?: true;
}

/** What the help promises. */
export interface Surface {
  commands: readonly SnapshotCommand[];
  variables: readonly string[];
}

/**
 * Why a run failed. `refused`: the parser did not know a word. `usage`: the command line was wrong in another way.
 * `missing`: something was not there.
 */
export const FAILURE_KINDS = ["refused", "usage", "missing", "crash", "error"] as const;

/** What a caller can rely on in how a case ends. */
export interface Outcome {
  /** Null where it did not exit by itself. A snapshot holds no such case. */
  exit: number | null;
  /** Absent for exit 0, and for an exit code that is an answer, as that of a linter with findings. */
  failure?: (typeof FAILURE_KINDS)[number];
  /** stdout if anything was printed there, else stderr; absent where it printed nothing. */
  result?: "stdout" | "stderr";
  stdout_json?: Shape;
  stderr_json?: Shape;
  prompts?: true;
  deprecation?: true;
}

export interface SnapshotCase {
  case: Case;
  outcome: Outcome;
}

/** A program's interface, with no time, path or id in it. */
export interface Snapshot extends Surface {
  tool: string;
  cases: readonly SnapshotCase[];
  left_out: readonly CasesLeftOut[];
}
