import { record } from "../../interpret/cases/record.js";
import { allNodes } from "../../interpret/tree/nodes.js";
import type { RecordedRun } from "../../model/run.js";
import type { GatherContext } from "../context.js";
import { surveyGlobalFlags } from "./global-flags.js";
import { surveyCompletions, surveySchema, surveyVersion } from "./printings.js";
import { reject, surveyBadValues, surveyJsonRejection } from "./rejections.js";
import { askRoot } from "./root-help.js";
import {
  surveyClosedStdout,
  surveyKeyboard,
  surveyNoColor,
  surveyOpenStdin,
  surveyPager,
  surveyTerminal,
} from "./streams.js";

async function surveyHelp({ fact }: GatherContext): Promise<RecordedRun[]> {
  const [help, shortHelp, tree] = await Promise.all([fact("help"), fact("shortHelp"), fact("tree")]);
  const pages = allNodes(tree).flatMap(({ path, run }) =>
    run && path.length > 0 ? record("help", run, { path }) : [],
  );
  return [record("help", help.run), record("help", shortHelp.run), ...pages];
}

/** The runs that anc makes of any program, with or without a sandbox. */
export const SURVEY: Partial<Record<string, (context: GatherContext) => Promise<RecordedRun[]>>> = {
  help: surveyHelp,
  version: surveyVersion,
  completions: surveyCompletions,
  schema: surveySchema,
  plain: async (context) => [record("plain", (await askRoot(context, [])).run)],
  "unknown-flag": async (context) => [await reject(context, "unknown-flag")],
  "json-rejection": surveyJsonRejection,
  "bad-value": surveyBadValues,
  "global-flag": surveyGlobalFlags,
  terminal: surveyTerminal,
  keyboard: surveyKeyboard,
  "no-color": surveyNoColor,
  pager: surveyPager,
  "closed-stdout": surveyClosedStdout,
  "open-stdin": surveyOpenStdin,
};
