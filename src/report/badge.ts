import { makeBadge } from "badge-maker";
import { oneLine } from "../base/text/control.js";
import type { Scorecard } from "../model/scorecard.js";
import { badgeColor } from "../scorecard/badge.js";

type Scored = Pick<Scorecard, "schema_version" | "spec_version" | "badge">;

interface BadgeFace {
  label: string;
  message: string;
  color: string;
}

function faceOf(scorecard: Scored): BadgeFace {
  return {
    label: `agent-native v${oneLine(scorecard.spec_version, 12).split(".").slice(0, 2).join(".")}`,
    message: `${scorecard.badge.score_pct}%`,
    color: badgeColor(scorecard),
  };
}

/** The SVG, at any score. */
export function renderBadge(scorecard: Scored): string {
  return makeBadge(faceOf(scorecard));
}

/** The same badge as a shields.io endpoint document. */
export function badgeEndpoint(scorecard: Scored): BadgeFace & { schemaVersion: 1 } {
  return { schemaVersion: 1, ...faceOf(scorecard) };
}
