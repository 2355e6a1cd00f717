import { findCheck } from "../checks/index.js";
import {
  type Badge,
  type CheckResult,
  NOT_EXERCISED,
  type RequirementRow,
  type Scorecard,
  type Tier,
} from "../model/scorecard.js";
import { type Edition, editionOf } from "../model/spec/editions.js";
import { GROUPS } from "../model/spec/principles.js";
import { CONVENTION_URL, obstaclesTo } from "./badge.js";
import { SEVERITY } from "./compare.js";
import { adviceWithHarm, withHarm } from "./harm.js";
import { summarize } from "./score.js";

type Optional<Shape, Keys extends keyof Shape> = Omit<Shape, Keys> & Partial<Pick<Shape, Keys>>;
type OwnKey = "requirements" | "fix" | "proof" | "locations" | "waiver" | "findings";
type StoredRow = Optional<Omit<RequirementRow, "tier" | "group">, OwnKey | "audit_id"> & {
  group: string;
  tier?: Tier | null;
  check_id?: string;
};

/** A valid scorecard of any schema, whichever tool wrote it. */
export type Stored = Optional<Omit<Scorecard, "results" | "run" | "badge">, "advice" | "plan"> & {
  results: StoredRow[];
  run: Optional<Scorecard["run"], "probes" | "sandbox" | "exercise">;
  badge: Pick<Badge, "score_pct" | "eligible"> & Partial<Badge>;
};

/** By requirement: the Rust tool judges these within another check, and anc in a check of their own. */
const OWN_CHECKS = new Map([["p3-should-version-short", "p3-version-short"]]);

function resultOf({ audit_id, check_id, ...row }: StoredRow): CheckResult {
  const id = OWN_CHECKS.get(row.id) ?? audit_id ?? check_id ?? row.id;
  const check = findCheck(id);
  const namesRequirement = id !== row.id;
  // A row has the tier of its requirement, and a check may weigh less than that.
  const known = namesRequirement ? (check?.tier ?? row.tier) : (row.tier ?? check?.tier);
  const tier = known ?? (row.status === "fail" ? "must" : "should");
  const { status } = row;
  const miss = tier === "must" ? "fail" : "warn";
  return {
    ...row,
    id,
    group: GROUPS.find((group) => group === row.group) ?? check?.group ?? "CodeQuality",
    ...(status === "opt_out" || status === "n_a"
      ? { status: status === "n_a" ? "skip" : miss, nuance: status }
      : { status }),
    tier,
    requirements: namesRequirement ? [row.id] : (row.requirements ?? [...(check?.covers ?? [])]),
    fix: row.fix ?? null,
    proof: row.proof ?? [],
    locations: row.locations ?? [],
    waiver: row.waiver ?? null,
    findings: row.findings ?? [],
  };
}

/** A check has several rows when it covers several requirements, or ran on several languages. The worst one stands. */
function oneForEachCheck(results: readonly CheckResult[]): CheckResult[] {
  const weight = ({ status }: CheckResult): number => (status === "skip" ? -1 : SEVERITY[status]);
  const byCheck = new Map<string, CheckResult>();
  for (const result of results) {
    const earlier = byCheck.get(result.id) ?? result;
    const requirements = [...new Set([...earlier.requirements, ...result.requirements])];
    byCheck.set(result.id, { ...(weight(result) > weight(earlier) ? result : earlier), requirements });
  }
  return [...byCheck.values()];
}

/** The stored score and eligibility stand: they are the claim of the tool that wrote them. */
function badgeOf({ badge, tool }: Stored, results: readonly CheckResult[], edition: Edition): Badge {
  const reason = badge.eligible ? null : obstaclesTo(badge.score_pct, { results, edition, toolName: tool.name });
  return {
    ...badge,
    embed_markdown: badge.embed_markdown ?? null,
    badge_url: badge.badge_url ?? null,
    scorecard_url: badge.scorecard_url ?? null,
    convention_url: badge.convention_url ?? CONVENTION_URL,
    reason: badge.reason ?? reason,
  };
}

/** Gives one result for each check, and fills in the keys that the Rust tool and earlier versions do not write. */
export function fromStored(stored: Stored): Scorecard {
  const results = oneForEachCheck(stored.results.map(resultOf)).map(withHarm);
  const { probes = 0, sandbox = "none", exercise = NOT_EXERCISED } = stored.run;
  return {
    ...stored,
    results,
    summary: summarize(results),
    run: { ...stored.run, probes, sandbox, exercise },
    badge: badgeOf(stored, results, editionOf(stored)),
    plan: stored.plan ?? [],
    advice: (stored.advice ?? []).map(adviceWithHarm),
  };
}
