import { GROUP_TITLES } from "../../model/spec/principles.js";
import { type Entry, PRINCIPLES, type Principle } from "./entry.js";
import { type Html, html } from "./html.js";
import { PRINCIPLE_WORDS, standingChip, tagList } from "./parts.js";
import { linksOf } from "./paths.js";
import type { Ranked } from "./ranking.js";

/** Of two equal shares, the one that rests on more sorts higher. Empty when there is no share. */
function sortValue(part: number, whole: number): number | "" {
  return whole === 0 ? "" : Math.round((1000 * part) / whole) * 10_000 + whole;
}

function principleCell({ standings }: Entry, principle: Principle): Html {
  const standing = standings[principle];
  return html`<td role="cell" data-value="${sortValue(standing.passed, standing.judged)}">${standingChip(standing)}</td>`;
}

function depthCells({ breadth: { judged, applicable }, exercise: { commands, run, reached } }: Entry): Html {
  const reach = run === 0 ? html`<span class="muted">not run</span>` : html`<b>${reached}</b> of ${commands}`;
  return html`
    <td role="cell" class="depth judged" data-value="${judged}"><b>${judged}</b> of ${applicable}</td>
    <td role="cell" class="depth reached" data-value="${run === 0 ? "" : reached}">${reach}</td>`;
}

// The roles repeat what the elements mean, because a browser forgets it when a phone lays the rows out as grids.
function row(entry: Ranked): Html {
  const { rank, name, stem, version, description, tags, score, tone, withheld, breadth, commands } = entry;
  const tabled = (rows: readonly string[][]): string => rows.map((cells) => cells.join("\t")).join("\n");
  return html`
    <tr role="row" data-search="${[name, description ?? "", ...tags].join(" ")}" data-summary="${entry.summary}" data-commands="${tabled(commands)}" data-flags="${tabled(entry.flags)}">
      <td role="cell" class="rank">${rank ?? "–"}</td>
      <th role="rowheader" scope="row" class="tool" data-value="${name}">
        <a href="${linksOf(stem).page}">${name}</a>${version && html` <span class="version">${version}</span>`}
        ${withheld && html`<span class="flag warn">${withheld}</span>`}
        ${(description !== null || tags.length > 0) && html`<span class="about">${description}${tagList(tags)}</span>`}
        ${breadth.shortfall && html`<span class="about shortfall">${breadth.shortfall}</span>`}
      </th>
      <td role="cell" class="score" data-value="${score}">
        <b>${score}%</b><svg class="bar ${rank === null ? "skip" : tone}" aria-hidden="true"><rect width="${score}%" height="100%"/></svg>
      </td>
      ${depthCells(entry)}
      ${PRINCIPLES.map((principle) => principleCell(entry, principle))}
    </tr>`;
}

function principleHeader(principle: Principle): Html {
  return html`<th role="columnheader" scope="col" data-sort="number" title="${GROUP_TITLES[principle]}"><span class="name">${principle}</span> <small>${PRINCIPLE_WORDS[principle].word}</small></th>`;
}

export function boardTable(entries: readonly Ranked[]): Html {
  return html`
    <table role="table" class="board">
      <caption class="unseen">Tools by score, with how much was judged, and the checks that each passed of those judged under each principle</caption>
      <thead role="rowgroup">
        <tr role="row">
          <th role="columnheader" scope="col" class="rank"><span aria-hidden="true">#</span><span class="unseen">Rank</span></th>
          <th role="columnheader" scope="col" class="tool" data-sort="text"><span class="name">Tool</span></th>
          <th role="columnheader" scope="col" class="score" data-sort="number" aria-sort="descending"><span class="name">Score</span></th>
          <th role="columnheader" scope="col" class="depth" data-sort="number" title="Checks judged, of those that apply"><span class="name">Judged</span> <small>checks</small></th>
          <th role="columnheader" scope="col" class="depth" data-sort="number" title="Commands that did their work, of all that do work"><span class="name">Reached</span> <small>commands</small></th>
          ${PRINCIPLES.map(principleHeader)}
        </tr>
      </thead>
      <tbody role="rowgroup">${entries.map(row)}</tbody>
    </table>`;
}
