import { count } from "../../base/text/phrases.js";
import { isOn } from "../../interpret/cases/reach.js";
import { nodeAt } from "../../interpret/cases/roles.js";
import { proofOf } from "../../interpret/output/proof.js";
import { type Meaning, means } from "../../interpret/tree/meanings.js";
import { flagsOn, leaves, nameOf } from "../../interpret/tree/nodes.js";
import { borrowsFlags, offersTo } from "../../interpret/tree/offers.js";
import { proofOfPage } from "../../interpret/tree/proof.js";
import type { CommandNode, CommandTree } from "../../model/help.js";
import type { RecordedRun } from "../../model/run.js";
import { miss, type Verdict } from "../verdict.js";
import { findingOn, namesOf, SHOWN } from "./define.js";

/** The commands that need a flag, and what shows it. */
export interface Need {
  /** A run showed that each of these does, so each must have it. */
  seen: readonly RecordedRun[];
  /** By the help these do, so more than a third of them must have it. It is asked only where no run showed a need. */
  likely: readonly CommandNode[];
  /** Completes "those that ..."; empty where all commands need it. */
  because: string;
}

/** `offered` says that some page has the flag. That stands only if the flag is on the commands that need it. */
export function unlessOnFew(
  offered: Verdict,
  tree: CommandTree,
  meaning: Meaning,
  { seen, likely, because }: Need,
): Verdict {
  if (offered.outcome !== "pass" || leaves(tree).length === 0) return offered;
  const shown = [...new Set(seen.map(({ path }) => nodeAt(tree, path)))];
  const needing = (shown.length > 0 ? shown : likely).filter((node) => node.page && !borrowsFlags(node));
  const onRoot = flagsOn(tree.root).some((flag) => means(meaning, flag));
  const lacking = onRoot ? [] : needing.filter((node) => offersTo(tree, node, meaning).length === 0);
  const isEnough =
    shown.length > 0 ? lacking.length === 0 : lacking.length < 2 || lacking.length * 3 < needing.length * 2;
  if (isEnough) return offered;
  const kind = `${meaning}-flag-on-some-commands`;
  const share = `${lacking.length} of ${count(needing.length, "command")}${because && ` (those that ${because})`}`;
  const runOf = (node: CommandNode): RecordedRun | undefined => seen.find((run) => isOn(node, run.case));
  return miss(
    "medium",
    `Only some commands have a ${meaning} flag. It is missing from ${share}: ${namesOf(lacking)}.`,
    {
      kind,
      since: "0.2.0",
      findings: lacking.map((node) => findingOn(tree, node, kind, `\`${nameOf(node)}\` has no ${meaning} flag.`)),
      proof: lacking.slice(0, SHOWN).flatMap((node) => {
        const run = runOf(node);
        return [...(run ? [proofOf(run)] : []), proofOfPage(tree, node)];
      }),
      fix: `Define the ${meaning} flag once, on the top-level command, so that every command takes it.`,
    },
  );
}
