export const CHANGE_LEVELS = ["breaking", "notice", "added"] as const;
export type ChangeLevel = (typeof CHANGE_LEVELS)[number];

export interface ChangeKind {
  level: ChangeLevel;
  title: string;
  /** How to keep old callers working. */
  fix?: string;
}

const breaking = (title: string, fix: string): ChangeKind => ({ level: "breaking", title, fix });
const notice = (title: string): ChangeKind => ({ level: "notice", title });
const added = (title: string): ChangeKind => ({ level: "added", title });

const KEEP_THE_NAME = "Keep the old name working, if only as a hidden alias that warns on stderr.";

/** The ids are public. */
export const CHANGE_KINDS = {
  "command-removed": breaking("A command no longer works", KEEP_THE_NAME),
  "alias-removed": breaking("An alias no longer works", KEEP_THE_NAME),
  "flag-removed": breaking("A flag no longer works", KEEP_THE_NAME),
  "short-flag-removed": breaking("A short flag no longer works", "Keep the letter for the flag that had it."),
  "choice-removed": breaking("A choice no longer works", "Keep accepting the old value."),
  "flag-value-changed": breaking(
    "A flag now needs a value, or takes none",
    "Accept the flag in both forms, or give the new form a new name.",
  ),
  "operand-required": breaking("An operand is now required", "Give it a default that does what the command did."),
  "flag-required": breaking("A flag is now required", "Give it a default that does what the command did."),
  "now-fails": breaking("A case that worked now fails", "Make that command line work again."),
  "now-succeeds": breaking("A case that failed now exits 0", "Keep the failing exit code, which callers test."),
  "exit-code-changed": breaking("A case has another exit code", "Keep the old exit code, which callers test."),
  "field-removed": breaking("A JSON field is gone", "Keep printing the old field, beside any new one."),
  "field-type-changed": breaking(
    "A JSON field has another type",
    "Keep its type, and put the new form in a new field.",
  ),
  "json-broken": breaking("JSON no longer parses", "Print nothing but the JSON on that stream."),
  "stream-changed": breaking("The result moved to the other stream", "Print it where it was."),
  "now-prompts": breaking("A case now prompts", "Ask only when stdin is a terminal, and else do as before."),
  "stored-data-unreadable": breaking(
    "What the old release stored no longer opens",
    "Read the old place and format too, or migrate them on first use.",
  ),

  "default-changed": notice("A stated default changed"),
  "left-help": notice("Something left the help, and still works"),
  deprecated: notice("Something is newly deprecated"),
  "variable-removed": notice("A variable is no longer named"),
  "fault-fixed": notice("A failure was mended"),
  "output-gone": notice("A case no longer prints anything"),

  "command-added": added("A new command"),
  "alias-added": added("A new alias"),
  "flag-added": added("A new flag"),
  "choice-added": added("A new choice"),
  "field-added": added("A new JSON field"),
} satisfies Record<string, ChangeKind>;

export type ChangeId = keyof typeof CHANGE_KINDS;

export interface Change {
  id: ChangeId;
  level: ChangeLevel;
  /** The command's path; null for the root. */
  command: string | null;
  message: string;
  before: string | null;
  after: string | null;
  /** The command line that showed it on the new release, without its set-up; null where only the help did. */
  ran: string | null;
  /** What that run printed. */
  excerpt: string | null;
  /** A line of shell that makes that run, in a folder and a home of its own. */
  reproduce: string | null;
  fix: string | null;
}

/** Why a case was not recorded, or not compared. */
export const GAPS = {
  unsteady: "did not repeat",
  endless: "did not end",
  hindered: "hindered by the sandbox",
  "outside-path": "a path outside the case's folder",
  "set-up-failed": "the set-up failed",
  "no-id": "no list gave the id",
  "undeclared-file": "a file that the config does not declare",
  "not-allowed": "barred by --exercise or skip-commands",
  "not-recorded": "not in the newer snapshot",
} as const;

export type Gap = keyof typeof GAPS;

export interface CasesLeftOut {
  reason: Gap;
  cases: number;
}

export interface Comparison {
  bump: "major" | "minor" | "patch";
  changes: Change[];
  /** How much of the old release's interface was held against the new. */
  compared: {
    commands: number;
    flags: number;
    cases: number;
    /** The cases that were also run on what the old program had stored. */
    stored_data: number;
    left_out: CasesLeftOut[];
  };
}

export function breaksIn({ changes }: Comparison): Change[] {
  return changes.filter(({ level }) => level === "breaking");
}
