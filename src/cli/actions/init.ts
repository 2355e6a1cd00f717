import { type InitOutcome, initProject } from "../../app/init/init.js";
import { BASELINE_FILE } from "../../app/init/job.js";
import { oneLine } from "../../base/text/control.js";
import { shellJoin } from "../../base/text/shell.js";
import type { Scorecard } from "../../model/scorecard.js";
import { exerciseSentences } from "../../report/exercise.js";
import { page } from "../../report/text-layout.js";
import { embedSnippet } from "../../scorecard/score.js";
import type { Call } from "../call.js";
import { EXIT, type ExitCode } from "../exit-codes.js";

const BADGE_FILE = "agent-native.svg";
const BADGE_LINE = embedSnippet(BADGE_FILE, BASELINE_FILE);
const VERBS = { written: "Wrote", planned: "Would write", kept: "Kept" };

function scoreLines(baseline: Scorecard): string[] {
  const { score_pct, reason } = baseline.badge;
  return [
    `The baseline scores ${score_pct}%. ${oneLine(exerciseSentences(baseline) ?? "")}`.trimEnd(),
    ...(reason ? [`The badge is not earned yet. ${oneLine(reason)} For what to fix: anc plan ${BASELINE_FILE}`] : []),
    `To show the score, run \`anc badge ${BASELINE_FILE} --out ${BADGE_FILE}\` in the project, and add to its README:`,
    `  ${BADGE_LINE}`,
  ];
}

function textOf({ program, files, baseline, todo }: InitOutcome): string {
  return page([
    [`Program: ${shellJoin(program.display)}`, ...files.map(({ path, status }) => `${VERBS[status]} ${path}`)].map(
      (line) => oneLine(line),
    ),
    todo.map((sentence) => `To do: ${oneLine(sentence)}`),
    baseline ? scoreLines(baseline) : [],
  ]);
}

export async function run(call: Call<{ ci?: InitOutcome["ci"]; ancSource?: string }>): Promise<ExitCode> {
  const { output, dryRun, typed } = call;
  const settings = await call.targetSettings();
  const outcome = await initProject({
    settings,
    typed,
    ci: call.options.ci,
    ancSource: call.options.ancSource,
    dryRun,
    hooks: output.hooks(),
  });
  output.endProgress();
  const { program, ci, files, baseline, todo } = outcome;
  if (output.isJson) {
    const score = { score_pct: baseline?.badge.score_pct ?? null, eligible: baseline?.badge.eligible ?? null };
    output.json({ dry_run: dryRun, run: program.display, ci, files, todo, ...score, embed_markdown: BADGE_LINE });
  } else output.status(textOf(outcome).trimEnd());
  return EXIT.ok;
}
