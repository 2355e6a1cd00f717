import { beforeEach, expect, test } from "vitest";
import { needsMode } from "../../gather/probe/support.js";
import { folderWith, resultOf } from "../../support/anc.js";
import { checked } from "../../support/checked.js";
import { toolWith } from "../../support/exercised.js";

beforeEach((context) => needsMode(context, "require"));

test.for(["p4-gating-before-network", "p5-idempotency", "p6-sigterm-behavioral"])(
  "a skip of %s asks for a sandbox only where no command was run",
  async (check) => {
    const tool = toolWith({ status: { about: "Show the status", code: "echo fine" } });
    const evidenceAt = async (level) =>
      resultOf(await checked(tool, { only: [check], exercise: level }), check).evidence;
    const exercised = await evidenceAt("auto");
    expect(exercised).toContain("[[probe]]");
    expect(exercised).not.toContain("sandbox");
    expect(await evidenceAt("off")).toMatch(/--exercise auto,? in a sandbox/);
  },
);

test("a fault that both the survey and the exercise see is told once", async () => {
  const script = `#!/bin/sh
trap '' PIPE
if [ "$1" = --help ]; then text='Show the shelf.\\n\\nUsage: shelf [OPTIONS]\\n\\nOptions:\\n  --help  Print help\\n'; else text='fine\\n'; fi
printf "$text" 2>/dev/null || { printf 'Traceback (most recent call last):\\n  File "shelf", line 9\\nBrokenPipeError\\n' >&2; exit 1; }
`;
  const scorecard = await checked(`${folderWith({ shelf: script })}/shelf`, { only: ["p6-sigpipe"] });
  const { evidence, findings, proof } = resultOf(scorecard, "p6-sigpipe");
  expect(findings).toMatchObject([{ id: "broken-pipe", message: evidence }]);
  expect(proof.map(({ command }) => command)).toContainEqual(expect.stringContaining("--help"));
});

test("colour that only a command's run shows calls for a colour flag", async () => {
  const tool = toolWith({ status: { about: "Show the status", code: String.raw`printf '\033[32mfine\033[0m\n'` } });
  const { evidence, proof } = resultOf(await checked(tool, { only: ["p6-color-flag"] }), "p6-color-flag");
  expect(evidence).toBe("It prints colour, and no flag controls that.");
  expect(proof[0].command).toContain("status");
});
