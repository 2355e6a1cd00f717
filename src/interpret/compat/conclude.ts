import { distinctBy, groupBy } from "../../base/group-by.js";
import type { Case } from "../../model/case.js";
import { CHANGE_KINDS, CHANGE_LEVELS, type Change, type ChangeId, type Comparison } from "../../model/compat.js";
import { type CasesLeftOut, GAPS, type Gap, type Snapshot } from "../../model/snapshot.js";
import type { Pasted } from "../../model/target.js";
import { toShell } from "../cases/to-shell.js";
import { complaintOf, proofOf } from "../output/proof.js";
import { toTryLine } from "../server/try-line.js";
import { type Draft, isUnderCommand, keyOf, meets } from "./draft.js";
import { sortedBy } from "./surface.js";

/** The changes that one case showed. */
export interface Shown {
  case: Case;
  drafts: readonly Draft[];
}

export interface Findings {
  /** From the two helps, and the trials of what left them. */
  listed: readonly Draft[];
  shown: readonly Shown[];
  /** One for each case that was not compared. */
  gaps: readonly Gap[];
  storedData: number;
}

const STOPS_A_COMMAND: readonly ChangeId[] = ["now-fails", "now-prompts", "operand-required", "flag-required"];
const ABOUT_A_COMMAND: readonly ChangeId[] = ["command-removed", "command-added", "left-help"];

export function tallyOf(gaps: readonly Gap[], earlier: readonly CasesLeftOut[] = []): CasesLeftOut[] {
  const counts = groupBy(gaps, (gap) => gap);
  return (Object.keys(GAPS) as Gap[]).flatMap((reason) => {
    const cases = (counts.get(reason)?.length ?? 0) + (earlier.find((one) => one.reason === reason)?.cases ?? 0);
    return cases > 0 ? { reason, cases } : [];
  });
}

/** One break spoils every case that meets it. Those cases tell nothing more. */
function withoutEchoes({ listed, shown }: Findings): Draft[] {
  const named = shown.flatMap(({ drafts }) =>
    drafts.filter(({ id }) => id.endsWith("-removed") && id !== "field-removed"),
  );
  const removed = [...listed, ...named].filter(({ id }) => !STOPS_A_COMMAND.includes(id));
  const causeOf = ({ case: { invocation } }: Shown): Draft | undefined =>
    removed.find((cause) => meets(invocation, cause));
  const own = shown.map((one) => ({
    ...one,
    drafts: causeOf(one) ? one.drafts.filter((draft) => draft === causeOf(one)) : one.drafts,
  }));
  const isMain = ({ case: { kind } }: Shown): boolean => kind === "plain" || kind === "set-up";
  const stopped = own.filter(isMain).flatMap(({ drafts }) => drafts.filter(({ id }) => STOPS_A_COMMAND.includes(id)));
  const warned = own.filter(isMain).flatMap(({ drafts }) => drafts.filter(({ id }) => id === "deprecated"));
  const isEcho = (draft: Draft): boolean =>
    (draft.id === "deprecated" ? warned : draft.id.startsWith("field-") ? [] : stopped).some(
      ({ command }) => command === draft.command,
    );
  const fromCases = [
    ...own.filter(isMain).flatMap(({ drafts }) => drafts),
    ...own.filter((one) => !isMain(one)).flatMap(({ drafts }) => drafts.filter((draft) => !isEcho(draft))),
  ];
  const all = distinctBy([...listed, ...fromCases], keyOf);

  const isCommand = ({ id, command, subject }: Draft): boolean => ABOUT_A_COMMAND.includes(id) && subject === command;
  const commands = all.filter(isCommand);
  const isWithItsGroup = (draft: Draft): boolean =>
    isCommand(draft) &&
    commands.some((group) => group !== draft && group.id === draft.id && isUnderCommand(draft.command, group.command));
  const failsAfterAll = ({ id, command, subject }: Draft): boolean =>
    id === "left-help" &&
    all.some(
      (other) =>
        CHANGE_KINDS[other.id].level === "breaking" &&
        other.command === command &&
        (other.subject === subject || (other.id === "now-fails" && subject === command)),
    );
  return all.filter((draft) => !isWithItsGroup(draft) && !failsAfterAll(draft));
}

function lineFor({ run, onOldData }: Draft, pasted?: Pasted, older?: Pasted): string | null {
  if (!run || !pasted) return null;
  if (run.case.world.server) return onOldData ? null : toTryLine(run.case, pasted);
  return toShell(run.case, pasted, "exit", onOldData ? older : pasted);
}

function changeOf(draft: Draft, reproduce: string | null): Change {
  const { id, command, message, before, after, run } = draft;
  const { level, fix = null } = CHANGE_KINDS[id];
  const complaint = run && run.exitCode !== 0 ? complaintOf(run).trim().split("\n", 1)[0] : null;
  const excerpt = (run && level !== "added" && proofOf(run, complaint).excerpt) || null;
  return {
    id,
    level,
    command: command || null,
    message,
    before,
    after,
    ran: run?.command ?? null,
    excerpt,
    reproduce,
    fix,
  };
}

/** `pasted` and `older` start the new release and the old one, where those are programs. */
export function conclude(old: Snapshot, findings: Findings, pasted?: Pasted, older?: Pasted): Comparison {
  const drafts = withoutEchoes(findings).map((draft) => changeOf(draft, lineFor(draft, pasted, older)));
  const changes = sortedBy(drafts, ({ level, command }) => `${CHANGE_LEVELS.indexOf(level)} ${command ?? ""}`);
  const isMinor = changes.some(({ level, id }) => level === "added" || id === "deprecated");
  return {
    bump: changes.some(({ level }) => level === "breaking") ? "major" : isMinor ? "minor" : "patch",
    changes,
    compared: {
      ...sizeOf(old),
      cases: old.cases.length - findings.gaps.length,
      stored_data: findings.storedData,
      left_out: tallyOf(findings.gaps, old.left_out),
    },
  };
}

/** A tool without subcommands has one command. */
export function sizeOf({ commands, cases }: Snapshot): Record<"commands" | "flags" | "cases", number> {
  const flags = commands.reduce((sum, { flags = [] }) => sum + flags.length, 0);
  return { commands: Math.max(commands.length - 1, 1), flags, cases: cases.length };
}
