import type { Layer } from "../scorecard.js";
import { ALL_REQUIREMENT_IDS, REQUIREMENT_IDS, type RequirementId } from "./requirements.js";

export type EditionName = "0.4" | "0.7";

/** What an edition of the spec makes of the same checks. */
export interface Edition {
  name: EditionName;
  specVersion: string;
  schemaVersion: "0.5" | "0.9";
  requirements: readonly RequirementId[];
  /** By check id: the requirement of a check that has none in spec 0.4. */
  alsoCovers: ReadonlyMap<string, RequirementId>;
  /** The kinds of miss that mean that the tool does without a feature, which costs points but is not gated. */
  optOuts: readonly string[];
  /** Whether a requirement whose condition fails is `n_a`, rather than a plain skip. */
  marksUnmetConditions: boolean;
  /** Whether a command that is not called `schema` may be the one that prints it. */
  schemaUnderAnyName: boolean;
  /** In words, how the score is made. */
  formula: string;
  scoredLayers: readonly Layer[];
  /** What a warning earns, where a pass earns 1. */
  warnCredit: number;
  /** The lowest score that earns the badge. */
  floor: number;
  /** Each colour with the lowest score that gets it, best first. */
  colors: readonly (readonly [from: number, color: string])[];
  /** The best colour for a tool that has not earned the badge. */
  cautionColor: string;
}

export const EDITIONS: Record<EditionName, Edition> = {
  "0.4": {
    name: "0.4",
    specVersion: "0.4.0",
    schemaVersion: "0.5",
    requirements: REQUIREMENT_IDS,
    alsoCovers: new Map(),
    optOuts: [],
    marksUnmetConditions: false,
    schemaUnderAnyName: false,
    formula: "The score is the share of the judged checks that passed.",
    scoredLayers: ["behavioral", "source", "project"],
    warnCredit: 0,
    floor: 80,
    colors: [
      [80, "brightgreen"],
      [60, "yellow"],
      [0, "red"],
    ],
    cautionColor: "yellow",
  },
  "0.7": {
    name: "0.7",
    specVersion: "0.7.0",
    schemaVersion: "0.9",
    requirements: ALL_REQUIREMENT_IDS,
    alsoCovers: new Map([
      ["p3-version", "p3-must-version"],
      ["p6-agents-md", "p8-should-bundle-exists"],
    ]),
    optOuts: ["no-json-mode", "no-skill-bundle"],
    marksUnmetConditions: true,
    schemaUnderAnyName: true,
    formula: "The score is the share of the judged behavioral checks that passed, where a warning counts half.",
    scoredLayers: ["behavioral"],
    warnCredit: 0.5,
    floor: 70,
    colors: [
      [85, "#005da1"],
      [80, "#007b80"],
      [75, "#00792f"],
      [70, "#a46400"],
      [50, "#bf5200"],
      [0, "#b63230"],
    ],
    cautionColor: "#a46400",
  },
};

/** The schema tells, because the Rust tool's `spec_version` lags behind the rules that it applies. */
export function editionOf({ schema_version }: { schema_version: string }): Edition {
  return EDITIONS[schema_version === EDITIONS["0.4"].schemaVersion ? "0.4" : "0.7"];
}

/** Whether a check that covers these requirements is one of the edition's. */
export function hasRequirements({ requirements }: Edition, covered: readonly RequirementId[]): boolean {
  return covered.every((id) => requirements.includes(id));
}
