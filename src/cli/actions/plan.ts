import type { TestedFramework } from "../../checks/fixes/recipe.js";
import { renderPlan } from "../../report/plan.js";
import { planOf } from "../../scorecard/plan.js";
import { readScorecard } from "../../scorecard/read.js";
import type { Call } from "../call.js";
import { EXIT, type ExitCode } from "../exit-codes.js";

export async function run({ args, options, output }: Call<{ framework?: TestedFramework }>): Promise<ExitCode> {
  // The plan is made afresh, since a stored one may be missing or older than today's recipes.
  const scorecard = await readScorecard(args[0] as string);
  if (output.isJson) {
    const { tool, badge } = scorecard;
    output.json({ tool: tool.name, score_pct: badge.score_pct, plan: planOf(scorecard, options.framework) });
  } else output.print(renderPlan(scorecard, options.framework, args[0] === "-" ? undefined : args[0]));
  return EXIT.ok;
}
