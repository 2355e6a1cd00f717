import { mkdir } from "node:fs/promises";
import { homedir, tmpdir } from "node:os";
import { join } from "node:path";
import { AncError, messageOf } from "../../base/errors.js";
import { assertWritableFolder } from "../../base/io/writable-folder.js";
import { writeWhole } from "../../base/io/write-whole.js";
import { oneLine } from "../../base/text/control.js";
import { count } from "../../base/text/phrases.js";
import { createLimiter } from "../../gather/probe/limiter.js";
import { resolveTarget } from "../../gather/target/resolve.js";
import { gist, longName } from "../../interpret/tree/meanings.js";
import { nameOf, subcommands, summaryOf } from "../../interpret/tree/nodes.js";
import { distinctFlags, findOffers, isOwnFlag } from "../../interpret/tree/offers.js";
import type { CommandTree } from "../../model/help.js";
import type { CheckOutcome } from "../../model/outcome.js";
import type { RunHooks } from "../../model/run.js";
import type { Settings } from "../../model/settings.js";
import { renderScorecard } from "../../report/json.js";
import { renamed } from "../../scorecard/badge.js";
import type { ListedScorecard, Listing } from "../../scorecard/listing.js";
import { scrubber } from "../../scorecard/scrub.js";
import { runCheck } from "../check/run-check.js";
import type { RegistryEntry } from "./registry-entry.js";
import { finishedScorecard, markRenewed, markStale } from "./resume.js";
import { invocationOf, settingsFor } from "./terms.js";

const LONGEST_SUMMARY = 100;
/** The leaderboard's page holds those of every tool. */
const MOST_FLAGS = 150;

export interface BatchOptions {
  out: string;
  resume: boolean;
  dryRun: boolean;
  /** Only what says how programs are run and judged applies to the tools, and where badges are hosted. */
  settings: Settings;
  hooks: RunHooks;
  onOutcome(outcome: ToolOutcome): void;
}

/** `kept` is a scorecard that `resume` found, and `planned` a tool that a dry run would check. */
export const TOOL_STATUSES = ["checked", "kept", "planned", "failed"] as const;

export interface ToolOutcome {
  name: string;
  status: (typeof TOOL_STATUSES)[number];
  file: string;
  score_pct: number | null;
  error: { error: string; message: string } | null;
}

function fileOf({ name }: RegistryEntry, { out }: BatchOptions): string {
  return join(out, `${name}.json`);
}

/** What a site's search looks through. */
function searchableIn(tree: CommandTree): Partial<Listing> {
  const brief = (text: string): string => oneLine(text, LONGEST_SUMMARY);
  const commands = subcommands(tree).map((node) => [nameOf(node), brief(summaryOf(node))]);
  const flags = distinctFlags(findOffers(tree, isOwnFlag))
    .slice(0, MOST_FLAGS)
    .map(({ flag }) => [longName(flag), brief(gist(flag))]);
  const scrub = scrubber([homedir(), tmpdir()]);
  const tableOf = (rows: string[][]): Record<string, string> => Object.fromEntries(rows.map((row) => row.map(scrub)));
  return {
    ...(tree.root.summary && { summary: scrub(oneLine(tree.root.summary, 2 * LONGEST_SUMMARY)) }),
    ...(commands.length > 0 && { commands: tableOf(commands) }),
    ...(flags.length > 0 && { flags: tableOf(flags) }),
  };
}

function asListed({ scorecard, tree }: CheckOutcome, entry: RegistryEntry, baseUrl: string): ListedScorecard {
  const searchable = tree ? searchableIn(tree) : {};
  const listing =
    Object.keys(searchable).length === 0
      ? entry.listing
      : { description: null, tags: [], ...entry.listing, ...searchable };
  return { ...renamed(scorecard, entry.name, baseUrl), ...(listing && { listing }) };
}

async function attempt(
  entry: RegistryEntry,
  file: string,
  options: BatchOptions,
): Promise<Pick<ToolOutcome, "status" | "score_pct">> {
  const settings = settingsFor(entry, options.settings);
  const finished = options.resume ? await finishedScorecard(file, entry.name, settings) : null;
  if (finished) return { status: "kept", score_pct: finished.badge.score_pct };
  if (options.dryRun) {
    await resolveTarget(settings);
    return { status: "planned", score_pct: null };
  }
  const onNotice = (message: string): void => options.hooks.onNotice?.(`${entry.name}: ${message}`);
  const outcome = await runCheck(settings, invocationOf(settings), { ...options.hooks, onNotice });
  const scorecard = asListed(outcome, entry, settings.badgeBaseUrl);
  await writeWhole(file, renderScorecard(scorecard));
  markRenewed(file);
  if (scorecard.summary.error > 0) {
    const message = `${count(scorecard.summary.error, "check")} ended in an error; see ${file}.`;
    throw new AncError("runtime", "check-error", message);
  }
  return { status: "checked", score_pct: scorecard.badge.score_pct };
}

async function outcomeOf(entry: RegistryEntry, options: BatchOptions): Promise<ToolOutcome> {
  const { name } = entry;
  const file = fileOf(entry, options);
  try {
    return { name, file, ...(await attempt(entry, file, options)), error: null };
  } catch (error) {
    const code = error instanceof AncError ? error.code : "internal-error";
    return { name, file, status: "failed", score_pct: null, error: { error: code, message: messageOf(error) } };
  }
}

/** Checks every entry, whatever becomes of the others. The outcomes are in the registry's order. */
export async function runBatch(entries: readonly RegistryEntry[], options: BatchOptions): Promise<ToolOutcome[]> {
  assertWritableFolder(options.out);
  // A shard with no tools still has a folder to merge.
  if (!options.dryRun) await mkdir(options.out, { recursive: true });
  if (!options.dryRun && !options.resume) for (const entry of entries) markStale(fileOf(entry, options));
  const shared = { ...options, hooks: { ...options.hooks, limiter: createLimiter(options.settings.jobs) } };
  // As many tools as there are slots for probes keep the slots full. More would only finish later and hold memory.
  const admit = createLimiter(options.settings.jobs);
  return Promise.all(
    entries.map((entry) =>
      admit(async () => {
        const outcome = await outcomeOf(entry, shared);
        options.onOutcome(outcome);
        return outcome;
      }),
    ),
  );
}
