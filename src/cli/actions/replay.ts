import { replayScorecard } from "../../app/check/replay.js";
import { AncError } from "../../base/errors.js";
import { leftOutSentences, renderReplay, replayDocument } from "../../report/replay.js";
import { readScorecard } from "../../scorecard/read.js";
import type { Call } from "../call.js";
import { EXIT, type ExitCode } from "../exit-codes.js";

export async function run({ args, options, output, targetSettings }: Call<{ only?: string[] }>): Promise<ExitCode> {
  const only = options.only?.flatMap((ids) => ids.split(/[\s,]+/)).filter(Boolean) ?? [];
  const scorecard = await readScorecard(args[0] as string);
  const { replayed, probes } = await replayScorecard(scorecard, only, await targetSettings(), output.hooks());
  // Exit 0 would say that the findings are gone.
  if (replayed.length > 0 && replayed.every(({ status }) => status === "not-replayed"))
    throw new AncError("runtime", "nothing-to-replay", leftOutSentences(replayed).join(" "));
  if (output.isJson) output.json(replayDocument(replayed, probes));
  else output.print(renderReplay(replayed, output));
  return replayed.some(({ status }) => status === "still-there" || status === "fails-now") ? EXIT.fault : EXIT.ok;
}
