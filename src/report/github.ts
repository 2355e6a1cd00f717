import type { CheckResult, Scorecard } from "../model/scorecard.js";
import type { GateOutcome } from "../scorecard/gate.js";
import type { Anchor } from "./anchor.js";
import { annotationsOf } from "./annotations.js";
import { comparisonCommands } from "./compat/github.js";
import { exerciseSentences, reachOf } from "./exercise.js";
import { findingsOf, isExcused, tallyOf } from "./findings.js";
import { workflowCommand } from "./github-command.js";

function annotations(result: CheckResult, anchor: Anchor): string[] {
  const level = isExcused(result) ? "notice" : result.status === "warn" ? "warning" : "error";
  // A job's log shows the message without the title.
  return annotationsOf(result, anchor).map((spot) =>
    workflowCommand(level, `${result.label} (${result.id})`, `[${result.id}] ${spot.message}`, spot),
  );
}

function closingRemark(scorecard: Scorecard, gate?: GateOutcome): string {
  const { badge, plan } = scorecard;
  const lines = [
    `Score ${badge.score_pct}%, ${reachOf(scorecard.run.exercise)}. ${tallyOf(scorecard)}`,
    badge.reason && `No badge. ${badge.reason}`,
    ...(gate?.reasons ?? []),
    ...(gate?.notes ?? []),
    plan[0] && `Fix first: ${plan[0].title} (then ${plan[0].score_after}%)`,
    exerciseSentences(scorecard),
  ];
  return workflowCommand("notice", "anc", lines.filter(Boolean).join("\n"));
}

/** GitHub workflow commands: one annotation for each place or command at fault, then the advice and the score. */
export function renderGithub(scorecard: Scorecard, anchor: Anchor, gate?: GateOutcome): string {
  const byCheck = findingsOf(scorecard, gate?.blocking).map((result) => annotations(result, anchor));
  const lines = [
    ...(scorecard.compat ? comparisonCommands(scorecard.compat, anchor) : []),
    // GitHub shows only a step's first ten of each level, so every check gets one before any gets a second.
    ...byCheck.flatMap((all) => all.slice(0, 1)),
    ...byCheck.flatMap((all) => all.slice(1)),
    ...scorecard.advice.map(({ id, message, fix }) =>
      workflowCommand(
        gate?.blocking.includes(id) ? "warning" : "notice",
        `Advice (${id})`,
        `[${id}] ${message}\nFix: ${fix}`,
      ),
    ),
    closingRemark(scorecard, gate),
  ];
  return `${lines.join("\n")}\n`;
}
