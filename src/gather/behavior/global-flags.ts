import { record } from "../../interpret/cases/record.js";
import { mayRun } from "../../interpret/may-run.js";
import { UNKNOWN_FLAG } from "../../interpret/output/rejection.js";
import { acceptanceIn, commandsWithPages, globalFlagsOf, listedOn } from "../../interpret/survey/global-flags.js";
import { longName } from "../../interpret/tree/meanings.js";
import type { CommandNode, Flag } from "../../model/help.js";
import type { RecordedRun } from "../../model/run.js";
import type { GatherContext } from "../context.js";
import { surveyLeeway } from "./leeway.js";
import { canRejectOn } from "./rejections.js";

async function tryAfter(
  context: GatherContext,
  node: CommandNode,
  flag: Flag,
  words: readonly string[],
): Promise<RecordedRun[]> {
  const pair = async (tried: string[], beside: string[]): Promise<RecordedRun> => {
    const after = (args: string[]) => context.prober().run({ args: [...node.path, ...args] });
    const [run, control] = await Promise.all([after(tried), after(beside)]);
    return record("global-flag", run, { path: node.path, varied: longName(flag), control });
  };
  const helpFlag = node.run?.args.at(-1) ?? "";
  const withHelp = await pair([...words, helpFlag], [UNKNOWN_FLAG, helpFlag]);
  if (acceptanceIn(withHelp) !== null || !(await canRejectOn(context, node))) return [withHelp];
  return [withHelp, await pair([...words, UNKNOWN_FLAG], [UNKNOWN_FLAG, ...words])];
}

/** Each flag is tried on the most harmless command whose page does not list it. */
export async function surveyGlobalFlags(context: GatherContext): Promise<RecordedRun[]> {
  const tree = await context.fact("tree");
  const leeway = surveyLeeway(tree, context);
  const commands = commandsWithPages(tree).filter(
    (node) =>
      /^(?:--help|-h)$/.test(node.run?.args.at(-1) ?? "") &&
      mayRun(node.page ? { kind: "help", outlook: "likely" } : { kind: "bad-value" }, node, leeway),
  );
  const trials = globalFlagsOf(tree).map(({ flag, words }) => {
    const node = commands.find((command) => !listedOn(command, flag));
    return node ? tryAfter(context, node, flag, words) : [];
  });
  return (await Promise.all(trials)).flat();
}
