import { invocationIn } from "../../interpret/cases/argv.js";
import { once } from "../../interpret/cases/reach.js";
import { worldsFrom } from "../../interpret/cases/seed.js";
import { afterServedSetUp } from "../../interpret/server/access.js";
import { withCredentials } from "../../interpret/server/contact.js";
import { isWanted, turnsOf, VARIATIONS } from "../../interpret/variations/index.js";
import type { Case, World } from "../../model/case.js";
import type { CommandTree } from "../../model/help.js";
import type { RecordedRun } from "../../model/run.js";
import { type DeclaredProbe, type DeclaredWorld, declaresOutcome } from "../../model/setting-tables.js";
import type { GatherContext } from "../context.js";
import type { DeclaredFiles } from "./declared-files.js";
import type { Runner } from "./runner.js";

/** The table laid over a world. What it adds comes after that world's set-up, which it must not disturb. */
export function worldOf(table: DeclaredWorld, below: World, tree: CommandTree, declared: DeclaredFiles): World {
  const comesAfter = below.setup && (table.files ?? table.home ?? table.env) !== undefined;
  const kept: World = comesAfter ? { from: below } : below;
  const adding = (names: readonly string[] = [], path?: string): readonly string[] =>
    path ? [...names, declared.nameOf(path)] : names;
  const parts = {
    from: kept.from ?? {},
    files: adding(kept.files, table.files),
    home: adding(kept.home, table.home),
    env: { ...below.env, ...table.env },
    setup: [...(kept.setup ?? []), ...(table.setup ?? []).map((args) => invocationIn(tree, args))],
  };
  const world = Object.fromEntries(Object.entries(parts).filter(([, part]) => Object.keys(part).length > 0));
  return declared.hasServer ? afterServedSetUp(world, tree) : world;
}

export function caseOfProbe(probe: DeclaredProbe, world: World, tree: CommandTree, declared: DeclaredFiles): Case {
  const { kind: origin = "declared", args, stdin, exit, "stdout-contains": contains, "stdout-schema": schema } = probe;
  const outcome = declaresOutcome(probe) ? { exit, contains, schema: schema && declared.nameOf(schema) } : undefined;
  const terminate = origin === "long-running" || undefined;
  return {
    kind: "plain",
    origin,
    invocation: invocationIn(tree, args),
    world,
    stdin,
    terminate,
    outcome,
    answer: probe.answer,
  };
}

/** The user may have declared how to call a schema command that needs an argument. */
function printsSchema({ origin, args }: RecordedRun): boolean {
  return origin === "read" && args.some((word) => /^(?:--)?schemas?$/.test(word));
}

/** The user vouches for these, so their runner has no budget. With `everyWay`, each gets every variation that fits. */
export async function runProbes(
  context: GatherContext,
  runner: Runner,
  world: World,
  probes: readonly Case[],
  everyWay: boolean,
): Promise<void> {
  const known = {
    tree: await context.fact("tree"),
    groups: [],
    examples: [],
    worlds: worldsFrom(world),
    proven: everyWay,
  };
  const runs = (
    await runner.run(probes.map((probe) => (probe.world.server ? withCredentials(probe, known.tree) : once(probe))))
  ).filter(({ kind }) => kind === "plain");
  const schemas = runs.filter(printsSchema).map((run) => once({ ...run.case, kind: "schema", outcome: undefined }));
  const variations = runs.flatMap((plain) => {
    const among = VARIATIONS.filter(({ declared }) => everyWay || declared?.includes(plain.origin));
    const turns = turnsOf({ ...known, runs: [plain], plain: [plain] }, among);
    return turns.filter((turn) => isWanted(turn, context.wanted)).map(({ series }) => series);
  });
  await runner.run([...schemas, ...variations]);
  await runner.confirm(known.tree);
}
