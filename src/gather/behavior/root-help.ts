import { endedByItself, mergePages, pageOf, pageText, refusedHelp } from "../../interpret/help/answer.js";
import { parseHelp } from "../../interpret/help/parse.js";
import { pointersIn } from "../../interpret/help/pointers.js";
import type { BehaviorFacts, HelpAnswer } from "../../model/behavior.js";
import type { HelpPage } from "../../model/help.js";
import type { Run } from "../../model/run.js";
import type { GatherContext } from "../context.js";
import { describeProbe } from "../probe/describe.js";
import { bareProbe } from "./probes.js";

// Anything longer is the whole manual, whose lists are no part of the command line.
const LONGEST_FULLER_PAGE = 300_000;
const SLOW_START_PATIENCE = 4;

export interface RootHelp {
  run: Run;
  page: HelpPage | null;
  extraRuns: Run[];
}

export function toolName({ target }: GatherContext): string {
  return target.program?.name ?? target.name;
}

const parsed = new WeakMap<GatherContext, Map<string, HelpPage | null>>();

/** Many tools print one page for `--help`, `-h` and no arguments, so each text is parsed once. */
function answerOf(context: GatherContext, run: Run): HelpAnswer {
  if (!endedByItself(run)) return { run, page: null };
  const pages = parsed.get(context) ?? new Map<string, HelpPage | null>();
  parsed.set(context, pages);
  const text = pageText(run);
  if (!pages.has(text)) pages.set(text, pageOf(run, { tool: toolName(context), path: [] }));
  return { run, page: pages.get(text) ?? null };
}

export async function askRoot(context: GatherContext, args: readonly string[]): Promise<HelpAnswer> {
  return answerOf(context, await context.prober().run(args.length > 0 ? { args } : bareProbe("pipes")));
}

/** A run that ends while stdin is still open has not read it, and so answers for the plain run too. */
export async function askWithOpenStdin(context: GatherContext, args: readonly string[]): Promise<HelpAnswer> {
  const run = await context.prober().run({ args, streams: "open-stdin" });
  if (run.ending === "timed-out") return askRoot(context, args);
  const command = describeProbe(context.target.program?.display ?? [], { args });
  return answerOf(context, { ...run, streams: "pipes", command });
}

/** Only a longer wait tells a program that is slow to start from one that hangs. */
export async function gatherSlowStart(context: GatherContext): Promise<BehaviorFacts["slowStart"]> {
  if ((await context.fact("help")).run.ending !== "timed-out") return null;
  const run = await context.prober().run({ args: ["--help"], patience: SLOW_START_PATIENCE });
  return run.ending === "exited" ? { run, seconds: context.settings.timeout * SLOW_START_PATIENCE } : null;
}

async function firstPage(context: GatherContext): Promise<HelpAnswer> {
  const long = await context.fact("help");
  if (long.page && !refusedHelp(long.run)) return long;
  const others = await Promise.all([context.fact("shortHelp"), askRoot(context, [])]);
  const fullest = [long, ...others]
    .filter(({ page }) => page)
    .sort((a, b) => (b.page?.text.length ?? 0) - (a.page?.text.length ?? 0));
  return fullest[0] ?? long;
}

/** The root's page, widened by the fuller ones that it points to, and by the bare run's listing where it lists no commands. */
export async function readRootHelp(context: GatherContext): Promise<RootHelp> {
  const { run, page } = await firstPage(context);
  // An index of topics is no page, but leads to some.
  const first = page ?? parseHelp(endedByItself(run) ? pageText(run) : "", { tool: toolName(context), path: [] });
  const fuller = pointersIn(first, toolName(context));
  if (!page && fuller.length === 0) return { run, page, extraRuns: [] };
  const answers = await Promise.all([
    ...fuller.map((args) => askRoot(context, args)),
    first.commands.length === 0
      ? askRoot(context, []).then((bare) => (bare.page?.commands.length ? bare : null))
      : null,
  ]);
  const root: RootHelp = { run, page, extraRuns: [] };
  for (const answer of answers) {
    if (!answer?.page || answer.page.text === first.text || answer.page.text.length > LONGEST_FULLER_PAGE) continue;
    root.page = root.page ? mergePages(root.page, answer.page) : answer.page;
    root.extraRuns.push(answer.run);
  }
  return root;
}
