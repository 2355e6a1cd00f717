import type { Scorecard } from "../model/scorecard.js";

/** What a site needs beyond the verdicts. It travels inside the scorecard, so that folders of them merge by copying. */
export interface Listing {
  description: string | null;
  tags: string[];
  /** For a tool that prints none. */
  version?: string;
  /** The one-line summary of each command, by its path. Absent for a tool that has no subcommands. */
  commands?: Record<string, string>;
  /** What the help says that the tool does. */
  summary?: string;
  /** The start of each flag's description, by its name. */
  flags?: Record<string, string>;
}

export type ListedScorecard = Scorecard & { listing?: Listing };
