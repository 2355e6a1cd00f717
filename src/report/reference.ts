import type { Check } from "../checks/define.js";
import type { Group, Layer, Tier } from "../scorecard/types.js";
import type { ProbeKind } from "../settings/types.js";
import { PROFILE_NAMES, suppresses } from "../spec/profiles.js";
import { REQUIREMENTS } from "../spec/requirements.js";

/** Ids that the spec's prose uses for two checks. */
export const CHECK_ALIASES: ReadonlyMap<string, string> = new Map([
  ["p2-output-json", "p2-json-output"],
  ["p2-output-format", "p2-structured-output"],
]);

/** The two rules that ask for less than the letter of the spec. */
export const KINDER_RULES = [
  {
    checks: ["p2-json-output", "p2-structured-output"],
    note: "The spec asks for `--output text|json|jsonl`; anc accepts any way to get JSON.",
  },
  {
    checks: ["p2-structured-exit-codes"],
    note: "The spec asks for the documented exit codes 0, 1, 2, 77 (auth) and 78 (config); a run can show only the 2.",
  },
];

const SAMPLE_ARGUMENTS: Record<ProbeKind, string> = {
  read: '["list", "--json"]',
  write: '["create", "example"]',
  "long-running": '["watch"]',
  network: '["sync"]',
};

/** All that `anc explain` and docs/checks.md say of a check. */
export interface CheckReference {
  id: string;
  label: string;
  group: Group;
  layer: Layer;
  tier: Tier;
  requirements: { id: string; summary: string }[];
  applies_when: string | null;
  passes_when: string;
  why: string;
  fix: string;
  /** By framework or language. */
  fixes: Record<string, string>;
  kinder_than_spec: string | null;
  suppressed_by: string[];
  /** Config lines for the kind of declared probe that the check reads. */
  probe: string | null;
  /** Config lines that take a miss out of the gate. */
  waiver: string;
}

function probeLines({ appliesWhen = "", passesWhen }: Check): string | null {
  const kind = /declared `?(read|write|long-running|network)\b/.exec(`${appliesWhen} ${passesWhen}`)?.[1];
  return kind ? `[[probe]]\nkind = "${kind}"\nargs = ${SAMPLE_ARGUMENTS[kind as ProbeKind]}` : null;
}

export function referenceOf(check: Check): CheckReference {
  const { id, label, group, layer, tier, why } = check;
  const { any: fix, ...fixes } = check.fix;
  const clause = (text: string): string => text.replace(/\.$/, "");
  return {
    id,
    label,
    group,
    layer,
    tier,
    requirements: check.covers.map((covered) => ({ id: covered, summary: REQUIREMENTS[covered].summary })),
    applies_when: check.appliesWhen ? clause(check.appliesWhen) : null,
    passes_when: clause(check.passesWhen),
    why,
    fix,
    fixes,
    kinder_than_spec: KINDER_RULES.find(({ checks }) => checks.includes(id))?.note ?? null,
    suppressed_by: PROFILE_NAMES.filter((profile) => suppresses(profile, id)),
    probe: probeLines(check),
    waiver: `[[waiver]]\ncheck = "${id}"\nreason = "why this miss is accepted"`,
  };
}

export function ruleOf({ applies_when, passes_when }: CheckReference): string {
  return `${applies_when ? `Applies when ${applies_when}. ` : ""}Passes when ${passes_when}.`;
}
