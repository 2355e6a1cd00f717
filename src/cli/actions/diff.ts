import { AncError } from "../../base/errors.js";
import { diffDocument } from "../../report/diff/json.js";
import { renderDiffMarkdown } from "../../report/diff/markdown.js";
import { diffOf } from "../../report/diff/model.js";
import { renderDiffText } from "../../report/diff/text.js";
import { brokenProbes } from "../../scorecard/compare.js";
import { readScorecard } from "../../scorecard/read.js";
import type { Call } from "../call.js";
import { EXIT, type ExitCode } from "../exit-codes.js";

export async function run({ args: [older = "", newer = ""], output }: Call): Promise<ExitCode> {
  if (older === "-" && newer === "-") {
    throw new AncError(
      "usage",
      "conflicting-options",
      "Only one scorecard can come from stdin. Give a file for the other.",
    );
  }
  const diff = diffOf(await readScorecard(older), await readScorecard(newer));
  if (output.isJson) output.json(diffDocument(diff));
  else output.print(output.format === "markdown" ? renderDiffMarkdown(diff) : renderDiffText(diff, output));
  const isWorse = diff.checks.worse.length > 0 || (diff.sameTool && brokenProbes(diff.old, diff.new).length > 0);
  return isWorse ? EXIT.fault : EXIT.ok;
}
