import type { Case } from "../../model/case.js";
import type { RecordedRun } from "../../model/run.js";
import { wordOf } from "../cases/argv.js";
import { withFlag, withFlagLast } from "../cases/flags.js";
import { isOn } from "../cases/reach.js";
import { passesWordsOn, SAYS_PASSED_ON } from "../cases/roles.js";
import { takesFreeWords, takesOnlyCommands } from "../cases/synopsis.js";
import { dataChanges } from "../output/changes.js";
import { onlyShowedUsage } from "../output/errors.js";
import { ONLY_WARNS, SAYS_IT_FAILED } from "../output/failures.js";
import { outputOf, succeeded } from "../output/proof.js";
import { PARSER_REFUSED } from "../output/refusal.js";
import { leavesDoubt, names, UNKNOWN_COMMAND, UNKNOWN_FLAG } from "../output/rejection.js";
import { textOf } from "../tree/nodes.js";
import { type Detector, isPassedOn } from "./detector.js";
import { type Variation, varying } from "./variation.js";

function complains(run: RecordedRun): boolean {
  const output = outputOf(run);
  return PARSER_REFUSED.test(output) || SAYS_IT_FAILED.test(output) || onlyShowedUsage(run);
}

function tookFlagForWord(run: RecordedRun): boolean {
  return (
    run.kind === "unknown-flag" &&
    succeeded(run) &&
    names(run, UNKNOWN_FLAG) &&
    !complains(run) &&
    !ONLY_WARNS.test(outputOf(run))
  );
}

export const ignoredFlags: Detector = {
  id: "unknown-flag-accepted",
  kinds: ["unknown-flag"],
  find: (run) => (succeeded(run) ? { did: "has an unknown flag, and exits 0" } : null),
  // One command that shows the flag back as a tag tells how the parser reads it for all of their kind.
  unless: (_run, node, { runs }) =>
    passesWordsOn(node) || SAYS_PASSED_ON.test(textOf(node)) || (takesFreeWords(node) && runs.some(tookFlagForWord)),
  shows: "exit",
  failingMends: true,
};

export const unknownFlag: Variation = {
  kinds: ["unknown-flag"],
  piped: true,
  detectors: [ignoredFlags],
  *vary(plain, node) {
    if (passesWordsOn(node) || plain.args.length === 0) return;
    const base = varying(plain, "unknown-flag", { varied: UNKNOWN_FLAG });
    const given = { name: UNKNOWN_FLAG, after: node.path.length };
    const run = yield { ...base, invocation: withFlag(base.invocation, given) };
    const invocation = withFlagLast(base.invocation, given);
    // A lax parser takes the next word for the flag's value, and then misses an operand.
    if (invocation && succeeded(plain) && leavesDoubt(run) && !PARSER_REFUSED.test(outputOf(run)))
      yield { ...base, invocation };
  },
};

export const ignoredWords: Detector = {
  id: "unknown-command-accepted",
  kinds: ["unknown-word"],
  find(run) {
    const tookItForOperand = !complains(run) && (names(run, UNKNOWN_COMMAND) || dataChanges(run).length > 0);
    return succeeded(run) && !tookItForOperand ? { did: "has a word that is none of its commands, and exits 0" } : null;
  },
  unless: isPassedOn,
  shows: "exit",
  failingMends: true,
};

export const unknownWord: Variation = {
  kinds: ["unknown-word"],
  piped: true,
  detectors: [ignoredWords],
  cases({ groups, examples, worlds: { fresh: world } }) {
    // An example may show an operand that the synopsis leaves out. A plain word could be a command that is not listed.
    const showsOperand = ({ invocation: { command, operands, flags } }: Case): boolean =>
      /[^\w-]/.test(wordOf(operands[0] ?? "")) && flags.every(({ after }) => after > command.length);
    return groups
      .filter((node) => takesOnlyCommands(node) && !passesWordsOn(node))
      .filter((node) => !examples.some((example) => isOn(node, example) && showsOperand(example)))
      .map(({ path: command }) => {
        const invocation = { command, flags: [], operands: [UNKNOWN_COMMAND] };
        return { kind: "unknown-word", origin: "synopsis", invocation, world, varied: UNKNOWN_COMMAND };
      });
  },
};
