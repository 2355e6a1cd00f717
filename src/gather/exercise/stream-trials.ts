import { isInteractive, keepsRunning, passesWordsOn, SAYS_READS_STDIN } from "../../interpret/cases/roles.js";
import { dataChanges } from "../../interpret/output/changes.js";
import { outputOf } from "../../interpret/output/proof.js";
import { MARKING_PAGER, openQuestionIn, promptIn, wasPaged } from "../../interpret/output/terminal.js";
import { typedName } from "../../interpret/shell/tool-calls.js";
import { textOf } from "../../interpret/tree/nodes.js";
import type { Run } from "../../model/run.js";
import { onTerminal, withKeyboard } from "../behavior/probes.js";
import type { Subject } from "./reach.js";
import type { Stage } from "./stage.js";
import { type Trial, varying } from "./trial.js";

/** Output shorter than a pipe's buffer is never held back. A declared probe is worth a run at the smallest such size. */
const PIPE_BUFFER = 64 * 1024;
const SMALLEST_PIPE_BUFFER = 4096;

function printsAndChangesNothing({ invocation, plain, reached }: Subject): boolean {
  return invocation.origin === "read" || (reached && plain.stdout !== "" && dataChanges(plain).length === 0);
}

async function followPager(stage: Stage, subject: Subject): Promise<void> {
  const { args } = subject.invocation;
  await stage.make(varying(subject, "pager", onTerminal(args)));
  await stage.make(varying(subject, "pager", { env: { PAGER: MARKING_PAGER } }));
  await stage.make(varying(subject, "pager", onTerminal(args, { PAGER: "" })));
}

const visit: Trial = {
  kinds: ["terminal", "keyboard", "pager"],
  declared: ["read"],
  on(subject) {
    const { args, origin } = subject.invocation;
    if (origin !== "read") return null;
    return async (stage) => {
      const terminal = await stage.make(varying(subject, "terminal", onTerminal(args)));
      if (terminal.ending === "exited" && openQuestionIn(terminal.stdout))
        await stage.make(varying(subject, "keyboard", withKeyboard(args)));
      if (wasPaged(terminal)) await followPager(stage, subject);
    };
  },
};

/** One run shows both whether it colours under `NO_COLOR` and whether it pages. */
const noColor: Trial = {
  kinds: ["no-color", "pager"],
  on(subject) {
    const { node, invocation, plain } = subject;
    if (outputOf(plain).trim() === "" || isInteractive(node) || plain.ending !== "exited") return null;
    return async (stage) => {
      const run = await stage.make(varying(subject, "no-color", onTerminal(invocation.args, { NO_COLOR: "1" })));
      if (wasPaged(run) && !wasPaged(plain) && invocation.origin !== "read") await followPager(stage, subject);
    };
  },
};

function seemsToAsk({ stdout, stderr }: Run): boolean {
  const firstLines = `${stderr}\n${stdout}`.trim().split("\n", 3);
  const runsOn = firstLines.some((line) => /\? \S|^[A-Z][\w ]{0,40}: (?:$|Traceback|Abort|[Ee]rror)/.test(line));
  return runsOn || [stdout, stderr].some((text) => promptIn(text) ?? openQuestionIn(text));
}

/** Only a run with a keyboard tells a prompt from output that looks like one. */
const keyboard: Trial = {
  kinds: ["keyboard"],
  needsNoReach: true,
  on(subject) {
    const { node, invocation, firstTry } = subject;
    if (invocation.origin === "read" || isInteractive(node)) return null;
    const asking = [subject, ...(firstTry ? [firstTry] : [])].findLast(({ plain }) => seemsToAsk(plain));
    if (!asking) return null;
    return (stage) => stage.make(varying({ ...subject, ...asking }, "keyboard", withKeyboard(asking.invocation.args)));
  },
};

const closedStdout: Trial = {
  kinds: ["closed-stdout"],
  declared: ["read"],
  on: (subject) =>
    printsAndChangesNothing(subject)
      ? (stage) => stage.make(varying(subject, "closed-stdout", { streams: "closed-stdout" }))
      : null,
};

const lateReader: Trial = {
  kinds: ["late-reader"],
  declared: ["read"],
  on(subject) {
    const { invocation, plain } = subject;
    const large = invocation.inputs.length > 0;
    const least = invocation.origin === "read" ? SMALLEST_PIPE_BUFFER : PIPE_BUFFER;
    if (!printsAndChangesNothing(subject) || (!large && Buffer.byteLength(plain.stdout) < least)) return null;
    return async (stage) => {
      const control = await stage.aside(varying(subject, "late-reader", { large, streams: "file-stdout" }));
      if (control.ending !== "exited" || Buffer.byteLength(control.stdout) < least) return;
      await stage.make(varying(subject, "late-reader", { large, streams: "late-reader", control }));
    };
  },
};

const openStdin: Trial = {
  kinds: ["open-stdin"],
  on(subject, { tree }) {
    const { node, invocation } = subject;
    const help = `${textOf(node)}\n${node.page ? "" : textOf(tree.root)}`;
    const namesStdin = SAYS_READS_STDIN.test(help) || help.includes(`| ${typedName(tree)}`);
    if (namesStdin || isInteractive(node) || passesWordsOn(node) || keepsRunning(node)) return null;
    const bare = varying(subject, "open-stdin", { invocation: { ...invocation, args: node.path, inputs: [] } });
    return async (stage) => {
      const control = invocation.args.length === node.path.length ? subject.plain : await stage.aside(bare);
      if (control.ending === "exited") await stage.make({ ...bare, streams: "open-stdin", control });
    };
  },
};

export const sigterm: Trial = {
  kinds: ["sigterm"],
  declared: ["long-running"],
  on(subject) {
    const { plain, node, invocation } = subject;
    const announces = plain.ending === "timed-out" && /\b(?:listening|watching|serving)\b/i.test(outputOf(plain));
    if (invocation.origin !== "long-running" && !(plain.terminated && keepsRunning(node)) && !announces) return null;
    return (stage) => stage.make(varying(subject, "sigterm", { terminate: true, twice: true }));
  },
};

/** The trials that change what a command's streams are. */
export const STREAM_TRIALS = [keyboard, visit, noColor, closedStdout, lateReader, sigterm, openStdin];
