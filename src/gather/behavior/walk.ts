import { passesWordsOn } from "../../interpret/cases/roles.js";
import { isGated, isManualPage } from "../../interpret/help/answer.js";
import type { Leeway } from "../../interpret/may-run.js";
import { isMeta, workingNodes } from "../../interpret/tree/nodes.js";
import { passesArgumentsOn } from "../../interpret/tree/pass-through.js";
import type { CommandNode, CommandTree, HelpPage, ListedCommand } from "../../model/help.js";
import type { Run } from "../../model/run.js";
import type { GatherContext } from "../context.js";
import type { Prober } from "../probe/types.js";
import { type Answer, Asker, type Pending } from "./asking.js";
import { type HelpForm, helpFormsOf } from "./help-forms.js";
import { skippedIn } from "./leeway.js";
import { readRootHelp, toolName } from "./root-help.js";
import { WalkBudget } from "./walk-budget.js";

/** No real tree is as deep as this. */
const ENDLESS_DEPTH = 24;

interface Walk {
  asker: Asker;
  budget: WalkBudget;
  /** A `help` command takes the names of the others, and runs none of them. */
  hasHelpCommand: boolean;
  cut: string | null;
}

function nodeFor({ name, summary, aliases, arguments: shown }: ListedCommand, path: string[]): CommandNode {
  return { name, path, summary, aliases, arguments: shown, page: null, run: null, unread: false, commands: [] };
}

function pendingUnder(parent: CommandNode, listed: ListedCommand, above: HelpPage[]): Pending {
  // `apps:create` is listed on the page of `apps`, but is one word.
  const standsAlone = parent.path.length > 0 && listed.name.startsWith(`${parent.name}:`);
  const path = [...(standsAlone ? parent.path.slice(0, -1) : parent.path), listed.name];
  return { node: nodeFor(listed, path), listed, above };
}

function adopt(walk: Walk, parent: CommandNode, listing: readonly ListedCommand[], above: HelpPage[]): Pending[] {
  const kept = walk.budget.admit(listing.length);
  if (kept < listing.length) walk.cut ??= "There were too many commands to keep them all.";
  const children = listing.slice(0, kept).map((listed) => pendingUnder(parent, listed, above));
  parent.commands = children.map(({ node }) => node);
  return children;
}

function record(walk: Walk, item: Pending, answer: Answer): void {
  const { node, listed } = item;
  const { kind, run, page } = answer;
  walk.budget.spend(run);
  node.run = run;
  // A word that only groups the commands listed under it may be no command itself.
  node.unread = kind === "ignored" || (kind === "failed" && !listed.commands?.length);
  if (kind !== "own" || !page) return;
  node.page = page;
  node.aliases = [...new Set([...node.aliases, ...page.aliases])];
}

function leaveUnread(walk: Walk, pending: readonly Pending[], reason: string): void {
  for (const { node } of pending) node.unread = true;
  if (pending.length > 0) walk.cut ??= reason;
}

/** In batches, so that a limit is met at the same command whatever order the runs end in. */
async function askEach(
  walk: Walk,
  form: HelpForm,
  pending: readonly Pending[],
  take: (item: Pending, answer: Answer) => void,
): Promise<void> {
  for (let done = 0; done < pending.length; ) {
    const { stop } = walk.budget;
    if (stop) return leaveUnread(walk, pending.slice(done), stop);
    const batch = pending.slice(done, done + walk.budget.batchSize);
    const answers = await Promise.all(batch.map((item) => walk.asker.ask(form, item)));
    for (const [index, item] of batch.entries()) take(item, answers[index] as Answer);
    done += batch.length;
  }
}

/** The harmless commands first, then those that write, then those that destroy: each as the answers so far allow. */
async function readLevel(walk: Walk, form: HelpForm, level: readonly Pending[]): Promise<void> {
  const { asker } = walk;
  let waiting = level;
  for (const outlook of ["untested", "likely", "sure"] as const) {
    const due = new Set(
      waiting.filter((item) => asker.mayAsk(item, outlook) && asker.mayAsk(item, asker.outlookFor(form, item))),
    );
    await askEach(walk, form, [...due], (item, answer) => {
      asker.learn(item, answer);
      record(walk, item, answer);
    });
    waiting = waiting.filter((item) => !due.has(item));
  }
  for (const { node } of waiting) node.unread = true;
  if (walk.hasHelpCommand && form !== "help") await askHelpCommand(walk, level);
  const unasked = waiting.filter(({ node }) => node.unread);
  leaveUnread(walk, unasked, "Commands that write or destroy were not asked for help, since they might ignore that.");
}

/** A second way to the pages that are still missing. A request that changed files stays on record as it is. */
async function askHelpCommand(walk: Walk, level: readonly Pending[]): Promise<void> {
  const missing = level.filter(({ node }) => node.unread && !node.run?.changes.length);
  await askEach(walk, "help", missing, (item, answer) => {
    if (answer.kind === "own" && answer.page && !isManualPage(answer.page)) record(walk, item, answer);
    else walk.budget.spend(answer.run);
  });
}

/** No command that was tried has a page. A sandbox lets the rest show whether they do, and what they do instead. */
async function readRegardless(walk: Walk, level: readonly Pending[], leeway: Leeway): Promise<void> {
  const allowed = leeway.proven ? level.filter((item) => walk.asker.mayAsk(item, "untested")) : [];
  await askEach(walk, "--help", allowed, (item, answer) => {
    const isPage = answer.kind === "own" && answer.run.exitCode === 0;
    record(walk, item, isPage ? answer : { ...answer, kind: "shared" });
  });
}

/**
 * A tool that makes its commands up as it goes has a group at the same place in every list, so one way down shows it.
 * On a real tree these are runs that the next level needs anyway.
 */
async function isEndless({ asker, budget }: Walk, form: HelpForm, level: readonly Pending[]): Promise<boolean> {
  const group = level.find(({ node }) => node.page?.commands.length);
  if (!group || budget.stop) return false;
  const place = Math.max(0, group.above.at(-1)?.commands.indexOf(group.listed) ?? 0);
  let { node, above } = group;
  for (let page = node.page; page?.commands.length; ) {
    if (above.length >= ENDLESS_DEPTH) return true;
    const next = pendingUnder(node, page.commands[place % page.commands.length] as ListedCommand, [...above, page]);
    if (next.node.name === "help" || !asker.mayAsk(next, asker.outlookFor(form, next))) return false;
    const answer = await asker.ask(form, next);
    ({ node, above } = next);
    page = answer.kind === "own" ? answer.page : null;
  }
  return false;
}

function childrenOf(walk: Walk, { node, listed, above }: Pending): Pending[] {
  // Never descend below an answer that was not help.
  if (node.unread) return [];
  const listing = node.page?.commands.length ? node.page.commands : (listed.commands ?? []);
  return adopt(walk, node, listing, node.page ? [...above, node.page] : above);
}

/** Among commands that take no notice of a request for help, one that fails for want of set-up has only done its work. */
function gatedUnder({ commands, path }: CommandNode): CommandNode[] {
  const asked = commands.filter(
    (node) => node.run && !isMeta(node) && !passesArgumentsOn(node) && !passesWordsOn(node),
  );
  // One that only its group's synopsis shows is documented there.
  const gated = asked.filter(
    ({ page, run, summary }) => !page && isGated(run as Run) && (summary || path.length === 0),
  );
  return (gated.length + asked.filter(({ page }) => page).length) * 2 > asked.length ? gated : [];
}

/** `listed` is the tree as far as the root's page shows it. */
async function leewayOf(context: GatherContext, listed: CommandTree): Promise<Leeway> {
  const { exercise } = context.settings;
  const proven = exercise === "auto" && (await context.prober().whyUnproven()) === null;
  return { exercise, skipCommands: skippedIn(listed, context), proven };
}

/** Reads the root's page, then those of the subcommands, breadth first. `asked` makes the runs for those. */
export async function gatherTree(
  context: GatherContext,
  asked: Pick<Prober, "run"> = context.prober(),
): Promise<CommandTree> {
  const tool = toolName(context);
  const { run, page, extraRuns } = await readRootHelp(context);
  const summary = page?.about.split(/(?<=\.) /, 1)[0] ?? "";
  const bare = { ...nodeFor({ name: tool, summary, aliases: [], arguments: "" }, []), run };
  if (!page?.commands.length) return { tool, root: { ...bare, page, unread: !page }, extraRuns, gated: [], cut: null };

  const root = { ...bare, page };
  const commands = page.commands.map((listed) => nodeFor(listed, [listed.name]));
  const leeway = await leewayOf(context, { tool, root: { ...root, commands }, extraRuns, gated: [], cut: null });
  const walk: Walk = {
    asker: new Asker(root, asked, leeway),
    budget: new WalkBudget(),
    hasHelpCommand: helpFormsOf(page).includes("help"),
    cut: null,
  };
  let level = adopt(walk, root, page.commands, [page]);
  const form = await walk.asker.chooseForm(level);
  const noneWasTried = level.every(({ node }) => node.run === null);
  while (level.length > 0) {
    // `tool help --help` would only repeat the root's page.
    const wanted = level.filter(({ node }) => node.name !== "help");
    const hasPages = form !== "shared" && form !== "none";
    if (hasPages) await readLevel(walk, form, wanted);
    else if (noneWasTried) leaveUnread(walk, wanted, "No subcommand was safe to ask for help outside a sandbox.");
    else await readRegardless(walk, wanted, leeway);
    const endless = await isEndless(walk, hasPages ? form : "--help", wanted);
    level = level.flatMap((item) => childrenOf(walk, item));
    if (!endless) continue;
    leaveUnread(walk, level, "The walk stopped because the commands seem to list further commands without end.");
    break;
  }
  if (form === "none" && root.commands.some(({ run }) => run) && root.commands.every(({ page }) => !page))
    walk.cut ??= "No subcommand was seen to answer a request for help, so their pages were not read.";
  const tree = { tool, root, extraRuns, gated: [], cut: walk.cut };
  const gated = workingNodes(tree).flatMap(gatedUnder);
  for (const node of gated) node.unread = true;
  return { ...tree, gated: gated.map(({ path, run }) => ({ path, run: run as Run })) };
}
