import type { ChangeId } from "../../model/compat.js";
import type { RecordedRun } from "../../model/run.js";

/** A change as it is found, with the run that shows it. */
export interface Draft {
  id: ChangeId;
  /** The command's path; empty for the root. */
  command: string;
  /** The flag, word or field that tells it from other changes of its kind in that command. */
  subject: string;
  message: string;
  before: string | null;
  after: string | null;
  run?: RecordedRun;
  /** The old program set up that run's world. */
  onOldData?: boolean;
}

export function keyOf({ id, command, subject }: Draft): string {
  return JSON.stringify([id, command, subject]);
}

/** A word that a command line can name. A choice has the flag or the operand that takes it for its `owner`. */
export interface Word {
  kind: "command" | "alias" | "flag" | "choice";
  name: string;
  owner?: string;
}

export function describe({ kind, name, owner }: Word): string {
  return `The ${kind} \`${name}\`${owner ? ` of \`${owner}\`` : ""}`;
}

/** `ending` completes "The flag `--all` ...". */
export function removal(word: Word, command: string, ending = "no longer works", run?: RecordedRun): Draft {
  const id = word.kind === "flag" && word.name.length === 2 ? "short-flag-removed" : (`${word.kind}-removed` as const);
  return {
    id,
    command,
    subject: word.name,
    message: `${describe(word)} ${ending}.`,
    before: word.name,
    after: null,
    run,
  };
}

export function isUnderCommand(command: string, above: string): boolean {
  return above === "" || command === above || command.startsWith(`${above} `);
}
