import { standingFaults } from "../../interpret/faults/found.js";
import { attendedInteractions, progressIn } from "../../interpret/output/prompts.js";
import { declareProbe } from "../../interpret/output/proof.js";
import { VISIT_KINDS, visitsIn } from "../../interpret/survey/visits.js";
import { asksForPrompts, progressInHelp, promptsInHelp } from "../../interpret/tree/interaction.js";
import { means } from "../../interpret/tree/meanings.js";
import { findOffer } from "../../interpret/tree/offers.js";
import { proofOfFlag } from "../../interpret/tree/proof.js";
import type { Scope } from "../../interpret/variations/detector.js";
import { promptsWithNoInput } from "../../interpret/variations/prompts.js";
import type { Offer } from "../../model/help.js";
import type { Proof } from "../../model/scorecard.js";
import { proofOfFault } from "../from-runs/findings.js";
import { defineTreeCheck } from "../from-tree/define.js";
import { miss, notApplicable, pass, unmeasured } from "../verdict.js";

interface Display {
  name: string;
  inPipe: Proof | null;
  onTerminal: Proof | null;
  documented: Proof | null;
  control: Offer | null;
}

function displaysOf(scope: Scope): Display[] {
  const { tree, runs } = scope;
  const visits = visitsIn(tree, runs);
  const [exercised] = standingFaults([promptsWithNoInput], scope).map(proofOfFault);
  const interactions = visits.flatMap(attendedInteractions);
  const promptOn = (piped: boolean): Proof | null =>
    interactions.find(({ run }) => (run.streams === "pipes") === piped)?.proof ?? null;
  return [
    {
      name: "A prompt or menu",
      inPipe: promptOn(true) ?? exercised ?? null,
      onTerminal: promptOn(false),
      documented: promptsInHelp(tree),
      control: findOffer(tree, (flag) => means("no-prompt", flag) || asksForPrompts(flag)),
    },
    {
      name: "Progress",
      inPipe: progressIn(visits, "piped"),
      onTerminal: progressIn(visits, "terminal"),
      documented: progressInHelp(tree),
      control: findOffer(tree, "no-progress") ?? findOffer(tree, "quiet"),
    },
  ].filter(({ inPipe, onTerminal, documented }) => inPipe ?? onTerminal ?? documented);
}

export const richTui = defineTreeCheck({
  id: "p1-rich-tui",
  label: "Menus and progress are for terminals",
  covers: ["p1-may-rich-tui"],
  appliesWhen: "prompts, menus or progress are seen or documented",
  passesWhen: "they appear only on a terminal, or a flag turns them off",
  why: "A rich display is good for people, as long as an agent never has to read or answer it.",
  fix: "Show prompts, menus and progress only when the stream is a terminal, and add --no-input and --no-progress.",
  reads: VISIT_KINDS,
  judge(scope) {
    const { tree } = scope;
    const displays = displaysOf(scope);
    if (displays.length === 0) return notApplicable("no prompt, menu or progress display was seen or documented");
    const leaked = displays.find(({ inPipe, control }) => inPipe && !control);
    if (leaked?.inPipe)
      return miss("high", `${leaked.name} appears with no terminal, and no flag turns it off.`, {
        kind: "display-without-terminal",
        since: "0.2.0",
        ...(leaked.name !== "Progress" && { causedBy: "p1-non-interactive" }),
        proof: [leaked.inPipe],
      });
    const proof = displays.flatMap(
      ({ control, onTerminal }) => (control ? proofOfFlag(tree, control) : onTerminal) ?? [],
    );
    if (proof.length === displays.length) return pass("medium", { proof });
    return unmeasured(
      "the help speaks of a prompt or of progress that no run showed",
      declareProbe("read", ["list"], ", with a command that shows it"),
      {
        proof: displays.flatMap(({ documented }) => documented ?? []),
      },
    );
  },
});
