import { plainText } from "../../base/text/control.js";
import type { CommandNode } from "../../model/help.js";
import type { Run } from "../../model/run.js";
import { isInteractive, passesWordsOn } from "../cases/roles.js";
import { labelsAResult } from "../output/prompts.js";
import { outputOf } from "../output/proof.js";
import { openQuestionIn, promptIn, YES_OR_NO } from "../output/terminal.js";
import { gist, means } from "../tree/meanings.js";
import { offersTo } from "../tree/offers.js";
import { wording } from "../vocabulary/wording.js";
import type { Detector } from "./fault.js";

export const FORBIDS_EVERY_PROMPT = wording(
  /interactiv|no-?input|no-?prompt|batch|unattended|defaults|\b(?:all|any|never) (?:\w+ )?(?:prompt|question|ask)/i,
  {
    matches: ["--no-input", "--yes Accept the defaults", "Never prompt"],
    rejects: ["--yes Do not ask for confirmation"],
  },
);

/** What a run with a keyboard asked, and then waited at. Output that only looks like a question is followed by no wait. */
function questionAwaitedIn(run: Run): string | null {
  return run.waitedOnTerminal ? (openQuestionIn(run.stdout) ?? promptIn(run.stdout)) : null;
}

function isMeantToAsk(node: CommandNode, { args }: Run): boolean {
  return (
    isInteractive(node) ||
    passesWordsOn(node) ||
    args.some((word) => /^(?:-i|--interactive|--prompt|--ask\S*)$/.test(word))
  );
}

export const promptsWithNoInput: Detector = {
  kinds: ["keyboard"],
  find(run, node) {
    const { control: piped, origin } = run;
    const question = questionAwaitedIn(run);
    if (!piped || !question || origin === "read" || isMeantToAsk(node, run)) return null;
    const output = plainText(outputOf(piped));
    const shown = output.includes(question) ? question : YES_OR_NO.lineIn(output);
    if (!shown || labelsAResult(piped, shown)) return null;
    const did = "prompts, although stdin is at its end";
    return { id: "prompts", did, excerpt: shown, shownBy: piped, typed: `${piped.command} </dev/null` };
  },
};

export const promptsDespiteFlag: Detector = {
  kinds: ["no-prompt"],
  find(run, node, { tree }) {
    const question = questionAwaitedIn(run);
    const flag = offersTo(tree, node, ({ names }) => names.includes(run.varied ?? ""))[0]?.flag;
    if (!question || !flag || isMeantToAsk(node, run)) return null;
    // A flag that gives consent promises nothing about a question for a name or a password.
    const isConsent =
      YES_OR_NO.test(question) ||
      /\b(?:sure|really|confirm|proceed|continue|overwrite|delete|remove)\b/i.test(question);
    const forbidsAll = means("no-prompt", flag) && FORBIDS_EVERY_PROMPT.test(`${run.varied} ${gist(flag)}`);
    const hasOtherFlag = !means("no-prompt", flag) && !/^(?:delete|remove|rm|drop|destroy|purge)/.test(node.name);
    if (!forbidsAll && (!isConsent || hasOtherFlag)) return null;
    if (run.control && labelsAResult(run.control, question)) return null;
    return {
      id: "prompts-despite-flag",
      did: `prompts on a terminal, despite ${run.varied}`,
      excerpt: question,
      contradictsHelp: true,
    };
  },
};

export const silentWaits: Detector = {
  kinds: ["open-stdin"],
  find: (run) =>
    run.ending === "timed-out" && outputOf(run).trim() === "" && run.control?.ending === "exited"
      ? { id: "waits-on-stdin", did: "waits and says nothing, although its help names no stdin" }
      : null,
};
