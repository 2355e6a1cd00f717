import type { StoredCase } from "./case.js";
import type { Comparison } from "./compat.js";
import type { Run } from "./run.js";
import type { Group } from "./spec/principles.js";
import type { Tier } from "./spec/requirements.js";

export type { Group, Tier };
export type Layer = "behavioral" | "source" | "project";
export type Status = "pass" | "warn" | "fail" | "skip" | "error";
/** The statuses that spec 0.7 adds: `opt_out` is a kind of miss, and `n_a` a kind of skip. */
export type Nuance = "opt_out" | "n_a";
export type Confidence = "high" | "medium" | "low";
/** The worst first. `bug`: a run broke its caller. `gap`: something that an agent needs is absent. `polish`: a convention. */
export const HARMS = ["bug", "gap", "polish"] as const;
export type Harm = (typeof HARMS)[number];

/** A run behind a verdict. */
export interface Proof {
  /** As one could paste it into a shell. */
  command: string;
  exit_code: number | null;
  signal: string | null;
  /** The tool's own output, with … at each cut. Empty where what matters is what it did not print. */
  excerpt: string;
  /** anc's own words about the run. */
  note?: string;
}

/** A place in the project. The file is relative to it; lines and columns count characters from 1. */
export interface Location {
  file: string;
  line: number;
  column: number;
}

/** One command or place at fault. */
export interface Finding {
  /** The kind of fault. */
  id: string;
  /** The command's path, such as `db migrate`; null for the root, and for a place in the project. */
  command: string | null;
  message: string;
  /** The command line that showed it, without its set-up. A scorecard of an earlier release has neither this nor `case`. */
  ran?: string | null;
  /** A line of shell that shows the fault, in a folder and a home of its own. */
  reproduce: string | null;
  case?: StoredCase | null;
  /** A run broke a promise that the help makes. */
  contradicts_help: boolean;
  harm?: Harm;
  /** What the run printed that shows the fault, as in a proof. */
  excerpt?: string;
  /** What mends it, where that is more exact than the fix of its check. */
  fix?: string;
  /** Set where releases before this one did not look for it, so that their baselines do not gate it. */
  since?: "0.2.0" | "0.3.0" | "0.4.0";
  /** Of a fault that a flag or an odd file brings out: what tells it from others of its kind, whatever the command. */
  cause?: string;
  /** The other commands in which the same cause showed. */
  also_in?: string[];
}

export interface CheckResult {
  id: string;
  label: string;
  group: Group;
  layer: Layer;
  status: Status;
  /** Null on a pass. */
  evidence: string | null;
  confidence: Confidence;
  tier: Tier;
  requirements: string[];
  /** Null unless the status is warn or fail. */
  fix: string | null;
  proof: Proof[];
  locations: Location[];
  /** The reason given for waiving this miss. */
  waiver: string | null;
  /** Every command or place at fault; empty unless the status is warn or fail. */
  findings: Finding[];
  /** The worst of its findings'; only on a miss. */
  harm?: Harm;
  /** The check whose miss this one follows from. */
  caused_by?: string;
  /** Of the commands that it is about, how many were seen at work. Only on a check that reads runs. */
  tested?: { commands: number; of: number };
  /** Only under spec 0.7, whose schema writes it in place of the status. */
  nuance?: Nuance;
}

/** A finding outside the spec: never scored, and gated only by `--fail-on advice`, or by `--fail-on bug` if it is one. */
export interface Advice {
  id: string;
  message: string;
  fix: string;
  harm?: Harm;
  /** Each command at fault, where exercised commands show it. */
  findings?: Finding[];
}

export interface Badge {
  score_pct: number;
  eligible: boolean;
  embed_markdown: string | null;
  badge_url: string | null;
  scorecard_url: string | null;
  convention_url: string;
  /** Why it is not eligible. */
  reason: string | null;
}

/** One change that mends several checks. */
export interface PlanStep {
  title: string;
  checks: string[];
  /** With all earlier steps done too. */
  score_after: number;
  fix: string;
  /** Set on the first step after which the verdicts are good enough for the badge. */
  earns_badge?: true;
}

export type ExerciseLevel = "auto" | "reads" | "off";

/** How many runs of one kind were due and not made. Each might have led to more. */
export interface LeftOut {
  kind: string;
  runs: number;
}

export interface Share {
  tried: number;
  of: number;
}

/** How far the program's own commands were run. */
export interface ExerciseSummary {
  /** The level in effect: `off` when `auto` found no proven sandbox. */
  level: ExerciseLevel;
  /** Why some commands or all were not run, and how to change that, in whole sentences. */
  reason: string | null;
  /** How many commands do the tool's work. A tool without subcommands has one. */
  commands: number;
  run: number;
  /** How many of those did their work. */
  reached: number;
  /** How many of the others got as far as a request to the stand-in server. Absent before 0.4.0. */
  contacted?: number;
  /** The flags that help lists for each command, with each listed value counted as one. Absent where none could be tried. */
  flags?: Share;
  /** The pairs of those that the tool does not refuse. */
  pairs?: Share;
  /** What the budget had no room for; absent when it had room for all. */
  left_out?: LeftOut[];
  /** The declared probes that were run, and whether each ended as declared, or else succeeded. */
  probes?: { args: string; worked: boolean }[];
}

export interface Scorecard {
  /** Also tells the edition that the results were judged by. */
  schema_version: "0.5" | "0.6" | "0.7" | "0.8" | "0.9";
  spec_version: string;
  results: CheckResult[];
  summary: Record<"total" | Status, number>;
  coverage_summary: Record<Tier, { total: number; verified: number }>;
  audience: "agent-optimized" | "mixed" | "human-primary" | null;
  /** Present only when `audience` is null. */
  audience_reason?: "suppressed" | "insufficient_signal";
  audit_profile: string | null;
  tool: { name: string; binary: string | null; version: string | null };
  anc: { version: string };
  run: {
    invocation: string;
    started_at: string;
    duration_ms: number;
    platform: { os: string; arch: string };
    probes: number;
    /** The mechanism's name, or `none`. */
    sandbox: string;
    exercise: ExerciseSummary;
  };
  target: { kind: "project" | "binary" | "command"; path: string | null; command: string | null };
  badge: Badge;
  plan: PlanStep[];
  advice: Advice[];
  /** How the interface differs from a snapshot; only where one was given. */
  compat?: Comparison;
}

/** A result as schemas 0.6 to 0.9 lay it out. */
export interface RequirementRow extends Omit<CheckResult, "status" | "nuance"> {
  /** The requirement, which several rows may share; the check, when it covers none. */
  id: string;
  /** The check. */
  audit_id: string;
  status: Status | Nuance;
}

/** A scorecard as it is written under spec 0.7. */
export interface RequirementScorecard extends Omit<Scorecard, "results" | "summary"> {
  results: RequirementRow[];
  summary: Record<"total" | Status | Nuance, number>;
}

/** A proof with its run, from which a finding takes its case. */
export interface Evidence extends Proof {
  run?: Run;
}

/** A location with its line of source, which text output shows. */
export interface Place extends Location {
  text?: string;
}

export const DEFAULT_BADGE_BASE_URL = "https://anc.dev";

export const NOT_EXERCISED: ExerciseSummary = { level: "off", reason: null, commands: 0, run: 0, reached: 0 };
