import { groupBy } from "../../base/group-by.js";
import { count, listOf } from "../../base/text/phrases.js";
import {
  breaksIn,
  type CasesLeftOut,
  type Change,
  type ChangeLevel,
  type Comparison,
  GAPS,
} from "../../model/compat.js";

export const LEVEL_TITLES: Record<ChangeLevel, string> = {
  breaking: "Breaking changes",
  notice: "Other changes",
  added: "Added",
};

/** A change, with every command that has it. */
export interface SharedChange extends Change {
  commands: string[];
}

/** A global flag that goes is one change to a reader, however many commands had it. */
export function changesAt(level: ChangeLevel, { changes }: Comparison, tool: string): SharedChange[] {
  const alike = groupBy(
    changes.filter((change) => change.level === level),
    ({ id, message }) => `${id} ${message}`,
  );
  return [...alike.values()].map((all) => ({
    ...(all[0] as Change),
    commands: all.map(({ command }) => command ?? tool),
  }));
}

export function verdictOf(comparison: Comparison): string {
  const { changes, bump } = comparison;
  const { length: breaks } = breaksIn(comparison);
  const having = (wanted: ChangeLevel): number => changes.filter(({ level }) => level === wanted).length;
  const parts = [
    breaks > 0 ? count(breaks, "breaking change") : "No breaking change",
    having("notice") > 0 && count(having("notice"), "notice"),
    having("added") > 0 && count(having("added"), "addition"),
  ];
  return `${parts.filter(Boolean).join(", ")}. That is a ${bump} release.`;
}

export function leftOutSentence(leftOut: readonly CasesLeftOut[]): string {
  const parts = leftOut.map(({ reason, cases }) => `${count(cases, "case")} (${GAPS[reason]})`);
  return parts.length > 0 ? `Left out: ${listOf(parts, parts.length)}.` : "";
}

export function sizeInWords({ commands, flags, cases }: Record<"commands" | "flags" | "cases", number>): string {
  return listOf([count(commands, "command"), count(flags, "flag"), count(cases, "case")]);
}

export function comparedSentences({ compared }: Comparison): string {
  const stored = compared.stored_data > 0 ? `, ${compared.stored_data} of them also on the old release's data` : "";
  return `Compared ${sizeInWords(compared)}${stored}. ${leftOutSentence(compared.left_out)}`.trim();
}

/** All that a reader of one annotation needs. */
export function annotationOf({ command, message, ran, reproduce, fix }: Change): string {
  const lines = [
    command ? `${command}: ${message}` : message,
    reproduce ? `Reproduce: ${reproduce}` : ran && `Ran: ${ran}`,
    fix && `Fix: ${fix}`,
  ];
  return lines.filter(Boolean).join("\n");
}
