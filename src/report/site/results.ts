import { count } from "../../base/text/phrases.js";
import { findCheck } from "../../checks/index.js";
import type { Advice, CheckResult, Finding } from "../../model/scorecard.js";
import { GROUP_TITLES, GROUPS, type Group } from "../../model/spec/principles.js";
import { isMiss, shownStatus } from "../../scorecard/score.js";
import { standingOn } from "../../scorecard/standing.js";
import type { Cause } from "../causes.js";
import { isAmongProofs, isFinding, position, ranOf, remarksOn, splitFix, transcripts } from "../findings.js";
import { type Content, type Html, html, prose } from "./html.js";
import { foldedList, standingChip } from "./parts.js";

const LOCATIONS_SHOWN = 8;
const FAULTS_SHOWN = 3;
const CODE_LINES_SHOWN = 12;

/** Check ids from a scorecard can be any text, so an element's id keeps only what is safe in an address. */
export function anchorOf({ id }: CheckResult): string {
  return `check-${id.replace(/[^a-z0-9-]/gi, (character) => `_${character.charCodeAt(0)}_`)}`;
}

/** The Rust tool writes no fix, but anc knows one for each check that it has too. */
export function fixOf({ id, status, fix }: CheckResult): string | null {
  return fix ?? (isMiss(status) ? (findCheck(id)?.fix ?? null) : null);
}

function statusChip(result: CheckResult): Html {
  return html`<span class="chip status ${result.status}">${shownStatus(result)}</span>`;
}

function groupName(group: Group): string {
  return group === "CodeQuality" ? GROUP_TITLES[group] : `${group} ${GROUP_TITLES[group]}`;
}

function proofOf({ proof, locations }: CheckResult): Content {
  return [
    transcripts(proof).map((run) => html`<pre class="run">${run}</pre>`),
    foldedList(locations, LOCATIONS_SHOWN, "places", (location) => html`<code>${position(location)}</code>`),
  ];
}

function faultOf({ message, ran, reproduce, contradicts_help }: Finding, evidence: string | null): Html {
  const flag = contradicts_help && html`<span class="flag fail">contradicts its help</span> `;
  // The line of an earlier release makes no folder of its own.
  const lead = ran === undefined ? "To reproduce, in an empty folder:" : "To reproduce:";
  return html`
    <p>${flag}${message === evidence ? lead : prose(message)}</p>
    ${reproduce && html`<pre class="reproduce">${reproduce}</pre>`}`;
}

/** Leaves out a finding that only repeats a place, or the evidence and its proof, and has no command to copy. */
function faultsOf({ findings, evidence, proof, locations }: CheckResult): Content {
  const telling = findings.filter((finding) => {
    const { command, message, contradicts_help } = finding;
    const isShown = !finding.reproduce && (ranOf(finding) === null || isAmongProofs(finding, proof));
    const isSaid = message === evidence || (command === null && locations.length > 0);
    return contradicts_help || !isShown || !isSaid;
  });
  return foldedList(telling, FAULTS_SHOWN, "faults", (finding) => faultOf(finding, evidence));
}

export function fixBox(fix: string): Html {
  const { sentence, lead, snippet } = splitFix(fix);
  const lines = snippet.split("\n").length;
  const block = html`<pre>${snippet}</pre>`;
  const code =
    lines > CODE_LINES_SHOWN ? html`<details><summary>${lines} lines of code</summary>${block}</details>` : block;
  return html`<div class="fix"><p><b>Fix</b> ${prose(sentence)} ${lead}</p>${snippet !== "" && code}</div>`;
}

function findingCard(result: CheckResult, following: Content = null): Html {
  const { id, label, status, group, tier, layer, confidence, evidence, waiver } = result;
  const why = findCheck(id)?.why;
  const fix = fixOf(result);
  return html`
    <article class="card finding ${status}" id="${anchorOf(result)}">
      <h3>${statusChip(result)} <span>${label}</span></h3>
      <p class="facts muted"><code>${id}</code> · ${groupName(group)} · ${tier.toUpperCase()} · ${layer} · ${confidence} confidence</p>
      ${evidence && html`<p class="evidence">${prose(evidence)}</p>`}
      ${waiver && html`<p><span class="flag skip">waived</span> ${prose(waiver)}</p>`}
      ${faultsOf(result)}
      ${proofOf(result)}
      ${why && html`<p class="muted"><b>Why</b> ${prose(why)}</p>`}
      ${fix && fixBox(fix)}
      ${following}
    </article>`;
}

/** A miss, with those that follow from it folded away inside. */
export function causeCard({ result, folded }: Cause): Html {
  const summary = `${count(folded.length, "more check")} ${folded.length === 1 ? "misses" : "miss"} with it`;
  const cards = folded.map((other) => findingCard(other));
  return findingCard(result, cards.length > 0 && html`<details><summary>${summary}</summary>${cards}</details>`);
}

export function adviceCard({ id, message, fix }: Advice): Html {
  return html`<article class="card finding skip"><h3><code>${id}</code></h3><p class="evidence">${prose(message)}</p>${fixBox(fix)}</article>`;
}

function checkRow(result: CheckResult): Html {
  const { id, label, evidence } = result;
  const title = html`${statusChip(result)} <span class="label">${label}</span> <code class="muted">${id}</code>${!isFinding(result) && remarksOn(result).map((remark) => html` <span class="muted">${remark}</span>`)}`;
  if (isFinding(result)) return html`<li><a class="check" href="#${anchorOf(result)}">${title}</a></li>`;
  if (!evidence && result.proof.length + result.locations.length === 0) {
    return html`<li class="check" id="${anchorOf(result)}">${title}</li>`;
  }
  return html`
    <li><details id="${anchorOf(result)}">
      <summary class="check">${title}</summary>
      <div class="shown">${evidence && html`<p class="evidence">${prose(evidence)}</p>`}${proofOf(result)}</div>
    </details></li>`;
}

/** Every check under its principle: misses link to their cards, and the rest unfold to their proof. */
export function checksByGroup(results: readonly CheckResult[]): Content {
  const order = (result: CheckResult): number => (isFinding(result) ? 0 : result.status === "pass" ? 1 : 2);
  return GROUPS.map((group) => {
    const own = results.filter((result) => result.group === group).sort((a, b) => order(a) - order(b));
    return (
      own.length > 0 &&
      html`
        <section class="card group" id="${group}">
          <h3>${groupName(group)} ${standingChip(standingOn(group, own))}</h3>
          <ul>${own.map(checkRow)}</ul>
        </section>`
    );
  });
}
