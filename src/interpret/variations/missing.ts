import type { Case, Value } from "../../model/case.js";
import type { CommandNode } from "../../model/help.js";
import type { RecordedRun } from "../../model/run.js";
import { inputsOf, replacing, wordOf } from "../cases/argv.js";
import { fileOperandOf } from "../cases/invocations.js";
import { wasReached } from "../cases/reached.js";
import { passesWordsOn, plays } from "../cases/roles.js";
import { synopsisOf } from "../cases/synopsis.js";
import { placeholderOf } from "../cases/values.js";
import { DATABASE_FILE, dataChanges } from "../output/changes.js";
import { NOT_THERE, SAYS_IT_FAILED } from "../output/failures.js";
import { outputOf, succeeded } from "../output/proof.js";
import { MISSING_NAME } from "../output/rejection.js";
import { isDestructive } from "../tree/effects.js";
import { extensionOf } from "../worlds/formats.js";
import type { Detector } from "./detector.js";
import { type Variation, varying } from "./variation.js";

type Missing = Pick<Case, "invocation" | "varied">;

function naming({ case: { invocation } }: RecordedRun, value: Value, missing: string): Missing {
  return { invocation: replacing(invocation, value, missing, "last"), varied: missing };
}

export function withMissingFile(plain: RecordedRun, node: CommandNode): Missing | null {
  if (!wasReached(plain) || plays("starts", node) || isDestructive(node)) return null;
  const { invocation } = plain.case;
  const asFlagValue = synopsisOf(node).operands.length === 0 ? inputsOf(invocation).find(({ holds }) => !holds) : null;
  const file = fileOperandOf(node, invocation)?.file ?? asFlagValue;
  return file ? naming(plain, file, file.holds ? MISSING_NAME : `${MISSING_NAME}.${extensionOf(file.path)}`) : null;
}

/** For a command that acts on a thing by its name or its id. */
export function withMissingThing(plain: RecordedRun, node: CommandNode): Missing | null {
  const { invocation } = plain.case;
  const thing = invocation.operands.find((value) => /^\w[\w-]*$/.test(wordOf(value)));
  if (
    !wasReached(plain) ||
    !thing ||
    inputsOf(invocation).length > 0 ||
    plays("creates", node) ||
    plays("starts", node)
  )
    return null;
  return naming(plain, thing, /^\d+$/.test(wordOf(thing)) ? "9999" : MISSING_NAME);
}

export function madeIt(run: RecordedRun): boolean {
  return run.changes.some(({ path }) => path.includes(MISSING_NAME));
}

/** A path that only narrows what a command looks at may match nothing. */
function needsItsFile(node: CommandNode): boolean {
  const files = synopsisOf(node).operands.filter((operand) => placeholderOf(operand) === "file");
  const isPattern = /\b(?:pattern|glob|match|filter|limit|restrict)/i;
  return files.some(
    ({ optional, name, description }) =>
      (!optional || node.path.length === 0) && !isPattern.test(`${name} ${description}`),
  );
}

export const ignoredMissingFiles: Detector = {
  id: "missing-file-accepted",
  kinds: ["missing-file"],
  find(run) {
    if (!succeeded(run) || madeIt(run)) return null;
    const said = outputOf(run)
      .split("\n")
      .find((line) => line.includes(MISSING_NAME) && (NOT_THERE.test(line) || SAYS_IT_FAILED.test(line)));
    if (said) return { did: "says that the file is not there, and exits 0", excerpt: said };
    // A command that only prints or stores the name has no use for the file. A database is made when it is first written to.
    const hasNoUse =
      run.stdout.includes(MISSING_NAME) || dataChanges(run).length > 0 || DATABASE_FILE.test(run.varied ?? "");
    return hasNoUse ? null : { did: "is given a file that does not exist, and exits 0" };
  },
  unless: (_run, node, _scope, { excerpt }) => passesWordsOn(node) || (!excerpt && !needsItsFile(node)),
  shows: "exit",
  failingMends: true,
};

export const missingFile: Variation = {
  kinds: ["missing-file"],
  piped: true,
  detectors: [ignoredMissingFiles],
  *vary(plain, node) {
    const missing = withMissingFile(plain, node);
    if (missing) yield varying(plain, "missing-file", missing);
  },
};

export const missingThing: Variation = {
  kinds: ["missing-thing"],
  piped: true,
  *vary(plain, node) {
    const missing = withMissingThing(plain, node);
    if (missing) yield varying(plain, "missing-thing", missing);
  },
};
