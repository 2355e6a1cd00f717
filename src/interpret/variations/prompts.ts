import { oneLine, plainText } from "../../base/text/control.js";
import type { Case } from "../../model/case.js";
import type { CommandNode } from "../../model/help.js";
import type { RecordedRun, Run } from "../../model/run.js";
import { hasFlag, switchFor, withoutFlags } from "../cases/flags.js";
import { isOn } from "../cases/reach.js";
import { isInteractive, passesWordsOn, reads } from "../cases/roles.js";
import { labelsAResult } from "../output/prompts.js";
import { outputOf } from "../output/proof.js";
import { openQuestionIn, promptIn, YES_OR_NO } from "../output/terminal.js";
import { gist, longName, means } from "../tree/meanings.js";
import { distinctFlags } from "../tree/offers.js";
import { wording } from "../vocabulary/wording.js";
import { type Detector, variedFlagOf } from "./detector.js";
import { onTerminal, type Variation, varying, withOffer } from "./variation.js";

export const FORBIDS_EVERY_PROMPT = wording(
  /interactiv|no-?input|no-?prompt|batch|unattended|defaults|\b(?:all|any|never) (?:\w+ )?(?:prompt|question|ask)/i,
  {
    matches: ["--no-input", "--yes Accept the defaults", "Never prompt"],
    rejects: ["--yes Do not ask for confirmation"],
  },
);

export const ASKS_FOR_CONSENT = wording(/\b(?:sure|really|confirm|proceed|continue|overwrite|delete|remove)\b/i, {
  matches: ["Are you sure?", "Overwrite it?"],
  rejects: ["Password:", "Name of the book:"],
});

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
  id: "prompts",
  kinds: ["keyboard"],
  find(run) {
    const { control: piped } = run;
    const question = questionAwaitedIn(run);
    if (!piped || !question) return null;
    const output = plainText(outputOf(piped));
    const shown = oneLine(output).includes(question) ? question : YES_OR_NO.lineIn(output);
    if (!shown || labelsAResult(piped, shown)) return null;
    const since = output.includes(shown) && run.origin !== "example" ? undefined : "0.2.0";
    return { did: "prompts, although stdin is at its end", excerpt: shown, shownBy: piped, since };
  },
  unless: (run, node) => run.origin === "read" || isMeantToAsk(node, run),
  shows: "control",
  failingMends: true,
};

export const promptsDespiteFlag: Detector = {
  id: "prompts-despite-flag",
  kinds: ["no-prompt"],
  find(run) {
    const question = questionAwaitedIn(run);
    if (!question || (run.control && labelsAResult(run.control, question))) return null;
    return { did: `prompts on a terminal, despite ${run.varied}`, excerpt: question, contradictsHelp: true };
  },
  unless(run, node, scope, { excerpt }) {
    const flag = variedFlagOf(run, node, scope);
    if (!flag || isMeantToAsk(node, run)) return true;
    if (means("no-prompt", flag) && FORBIDS_EVERY_PROMPT.test(`${run.varied} ${gist(flag)}`)) return false;
    // A flag that gives consent promises nothing about a question for a name or a password.
    const isConsent = YES_OR_NO.test(excerpt ?? "") || ASKS_FOR_CONSENT.test(excerpt ?? "");
    const hasOtherFlag = !means("no-prompt", flag) && !/^(?:delete|remove|rm|drop|destroy|purge)/.test(node.name);
    return !isConsent || hasOtherFlag;
  },
};

export function seemsToAsk({ stdout, stderr }: Run): boolean {
  const firstLines = `${stderr}\n${stdout}`.trim().split("\n", 3);
  const runsOn = firstLines.some((line) => /\? \S|^[A-Z][\w ]{0,40}: (?:$|Traceback|Abort|[Ee]rror)/.test(line));
  return runsOn || [stdout, stderr].some((text) => promptIn(text) ?? openQuestionIn(text));
}

/** Only a run with a keyboard tells a prompt from output that looks like one. */
export function withKeyboard(run: RecordedRun): Case {
  return varying(run, "keyboard", onTerminal({}, "full-terminal"));
}

export const keyboard: Variation = {
  rank: "promise",
  kinds: ["keyboard"],
  detectors: [promptsWithNoInput],
  needsNoReach: true,
  evenIfEndless: true,
  *vary(plain, node, { runs }) {
    if (plain.origin === "read" || isInteractive(node)) return;
    // A later try may have been given the flag that answers the question.
    const firstTry = runs.find((run) => run.kind === "plain" && isOn(node, run.case)) ?? plain;
    const asking = [firstTry, plain].find(seemsToAsk);
    if (asking) yield withKeyboard(asking);
  },
};

export const noPrompt: Variation = {
  rank: "promise",
  kinds: ["no-prompt"],
  detectors: [promptsDespiteFlag],
  needsNoReach: true,
  *vary(plain, node, { tree }) {
    if (isInteractive(node) || reads(node)) return;
    const offers = distinctFlags(
      (["confirm", "no-prompt"] as const).flatMap((meaning) => switchFor(tree, node, meaning) ?? []),
    );
    for (const offer of offers) {
      const others = offers.filter((other) => other !== offer).map(({ flag }) => flag);
      const invocation = withoutFlags(plain.case.invocation, others);
      const base = varying(plain, "no-prompt", {
        invocation,
        streams: "full-terminal",
        varied: longName(offer.flag),
      });
      const run = hasFlag(invocation, offer.flag) ? yield base : yield* withOffer(base, offer);
      if (run.ending !== "exited") return;
    }
  },
};
