import { oneLine } from "../base/text/control.js";
import { count } from "../base/text/phrases.js";
import { isUnmeasured } from "../checks/verdict.js";
import type { Scorecard } from "../model/scorecard.js";
import type { GateOutcome } from "../scorecard/gate.js";
import { reachOf } from "./exercise.js";
import { outcomeOf, tallyOf } from "./findings.js";
import { indented, paragraph, type TextStyle } from "./text-layout.js";

const STEPS_SHOWN = 3;

export function scoreLines(scorecard: Scorecard, { colors }: TextStyle): string[] {
  const { score_pct } = scorecard.badge;
  const paint = scorecard.badge.eligible ? colors.green : colors.yellow;
  return [tallyOf(scorecard), `${colors.bold(`Score: ${paint(`${score_pct}%`)}`)}, ${reachOf(scorecard.run.exercise)}`];
}

export function remarkLines({ results, badge }: Scorecard, style: TextStyle & { verbose: boolean }): string[] {
  const waived = results.filter(({ waiver }) => waiver !== null).length;
  const unmeasured = results.filter(isUnmeasured).length;
  const open =
    unmeasured > 0 ? `, and what to add for the ${count(unmeasured, "check")} that could not be measured` : "";
  const hints = [`--verbose shows every check with its proof and its fix${open}.`];
  const remarks = [
    waived > 0 && `${count(waived, "miss", "misses")} waived: not gated, but still in the score.`,
    ...(style.verbose ? [] : hints),
  ];
  return [
    ...(badge.reason ? paragraph(`No badge. ${oneLine(badge.reason)}`, 0, style) : []),
    ...remarks.flatMap((remark) => (remark ? [style.colors.dim(remark)] : [])),
  ];
}

export function gateLines(gate: GateOutcome, style: TextStyle): string[] {
  const { colors } = style;
  const verdict = gate.exitCode === 0 ? colors.green("passed") : colors.red(`not passed (exit ${gate.exitCode})`);
  const details = [...gate.reasons, ...gate.notes].flatMap((line) => paragraph(line, 2, style));
  return [colors.bold(`Gate: ${verdict}`), ...indented(details, 2)];
}

export function badgeLines({ badge }: Scorecard, style: TextStyle): string[] {
  if (badge.embed_markdown === null) return [];
  const hosting =
    "anc.dev serves badges only for the tools on its own list, so most users want --badge FILE, which writes one to " +
    "commit.";
  return [
    style.colors.bold("This score earns the agent-native badge. For your README:"),
    `  ${oneLine(badge.embed_markdown)}`,
    ...(badge.embed_markdown.includes("(https://anc.dev/") ? paragraph(hosting, 0, style) : []),
  ];
}

export function planLines({ plan }: Scorecard, style: TextStyle): string[] {
  if (plan.length === 0) return [];
  const steps = plan.slice(0, STEPS_SHOWN).flatMap((step, index) => {
    const [first, ...rest] = paragraph(`${oneLine(step.title)} (then ${outcomeOf(step)})`, 5, style);
    return [`  ${index + 1}. ${first}`, ...indented(rest, 5)];
  });
  const whole = plan.length > STEPS_SHOWN ? `all ${plan.length} steps` : "the plan";
  const more = style.colors.dim(`(for ${whole} with code, add: --json | anc plan -)`);
  return [`${style.colors.bold("Fix first")} ${more}`, ...steps];
}
