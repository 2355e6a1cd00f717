import type { CommandNode } from "../../model/help.js";
import type { RecordedRun } from "../../model/run.js";
import { configFlagFor } from "../cases/flags.js";
import { onlyShowedUsage } from "../cases/reached.js";
import { nodeAt, passesWordsOn, SAYS_PASSED_ON } from "../cases/roles.js";
import { synopsisOf, takesFreeWords } from "../cases/synopsis.js";
import { placeholderOf } from "../cases/values.js";
import { DATABASE_FILE, dataChanges } from "../output/changes.js";
import { NOT_THERE, ONLY_WARNS, SAYS_IT_FAILED } from "../output/failures.js";
import { complaintOf, outputOf, succeeded } from "../output/proof.js";
import { MISSING_ARGUMENT, PARSER_REFUSED, REFUSED_CHOICE, SURPLUS_ARGUMENT } from "../output/refusal.js";
import { MISSING_NAME, names, refusalOf, UNKNOWN_COMMAND, UNKNOWN_FLAG } from "../output/rejection.js";
import { addedCommands } from "../shell/added-commands.js";
import { allNodes, textOf } from "../tree/nodes.js";
import type { Detector } from "./fault.js";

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
  kinds: ["unknown-flag"],
  find(run, node, { runs }) {
    if (!succeeded(run) || passesWordsOn(node) || SAYS_PASSED_ON.test(textOf(node))) return null;
    // One command that shows the flag back as a tag tells how the parser reads it for all of their kind.
    if (takesFreeWords(node) && runs.some(tookFlagForWord)) return null;
    return { id: "unknown-flag-accepted", did: "has an unknown flag, and exits 0" };
  },
};

export const ignoredWords: Detector = {
  kinds: ["unknown-word"],
  find(run, node) {
    if (!succeeded(run) || passesWordsOn(node)) return null;
    // It took the word for an operand that its synopsis leaves out.
    if (!complains(run) && (names(run, UNKNOWN_COMMAND) || dataChanges(run).length > 0)) return null;
    return { id: "unknown-command-accepted", did: "has a word that is none of its commands, and exits 0" };
  },
};

function madeIt(run: RecordedRun): boolean {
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
  kinds: ["missing-file"],
  find(run, node) {
    if (!succeeded(run) || madeIt(run) || passesWordsOn(node)) return null;
    const said = outputOf(run)
      .split("\n")
      .find((line) => line.includes(MISSING_NAME) && (NOT_THERE.test(line) || SAYS_IT_FAILED.test(line)));
    if (said)
      return { id: "missing-file-accepted", did: "says that the file is not there, and exits 0", excerpt: said };
    // A command that only prints or stores the name has no use for the file.
    const usesName = run.stdout.includes(MISSING_NAME) || dataChanges(run).length > 0;
    // A database is made when it is first written to.
    return needsItsFile(node) && !usesName && !DATABASE_FILE.test(run.varied ?? "")
      ? { id: "missing-file-accepted", did: "is given a file that does not exist, and exits 0" }
      : null;
  },
};

export const ignoredMissingConfigs: Detector = {
  kinds: ["missing-config"],
  find(run, node, { tree, runs }) {
    if (!succeeded(run) || madeIt(run)) return null;
    // A flag that every command takes may matter to only some.
    const isShared = (command: CommandNode): boolean =>
      command !== tree.root && configFlagFor(tree, tree.root, "") !== null;
    const others = isShared(node)
      ? runs.filter(({ kind, path }) => kind === "missing-config" && isShared(nodeAt(tree, path)))
      : [];
    const needsSettings = (other: RecordedRun): boolean =>
      other.kind === "plain" && !succeeded(other) && /config|settings/i.test(complaintOf(other));
    if (isShared(node) && runs.some(needsSettings)) return null;
    // Where none of them minds, that is one fault.
    if (others.some((other) => !succeeded(other)) || (others[0] && others[0].path.join() !== run.path.join()))
      return null;
    return { id: "missing-config-ignored", did: "is given a settings file that does not exist, and exits 0" };
  },
};

export const refusedExamples: Detector = {
  kinds: ["example"],
  find(run, node, { tree }) {
    if (run.origin !== "example" || run.varied !== null || succeeded(run) || passesWordsOn(node)) return null;
    const added = addedCommands(
      tree,
      allNodes(tree).flatMap(({ page }) => page?.examples ?? []),
    );
    if (run.args.some((word) => added.has(word) && !node.path.includes(word))) return null;
    const complaint = complaintOf(run);
    const fromParser = run.exitCode === 2 || /\busage\b|--help/i.test(outputOf(run));
    const miscounted = [MISSING_ARGUMENT, SURPLUS_ARGUMENT, REFUSED_CHOICE]
      .map((refusal) => refusal.lineIn(complaint))
      .find(Boolean);
    const line = run.args.map((word) => refusalOf(run, word)).find(Boolean) ?? (fromParser ? miscounted : null);
    if (!line || /\b(?:interactive|terminal|tty|stdin|environment|config)/i.test(line.replace(/(?<!\w)--?[\w-]+/g, "")))
      return null;
    return {
      id: "example-refused",
      did: "is an example in the help, and the tool refuses it",
      excerpt: line,
      contradictsHelp: true,
    };
  },
};
