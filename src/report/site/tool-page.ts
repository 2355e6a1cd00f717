import { HARMS, type Scorecard } from "../../model/scorecard.js";
import { GROUP_TITLES } from "../../model/spec/principles.js";
import { causesOf, HARM_TITLES } from "../causes.js";
import { reachOf } from "../exercise.js";
import { tally } from "../findings.js";
import { agentBrief } from "./agent-brief.js";
import { badgePanel } from "./badge-panel.js";
import { PRINCIPLES, type Principle } from "./entry.js";
import { type Content, type Html, html } from "./html.js";
import { renderPage, type Site } from "./layout.js";
import { dayOf, PRINCIPLE_WORDS, scoreMethod, standingChip, tagList } from "./parts.js";
import { INDEX_PATH, linksOf } from "./paths.js";
import type { Ranked } from "./ranking.js";
import { adviceCard, causeCard, checksByGroup } from "./results.js";

function ring({ score, tone }: Ranked): Html {
  return html`
    <p class="ring ${tone}">
      <svg viewBox="0 0 40 40" aria-hidden="true"><circle cx="20" cy="20" r="18"/><circle cx="20" cy="20" r="18" pathLength="100" stroke-dasharray="${score} ${100 - score}"/></svg>
      <span class="unseen">Score </span><b>${score}%</b>
    </p>`;
}

function principleTile(principle: Principle, { results }: Scorecard, entry: Ranked): Html {
  const tile = html`<span><b>${principle}</b> <small>${PRINCIPLE_WORDS[principle].word}</small></span> ${standingChip(entry.standings[principle])}`;
  return results.some(({ group }) => group === principle)
    ? html`<li><a href="#${principle}" title="${GROUP_TITLES[principle]}">${tile}</a></li>`
    : html`<li><div>${tile}</div></li>`;
}

function placeOf({ rank, field, edition, breadth: { judged, applicable, shortfall } }: Ranked): string {
  if (shortfall) return `Not ranked: ${shortfall}`;
  return `Rank ${rank} of ${field} by spec ${edition.name}, on ${judged} of the ${applicable} checks that apply`;
}

function masthead(scorecard: Scorecard, entry: Ranked, site: Site): Html {
  const { name, version, description, tags } = entry;
  return html`
    <nav aria-label="Site"><a href="../../${INDEX_PATH}"><span aria-hidden="true">← </span>${site.title}</a></nav>
    <div class="hero">
      <div>
        <h1>${name}${version && html` <span class="version">${version}</span>`}</h1>
        ${(description !== null || tags.length > 0) && html`<p class="lede">${description}${tagList(tags)}</p>`}
        <p class="muted">${placeOf(entry)} · ${reachOf(entry.exercise)}</p>
      </div>
      ${ring(entry)}
    </div>
    <ul class="tiles" aria-label="Principles">${PRINCIPLES.map((principle) => principleTile(principle, scorecard, entry))}</ul>`;
}

/** The leaderboard's search links to each by its place in this list. */
function commandList({ commands, exercise }: Ranked): Content {
  const rows = commands.map(
    ([path, summary], index) => html`<dt id="command-${index}"><code>${path}</code></dt><dd>${summary}</dd>`,
  );
  // The list has the groups too, which are not counted anywhere else.
  const total = exercise.commands || rows.length;
  return (
    rows.length > 0 &&
    html`<h2>Commands <span class="muted">${total}</span></h2><dl class="card details commands">${rows}</dl>`
  );
}

function missSections(scorecard: Scorecard): Content {
  const causes = causesOf(scorecard);
  return HARMS.map((harm) => {
    const own = causes.filter((cause) => cause.harm === harm);
    const advice = harm === "bug" ? scorecard.advice.filter((one) => one.harm === harm) : [];
    const total = own.length + advice.length;
    return (
      total > 0 &&
      html`<h2>${HARM_TITLES[harm]} <span class="muted">${total}</span></h2>${own.map(causeCard)}${advice.map(adviceCard)}`
    );
  });
}

function runDetails(scorecard: Scorecard, entry: Ranked): Html {
  const { tool, run, anc, spec_version, audience, audit_profile, coverage_summary } = scorecard;
  const links = linksOf(entry.stem);
  const verified = (["must", "should", "may"] as const).map(
    (tier) => `${coverage_summary[tier].verified} of ${coverage_summary[tier].total} ${tier.toUpperCase()}`,
  );
  const facts: [string, Content][] = [
    ["Command", html`<code>${run.invocation}</code>`],
    ["Checked", html`${dayOf(entry.checkedAt)}, on ${run.platform.os} ${run.platform.arch}`],
    ["Checker", `anc ${anc.version}, spec ${spec_version}`],
    ["Score", scoreMethod(entry.edition)],
    ["Sandbox", run.sandbox],
    ["Tool version", tool.version],
    ["Audience", audience],
    ["Audit profile", audit_profile],
    ["Requirements verified", verified.join(", ")],
    [
      "Files",
      html`<a href="../../${links.scorecard}">scorecard</a>, <a href="../../${links.badge}">badge</a>, <a href="../../${links.endpoint}">shields.io endpoint</a>`,
    ],
  ];
  return html`<dl class="card details">${facts.map(([term, value]) => value && html`<dt>${term}</dt><dd>${value}</dd>`)}</dl>`;
}

export function renderToolPage(scorecard: Scorecard, entry: Ranked, site: Site): string {
  const { results, summary } = scorecard;
  const advice = scorecard.advice.filter(({ harm }) => harm !== "bug");
  return renderPage({
    title: `${entry.name}: ${entry.score}% · ${site.title}`,
    description: `How ready ${entry.name} is for AI agents. ${tally(summary)}.`,
    assets: site.assets.tool,
    header: masthead(scorecard, entry, site),
    main: html`
      ${agentBrief(scorecard)}
      ${badgePanel(scorecard, entry, site)}
      ${missSections(scorecard)}
      ${advice.length > 0 && html`<h2>Advice <span class="muted">not scored</span></h2>${advice.map(adviceCard)}`}
      <h2>Every check <span class="muted">${results.length}</span></h2>
      <p class="tally muted">${tally(summary)}</p>
      ${checksByGroup(results)}
      ${commandList(entry)}
      <h2>About this run</h2>
      ${runDetails(scorecard, entry)}`,
  });
}
