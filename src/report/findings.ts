import { oneLine, plainText } from "../base/text/control.js";
import { count } from "../base/text/phrases.js";
import { SENTENCE_END, wordsOfFix } from "../checks/fixes/fix-text.js";
import { samplesOf } from "../interpret/cases/argv.js";
import {
  type CheckResult,
  type Finding,
  HARMS,
  type Location,
  type Nuance,
  type PlanStep,
  type Proof,
  type Scorecard,
  type Status,
} from "../model/scorecard.js";
import { harmOf } from "../scorecard/harm.js";
import { documentOf } from "../scorecard/rows.js";
import { isMiss } from "../scorecard/score.js";

const URGENCY: readonly Status[] = ["error", "fail", "warn"];
const SENTENCE_AND_LEAD = new RegExp(String.raw`^(.*?${SENTENCE_END}) (With \w+:) ?(.*)$`);

export function isFinding({ status }: CheckResult): boolean {
  return isMiss(status) || status === "error";
}

/** anc's own errors, then by harm, and failures before warnings. The `blocking` checks lead, and waived misses come last. */
export function findingsOf({ results }: Scorecard, blocking: readonly string[] = []): CheckResult[] {
  const bandOf = ({ id, waiver }: CheckResult): number => (blocking.includes(id) ? 0 : waiver === null ? 1 : 2);
  const harmRank = (result: CheckResult): number => (result.status === "error" ? -1 : HARMS.indexOf(harmOf(result)));
  return results
    .filter(isFinding)
    .sort(
      (a, b) =>
        bandOf(a) - bandOf(b) || harmRank(a) - harmRank(b) || URGENCY.indexOf(a.status) - URGENCY.indexOf(b.status),
    );
}

/** The finding's message, led by its command unless it names that already. */
export function describeFinding({ command, message }: Finding): string {
  return command === null || message.includes(command) ? message : `${command}: ${message}`;
}

/** The command line that showed the finding. An earlier release kept only `reproduce`, with the set-up before it. */
export function ranOf({ ran, reproduce }: Finding): string | null {
  return ran ?? reproduce;
}

/** Whether one of the proofs is the finding's run, and that needs no set-up. */
export function isAmongProofs(finding: Finding, proof: readonly Proof[]): boolean {
  const { case: made } = finding;
  const needsSetUp =
    made && (Object.keys(made.world).length > 0 || samplesOf(made.invocation).length > 0 || made.twice);
  return !needsSetUp && proof.some(({ command }) => command === ranOf(finding));
}

/** The findings that say more than the result's evidence, locations and proofs do. */
export function detailedFindings({ findings, evidence, proof, locations }: CheckResult): Finding[] {
  return findings.filter((finding) => {
    const isNew = finding.message !== evidence;
    return ranOf(finding) === null ? isNew && locations.length === 0 : isNew || !isAmongProofs(finding, proof);
  });
}

/** The words of a fix. Its code is too long for a comment or an annotation. */
export function briefFix(fix: string): string {
  const words = wordsOfFix(fix);
  return words === fix.trim() ? words : `${words} \`anc plan\` gives the code.`;
}

/** A fix is a sentence, and then any code to add: on further lines, or after a `lead` such as "With clap:". */
export function splitFix(fix: string): { sentence: string; lead: string; snippet: string } {
  const [line = "", ...lines] = plainText(fix).trim().split("\n");
  const [, sentence = line, lead = "", code = ""] = SENTENCE_AND_LEAD.exec(line) ?? [];
  return { sentence, lead, snippet: (code === "" ? lines : [code, ...lines]).join("\n") };
}

/** Prose at the even places, and at the odd ones what stood between backticks. */
export function splitCodeSpans(text: string): string[] {
  return text.split(/`([^`\n]+)`(?!`)/);
}

type Counts = Scorecard["summary"] & Partial<Record<Nuance, number>>;

export function tally(summary: Counts): string {
  const statuses = (["pass", "warn", "fail", "opt_out", "n_a", "skip", "error"] as const).filter(
    (one) => one in summary,
  );
  return `${count(summary.total, "check")}: ${statuses.map((status) => `${summary[status]} ${status}`).join(", ")}`;
}

/** The tally as the scorecard's edition counts it. */
export function tallyOf(scorecard: Scorecard): string {
  return tally(documentOf(scorecard).summary);
}

/** Whether a miss is shown as one that stops nothing: it is waived, or the edition lets a tool opt out. */
export function isExcused({ waiver, nuance }: CheckResult): boolean {
  return waiver !== null || nuance === "opt_out";
}

/** A few words beside a verdict: the harm and the cause of a miss, or how much a pass saw, where that was not all. */
export function remarksOn({ status, harm, caused_by, tested }: CheckResult): string[] {
  const isPartial = status === "pass" && tested && tested.commands < tested.of;
  return [
    harm,
    caused_by && `caused by ${oneLine(caused_by)}`,
    isPartial && `tested on ${tested.commands} of ${count(tested.of, "command")}`,
  ].flatMap((remark) => remark || []);
}

/** The score after a step of the plan, and whether that is the one that the badge waits for. */
export function outcomeOf({ score_after, earns_badge }: PlanStep): string {
  return `${score_after}%${earns_badge ? ", enough for the badge" : ""}`;
}

export function position({ file, line, column }: Location): string {
  return `${file}:${line}:${column}`;
}

/** A run as it would look in a terminal. anc's own words are a comment on the command. */
export function transcript({ command, exit_code, signal, excerpt, note }: Proof): string {
  const remarks = [signal ?? (exit_code !== null && `exit ${exit_code}`), note && oneLine(note)].filter(Boolean);
  return plainText(`$ ${command}${remarks.length > 0 ? `  # ${remarks.join("; ")}` : ""}\n${excerpt}`).trimEnd();
}

/** Several excerpts of one command stand under it together. */
export function transcripts(proofs: readonly Proof[]): string[] {
  const runs: Proof[] = [];
  for (const proof of proofs) {
    const last = runs.at(-1);
    const isSameRun =
      last?.command === proof.command && last.exit_code === proof.exit_code && last.signal === proof.signal;
    if (last && isSameRun && !proof.note) last.excerpt += `\n${proof.excerpt}`;
    else runs.push({ ...proof });
  }
  return runs.map(transcript);
}
