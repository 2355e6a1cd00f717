import { isManualPage, isSamePage, pageOf, refusedHelp } from "../../interpret/help/answer.js";
import { type HelpOutlook, type Leeway, mayRun } from "../../interpret/may-run.js";
import { mostHarmlessFirst } from "../../interpret/tree/conduct.js";
import { isAnotherProgramsPage, passesArgumentsOn } from "../../interpret/tree/pass-through.js";
import { isMetaCommand } from "../../interpret/vocabulary/verbs.js";
import type { CommandNode, HelpPage, ListedCommand } from "../../model/help.js";
import type { Run } from "../../model/run.js";
import type { Prober } from "../probe/types.js";
import { type HelpForm, helpArguments, helpFormsOf, promisesHelp } from "./help-forms.js";

const TRIALS_OF_A_FORM = 4;
const STALLS_OF_ALL_TRIALS = 2;

/**
 * - `own`: the command's page.
 * - `shared`: the page of a command above it.
 * - `passed-on`: the request went to another program.
 * - `ignored`: the command did its work, or may have.
 * - `failed`: an error.
 */
export interface Answer {
  kind: "own" | "shared" | "passed-on" | "ignored" | "failed";
  run: Run;
  page: HelpPage | null;
}

export interface Pending {
  node: CommandNode;
  listed: ListedCommand;
  /** The pages above it, the root's first. */
  above: HelpPage[];
}

/** Asks the commands of one tool for their help, and learns from the answers how far they can be trusted with that. */
export class Asker {
  /** How the pages read so far ended: some tools exit non-zero after help. */
  private readonly helpExitCodes: Set<number | null>;
  private readonly heeded = new Set<CommandNode>();
  private readonly ignored = new Set<CommandNode>();

  constructor(
    private readonly root: CommandNode & { page: HelpPage },
    private readonly prober: Pick<Prober, "run">,
    private readonly leeway: Leeway,
  ) {
    this.helpExitCodes = new Set([0, root.run?.exitCode ?? 0]);
  }

  async ask(form: HelpForm, { node, above }: Pending): Promise<Answer> {
    const run = await this.prober.run({ args: helpArguments(form, node.path) });
    const page = refusedHelp(run) ? null : pageOf(run, { tool: this.root.name, path: node.path });
    if (page && above.some((other) => isSamePage(page, other))) return { kind: "shared", run, page };
    if (page ? isAnotherProgramsPage(page, node, this.root) : passesArgumentsOn(node))
      return { kind: "passed-on", run, page: null };
    if (page) return { kind: "own", run, page };
    return { kind: run.exitCode === 0 || run.ending !== "exited" ? "ignored" : "failed", run, page };
  }

  learn({ node }: Pending, answer: Answer): void {
    if (answer.kind === "own") this.helpExitCodes.add(answer.run.exitCode);
    if (this.heededRequest(answer)) this.heeded.add(node);
    else if (answer.kind === "ignored" && !isMetaCommand(node.name)) this.ignored.add(node);
  }

  mayAsk({ node }: Pending, outlook: HelpOutlook): boolean {
    return mayRun({ kind: "help", outlook }, node, this.leeway);
  }

  /** A group that answers with help does not vouch for its commands: one of those, or a page above them, has to. */
  outlookFor(form: HelpForm, { node, above }: Pending): HelpOutlook {
    if (form === "help") return "sure";
    const { heeded, ignored } = this;
    // A large tool has a few commands that take no notice; more than that, and help is not to be trusted.
    if (ignored.size * 10 > heeded.size) return ignored.size * 2 < heeded.size ? "likely" : "untested";
    const vouched = above.some(promisesHelp) || [...heeded].some(({ path }) => path.length >= node.path.length);
    return vouched ? "sure" : "likely";
  }

  /** A usage line with a failing exit code is also what a command prints that took `--help` for its argument. */
  private heededRequest({ kind, run, page }: Answer): boolean {
    if (kind === "shared") return this.helpExitCodes.has(run.exitCode);
    const describesFlags = page?.flags.some(({ description }) => description !== "") ?? false;
    return kind === "own" && (run.exitCode === 0 || describesFlags);
  }

  private trialsOf(form: HelpForm, pending: readonly Pending[]): Pending[] {
    const outlook = form === "help" ? "sure" : promisesHelp(this.root.page) ? "likely" : "untested";
    return pending
      .filter(({ node }) => node.name !== "help")
      .sort((a, b) => mostHarmlessFirst(a.node, b.node))
      .filter((item, index) => this.mayAsk(item, outlook) || (index === 0 && this.mayAsk(item, "last-resort")))
      .slice(0, TRIALS_OF_A_FORM);
  }

  /**
   * Tries each form on the most harmless-looking commands, until one gives a page of its own.
   * `shared`: the commands answer with the root's page. `none`: they answer with no help at all.
   */
  async chooseForm(pending: readonly Pending[]): Promise<HelpForm | "shared" | "none"> {
    let best: HelpForm | "shared" | "none" = "none";
    let stalls = 0;
    for (const form of helpFormsOf(this.root.page, this.leeway.proven)) {
      // A command that hangs on one help flag will hang on the other.
      if (stalls > 0 && form !== "help") continue;
      let unclear = false;
      for (const trial of this.trialsOf(form, pending)) {
        // After a command took no notice, only the harmless ones are tried.
        if ((unclear && !this.mayAsk(trial, "untested")) || (stalls >= STALLS_OF_ALL_TRIALS && form !== "help")) break;
        const answer = await this.ask(form, trial);
        trial.node.run ??= answer.run;
        unclear ||= answer.kind === "ignored";
        if (answer.run.ending === "timed-out") stalls++;
        if (answer.run.ending === "timed-out" && form === "help") break;
        if (!answer.page || !this.heededRequest(answer)) continue;
        if (answer.kind === "shared") {
          if (best === "none") best = "shared";
          continue;
        }
        // Whether manual pages are installed differs between machines, so built-in help comes first.
        if (!isManualPage(answer.page)) return form;
        if (best === "none" || best === "shared") best = form;
        break;
      }
    }
    return best;
  }
}
