import { distinctBy } from "../../base/group-by.js";
import type { Case, Invocation, Sample, Value } from "../../model/case.js";
import type { CommandNode } from "../../model/help.js";
import type { RecordedRun } from "../../model/run.js";
import { firstIdIn } from "../output/rows.js";
import { inputsOf, toArgv } from "./argv.js";
import { isGoodBase, namesAddress, namesByLetter } from "./examples.js";
import { withoutVariedFlags } from "./flags.js";
import { fromSynopsis } from "./invocations.js";
import { withOwnSamples } from "./own-samples.js";
import { isBadUsage, isOutOfReach, wasReached } from "./reached.js";
import { repaired } from "./repairs.js";
import type { Filling } from "./values.js";

/** Gives cases one at a time, and is told how each ran. It starts nothing itself: a runner does. */
export type Series<Result = void> = Generator<Case, Result, RecordedRun>;

type Candidate = Pick<Case, "origin" | "invocation">;

const EXAMPLES_TRIED = 2;
const MOST_REPAIRS = 4;
const SHORTEST_RANDOM_ID = 4;

export function* once(only: Case): Series {
  yield only;
}

export function isOn({ path }: CommandNode, { invocation }: Case): boolean {
  return invocation.command.join(" ") === path.join(" ");
}

function withShared(invocation: Invocation, { shared = [] }: Filling): Invocation {
  const others = invocation.flags.filter(({ name }) => !shared.some((flag) => flag.name === name));
  return { ...invocation, flags: [...shared, ...others] };
}

/** The simplest of the command's examples, and its synopsis. */
export function candidatesFor(filling: Filling, examples: readonly Case[], first: "example" | "synopsis"): Candidate[] {
  const { tree, node } = filling;
  const simplest = examples
    .filter((example) => isOn(node, example) && isGoodBase(example))
    .map(({ origin, invocation }) => ({ origin, invocation: withoutVariedFlags(tree, node, invocation) }))
    .sort((a, b) => a.invocation.flags.length - b.invocation.flags.length);
  const shown = simplest.filter((example) => !namesAddress(example)).slice(0, EXAMPLES_TRIED);
  const remote = simplest.filter(namesAddress).slice(0, 1);
  const synopses = fromSynopsis(filling).map((invocation): Candidate => ({ origin: "synopsis", invocation }));
  // An example that names no file may succeed with nothing to work on.
  const hasInput = ({ invocation }: Candidate): boolean => inputsOf(invocation).length > 0;
  const isIdle = (example: Candidate): boolean =>
    node.path.length === 0 && !hasInput(example) && synopses.some(hasInput);
  const early = first === "example" ? shown.filter((example) => !isIdle(example) && !namesByLetter(example)) : [];
  const all = [...early, ...synopses, ...shown, ...remote].flatMap(({ origin, invocation }) =>
    withOwnSamples(withShared(invocation, filling), filling.own).map((filled) => ({ origin, invocation: filled })),
  );
  return distinctBy(all, ({ invocation }) => JSON.stringify([toArgv(invocation), inputsOf(invocation)]));
}

/** Tries one case after another, each repaired as its error asks, until the command gets going. Gives the last run. */
export function* reach(
  filling: Filling,
  shared: Omit<Case, keyof Candidate>,
  examples: readonly Case[],
  proven: boolean,
  project?: readonly Sample[],
): Series<RecordedRun> {
  // A set-up's synopsis has the words by which later runs find what was made.
  const candidates = candidatesFor(filling, examples, shared.kind === "set-up" ? "synopsis" : "example");
  let [tried, ...later] = candidates.map(({ origin, invocation }) => ({
    ...shared,
    origin,
    invocation: project ? { ...invocation, project } : invocation,
  })) as [Case, ...Case[]];
  for (let repairs = 0; ; ) {
    const run = yield tried;
    if (wasReached(run)) return run;
    const invocation = repairs < MOST_REPAIRS ? repaired(run, filling, proven) : null;
    // A tool that wants a password may name the switch that does without one.
    const addsSwitch = invocation?.flags.some(
      (flag) => flag.value === undefined && !tried.invocation.flags.includes(flag),
    );
    if (isOutOfReach(run) && !(addsSwitch && run.ending === "exited")) return run;
    if (invocation) {
      repairs++;
      tried = { ...tried, invocation };
      later = later.map((next) => ({ ...next, invocation: { ...next.invocation, project: invocation.project } }));
    } else if (later.length === 0) return run;
    else tried = later.shift() as Case;
  }
}

/**
 * The try that got furthest. A failure that is not bad usage has got further than one that is, but in another world than
 * the first try's it tells less.
 */
export function furthestOf(tries: readonly RecordedRun[]): RecordedRun | undefined {
  const usual = tries.filter((run) => run.case.world === tries[0]?.case.world);
  return tries.findLast(wasReached) ?? usual.findLast((run) => !isBadUsage(run)) ?? usual.at(-1);
}

/** The first id that a list command beside it printed, or else that any did. A counter is the same in every store. */
export function idFor(node: CommandNode, listings: readonly RecordedRun[]): Value | null {
  const isSibling = ({ path }: RecordedRun): boolean => path.slice(0, -1).join() === node.path.slice(0, -1).join();
  const listing = [...listings.filter(isSibling), ...listings].find(({ stdout }) => firstIdIn(stdout));
  const id = listing && firstIdIn(listing.stdout);
  if (!id) return null;
  return id.length < SHORTEST_RANDOM_ID || /^[a-z]*[-_#]?0*\d$/i.test(id)
    ? id
    : { id, listedBy: listing.case.invocation };
}
