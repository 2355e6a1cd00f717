import { count } from "../../base/text/phrases.js";
import type { Edition } from "../../model/spec/editions.js";
import { GROUP_TITLES } from "../../model/spec/principles.js";
import { boardTable } from "./board-table.js";
import { type Entry, PRINCIPLES, type Principle } from "./entry.js";
import { type Content, type Html, html } from "./html.js";
import { renderPage, type Site } from "./layout.js";
import { dayOf, PRINCIPLE_WORDS, STANDING_KEY, scoreMethod } from "./parts.js";
import { byEdition, type Ranked } from "./ranking.js";

/** `entries` are in the order of their scores. */
function medianScore(entries: readonly Ranked[]): number {
  const middle = (entries.length - 1) / 2;
  const [above, below] = [entries[Math.floor(middle)], entries[Math.ceil(middle)]];
  return Math.round(((above?.score ?? 0) + (below?.score ?? 0)) / 2);
}

function masthead(entries: readonly Ranked[], { title }: Site): Html {
  const newest = entries.reduce((latest, { checkedAt }) => Math.max(latest, checkedAt), 0);
  const sum = (key: "run" | "reached"): number => entries.reduce((total, { exercise }) => total + exercise[key], 0);
  const field = entries.filter(({ rank }) => rank !== null);
  const figures: [string, Content][] = [
    ["Tools", entries.length],
    ["Commands run", sum("run") > 0 && sum("run")],
    ["Reached", sum("run") > 0 && sum("reached")],
    ["Badges earned", entries.filter(({ eligible }) => eligible).length],
    ["Median score", byEdition(field).length === 1 && `${medianScore(field)}%`],
    ["Last run", dayOf(newest)],
  ];
  return html`
    <h1>${title}</h1>
    <p class="lede">How well can an AI agent drive each command-line tool? Every score comes with its proof.</p>
    <dl class="figures">${figures.map(([term, value]) => value !== false && html`<div><dt>${term}</dt><dd>${value}</dd></div>`)}</dl>`;
}

function group(entries: readonly Ranked[], introduction: Content): Content {
  return entries.length > 0 && html`<section class="group">${introduction}${boardTable(entries)}</section>`;
}

/** The ranking of one edition, then the tools set apart from it. */
function groupsOf(entries: readonly Ranked[], { name }: Edition, isAlone: boolean): Content {
  return [
    group(
      entries.filter(({ rank }) => rank !== null),
      !isAlone &&
        html`<h2>Judged by spec ${name}</h2><p class="muted">Each edition has its own rules and formula, so scores of different editions are not comparable.</p>`,
    ),
    group(
      entries.filter(({ rank }) => rank === null),
      html`
        <h2>Too little judged to rank${!isAlone && `, by spec ${name}`}</h2>
        <p class="muted">A score counts only the checks that were judged. For these tools, a principle that fits every program had none, or more than a third of the checks that apply could not be judged.</p>`,
    ),
  ];
}

function principleCard(principle: Principle, entries: readonly Entry[]): Html {
  const standings = entries.map(({ standings }) => standings[principle]).filter(({ judged }) => judged > 0);
  const clean = standings.filter(({ passed, judged }) => passed === judged).length;
  const outcome =
    standings.length === 0 ? "Judged for no tool" : `Passed in full by ${clean} of ${count(standings.length, "tool")}`;
  return html`
    <li class="card">
      <h3><span class="muted">${principle}</span> ${GROUP_TITLES[principle]}</h3>
      <p>${PRINCIPLE_WORDS[principle].question}</p>
      <p class="muted">${outcome}</p>
    </li>`;
}

export function renderLeaderboard(entries: readonly Ranked[], site: Site): string {
  const key = Object.entries(STANDING_KEY).map(([status, words]) => html`<li class="chip ${status}">${words}</li>`);
  const editions = byEdition(entries).flatMap((tools) => (tools[0] ? [{ edition: tools[0].edition, tools }] : []));
  return renderPage({
    title: site.title,
    description: `How ready ${count(entries.length, "command-line tool")} are for AI agents.`,
    assets: site.assets.leaderboard,
    header: masthead(entries, site),
    main: html`
      <div class="controls">
        <div class="search" role="search" hidden>
          <input type="search" aria-label="Search the tools, their commands and their flags" placeholder="Search every tool, command and flag" autocomplete="off" autocapitalize="off" spellcheck="false">
          <output class="muted"></output>
        </div>
        <ul class="key" aria-label="Key to the principle columns">${key}</ul>
      </div>
      ${editions.map(({ edition, tools }) => groupsOf(tools, edition, editions.length === 1))}
      <p class="nothing muted" hidden>No tool matches, nor any command or flag. Try fewer words.</p>
      <h2>How to read it</h2>
      <dl class="legend">
        <dt>Score</dt><dd>${editions.map(({ edition }) => `${scoreMethod(edition)} `)}</dd>
        <dt>Judged</dt><dd>The checks that got a verdict, of those that apply to the tool. A score that rests on more says more.</dd>
        <dt>Reached</dt><dd>The commands that did their work when anc ran them, of all that the tool has. One that needs a login or a server is run, and its failure is judged, but it is not reached.</dd>
      </dl>
      <h2>The eight principles</h2>
      <p class="muted">A column shows the checks that passed, out of those that could be judged.</p>
      <ul class="principles">${PRINCIPLES.map((principle) => principleCard(principle, entries))}</ul>`,
  });
}
