import type { Worlds } from "../../model/behavior.js";
import type { Case, GivenFlag, World } from "../../model/case.js";
import type { CommandNode, CommandTree } from "../../model/help.js";
import type { RecordedRun } from "../../model/run.js";
import { succeeded } from "../output/proof.js";
import { means } from "../tree/meanings.js";
import { replacing, valuesOf } from "./argv.js";
import { offersReaching } from "./flags.js";
import { reach, type Series } from "./reach.js";
import { wasReached } from "./reached.js";
import { commandAskedFor } from "./repairs.js";
import { isInteractive, plays, reads } from "./roles.js";
import { SEEDED_WORDS } from "./values.js";

const MOST_STARTERS = 2;
const MOST_CREATORS = 4;

export function worldsFrom(fresh: World): Worlds {
  return { fresh, started: fresh, seeded: fresh, starters: new Map() };
}

/** The world that a case leaves. */
export function worldAfter({ world, invocation }: Case): World {
  return { ...world, setup: [...(world.setup ?? []), invocation] };
}

/** Makes the world step by step. Gives the run of a step that failed. */
export function* setUp({ setup = [], ...start }: World): Series<RecordedRun | null> {
  let failed = start.from ? yield* setUp(start.from) : null;
  for (const [index, invocation] of setup.entries()) {
    const world = { ...start, setup: setup.slice(0, index) };
    const run = yield { kind: "set-up", origin: "declared", invocation, world, outcome: { exit: 0 } };
    if (!succeeded(run)) failed ??= run;
  }
  return failed;
}

/** Null when the command failed, or left nothing behind. */
export function worldLeftBy(run: RecordedRun): World | null {
  return succeeded(run) && wasReached(run) && run.changes.length > 0 ? worldAfter(run.case) : null;
}

/** The flags with which the world was started and that the command inherits too, so that it finds the same store. */
export function sharedFlags(tree: CommandTree, node: CommandNode, { started, fresh }: Worlds): GivenFlag[] {
  const given = started === fresh ? [] : (started.setup?.at(-1)?.flags ?? []);
  return given.flatMap((flag) => {
    const offer = offersReaching(tree, node, ({ names }) => names.includes(flag.name)).find(
      (one) => one.node !== node || one.flag.inherited,
    );
    return offer && !means("confirm", offer.flag) && !means("no-prompt", offer.flag)
      ? { ...flag, after: offer.node.path.length }
      : [];
  });
}

/** Keeps what the first run made, and makes two more of the kind. */
function* fill(first: RecordedRun, worlds: Worlds): Series {
  const { invocation } = first.case;
  const words = valuesOf(invocation).filter((value) => typeof value === "string" && /^[a-z][\w ]*$/i.test(value));
  const name = words.includes(SEEDED_WORDS[0]) ? SEEDED_WORDS[0] : words.at(-1);
  let world = worldLeftBy(first);
  for (const word of SEEDED_WORDS.slice(1)) {
    if (!world) return;
    worlds.seeded = world;
    world = worldLeftBy(
      yield { ...first.case, invocation: name ? replacing(invocation, name, word) : invocation, world },
    );
  }
  worlds.seeded = world ?? worlds.seeded;
}

/** Runs the tool's `init`, or the command that its error names, and then its add and create commands. */
export function* seed(
  tree: CommandTree,
  commands: readonly CommandNode[],
  examples: readonly Case[],
  worlds: Worlds,
): Series {
  function step(node: CommandNode): Series<RecordedRun> {
    const filling = { tree, node, word: SEEDED_WORDS[0], id: null, shared: sharedFlags(tree, node, worlds) };
    // Set-up writes, so it happens only in a proven sandbox.
    return reach(filling, { kind: "set-up", world: worlds.seeded }, examples, true);
  }

  function* start(node: CommandNode): Series<boolean> {
    worlds.starters.set(node, worlds.seeded);
    const world = worldLeftBy(yield* step(node));
    if (world) Object.assign(worlds, { started: world, seeded: world });
    return world !== null;
  }

  const usable = commands.filter((node) => !isInteractive(node) || plays("starts", node));
  for (const node of usable.filter((command) => plays("starts", command)).slice(0, MOST_STARTERS)) yield* start(node);

  const writers = usable.filter((node) => !plays("starts", node) && !reads(node));
  const adders = writers.filter((node) => plays("creates", node)).slice(0, MOST_CREATORS);
  // A store of keys and values has no add: it is filled by set.
  const creators = adders.length > 0 ? adders : writers.filter((node) => plays("stores", node)).slice(0, 1);
  for (const node of creators.length > 0 ? creators : usable.filter(reads).slice(0, 1)) {
    const run = yield* step(node);
    const asked = wasReached(run) ? null : commandAskedFor(tree, node, run);
    const isNew = asked && commands.includes(asked) && !reads(asked) && !worlds.starters.has(asked);
    const hasStarted = isNew && (yield* start(asked));
    if (creators.includes(node)) yield* fill(hasStarted ? yield* step(node) : run, worlds);
  }
}
