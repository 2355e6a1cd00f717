import { groupBy } from "../../base/group-by.js";
import {
  type CasesLeftOut,
  CHANGE_KINDS,
  CHANGE_LEVELS,
  type Change,
  type Comparison,
  GAPS,
  type Gap,
} from "../../model/compat.js";
import type { Snapshot } from "../../model/snapshot.js";
import type { Pasted } from "../../model/target.js";
import { toShell } from "../cases/to-shell.js";
import { errorLineIn } from "../output/errors.js";
import { printedLines } from "../output/excerpt.js";
import { complaintOf, proofOf } from "../output/proof.js";
import { hasWord } from "../output/rejection.js";
import { toTryLine } from "../server/try-line.js";
import type { Draft } from "./draft.js";
import { type Shown, withoutEchoes } from "./echoes.js";
import { sortedBy } from "./surface.js";

export interface Findings {
  /** From the two helps, and the trials of what left them. */
  listed: readonly Draft[];
  shown: readonly Shown[];
  /** One for each case that was not compared. */
  gaps: readonly Gap[];
  storedData: number;
}

export function tallyOf(gaps: readonly Gap[], earlier: readonly CasesLeftOut[] = []): CasesLeftOut[] {
  const counts = groupBy(gaps, (gap) => gap);
  return (Object.keys(GAPS) as Gap[]).flatMap((reason) => {
    const cases = (counts.get(reason)?.length ?? 0) + (earlier.find((one) => one.reason === reason)?.cases ?? 0);
    return cases > 0 ? { reason, cases } : [];
  });
}

function lineFor({ run, onOldData }: Draft, pasted?: Pasted, older?: Pasted): string | null {
  if (!run || !pasted) return null;
  if (run.case.world.server) return onOldData ? null : toTryLine(run.case, pasted);
  return toShell(run.case, pasted, "exit", onOldData ? older : pasted);
}

/** The line of a failing run that names what changed, or else its error. */
function complaintAbout({ run, subject }: Draft): string | null {
  const complaint = run && run.exitCode !== 0 ? complaintOf(run) : "";
  const lines = printedLines(complaint);
  return lines.find((line) => subject !== "" && hasWord(line, subject)) ?? errorLineIn(complaint) ?? lines[0] ?? null;
}

function changeOf(draft: Draft, reproduce: string | null): Change {
  const { id, command, message, before, after, run } = draft;
  const { level, fix = null } = CHANGE_KINDS[id];
  const excerpt = (run && level !== "added" && proofOf(run, complaintAbout(draft)).excerpt) || null;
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
  const drafts = withoutEchoes(findings.listed, findings.shown).map((draft) =>
    changeOf(draft, lineFor(draft, pasted, older)),
  );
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
