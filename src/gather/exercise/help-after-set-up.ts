import { invocationIn, invocationOf } from "../../interpret/cases/argv.js";
import { commandAskedFor } from "../../interpret/cases/repairs.js";
import { plays } from "../../interpret/cases/roles.js";
import { leaves } from "../../interpret/tree/nodes.js";
import { commandMeantBy, isUnder } from "../../interpret/tree/skips.js";
import type { World } from "../../model/case.js";
import type { CommandTree } from "../../model/help.js";
import type { Run } from "../../model/run.js";
import { gatherTree } from "../behavior/walk.js";
import type { GatherContext } from "../context.js";
import { worldOf } from "./declared.js";
import { DeclaredFiles } from "./declared-files.js";
import { caseRunner } from "./run-case.js";

/** The declared world, or else what the command that the refusal names, or the tool's `init`, leaves. */
function worldFor(tree: CommandTree, refusal: Run, { settings }: GatherContext, declared: DeclaredFiles): World | null {
  if (settings.world && Object.keys(settings.world).length > 0) return worldOf(settings.world, {}, tree, declared);
  const starter = commandAskedFor(tree, tree.root, refusal) ?? leaves(tree).find((node) => plays("starts", node));
  const isSkipped = starter && settings.skipCommands.some((name) => isUnder(commandMeantBy(tree, name), starter));
  return starter && !isSkipped ? { setup: [invocationOf(starter.path, starter.path)] } : null;
}

/** Where commands refuse their help until the tool is set up, sets it up and reads the help again. */
export async function gatherTreeWithSetUp(context: GatherContext): Promise<CommandTree> {
  const tree = await gatherTree(context);
  const [first] = tree.gated;
  if (!first || context.settings.exercise !== "auto" || (await context.prober().whyUnproven()) !== null) return tree;
  const declared = new DeclaredFiles(context);
  const world = worldFor(tree, first.run, context, declared);
  if (!world) return tree;
  const runCase = caseRunner(context.prober(), declared);
  const again = await gatherTree(context, {
    run: ({ args }) => runCase({ kind: "help", origin: "survey", invocation: invocationIn(tree, args), world }),
  });
  return { ...again, gated: [...tree.gated, ...again.gated] };
}
