import type { Worlds } from "../../model/behavior.js";
import type { Case } from "../../model/case.js";
import type { CommandNode, Flag } from "../../model/help.js";
import type { RecordedRun } from "../../model/run.js";
import { dataChanges } from "../output/changes.js";
import { succeeded } from "../output/proof.js";
import { isFormatFlag } from "../tree/json-mode.js";
import { isSwitch, longName, means } from "../tree/meanings.js";
import { flagsOn, textOf } from "../tree/nodes.js";
import { projectSpokenOf } from "../worlds/projects.js";
import { sampleHolding, sampleOf } from "../worlds/samples.js";
import { inputsOf, isSample, replacing } from "./argv.js";
import { hasFlag, offered } from "./flags.js";
import { filledFlag } from "./invocations.js";
import { reach, type Series } from "./reach.js";
import { isBadUsage, isOutOfReach, wasReached } from "./reached.js";
import { commandAskedFor } from "./repairs.js";
import { keepsRunning, reads, SAYS_READS_STDIN } from "./roles.js";
import { worldAfter, worldLeftBy } from "./seed.js";
import { extensionFor, type Filling } from "./values.js";

/** What is known when the usual ways have failed for a command. */
interface Known {
  examples: readonly Case[];
  worlds: Worlds;
  /** The commands that may be run. */
  commands: readonly CommandNode[];
  /** The furthest run of each. */
  plain: readonly RecordedRun[];
}

/** Another way to get a command going. It gives no case where it does not fit. */
type Detour = (failed: RecordedRun, filling: Filling, known: Known) => Series<RecordedRun | null>;

/** The commands that read what another wrote, with the names of that other. */
const WRITTEN_BY: Readonly<Record<string, readonly string[]>> = {
  import: ["export", "dump"],
  load: ["dump", "save", "export"],
  restore: ["backup", "dump"],
  decode: ["encode"],
  decrypt: ["encrypt"],
  decompress: ["compress"],
  unpack: ["pack"],
  extract: ["pack", "create"],
  verify: ["sign"],
  apply: ["diff", "plan"],
};

const LONGEST_PIPED = 20_000;
const MOST_CHOSEN = 2;

/** Gives it what its sibling printed or wrote: in the place of its file, or else on stdin. */
const fromSibling: Detour = function* (failed, { node }, { plain }) {
  const writers = Object.hasOwn(WRITTEN_BY, node.name) ? (WRITTEN_BY[node.name] ?? []) : [];
  const isWriter = ({ path }: RecordedRun): boolean =>
    writers.some((name) => [...node.path.slice(0, -1), name].join() === path.join());
  const writer = plain.find((run) => isWriter(run) && succeeded(run) && wasReached(run));
  if (!writer) return null;
  const { invocation } = failed.case;
  const input = inputsOf(invocation).at(-1) ?? invocation.operands.at(-1);
  const written = dataChanges(writer).find(({ change, path }) => change === "created" && /^\w/.test(path));
  if (input && written)
    return yield {
      ...failed.case,
      world: worldAfter(writer.case),
      invocation: replacing(invocation, input, written.path, "last"),
    };
  const { stdout } = writer;
  if (stdout.trim() === "" || stdout.length > LONGEST_PIPED || /[\0\ufffd]/.test(stdout)) return null;
  if (!isSample(input)) return yield { ...failed.case, stdin: stdout };
  return yield {
    ...failed.case,
    invocation: replacing(invocation, input, sampleHolding(input.path, Buffer.from(stdout)), "last"),
  };
};

/** Runs the command that the error names, and then tries again. */
const afterOtherCommand: Detour = function* (failed, filling, { examples, commands }) {
  const asked = commandAskedFor(filling.tree, filling.node, failed);
  const { world, invocation } = failed.case;
  const isDone = world.setup?.some(({ command }) => command.join() === asked?.path.join());
  if (!asked || isDone || !commands.includes(asked) || reads(asked) || keepsRunning(asked)) return null;
  const step = yield* reach(
    { ...filling, node: asked, shared: [] },
    { kind: "set-up", world },
    examples,
    true,
    invocation.project,
  );
  const prepared = worldLeftBy(step);
  return prepared && (yield { ...failed.case, world: prepared });
};

/** A project of the kind that the help speaks of, in place of the bare one that the tool's `init` may have made. */
const inProject: Detour = function* (failed, filling, { examples, worlds: { fresh } }) {
  const { tree, node } = filling;
  const project = projectSpokenOf(`${textOf(node)} ${node === tree.root ? "" : textOf(tree.root)}`);
  const { world, invocation, kind, terminate } = failed.case;
  const isTried =
    world === fresh && project.every(({ path }) => invocation.project?.some((file) => file.path === path));
  if (project.length === 0 || isTried || isBadUsage(failed)) return null;
  return yield* reach(filling, { kind, world: fresh, terminate }, examples, true, project);
};

/** The root's `--init`, which a tool has in place of a command of that name. */
const afterInitFlag: Detour = function* (failed, { tree: { root } }) {
  const flag = flagsOn(root).find((one) => longName(one) === "--init" && isSwitch(one));
  if (!flag || isBadUsage(failed)) return null;
  const invocation = { command: [], flags: [offered({ node: root, flag }, [longName(flag)]).given], operands: [] };
  const world = worldLeftBy(yield { kind: "set-up", origin: "synopsis", invocation, world: failed.case.world });
  return world && (yield { ...failed.case, world });
};

/** A flag that lists its values and has no default may be one that the command cannot do without. */
const withChoices: Detour = function* (failed, filling) {
  const { invocation } = failed.case;
  const isOpen = (flag: Flag): boolean =>
    !isSwitch(flag) &&
    flag.choices.length > 0 &&
    flag.default === null &&
    !flag.inherited &&
    !hasFlag(invocation, flag) &&
    !isFormatFlag(flag) &&
    !means("color", flag) &&
    !means("verbose", flag);
  const flags = flagsOn(filling.node)
    .filter(isOpen)
    .slice(0, MOST_CHOSEN)
    .map((flag) => filledFlag(filling, flag));
  return flags.length === 0
    ? null
    : yield { ...failed.case, invocation: { ...invocation, flags: [...flags, ...invocation.flags] } };
};

const withStdin: Detour = function* (failed, filling) {
  const stdin = stdinFor(filling, failed);
  return stdin === null ? null : yield { ...failed.case, stdin };
};

/** A sample for a command whose help says that it reads stdin, and that was given nothing else. */
export function stdinFor(filling: Pick<Filling, "tree" | "node">, { case: made }: RecordedRun): string | null {
  const isFilter = SAYS_READS_STDIN.test(textOf(filling.node)) && inputsOf(made.invocation).length === 0;
  const { lines } = sampleOf(extensionFor(filling));
  return isFilter && lines && made.stdin === undefined ? `${lines.join("\n")}\n` : null;
}

/** Takes one detour after another until the command gets going. They write, and so need a proven sandbox. */
export function* detours(first: RecordedRun, filling: Filling, known: Known): Series {
  if (wasReached(first) || isOutOfReach(first)) return;
  for (const detour of [fromSibling, afterOtherCommand, afterInitFlag, inProject, withChoices, withStdin]) {
    let run = yield* detour(first, filling, known);
    // In a project, the error may be the first to name the command that has to come before.
    if (run && !wasReached(run) && detour === inProject) run = yield* afterOtherCommand(run, filling, known);
    if (run && wasReached(run)) return;
  }
}
