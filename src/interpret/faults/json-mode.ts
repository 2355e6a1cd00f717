import { listOf } from "../../base/text/phrases.js";
import type { CommandNode, CommandTree } from "../../model/help.js";
import type { RecordedRun } from "../../model/run.js";
import { hasFlag, jsonFlagFor } from "../cases/flags.js";
import { answersWithExitCode, onlyShowedUsage } from "../cases/reached.js";
import { isInteractive, isNamedToRead, passesWordsOn, plays } from "../cases/roles.js";
import { NOTHING_TO_DO } from "../output/failures.js";
import { errorObjectIn, firstNonJsonLine, isJsonStream, jsonValuesIn, lastObjectIn } from "../output/json.js";
import { outputOf, succeeded } from "../output/proof.js";
import { BAD_USAGE } from "../output/refusal.js";
import { selectsJson } from "../tree/json-mode.js";
import { gist } from "../tree/meanings.js";
import type { Detector, Scope } from "./fault.js";

export const JSON_KINDS = ["plain", "json", "json-failure"] as const;

/** An example may go on to filter the JSON, so of anc's own runs only those count to which it added the flag. */
export function asksForJson(tree: CommandTree, run: RecordedRun): boolean {
  if (run.origin === "survey" || run.args.some((word) => /^(?:--help|-h|--version)$/.test(word))) return false;
  if (run.kind === "json" || run.kind === "json-failure") return true;
  return run.kind === "plain" && (run.origin === "read" || run.origin === "write") && selectsJson(tree, run.args);
}

/** A flag that a command only inherits does not turn the file or the script that it prints into JSON. */
function isExempt(tree: CommandTree, run: RecordedRun, node: CommandNode): boolean {
  if (run.origin === "read" || run.origin === "write") return false;
  const offer = jsonFlagFor(tree, node);
  const isShared =
    offer !== null &&
    (offer.node !== node ||
      offer.flag.inherited ||
      hasFlag(tree.root.page?.flags.flatMap(({ names }) => names) ?? [], offer.flag));
  const printsOther = node !== tree.root && isShared && (plays("printsAsIs", node) || isInteractive(node));
  return printsOther || passesWordsOn(node) || onlyShowedUsage(run);
}

/** No lines at all are valid JSON Lines, so an empty stdout is a fault only where a document is due and there was something to say. */
function owesDocument(run: RecordedRun, node: CommandNode, { tree, runs }: Scope): boolean {
  const flag = jsonFlagFor(tree, node);
  const offersLines = flag && /jsonl|ndjson|\blines?\b|\bstream/i.test(`${flag.words.join(" ")} ${gist(flag.flag)}`);
  const printsLines = runs.some(({ kind, stdout }) => kind === "json" && (jsonValuesIn(stdout)?.length ?? 0) > 1);
  const hadSomethingToSay = run.stderr.trim() !== "" || Boolean(run.control?.stdout.trim());
  return (
    run.kind === "json" &&
    isNamedToRead(node) &&
    !offersLines &&
    !printsLines &&
    hadSomethingToSay &&
    !jsonValuesIn(run.stderr)
  );
}

export const jsonThatIsNot: Detector = {
  kinds: JSON_KINDS,
  find(run, node, scope) {
    if (!succeeded(run) || !asksForJson(scope.tree, run) || isExempt(scope.tree, run, node)) return null;
    if (run.stdout.trim() === "") {
      return owesDocument(run, node, scope)
        ? { id: "not-json", did: "asks for JSON, and prints nothing on stdout", contradictsHelp: true }
        : null;
    }
    if (isJsonStream(run.stdout)) return null;
    const did = "asks for JSON, but its stdout does not parse as JSON or JSON Lines";
    return { id: "not-json", did, excerpt: firstNonJsonLine(run.stdout), contradictsHelp: true };
  },
};

/** A failure under the JSON mode that is neither bad usage nor an answer given by the exit code. */
export function failsUnderJson(tree: CommandTree, run: RecordedRun): boolean {
  if (run.ending !== "exited" || succeeded(run) || run.hindrance || !asksForJson(tree, run)) return false;
  if (errorObjectIn(run.stdout)) return true;
  const error = lastObjectIn(run.stderr);
  if (error) return error.kind !== "usage";
  const output = outputOf(run);
  const isAnswer = jsonValuesIn(run.stdout) !== null || answersWithExitCode(run) || NOTHING_TO_DO.test(output);
  return output.trim() !== "" && !isAnswer && !BAD_USAGE.test(output);
}

const ERROR_KEYS = ["error", "kind", "message"];

/** `"kind" and "message"`; null when it has all three. */
export function keysLackingIn(error: Record<string, unknown>): string | null {
  return listOf(ERROR_KEYS.filter((key) => !(key in error)).map((key) => `"${key}"`)) || null;
}

export const errorsThatAreNotJson: Detector = {
  kinds: JSON_KINDS,
  find(run, node, { tree }) {
    if (!failsUnderJson(tree, run) || passesWordsOn(node)) return null;
    const error = lastObjectIn(run.stderr);
    if (error) {
      const lacking = keysLackingIn(error);
      return lacking ? { id: "json-error-lacks-keys", did: `fails with an error object that lacks ${lacking}` } : null;
    }
    if (errorObjectIn(run.stdout))
      return { id: "json-error-on-stdout", did: "puts its JSON error on stdout, not on stderr", excerpt: run.stdout };
    return { id: "error-not-json", did: "asks for JSON, and fails with plain text" };
  },
};

export const wrappedJson: Detector = {
  kinds: ["narrow"],
  find: (run) =>
    succeeded(run) && run.stdout.trim() !== "" && !isJsonStream(run.stdout)
      ? { id: "json-wrapped", did: "prints JSON that does not parse; in a wider terminal it does" }
      : null,
};
