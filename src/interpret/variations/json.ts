import type { CommandNode, CommandTree, Flag } from "../../model/help.js";
import type { RecordedRun } from "../../model/run.js";
import { hasFlag, jsonFlagFor, type OfferedFlag, offeredWith, offersReaching } from "../cases/flags.js";
import type { Series } from "../cases/reach.js";
import { isBadUsage, wasReached } from "../cases/reached.js";
import { isInteractive, isNamedToRead, isNameOfRead, passesWordsOn, plays, reads } from "../cases/roles.js";
import { onlyShowedUsage } from "../output/errors.js";
import { firstNonJsonLine, isJsonStream, jsonValuesIn } from "../output/json.js";
import { succeeded } from "../output/proof.js";
import { jsonModes, selectsJson, unlistedFormatFlag } from "../tree/json-mode.js";
import { gist, longName } from "../tree/meanings.js";
import { flagsOn } from "../tree/nodes.js";
import type { Detector, Scope } from "./detector.js";
import { type Variation, varying, withOffer } from "./variation.js";

const NARROW = 40;

export const JSON_KINDS = ["plain", "json", "json-failure"];

/** The JSON flag, where the run does not have it yet. */
function jsonFlagToAdd(
  { case: { invocation } }: RecordedRun,
  node: CommandNode,
  tree: CommandTree,
): OfferedFlag | null {
  const offer = jsonFlagFor(tree, node);
  return offer && !hasFlag(invocation, offer.flag) ? offer : null;
}

function* narrow(wide: RecordedRun): Series {
  const couldWrap =
    succeeded(wide) && jsonValuesIn(wide.stdout) && wide.stdout.split("\n").some(({ length }) => length > NARROW);
  if (couldWrap) yield varying(wide, "narrow", { env: { COLUMNS: String(NARROW) } });
}

/** An example may go on to filter the JSON, so of anc's own runs only those count to which it added the flag. */
export function asksForJson(tree: CommandTree, run: RecordedRun): boolean {
  if (run.origin === "survey" || run.args.some((word) => /^(?:--help|-h|--version)$/.test(word))) return false;
  if (/^(?:json|json-failure|server-json)$/.test(run.kind)) return true;
  return run.kind === "plain" && /^(?:read|write|declared)$/.test(run.origin) && selectsJson(tree, run.args);
}

/** A flag that a command only inherits does not turn the file or the script that it prints into JSON. */
export function isExemptFromJson(run: RecordedRun, node: CommandNode, tree: CommandTree): boolean {
  if (run.origin === "read" || run.origin === "write") return false;
  const offer = jsonFlagFor(tree, node);
  const isOnRoot = ({ names }: Flag): boolean =>
    flagsOn(tree.root).some((flag) => flag.names.some((name) => names.includes(name)));
  const isShared = offer !== null && (offer.node !== node || offer.flag.inherited || isOnRoot(offer.flag));
  const printsOther = node !== tree.root && isShared && (plays("printsAsIs", node) || isInteractive(node));
  const isConditional = offer !== null && /^(?:only )?(?:when|if|with)\b/i.test(gist(offer.flag));
  return printsOther || isConditional || passesWordsOn(node) || onlyShowedUsage(run);
}

/** No lines at all are valid JSON Lines, so an empty stdout is a fault only where a document is due. */
function owesDocument(node: CommandNode, { tree, runs }: Scope): boolean {
  const offer = jsonFlagFor(tree, node);
  const said = offer ? `${offer.given.name} ${offer.given.value} ${gist(offer.flag)}` : "";
  const printsLines = runs.some(({ kind, stdout }) => kind === "json" && (jsonValuesIn(stdout)?.length ?? 0) > 1);
  return isNamedToRead(node) && !/jsonl|ndjson|\blines?\b|\bstream/i.test(said) && !printsLines;
}

export const jsonThatIsNot: Detector = {
  id: "not-json",
  kinds: JSON_KINDS,
  find(run) {
    const { stdout, stderr, control, path } = run;
    if (!succeeded(run)) return null;
    if (stdout.trim() !== "") {
      const did = "asks for JSON, but its stdout does not parse as JSON or JSON Lines";
      return isJsonStream(stdout) ? null : { did, excerpt: firstNonJsonLine(stdout), contradictsHelp: true };
    }
    const mayRead = path.length === 0 || isNameOfRead(path.at(-1) as string);
    const hadSomethingToSay = stderr.trim() !== "" || Boolean(control?.stdout.trim());
    return run.kind === "json" && mayRead && hadSomethingToSay && !jsonValuesIn(stderr)
      ? { did: "asks for JSON, and prints nothing on stdout", contradictsHelp: true }
      : null;
  },
  unless: (run, node, scope) =>
    !asksForJson(scope.tree, run) ||
    isExemptFromJson(run, node, scope.tree) ||
    (run.stdout.trim() === "" && !owesDocument(node, scope)),
  shows: "stdout",
};

export const wrappedJson: Detector = {
  id: "json-wrapped",
  kinds: ["narrow"],
  find: (run) =>
    succeeded(run) && run.stdout.trim() !== "" && !isJsonStream(run.stdout)
      ? { did: "prints JSON that does not parse; in a wider terminal it does" }
      : null,
  shows: "stdout",
};

/** Its check compares the commands, and so judges the runs itself. This tells a replay whether the fault is there. */
const bareArrays: Detector = {
  id: "bare-array",
  kinds: [],
  find: (run) => (Array.isArray(jsonValuesIn(run.stdout)?.[0]) ? { did: "prints a bare array" } : null),
};

export const json: Variation = {
  rank: "promise",
  kinds: ["json", "narrow"],
  piped: true,
  detectors: [jsonThatIsNot, wrappedJson, bareArrays],
  needsNoReach: true,
  *vary(plain, node, { tree }) {
    const offer = jsonFlagToAdd(plain, node, tree);
    if (offer && (wasReached(plain) || !isBadUsage(plain)))
      yield* narrow(yield* withOffer(varying(plain, "json"), offer));
  },
};

/** A format flag whose values the help does not list may well take `json`. */
export const guessedJson: Variation = {
  kinds: ["json-guess"],
  most: 3,
  *vary(plain, node, { tree }) {
    const unlisted = jsonModes(tree).length === 0 && wasReached(plain) && unlistedFormatFlag(tree);
    const [offer] = unlisted ? offersReaching(tree, node, (flag) => longName(flag) === longName(unlisted.flag)) : [];
    if (offer && !hasFlag(plain.case.invocation, offer.flag))
      yield* withOffer(varying(plain, "json-guess"), offeredWith(offer, "json"));
  },
};

/** A list with nothing in it often takes another path through the code. */
export const jsonOfNothing: Variation = {
  kinds: ["json"],
  *vary(plain, node, { tree, worlds: { seeded, started } }) {
    const offer = reads(node) && plain.case.world === seeded && seeded !== started && jsonFlagToAdd(plain, node, tree);
    if (offer) yield* withOffer(varying(plain, "json", { world: started }), offer);
  },
};

/** A notice that is printed only once was printed during set-up. */
export const jsonOnFirstRun: Variation = {
  kinds: ["json"],
  most: 4,
  *vary(plain, node, { tree, worlds: { started, fresh } }) {
    const offer = wasReached(plain) && reads(node) && started !== fresh && jsonFlagToAdd(plain, node, tree);
    if (offer) yield* withOffer(varying(plain, "json", { world: fresh }), offer);
  },
};

export const plainJsonWhenNarrow: Variation = {
  rank: "optional",
  kinds: ["narrow"],
  declared: ["read", "write"],
  vary: narrow,
};
