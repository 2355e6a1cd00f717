import { readFileSync, statSync } from "node:fs";
import { basename, dirname, posix, relative } from "node:path";
import { LineCounter, parseDocument } from "yaml";
import { AncError, messageOf } from "../base/errors.js";
import { readProblem } from "../base/io/read-problem.js";
import { decodeText } from "../base/io/read-text.js";
import { pathWithin, realPathOf } from "../base/io/stat.js";
import { oneLine } from "../base/text/control.js";
import { BrokenFile } from "../interpret/server/sources/broken-file.js";
import { harSource } from "../interpret/server/sources/har.js";
import { openApiSource } from "../interpret/server/sources/openapi.js";
import type { Load } from "../interpret/server/sources/references.js";
import type { Source } from "../model/server.js";
import type { DeclaredServer } from "../model/setting-tables.js";
import { foldersUnder, isInSamples } from "./project/files/folders.js";
import { ProjectReader } from "./project/files/reader.js";

const MB = 1024 * 1024;
/** For a file together with those that it refers to. YAML is much slower to read. */
const LARGEST = { json: 32 * MB, yaml: 8 * MB };
/** Aliases of aliases can stand for gigabytes. */
const MOST_ALIASES = 10_000;
const SEARCHED_DEPTH = 4;
const OPENAPI_NAME = /(?:^|[._-])(?:open-?api3?|swagger)(?:[._-][\w.-]*)?\.(?:json|ya?ml)$/i;

function parseJson(text: string, file: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const at = /position (\d+)/.exec(messageOf(error))?.[1] ?? (/end of JSON/.test(messageOf(error)) && text.length);
    const line = at ? `:${text.slice(0, Number(at)).split("\n").length}` : "";
    throw new BrokenFile(file + line, [], `not valid JSON (${oneLine(messageOf(error), 120)})`);
  }
}

function parseYaml(text: string, file: string): unknown {
  const lineCounter = new LineCounter();
  const document = parseDocument(text, { lineCounter, prettyErrors: false, uniqueKeys: false, merge: true });
  const [error] = document.errors;
  const place = error ? `${file}:${lineCounter.linePos(error.pos[0]).line}` : file;
  try {
    if (error) throw error;
    return document.toJS({ maxAliasCount: MOST_ALIASES });
  } catch (problem) {
    throw new BrokenFile(place, [], `not valid YAML (${oneLine(messageOf(problem), 120)})`);
  }
}

/** Reads each file once, and none outside the folder, also not through a link. */
function loaderIn(folder: string): Load {
  const reader = new ProjectReader(folder);
  const loaded = new Map<string, { content: unknown }>();
  let used = 0;
  const read = (file: string, real: string): unknown => {
    const format = /\.ya?ml$/i.test(file) ? "yaml" : "json";
    used += statSync(real).size / LARGEST[format];
    if (used > 1)
      throw new BrokenFile(
        file,
        [],
        `it is too large: anc reads ${LARGEST[format] / MB} MB of ${format.toUpperCase()} in all`,
      );
    return (format === "yaml" ? parseYaml : parseJson)(decodeText(readFileSync(real)), file);
  };
  return (file) => {
    if (!reader.hasFile(file)) return null;
    try {
      if (!loaded.has(file)) loaded.set(file, { content: read(file, reader.realPath(file) as string) });
    } catch (error) {
      throw error instanceof BrokenFile ? error : new BrokenFile(file, [], readProblem(error));
    }
    return loaded.get(file) ?? null;
  };
}

/** A file that the user's own config names may lie anywhere. Its own folder then bounds what it refers to. */
function declared(path: string, configFolder: string, open: (file: string, load: Load) => Source): Source {
  const [real, near] = [realPathOf(path) ?? path, realPathOf(configFolder) ?? configFolder];
  const root = pathWithin(near, real) === null ? dirname(real) : near;
  const [file, load] = [relative(root, real), loaderIn(root)];
  try {
    if (!load(file)) throw new BrokenFile(basename(path), [], "it is not a file");
    return open(file, load);
  } catch (error) {
    if (!(error instanceof BrokenFile)) throw error;
    throw new AncError(
      "config",
      "invalid-answers",
      `${oneLine(error.message, 600)}. Correct it, or take it out of [server].`,
    );
  }
}

/** The files that `[server]` names, the best first. */
export function declaredSource({ har, openapi, folder = "." }: DeclaredServer): Source {
  const sources = [
    ...(har ? [declared(har, folder, (file, load) => harSource(file, load(file)?.content))] : []),
    ...(openapi ? [declared(openapi, folder, openApiSource)] : []),
  ];
  return (asked) => sources.reduce<ReturnType<Source>>((reply, source) => reply ?? source(asked), null);
}

/** The project's nearest OpenAPI file. Nobody asked for it, so one that is broken stops no check. */
export function foundSource(root: string, notify: (message: string) => void): Source | null {
  const reader = new ProjectReader(root);
  const files = foldersUnder(reader, ".", SEARCHED_DEPTH, (folder) => !isInSamples(folder))
    .flatMap((folder) => reader.entries(folder).map(({ name }) => posix.join(folder, name)))
    .filter((file) => OPENAPI_NAME.test(posix.basename(file)) && reader.hasFile(file));
  let problem: BrokenFile | null = null;
  for (const file of files.slice(0, 3)) {
    try {
      const source = openApiSource(file, loaderIn(root));
      notify(`The stand-in server answers from ${oneLine(file)}.`);
      return source;
    } catch (error) {
      if (!(error instanceof BrokenFile)) throw error;
      problem ??= error;
    }
  }
  if (problem) notify(`${oneLine(problem.message, 600)}. So the stand-in server has only failures to give.`);
  return null;
}
