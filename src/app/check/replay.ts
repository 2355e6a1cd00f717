import { AncError } from "../../base/errors.js";
import { oneLine } from "../../base/text/control.js";
import { nearest } from "../../base/text/nearest.js";
import { replayFindings } from "../../gather/exercise/replay.js";
import { withFacts } from "../../gather/facts.js";
import type { Listed, Replayed } from "../../model/replay.js";
import type { RunHooks } from "../../model/run.js";
import type { CheckResult, Scorecard } from "../../model/scorecard.js";
import type { Settings } from "../../model/settings.js";
import { isMiss } from "../../scorecard/score.js";
import { resolveRunnable } from "./inspect.js";

function namesOf({ check, finding }: Listed): string[] {
  return [check, finding.id, ...(finding.case ? [finding.case.id] : [])];
}

/** The first release and the Rust tool list no findings. Their misses must not pass for gone. */
function withFindings(result: CheckResult): CheckResult {
  if (!isMiss(result.status) || result.findings.length > 0) return result;
  const whole = {
    id: result.id,
    command: null,
    message: result.evidence ?? "",
    reproduce: null,
    contradicts_help: false,
  };
  return { ...result, findings: [whole] };
}

/** With no `only`, every finding that is not waived. */
function chosen({ results, advice }: Scorecard, only: readonly string[]): Listed[] {
  const owners = [...results.filter(({ waiver }) => waiver === null || only.length > 0).map(withFindings), ...advice];
  const all = owners.flatMap(({ id: check, findings = [] }) => findings.map((finding) => ({ check, finding })));
  const known = [...new Set(all.flatMap(namesOf))];
  const unknown = only.find((id) => !known.includes(id));
  if (unknown === undefined)
    return all.filter((listed) => only.length === 0 || namesOf(listed).some((id) => only.includes(id)));
  const guess = known.length > 0 ? ` The nearest is '${oneLine(nearest(oneLine(unknown, 80), known) ?? "")}'.` : "";
  throw new AncError(
    "usage",
    "invalid-value",
    `--only names '${oneLine(unknown, 80)}', which has no finding in the scorecard.${guess}`,
  );
}

/** `only` has the ids of checks, of kinds of finding or of cases. */
export async function replayScorecard(
  scorecard: Scorecard,
  only: readonly string[],
  settings: Settings,
  hooks: RunHooks = {},
): Promise<{ replayed: Replayed[]; probes: number }> {
  const findings = chosen(scorecard, only);
  const target = await resolveRunnable(settings);
  if (target.name !== scorecard.tool.name)
    hooks.onNotice?.(`The scorecard is of ${oneLine(scorecard.tool.name)}, and its cases are run on ${target.name}.`);
  return withFacts(target, settings, hooks, async (context) => ({
    replayed: await replayFindings(context, findings),
    probes: context.prober().started,
  }));
}
