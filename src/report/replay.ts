import { groupBy } from "../base/group-by.js";
import { oneLine } from "../base/text/control.js";
import { count, listOf } from "../base/text/phrases.js";
import type { Replayed } from "../model/replay.js";
import { indented, page, paragraph, type TextStyle } from "./text-layout.js";

const TAGS = {
  "still-there": ["still there", "red"],
  "fails-now": ["fails now", "red"],
  gone: ["gone", "green"],
} as const;

export function replayDocument(replayed: readonly Replayed[], probes: number): object {
  const findings = replayed.map(({ check, finding: { id, command, case: made }, status, message, proof }) => ({
    check,
    id,
    command,
    case: made?.id ?? null,
    status,
    message,
    proof,
  }));
  const having = (wanted: Replayed["status"]): number => replayed.filter(({ status }) => status === wanted).length;
  const summary = {
    still_there: having("still-there"),
    fails_now: having("fails-now"),
    gone: having("gone"),
    not_replayed: having("not-replayed"),
  };
  return { findings, summary, probes };
}

function findingLines({ check, finding, status, message, proof }: Replayed, style: TextStyle): string[] {
  if (status === "not-replayed") return [];
  const [word, color] = TAGS[status];
  const excerpt =
    status === "gone" || !proof?.excerpt ? [] : proof.excerpt.split("\n").map((line) => style.colors.dim(`| ${line}`));
  const place = finding.command ? ` in ${finding.command}` : "";
  return [
    `${style.colors[color](`${word}:`)} ${oneLine(finding.id + place)} ${style.colors.dim(`(${oneLine(check)})`)}`,
    ...indented([...paragraph(oneLine(message), 2, style), ...excerpt], 2),
  ];
}

/** For each reason, the checks whose findings were left out for it. */
export function leftOutSentences(replayed: readonly Replayed[]): string[] {
  const byReason = groupBy(
    replayed.filter(({ status }) => status === "not-replayed"),
    ({ message }) => message,
  );
  return [...byReason].map(([reason, some]) => {
    const checks = listOf([...new Set(some.map(({ check }) => oneLine(check)))]);
    return `Not replayed: ${count(some.length, "finding")} of ${checks}. ${reason} Judge those with anc check --only.`;
  });
}

export function renderReplay(replayed: readonly Replayed[], style: TextStyle & { quiet: boolean }): string {
  const tally = Object.entries(TAGS).flatMap(([status, [word]]) => {
    const { length } = replayed.filter((each) => each.status === status);
    return length > 0 || status !== "fails-now" ? `${length} ${word}` : [];
  });
  return page([
    replayed.filter(({ status }) => !style.quiet || status !== "gone").flatMap((each) => findingLines(each, style)),
    [`${tally.join(", ")}.`, ...leftOutSentences(replayed).flatMap((sentence) => paragraph(sentence, 0, style))],
  ]);
}
