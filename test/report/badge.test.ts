import { expect, test } from "vitest";
import { badgeEndpoint, renderBadge } from "../../src/report/badge.js";

const scored = (score_pct, spec_version = "0.4.0", eligible = true) => ({
  schema_version: "0.5",
  spec_version,
  results: [],
  badge: { score_pct, eligible },
});

test.each([
  [80, "brightgreen"],
  [79, "yellow"],
  [60, "yellow"],
  [59, "red"],
])("%i%% is %s", (score, color) => {
  expect(badgeEndpoint(scored(score)).color).toBe(color);
  expect(renderBadge(scored(score))).toContain(`aria-label="agent-native v0.4: ${score}%"`);
});

test.each([
  [100, "yellow"],
  [59, "red"],
])("%i%% with no badge earned is %s", (score, color) => {
  expect(badgeEndpoint(scored(score, "0.4.0", false)).color).toBe(color);
});

test("text from a scorecard stays text", () => {
  expect(renderBadge(scored(90, '"><script>'))).not.toContain("<script>");
});

test.each([
  [85, "#005da1"],
  [84, "#007b80"],
  [79, "#00792f"],
  [74, "#a46400"],
  [69, "#bf5200"],
  [49, "#b63230"],
])("under spec 0.7, %i%% is %s", (score, color) => {
  const card = { ...scored(score, "0.7.0"), schema_version: "0.9" };
  expect(badgeEndpoint(card)).toMatchObject({ label: "agent-native v0.7", color });
});
