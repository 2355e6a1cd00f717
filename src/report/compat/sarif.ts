import { ANC_VERSION } from "../../base/version.js";
import { CHANGE_KINDS, type Comparison } from "../../model/compat.js";
import { type Anchor, topOf } from "../anchor.js";
import { placed, type SarifResult, sarifLog, withoutLinks } from "../sarif-log.js";
import { annotationOf } from "./words.js";

/** A rule for each kind of change that was seen. `firstRule` is how many rules the log has before these. */
export function comparisonSarif(
  { changes }: Comparison,
  anchor: Anchor,
  firstRule = 0,
): { rules: object[]; results: SarifResult[] } {
  const ids = [...new Set(changes.map(({ id }) => id))];
  const levelOf = (level: string): SarifResult["level"] => (level === "breaking" ? "error" : "note");
  const rules = ids.map((id) => {
    const { title, level, fix = title } = CHANGE_KINDS[id];
    return {
      id,
      shortDescription: { text: title },
      fullDescription: { text: `${title}, against the earlier release.` },
      help: { text: fix },
      defaultConfiguration: { level: levelOf(level) },
      properties: { tags: ["compatibility", level] },
    };
  });
  const results = changes.map((change) => ({
    ruleId: change.id,
    ruleIndex: firstRule + ids.indexOf(change.id),
    level: levelOf(change.level),
    message: { text: withoutLinks(annotationOf(change)) },
    ...placed(topOf(anchor), JSON.stringify([change.id, change.command, change.message])),
    properties: { change },
  }));
  return { rules, results };
}

export function renderComparisonSarif(comparison: Comparison, anchor: Anchor): string {
  const { rules, results } = comparisonSarif(comparison, anchor);
  const { bump, compared } = comparison;
  return sarifLog({
    tool: { driver: { name: "anc", version: ANC_VERSION, rules } },
    results,
    properties: { bump, compared },
  });
}
