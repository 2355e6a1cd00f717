import { count, listOf } from "../../base/text/phrases.js";
import type { Language } from "../../model/language.js";
import type { Confidence, Place, Proof } from "../../model/scorecard.js";
import type { Site, Source, SourceFile } from "../../model/source.js";
import { finding } from "../findings.js";
import { fromFiles, miss, pass, reading, type Support, unmeasured, type Verdict } from "../verdict.js";

const QUOTED_SITES = 3;

/** A match of a rule, or a place in a manifest. */
type Spot = Place & Partial<Pick<Site, "framework" | "language">>;

function quote(sites: readonly Spot[]): Proof[] {
  return sites
    .slice(0, QUOTED_SITES)
    .map(({ file, line, column, text }) => fromFiles(`${file}:${line}:${column}: ${text}`));
}

/** For a miss: every site as a location, the first few quoted, and the fix for what the first one uses. */
export function pointingAt(sites: readonly Spot[]): Support {
  const [first] = sites;
  return { proof: quote(sites), locations: sites, ...(first && { inUse: first.framework ?? first.language }) };
}

interface Miss<Found> {
  kind: string;
  /** What was found, in a sentence. */
  found: string;
  /** What goes wrong for an agent, in a sentence. */
  harm: string;
  /** What is wrong at one place, as a lower-case clause. */
  each(site: Found): string;
}

/** A miss with a finding for every place at fault. */
export function missAt<Found extends Spot>(
  confidence: Confidence,
  sites: readonly Found[],
  { kind, found, harm, each }: Miss<Found>,
  support: Support = {},
): Verdict {
  const findings = sites.map((site) => finding(kind, `${site.file}:${site.line}: ${each(site)}`));
  return miss(confidence, `${found} ${harm}`, { ...pointingAt(sites), ...support, kind, findings });
}

/** A miss about something that is nowhere. The locations of `support` show only where it would go. */
export function missOf(
  confidence: Confidence,
  { kind, found, harm }: Omit<Miss<Spot>, "each">,
  support: Support,
): Verdict {
  return miss(confidence, `${found} ${harm}`, { ...support, kind, findings: [finding(kind, found)] });
}

/** For a pass: a few sites prove it as well as all of them. */
export function shownBy(sites: readonly Spot[]): Support {
  const shown: Spot[] = [];
  for (const site of sites) {
    if (!shown.some(({ file, line }) => file === site.file && line === site.line)) shown.push(site);
    if (shown.length === QUOTED_SITES) break;
  }
  return { proof: quote(shown), locations: shown };
}

export function filesIn(source: Source, languages?: readonly Language[]): SourceFile[] {
  return languages ? source.files.filter((file) => languages.includes(file.language)) : source.files;
}

/** Whether the project has any code in those languages, read or not. */
export function hasCode(source: Source, languages?: readonly Language[]): boolean {
  const unread = source.unread.some(({ language }) => language !== null && (languages?.includes(language) ?? true));
  return unread || filesIn(source, languages).length > 0;
}

/** Guards a verdict that rests on not finding something, which an unread file could hold. */
export function unlessUnread(source: Source, verdict: Verdict, languages?: readonly Language[]): Verdict {
  const unread = source.unread.filter(({ language }) => language === null || (languages?.includes(language) ?? true));
  if (unread.length === 0) return verdict;
  const named = unread.map(({ path, reason }) => `${path} (${reason})`);
  // The rules did run on a file with a syntax error, so it is unlikely to hide what a miss looked for.
  if (verdict.outcome === "miss" && unread.every(({ partly }) => partly)) return { ...verdict, confidence: "medium" };
  return unmeasured(
    `anc could not read ${listOf(named, 3)}`,
    `Repair ${unread.length === 1 ? "it" : "them"}, or add to "exclude" in .anc.toml what is not product code.`,
  );
}

/** The pass of a check for an absence. `found` completes "Read 3 files: ...". */
export function passByAbsence(source: Source, found: string, languages?: readonly Language[]): Verdict {
  const proof = [reading(`Read ${count(filesIn(source, languages).length, "source file")}: ${found}.`)];
  return unlessUnread(source, pass("high", { proof }), languages);
}

/** For a miss about something that is nowhere: where the arguments are parsed, or else where the program starts. */
export function startOf({ sites, files, flags }: Source): Support {
  const [parser] = [
    ...sites["parse-exits"],
    ...sites["parse-handled"],
    ...sites["parse-throws"],
    ...sites.main,
    ...flags,
  ];
  const file = files.find(({ main }) => main) ?? files.find(({ role }) => role === "entry") ?? files[0];
  const proof = [reading(`Read ${count(files.length, "source file")}.`)];
  if (parser) return { ...pointingAt([parser]), proof };
  return { proof, ...(file && { locations: [{ file: file.path, line: 1, column: 1 }], inUse: file.language }) };
}
