import { rawOutput } from "../../interpret/variations/effects.js";
import { unlessInert } from "../from-runs/effects.js";
import { defineTreeCheck, requireFlag } from "../from-tree/define.js";

export const rawFlag = defineTreeCheck({
  id: "p2-raw-flag",
  label: "Raw output",
  covers: ["p2-may-raw-flag"],
  passesWhen: "`--raw`, `--plain` or `--porcelain` is offered, and changes the output where it is tried",
  why: "Bare values can go straight into the next command, with no parsing.",
  fix: "Add --raw, which prints bare values, one to a line.",
  needs: ["exercise"],
  reads: rawOutput.kinds,
  sees: "program",
  judge: ({ tree, ...seen }) =>
    unlessInert(requireFlag(tree, "raw", "No help page offers --raw, --plain or --porcelain."), seen, "raw"),
});
