import { listOf } from "../../base/text/phrases.js";
import { saysNothing } from "../../interpret/help/answer.js";
import { endingOf, proofOf } from "../../interpret/output/proof.js";
import { isNamed } from "../../interpret/tree/meanings.js";
import { nameOf, unseenNodes } from "../../interpret/tree/nodes.js";
import { borrowsFlags, type FlagTest, findOffers, offersTo } from "../../interpret/tree/offers.js";
import { proofOfFlag, proofOfPage, proofOfSearch, runOfPage } from "../../interpret/tree/proof.js";
import type { Facts } from "../../model/facts.js";
import type { CommandNode, CommandTree } from "../../model/help.js";
import type { Proof } from "../../model/scorecard.js";
import { type Check, type Declaration, defineCheck } from "../define.js";
import { finding } from "../findings.js";
import { type Draft, miss, pass, unmeasured, type Verdict } from "../verdict.js";

/** How many commands a verdict on several shows the pages of. */
export const SHOWN = 3;

function withoutHelp({ root: { run } }: CommandTree): Verdict {
  const reason = `no help page could be read${run ? ` (\`${run.command}\` ${endingOf(run)})` : ""}`;
  return unmeasured(reason, "Make --help print the usage, the flags and the commands.", {
    proof: run ? [proofOf(run)] : [],
  });
}

/** A behavioral check that rests on the help. It skips when that could not be read, and says when the walk was cut short. */
export function defineTreeCheck<const Need extends keyof Facts = never>(
  declaration: Omit<Declaration<Need | "tree">, "layer" | "needs"> & { needs?: readonly Need[] },
): Check {
  return defineCheck<Need | "tree">({
    ...declaration,
    layer: "behavioral",
    needs: ["tree", ...(declaration.needs ?? [])],
    judge(facts) {
      const { tree } = facts as Pick<Facts, "tree">;
      if (!tree.root.page && !(tree.root.run && saysNothing(tree.root.run))) return withoutHelp(tree);
      const verdict = declaration.judge(facts);
      if (!verdict || verdict.outcome === "pass") return verdict;
      // A miss with nothing to point at rests on what no page has.
      const pointsAtNothing = verdict.outcome === "miss" && !verdict.proof?.length && !verdict.locations?.length;
      const sure = pointsAtNothing ? unlessUnseen(tree, verdict) : verdict;
      const proof = sure.proof?.length ? sure.proof : [proofOfSearch(tree)];
      const restsOnHelp = sure.confidence !== "high" && tree.cut;
      return { ...sure, proof, evidence: restsOnHelp ? `${sure.evidence} ${tree.cut}` : sure.evidence };
    },
  });
}

/** A verdict that rests on what no page has stands only if every page was seen. */
export function unlessUnseen(tree: CommandTree, verdict: Verdict): Verdict {
  const unseen = unseenNodes(tree);
  if (unseen.length === 0) return verdict;
  return unmeasured(
    `the pages that were read do not settle it, and no page was read for ${namesOf(unseen)}`,
    "Make each command answer --help at once with its own page, or check it in a sandbox.",
    { proof: verdict.proof },
  );
}

/** `no-quiet-flag` for `quiet`. */
function kindOfLack(test: FlagTest): string {
  return typeof test === "string" ? `no-${test.replace(/^no-(.*)/, "$1-off")}-flag` : "no-such-flag";
}

/** Passes when any page offers such a flag. `why` shows that the tool needs one. */
export function requireFlag(
  tree: CommandTree,
  test: FlagTest,
  evidence: string,
  why: readonly Proof[] = [],
  kind = kindOfLack(test),
): Verdict {
  const offers = findOffers(tree, test);
  // The flag with the usual name is the better proof.
  const named = typeof test === "string" ? offers.filter(({ flag }) => isNamed(test, flag)) : [];
  const offer = named.find(({ flag }) => flag.names.includes(`--${test}`)) ?? named[0] ?? offers[0];
  return offer
    ? pass("medium", { proof: [proofOfFlag(tree, offer)] })
    : unlessUnseen(tree, miss("medium", evidence, { kind, proof: [...why, proofOfSearch(tree)] }));
}

/** A finding on a command, which the run that printed its help shows. */
export function findingOn(tree: CommandTree, node: CommandNode, kind: string, message: string): Draft {
  return finding(kind, message, { path: node.path, run: runOfPage(tree, node) });
}

export function namesOf(nodes: readonly CommandNode[]): string {
  return listOf(nodes.map((node) => `\`${nameOf(node)}\``));
}

export function unreadPages(nodes: readonly CommandNode[]): Verdict {
  return unmeasured(
    `no help page was read for ${namesOf(nodes)}`,
    "Make each command answer --help with its own page.",
  );
}

/** Passes when each of the commands offers such a flag. `noun` names them, as in "2 of 5 list commands". */
export function requireFlagOnEach(
  tree: CommandTree,
  nodes: readonly CommandNode[],
  test: FlagTest,
  noun: string,
  lack: string,
  kind = kindOfLack(test),
): Verdict {
  const found = nodes.map((node) => ({ node, offer: offersTo(tree, node, test)[0] }));
  const without = found.filter(({ offer }) => !offer).map(({ node }) => node);
  const lacking = without.filter((node) => !node.unread && !borrowsFlags(node));
  if (lacking.length > 0) {
    const share =
      nodes.length === 1
        ? `The ${noun} has`
        : `${lacking.length} of ${nodes.length} ${noun}s ${lacking.length === 1 ? "has" : "have"}`;
    return miss("medium", `${share} ${lack}: ${namesOf(lacking)}.`, {
      kind,
      findings: lacking.map((node) => findingOn(tree, node, kind, `\`${nameOf(node)}\` has ${lack}.`)),
      proof: lacking.slice(0, SHOWN).map((node) => proofOfPage(tree, node)),
    });
  }
  if (without.some(({ unread }) => unread)) return unreadPages(without.filter(({ unread }) => unread));
  if (without.length > 0)
    return unmeasured(
      `the help of ${namesOf(without)} leaves flags to another page`,
      "List each command's flags on its own page.",
    );
  const offers = [...new Map(found.flatMap(({ offer }) => (offer ? [[offer.flag, offer] as const] : []))).values()];
  return pass("medium", { proof: offers.slice(0, SHOWN).map((offer) => proofOfFlag(tree, offer)) });
}
