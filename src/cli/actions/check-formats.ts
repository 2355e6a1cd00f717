import type { CheckOutcome } from "../../model/outcome.js";
import type { Format } from "../../model/settings.js";
import { renderJsonLines, renderScorecard } from "../../report/json.js";
import { renderRaw, renderText, type TextOptions } from "../../report/text.js";
import type { GateOutcome } from "../../scorecard/gate.js";

export interface Checked {
  outcome: CheckOutcome;
  gate: GateOutcome;
  /** Whether the user gave `--fail-on`, `--min-score`, `--baseline` or `--snapshot`. */
  isGateSet: boolean;
  /** The target as the user gave it. */
  path: string | null;
}

type Look = Pick<TextOptions, "colors" | "columns" | "quiet" | "verbose">;

export async function renderAs(format: Format, checked: Checked, look: Look): Promise<string> {
  const { outcome, gate, isGateSet, path } = checked;
  const { scorecard, sourceLines, unreached } = outcome;
  const anchor = async () => (await import("../../report/anchor.js")).findAnchor(scorecard, path);
  switch (format) {
    case "text": {
      const { colors, columns, quiet, verbose } = look;
      return renderText(scorecard, {
        colors,
        columns,
        quiet,
        verbose,
        sourceLines,
        unreached,
        gate: isGateSet ? gate : null,
      });
    }
    case "raw":
      return renderRaw(scorecard);
    case "json":
      return renderScorecard(scorecard);
    case "jsonl":
      return renderJsonLines(scorecard);
    case "markdown":
      return (await import("../../report/markdown.js")).renderMarkdown(scorecard, gate, unreached);
    case "github":
      return (await import("../../report/github.js")).renderGithub(scorecard, await anchor(), gate);
    case "sarif":
      return (await import("../../report/sarif.js")).renderSarif(outcome, await anchor());
  }
}
