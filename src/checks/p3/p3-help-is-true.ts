import { addedFlags } from "../../interpret/cases/flags.js";
import { wasReached } from "../../interpret/cases/reached.js";
import { refusedFlags } from "../../interpret/faults/refused-flags.js";
import { succeeded } from "../../interpret/output/proof.js";
import { findOffer, isOwnFlag } from "../../interpret/tree/offers.js";
import { violatedSchemas } from "../../interpret/variations/output-schema.js";
import { defineCheck } from "../define.js";
import { exerciseOrDeclare, proofsOf, unlessRunsFault } from "../from-runs/findings.js";
import { notApplicable, pass, unmeasured } from "../verdict.js";

const FIXES = {
  "flag-refused": "Have the parser take the flag and each value that the help lists, or take them out of the help.",
  "schema-violated": "Make the output and its schema agree: build both from one definition.",
};

export const helpIsTrue = defineCheck({
  id: "p3-help-is-true",
  label: "What the help lists is there",
  layer: "behavioral",
  covers: [],
  tier: "must",
  appliesWhen: "the help lists flags, or offers a schema of the output",
  passesWhen:
    "the parser knows each flag and each value that a command's page lists, and JSON output fits the schema that the tool prints for it",
  why: "An agent knows a tool by its help alone, and cannot tell a stale page from a mistake of its own.",
  fix: "Build the help from the parser's own definitions, so that the two cannot differ.",
  needs: ["tree", "exercise"],
  reads: [...refusedFlags.kinds, ...violatedSchemas.kinds, "unknown-flag"],
  judge(scope) {
    const { tree, runs, exercise } = scope;
    const { flags } = exercise.summary;
    // A parser that takes any flag shows nothing by taking a listed one.
    const takesAny = (path: readonly string[]): boolean =>
      runs.some((run) => run.kind === "unknown-flag" && run.path.join() === path.join() && succeeded(run));
    const tried = runs.filter(
      (run) => refusedFlags.kinds.includes(run.kind) && wasReached(run) && addedFlags(run.case).length > 0,
    );
    const taken = tried.filter(({ path }) => !takesAny(path));
    const isWhole = flags !== undefined && flags.tried === flags.of;
    const hasFlags = flags ? flags.of > 0 : findOffer(tree, isOwnFlag) !== null;
    const unseen = hasFlags
      ? unmeasured(
          "no listed flag was tried on a command that works",
          exerciseOrDeclare(exercise, "read", ["<command>"], ", on which it does its work"),
        )
      : notApplicable("the help lists no flag to try");
    const lax = unmeasured(
      "it takes any flag, so it is not known whether it knows those that it lists",
      "Stop at an unknown flag.",
    );
    const otherwise = tried.length > 0 ? lax : unseen;
    const verdict =
      taken.length > 0
        ? pass(isWhole ? "high" : "medium", { proof: proofsOf(taken, "It took the flags.") })
        : otherwise;
    return unlessRunsFault(verdict, [refusedFlags, violatedSchemas], scope, { fixes: FIXES });
  },
});
