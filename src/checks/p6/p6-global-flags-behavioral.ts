import { listOf } from "../../base/text/phrases.js";
import { nodeAt } from "../../interpret/cases/roles.js";
import { proofOf } from "../../interpret/output/proof.js";
import { acceptanceIn, commandsWithPages, globalFlagsOf, listedOn } from "../../interpret/survey/global-flags.js";
import { longName } from "../../interpret/tree/meanings.js";
import { leaves } from "../../interpret/tree/nodes.js";
import { proofOfFlag } from "../../interpret/tree/proof.js";
import type { CommandTree, Flag } from "../../model/help.js";
import type { RecordedRun } from "../../model/run.js";
import type { Evidence, Proof } from "../../model/scorecard.js";
import { finding } from "../findings.js";
import { defineTreeCheck } from "../from-tree/define.js";
import { miss, notApplicable, pass, unmeasured } from "../verdict.js";

interface Trial {
  name: string;
  path: readonly string[];
  /** Null when nothing could tell. */
  accepted: boolean | null;
  proof: Evidence;
}

/** A command that did its work with the flag outranks one that only parsed it, and that outranks the pages. */
function trialOf(tree: CommandTree, flag: Flag, runs: readonly RecordedRun[]): Trial {
  const name = longName(flag);
  const tried = runs.filter(({ varied }) => varied === name);
  const telling = tried.filter((run) => acceptanceIn(run) !== null);
  const commands = commandsWithPages(tree);
  const unlisted = telling.filter(({ path }) => !listedOn(nodeAt(tree, path), flag));
  const run = (unlisted.length > 0 ? unlisted : telling).at(-1);
  if (run) return { name, path: run.path, accepted: acceptanceIn(run), proof: proofOf(run) };
  const [node] = commands;
  const listed = node && commands.every((command) => listedOn(command, flag)) && listedOn(node, flag);
  if (node && listed)
    return { name, path: node.path, accepted: true, proof: proofOfFlag(tree, { node, flag: listed }) };
  const last = tried.at(-1);
  return { name, path: [], accepted: null, proof: last ? proofOf(last) : proofOfFlag(tree, { node: tree.root, flag }) };
}

export const globalFlagsBehavioral = defineTreeCheck({
  id: "p6-global-flags-behavioral",
  label: "Global flags work after a subcommand",
  covers: ["p6-must-global-flags"],
  appliesWhen: "it has subcommands, and the root offers output, quiet, timeout or no-prompt flags",
  passesWhen: "each is also accepted after a subcommand's name",
  why: "An agent adds flags at the end of a command line.",
  fix: "Make these flags global, so that they work before and after the subcommand.",
  reads: ["global-flag"],
  judge({ tree, runs }) {
    if (leaves(tree).length === 0) return notApplicable("it has no subcommands");
    const trials = globalFlagsOf(tree).map(({ flag }) => trialOf(tree, flag, runs));
    if (trials.length === 0) return notApplicable("the root offers no output, quiet, timeout or no-prompt flag");
    const flagsOf = (some: readonly Trial[]): string => listOf(some.map(({ name }) => name));
    const proofOfAll = (some: readonly Trial[]): Proof[] => some.map(({ proof }) => proof);
    const refused = trials.filter(({ accepted }) => accepted === false);
    if (refused[0]) {
      const kind = "global-flag-refused";
      const evidence = `The root offers ${flagsOf(refused)}, which \`${refused[0].path.join(" ")}\` does not accept after its name.`;
      const findings = refused.map(({ name, path, proof }) =>
        finding(kind, `\`${path.join(" ")}\` does not accept ${name} after its name.`, {
          path,
          run: proof.run,
        }),
      );
      return miss("high", evidence, { kind, findings, proof: proofOfAll(refused) });
    }
    const unknown = trials.filter(({ accepted }) => accepted === null);
    if (unknown.length === 0) return pass("medium", { proof: proofOfAll(trials) });
    return unmeasured(
      `no safe run could tell whether ${flagsOf(unknown)} would be accepted after a subcommand`,
      "List the global flags on each subcommand's page.",
      { proof: proofOfAll(unknown) },
    );
  },
});
