import { traceIn } from "../../interpret/output/crash.js";
import { outputOf, proofOf } from "../../interpret/output/proof.js";
import { mentions, UNKNOWN_FLAG } from "../../interpret/output/rejection.js";
import { anyOf, wording } from "../../interpret/vocabulary/wording.js";
import { defineCheck } from "../define.js";
import { rejectionIn, withoutErrorMessage } from "../from-runs/rejection.js";
import { miss, pass } from "../verdict.js";

export const NEXT_STEP = wording(
  anyOf(
    [
      /\busage\b|(?<![\w-])(?:--?help|-h|-\?)(?![\w-])|\bman \w|^\s*(?:hint|tip): /,
      /\b(?:did you mean|you meant|maybe you|most similar|similar (?:argument|option|flag))\b/,
      /\b(?:possible|valid|available|allowed) (?:options|flags|arguments|commands)\b/,
      /\b(?:try|run|see|use|type):? (?:["'`]?(?:[\w./-]+ )?help\b|["'`][\w./-]+ [\w -]+["'`])/,
      /^\s*\w[\w -]* [<[]\w+[>\]] \[|^\s+--?\w.* {2}\w/,
    ],
    "im",
  ),
  {
    matches: ["Try 'shelf --help'.", "Did you mean --title?", "Run 'shelf list' first"],
    rejects: ["unknown flag --tilte"],
  },
);

export const actionableErrors = defineCheck({
  id: "p4-actionable-errors",
  label: "Errors say what to do next",
  layer: "behavioral",
  covers: ["p4-must-actionable-errors"],
  passesWhen:
    "the error for an unknown flag names the flag and gives a next step: a suggestion, the usage or a command to run",
  why: "The message is all that an agent has to correct itself with.",
  fix: "Name the flag as it was typed, and follow it with a next step, such as \"Run 'tool --help' for the flags.\"",
  needs: [],
  reads: ["unknown-flag"],
  sees: "program",
  judge({ runs }) {
    const run = rejectionIn(runs);
    const skip = withoutErrorMessage(run);
    if (skip) return skip;
    const trace = traceIn(run);
    if (trace)
      return miss("high", "An unknown flag gives a stack trace, not a message with a next step.", {
        kind: "stack-trace",
        causedBy: "p4-bad-args",
        proof: [proofOf(run, trace)],
      });
    const lines = outputOf(run).split("\n");
    // A parser that has only short flags names the first letter that it does not know.
    const naming = lines.find((line) => mentions(line, UNKNOWN_FLAG) || /\boption -- '?[-a]'?$/.test(line));
    // "Usage error" is a label, not the usage.
    const step = lines.find((line) =>
      NEXT_STEP.test(line.replace(/\busage[ _-]?error\b|"kind": ?"usage"|\b(?:incorrect|invalid|bad) usage\b/gi, "")),
    );
    if (naming && step) return pass("high", { proof: [proofOf(run, `${naming}\n${step}`)] });
    const faults = [
      ...(naming ? [] : ["does not name the flag"]),
      ...(step ? [] : ["gives no suggestion, usage or command to run"]),
    ];
    return miss("high", `The error for an unknown flag ${faults.join(", and ")}.`, {
      kind: naming ? "no-next-step" : "flag-not-named",
      proof: [proofOf(run)],
    });
  },
});
