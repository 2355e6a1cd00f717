import { type Example, fromSynopsis, type Invocation } from "../../interpret/cases/invocations.js";
import { commandAskedFor } from "../../interpret/cases/repairs.js";
import { isInteractive, plays, type Role, reads } from "../../interpret/cases/roles.js";
import { SEEDED_WORDS } from "../../interpret/cases/values.js";
import { succeeded } from "../../interpret/output/proof.js";
import type { CommandNode, CommandTree } from "../../model/help.js";
import type { RecordedRun } from "../../model/run.js";
import { Approach, candidatesFor } from "./reach.js";
import { EMPTY_GROUND, type Ground, type Stage } from "./stage.js";

const MOST_STARTERS = 2;
const MOST_CREATORS = 4;

/** The grounds that the tool's own commands lay. They are filled in as set-up goes, since its runs may give out. */
export interface State {
  /** After `init`, with nothing in it yet. */
  started: Ground;
  /** After the add and create commands too. */
  seeded: Ground;
  /** The commands that were run to start it, each with the ground that it started from. */
  starters: Map<CommandNode, Ground>;
}

export function emptyState(): State {
  return { started: EMPTY_GROUND, seeded: EMPTY_GROUND, starters: new Map() };
}

interface Step {
  run: RecordedRun;
  invocation: Invocation;
  /** Null when the command failed, or left nothing behind. */
  ground: Ground | null;
}

class Seeder {
  constructor(
    private readonly stage: Stage,
    private readonly tree: CommandTree,
    private readonly examples: readonly Example[],
    private readonly state: State,
  ) {}

  private async step(node: CommandNode, invocation: Invocation): Promise<Step> {
    const { run, ground } = await this.stage.advance({ kind: "set-up", node, invocation, ground: this.state.seeded });
    return { run, invocation, ground: succeeded(run) && run.changes.length > 0 ? ground : null };
  }

  /** The synopsis comes first here, since it has the words by which later runs find what was made. */
  async reach(node: CommandNode): Promise<Step> {
    const filling = { tree: this.tree, node, word: SEEDED_WORDS[0], id: null };
    const synopses = fromSynopsis(filling);
    const shown = candidatesFor(filling, this.examples).filter(({ origin }) => origin !== "synopsis");
    // Set-up writes, so it happens only in a proven sandbox.
    const approach = new Approach(filling, [...synopses, ...shown], true);
    for (;;) {
      const step = await this.step(node, approach.next as Invocation);
      approach.note(step.run);
      if (!approach.next) return step;
    }
  }

  async start(node: CommandNode): Promise<void> {
    this.state.starters.set(node, this.state.seeded);
    const { ground } = await this.reach(node);
    if (ground) Object.assign(this.state, { started: ground, seeded: ground });
  }

  /** Keeps what the first step made, and makes two more of the kind. */
  async fill(node: CommandNode, first: Step): Promise<void> {
    const { invocation } = first;
    const name = invocation.args.findLastIndex((word, at) => at >= node.path.length && /^[a-z][\w ]*$/i.test(word));
    const at = invocation.args.includes(SEEDED_WORDS[0]) ? invocation.args.indexOf(SEEDED_WORDS[0]) : name;
    let step = first;
    for (const word of SEEDED_WORDS.slice(1)) {
      if (!step.ground) return;
      this.state.seeded = step.ground;
      step = await this.step(node, { ...invocation, args: at < 0 ? invocation.args : invocation.args.with(at, word) });
    }
    this.state.seeded = step.ground ?? this.state.seeded;
  }
}

/** Runs the tool's `init`, or the command that its error names, and then its add and create commands. */
export async function seed(
  stage: Stage,
  tree: CommandTree,
  commands: readonly CommandNode[],
  examples: readonly Example[],
  state: State,
): Promise<void> {
  const seeder = new Seeder(stage, tree, examples, state);
  const usable = commands.filter((node) => !isInteractive(node) || plays("starts", node));
  for (const node of usable.filter((command) => plays("starts", command)).slice(0, MOST_STARTERS))
    await seeder.start(node);

  const playing = (role: Role): CommandNode[] =>
    usable.filter((node) => plays(role, node) && !plays("starts", node) && !reads(node));
  // A store of keys and values has no add: it is filled by set.
  const creators =
    playing("creates").length > 0 ? playing("creates").slice(0, MOST_CREATORS) : playing("stores").slice(0, 1);
  const scouts = creators.length > 0 ? creators : usable.filter(reads).slice(0, 1);
  for (const node of scouts) {
    let step = await seeder.reach(node);
    const asked = succeeded(step.run) ? null : commandAskedFor(tree, node, step.run);
    if (asked && commands.includes(asked) && !reads(asked) && !state.starters.has(asked)) {
      const before = state.seeded;
      await seeder.start(asked);
      if (state.seeded !== before && creators.includes(node)) step = await seeder.reach(node);
    }
    if (creators.includes(node)) await seeder.fill(node, step);
  }
}
