import { AncError, messageOf, systemCode } from "../../base/errors.js";
import { assertWritableFolder } from "../../base/io/writable-folder.js";
import { count } from "../../base/text/phrases.js";
import { badgeEndpoint, renderBadge } from "../../report/badge.js";
import type { Site } from "../../report/site/layout.js";
import { renderLeaderboard } from "../../report/site/leaderboard.js";
import { INDEX_PATH, pathsOf } from "../../report/site/paths.js";
import { type Ranked, ranked } from "../../report/site/ranking.js";
import { renderToolPage } from "../../report/site/tool-page.js";
import { loadAssets } from "./assets.js";
import { type Collection, collect, type Filed, loadScorecard } from "./collect.js";
import { SiteFolder } from "./folder.js";
import { whileLocked } from "./lock.js";

export interface SiteOptions extends Pick<Site, "title" | "baseUrl"> {
  /** The folder of scorecards. */
  from: string;
  out: string;
  force: boolean;
  dryRun: boolean;
  onProgress?: (done: number, total: number) => void;
}

export interface BuiltSite extends Collection {
  entries: Ranked<Filed>[];
  /** Relative to the site's folder. */
  files: string[];
  removed: string[];
}

async function writeTool(folder: SiteFolder, entry: Ranked<Filed>, site: Site): Promise<void> {
  const { scorecard, text } = await loadScorecard(entry.file);
  const paths = pathsOf(entry.stem);
  await Promise.all([
    folder.write(paths.page, renderToolPage(scorecard, entry, site)),
    folder.write(paths.badge, renderBadge(scorecard)),
    folder.write(paths.scorecard, text),
    folder.write(paths.endpoint, `${JSON.stringify(badgeEndpoint(scorecard))}\n`),
  ]);
}

async function publish(collection: Collection, options: SiteOptions): Promise<BuiltSite> {
  const entries = ranked(collection.entries);
  const files = [INDEX_PATH, ...entries.flatMap(({ stem }) => Object.values(pathsOf(stem)))];
  const folder = new SiteFolder(options.out);
  folder.claim(files, options.force);
  // A scorecard that cannot be read may be that of a listed tool, whose badge must not vanish from its README.
  const removed = collection.bad.length === 0 ? folder.leftOver(files) : [];
  if (!options.dryRun) {
    const site = { title: options.title, baseUrl: options.baseUrl, assets: loadAssets() };
    for (const [index, entry] of entries.entries()) {
      await writeTool(folder, entry, site);
      options.onProgress?.(index + 1, entries.length);
    }
    await folder.write(INDEX_PATH, renderLeaderboard(entries, site));
    for (const path of removed) folder.remove(path);
    await folder.settle();
  }
  return { ...collection, entries, files, removed };
}

/** Each scorecard is read once to rank it and once more to write its pages, so memory does not grow with them. */
export async function buildSite(options: SiteOptions): Promise<BuiltSite> {
  assertWritableFolder(options.out);
  const collection = await collect(options.from);
  if (collection.entries.length === 0) {
    const problems = collection.bad.map(({ message }) => `\n  ${message}`).join("");
    const message = `${options.from} holds ${count(collection.bad.length, ".json file")} but no valid scorecard, so nothing was written.${problems}`;
    throw new AncError("runtime", "no-scorecards", message, "anc batch --help");
  }
  const build = (): Promise<BuiltSite> => publish(collection, options);
  return (options.dryRun ? build() : whileLocked(options.out, build)).catch((error: unknown) => {
    if (error instanceof AncError || systemCode(error) === undefined) throw error;
    const message = `Cannot write the site in ${options.out}: ${messageOf(error)}. Choose another --out.`;
    throw new AncError("runtime", "write-failed", message);
  });
}
