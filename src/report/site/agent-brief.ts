import { count } from "../../base/text/phrases.js";
import type { CheckResult, Finding, Proof, Scorecard, Status } from "../../model/scorecard.js";
import { isMiss } from "../../scorecard/score.js";
import { type Content, type Html, html, prose } from "./html.js";
import { type Lesson, type Lessons, lessonsOf } from "./lessons.js";
import { foldedList } from "./parts.js";
import { anchorOf } from "./results.js";

const ITEMS_SHOWN = 3;

interface Row {
  status: Status;
  /** The answer in a word or two. */
  verdict: string;
  detail: Content;
}

const NOT_KNOWN: Row = { status: "skip", verdict: "not known", detail: "No run could tell." };

function faultList(faults: readonly Finding[]): Content {
  return foldedList(faults, ITEMS_SHOWN, "items", ({ message }) => prose(message));
}

function runList(runs: readonly Proof[]): Content {
  return foldedList(runs, ITEMS_SHOWN, "items", ({ command }) => html`<code>${command}</code>`);
}

function missed({ status, evidence }: CheckResult, verdict: string, faults: readonly Finding[]): Row {
  return { status, verdict, detail: faults.length > 0 ? faultList(faults) : prose(evidence ?? "") };
}

/** For a promise that the help makes, and no run tested. */
function promised({ proof: [page] }: CheckResult): Row {
  const quote = page && html` <code>${page.command}</code> says: <q>${page.excerpt}</q>`;
  return {
    status: "skip",
    verdict: "offered",
    detail: html`The check passes on the help alone, since no run tested it.${quote}`,
  };
}

function jsonRow({ result, held, faults, flags }: Lessons["json"]): Row {
  const spellings = flags.map((flag, index) => html`${index > 0 && " or "}<code>${flag}</code>`);
  const proven =
    held.length > 0 && html`${flags.length > 0 && html`Pass ${spellings}. `}It printed JSON in ${runList(held)}`;
  if (faults.length > 0) return { status: "fail", verdict: "breaks", detail: [faultList(faults), proven] };
  if (proven) return { status: "pass", verdict: "proven", detail: proven };
  if (result && isMiss(result.status)) return missed(result, "no", []);
  return result?.status === "pass" ? promised(result) : NOT_KNOWN;
}

function promptRow({ result, faults }: Lesson, { run, advice }: Scorecard): Row {
  const waits = advice.filter(({ id }) => id === "waits-on-stdin").map(({ message }) => html`<p>${prose(message)}</p>`);
  if (result && isMiss(result.status)) {
    const row = missed(result, "seen", faults);
    return { ...row, detail: [row.detail, waits] };
  }
  if (faults.length + waits.length > 0) return { status: "warn", verdict: "seen", detail: [faultList(faults), waits] };
  if (result?.status !== "pass") return NOT_KNOWN;
  const { run: tried, reached } = run.exercise;
  const caveat = reached < tried ? `, but ${tried - reached} of them stopped early` : "";
  const detail =
    tried > 0 ? `Nothing asked or waited in ${count(tried, "command")}${caveat}.` : "No command was exercised.";
  return { status: "pass", verdict: "none seen", detail };
}

function dryRunRow({ result, held, faults }: Lesson): Row {
  const kept = held.length > 0 && html`No data changed in ${runList(held)}`;
  if (faults.length > 0) return { status: "fail", verdict: "broken", detail: [faultList(faults), kept] };
  if (result && isMiss(result.status)) {
    return kept
      ? { status: "warn", verdict: "some hold", detail: [kept, prose(result.evidence ?? "")] }
      : missed(result, "missing", []);
  }
  if (kept) return { status: "pass", verdict: "hold", detail: kept };
  return result?.status === "pass"
    ? promised(result)
    : { ...NOT_KNOWN, verdict: "not judged", detail: prose(result?.evidence ?? "No run could tell.") };
}

function reachRow({ run: { exercise } }: Scorecard): Row {
  const { commands, run, reached, reason } = exercise;
  if (run === 0)
    return {
      status: "skip",
      verdict: "not run",
      detail: prose(reason ?? "This scorecard rests on help, and on runs that do no work."),
    };
  const counts = `${run} of ${count(commands, "command")} run, and ${reached} reached.`;
  const rest = reached < run && " The others failed, often for want of a login, a server or an input.";
  const status = reached === commands ? "pass" : reached * 2 >= commands ? "warn" : "skip";
  return { status, verdict: `${reached} of ${commands}`, detail: html`${counts}${rest} ${reason && prose(reason)}` };
}

function rowOf(topic: string, { status, verdict, detail }: Row, result?: CheckResult): Html {
  return html`
    <div>
      <dt>${result ? html`<a href="#${anchorOf(result)}">${topic}</a>` : topic} <span class="chip ${status}">${verdict}</span></dt>
      <dd>${detail}</dd>
    </div>`;
}

export function agentBrief(scorecard: Scorecard): Html {
  const { json, prompts, dryRuns, errors } = lessonsOf(scorecard);
  return html`
    <section class="card panel">
      <h2>What an agent should know</h2>
      <dl class="brief">
        ${rowOf("JSON output", jsonRow(json), json.result)}
        ${rowOf("Prompts and hangs", promptRow(prompts, scorecard), prompts.result)}
        ${rowOf("Dry runs", dryRunRow(dryRuns), dryRuns.result)}
        ${errors.result && isMiss(errors.result.status) && rowOf("Failures", missed(errors.result, "mishandled", errors.faults), errors.result)}
        ${rowOf("Commands reached", reachRow(scorecard))}
      </dl>
    </section>`;
}
