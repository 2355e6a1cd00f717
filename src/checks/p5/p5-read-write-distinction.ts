import { isNamedToRead } from "../../interpret/cases/roles.js";
import { readsThatSendWrites } from "../../interpret/faults/server-requests.js";
import { readsThatWrite } from "../../interpret/faults/writes.js";
import { describesWrite, onlyReads, writingCommands } from "../../interpret/tree/effects.js";
import { leaves, nameOf, summaryOf } from "../../interpret/tree/nodes.js";
import { proofOfListing } from "../../interpret/tree/proof.js";
import { effectOfVerb } from "../../interpret/vocabulary/verbs.js";
import type { CommandNode, CommandTree } from "../../model/help.js";
import { unlessRunsFault } from "../from-runs/findings.js";
import { defineTreeCheck, findingOn, namesOf, SHOWN } from "../from-tree/define.js";
import { type Miss, miss, notApplicable, pass, type Support, type Verdict } from "../verdict.js";

const MOVE_THE_WRITE = "Move the write to a command whose name says so, or behind a flag.";

function isNamedLikeRead({ name }: CommandNode): boolean {
  const effect = effectOfVerb(name.slice(name.lastIndexOf(":") + 1));
  return effect === "read" || effect === "list" || /^(?:check|verify|validate)$/.test(name);
}

function judgeSummaries(tree: CommandTree): Verdict {
  const commands = leaves(tree);
  const read = commands.find((node) => isNamedLikeRead(node) || onlyReads(node));
  const [write] = writingCommands(tree);
  const misnamed = commands.filter((node) => isNamedLikeRead(node) && describesWrite(node));
  const listing = (nodes: readonly CommandNode[]): Support => ({
    proof: nodes.slice(0, SHOWN).map((node) => proofOfListing(tree, node)),
  });
  const fault = (kind: string, nodes: readonly CommandNode[], said: string): Miss => ({
    ...listing(nodes),
    kind,
    findings: nodes.map((node) => findingOn(tree, node, kind, `\`${nameOf(node)}\` ${said}.`)),
  });
  if (misnamed.length > 0)
    return miss(
      "low",
      `Named like a read, but described as a write: ${namesOf(misnamed)}.`,
      fault("read-described-as-write", misnamed, "is named like a read, but described as a write"),
    );
  if (!read || !write) return notApplicable("it does not have both read and write commands");
  // A command that only its group's synopsis shows is covered by the group's summary.
  const silent = commands.filter(
    (node) => !summaryOf(node) && !node.unread && (node.page !== null || node.path.length === 1),
  );
  if (silent.length > 0)
    return miss(
      "medium",
      `No summary says what these do: ${namesOf(silent)}.`,
      fault("no-summary", silent, "has no summary"),
    );
  return pass("medium", listing([read, write]));
}

export const readWriteDistinction = defineTreeCheck({
  id: "p5-read-write-distinction",
  label: "Reads and writes can be told apart",
  covers: ["p5-must-read-write-distinction"],
  appliesWhen: "it has read and write commands",
  passesWhen:
    "every command has a summary, and none that is named like a read describes a write or is seen to change data, here or on a server",
  why: "An agent explores with the commands that look safe.",
  fix: "Give every command a one-line summary, and name a command that changes anything with a verb that says so.",
  reads: ["plain", "repeat", "contact"],
  sees: { by: "plain", on: isNamedToRead },
  judge: (scope) =>
    unlessRunsFault(judgeSummaries(scope.tree), [readsThatWrite, readsThatSendWrites], scope, {
      fixes: { "read-writes": MOVE_THE_WRITE, "read-sends-write": MOVE_THE_WRITE },
    }),
});
