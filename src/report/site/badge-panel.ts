import { DEFAULT_BADGE_BASE_URL, type PlanStep, type Scorecard } from "../../model/scorecard.js";
import { obstaclesTo, shortfallIn } from "../../scorecard/badge.js";
import { planOf } from "../../scorecard/plan.js";
import { embedSnippet, urlSegment } from "../../scorecard/score.js";
import type { Entry } from "./entry.js";
import { type Html, html, prose } from "./html.js";
import type { Site } from "./layout.js";
import { linksOf } from "./paths.js";
import { anchorOf, fixBox } from "./results.js";

/** The `--badge-base-url` that the scorecard was made with, if that is a web address. */
function recordedBaseUrl({ badge }: Scorecard): string | undefined {
  return /^(https?:\/\/[^\s<>()]+)\/badge\/[^/]+\.svg$/.exec(badge.badge_url ?? "")?.[1];
}

function snippet(scorecard: Scorecard, { stem }: Entry, site: Site): Html {
  const base = (site.baseUrl ?? recordedBaseUrl(scorecard) ?? DEFAULT_BADGE_BASE_URL).replace(/\/+$/, "");
  const markdown = embedSnippet(`${base}/${linksOf(stem).badge}`, `${base}/score/${urlSegment(stem)}/`);
  return html`
    <h2>It has earned the badge</h2>
    <p>Paste this into a README.</p>
    <div class="snippet"><pre>${markdown}</pre><button type="button" hidden>Copy</button></div>
    ${
      base === DEFAULT_BADGE_BASE_URL &&
      html`<p class="muted" data-stand-in="${base}">That host serves only the tools on its own list. If you host this site, put its address there, or build it with <code>--badge-base-url</code>.</p>`
    }`;
}

/** A scorecard of an earlier release, or of the Rust tool, gives no reason of its own. */
function whyNoBadge({ badge, results }: Scorecard, { name, edition }: Entry): string {
  const reason = badge.reason ?? obstaclesTo(badge.score_pct, { results, edition, toolName: name });
  return reason ?? "This run covered only some of the checks.";
}

function stepOf({ title, checks, score_after, fix, earns_badge }: PlanStep, { results, run }: Scorecard): Html {
  const mark = shortfallIn(run.exercise) ? "the badge's score" : "earns the badge";
  const links = checks.map((id, index) => {
    const result = results.find((each) => each.id === id);
    return html`${index > 0 && ", "}${result ? html`<a href="#${anchorOf(result)}">${id}</a>` : id}`;
  });
  return html`
    <li><details>
      <summary class="step-head"><span class="step">${prose(title)}${earns_badge && html` <span class="flag pass">${mark}</span>`}</span> <span class="after muted">then ${score_after}%</span></summary>
      <div class="shown"><p class="muted">Mends ${links}</p>${fixBox(fix)}</div>
    </details></li>`;
}

/** The snippet for a tool that has earned the badge, or else why it has not; then what to fix, best first. */
export function badgePanel(scorecard: Scorecard, entry: Entry, site: Site): Html {
  const plan = scorecard.plan.length > 0 ? scorecard.plan : planOf(scorecard);
  const steps = plan.map((step) => stepOf(step, scorecard));
  return html`
    <section class="card panel">
      <img src="../../${linksOf(entry.stem).badge}" alt="agent-native: ${entry.score}%" height="20">
      ${entry.eligible ? snippet(scorecard, entry, site) : html`<h2>No badge yet</h2><p>${whyNoBadge(scorecard, entry)}</p>`}
      ${steps.length > 0 && html`<h3>The plan, best step first</h3><ol class="steps">${steps}</ol>`}
    </section>`;
}
