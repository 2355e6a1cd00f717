import { join } from "node:path";
import { readText } from "../io/read-text.js";
import { assemble } from "./assemble.js";
import { listSourceFiles, type WalkOptions } from "./files/walk.js";
import { scanFiles } from "./scan.js";
import type { Source } from "./types.js";

const NAMED_FILES = 10;

/** The `ctrlc` crate takes SIGTERM only when a manifest turns on its `termination` feature. */
async function settleSigterm(source: Source, root: string, manifests: readonly string[]): Promise<void> {
  const { sigterm } = source.sites;
  const certain = sigterm.filter(({ traits }) => !traits.includes("needs-termination"));
  if (certain.length === sigterm.length) return;
  const texts = await Promise.all(manifests.map((path) => readText(join(root, path)).catch(() => "")));
  if (!texts.some((text) => /^[^#\n]*["'/]termination["']/m.test(text))) source.sites.sigterm = certain;
}

export async function readProjectSource(options: WalkOptions, notify: (message: string) => void): Promise<Source> {
  const { files, manifests, unread } = await listSourceFiles(options);
  const scan = await scanFiles(options.root, files, options.includeTests);
  const source = assemble(scan.scanned, [...unread, ...scan.unread], options);
  await settleSigterm(source, options.root, manifests);

  const kept = new Set(source.files.map(({ path }) => path));
  const steppedOver = scan.scanned.flatMap(({ file: { path }, syntaxError }) =>
    syntaxError?.local && kept.has(path)
      ? `Could not parse part of ${path}:${syntaxError.line}; the rest of it was checked.`
      : [],
  );
  const notices = [
    ...source.unread.map(({ path, reason }) => `Could not read ${path}: ${reason}.`),
    ...steppedOver.sort(),
  ];
  notices.slice(0, NAMED_FILES).forEach(notify);
  if (notices.length > NAMED_FILES) notify(`${notices.length - NAMED_FILES} more files could not be read in full.`);
  return source;
}
