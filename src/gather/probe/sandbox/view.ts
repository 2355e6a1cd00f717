import { existsSync, lstatSync, readlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { isFile, isFolder } from "../../../base/io/stat.js";
import type { Program } from "../../../model/target.js";
import { attempt } from "../system/attempt.js";
import { isWithin, realPaths } from "../system/paths.js";
import { credentialPaths, homeFolders, rootOnlyPaths } from "./credentials.js";
import { neededPaths } from "./needs.js";
import { privateFilesAround } from "./private-files.js";

/** Daemons' sockets and other programs' temporary files. */
const SHARED_FOLDERS = ["/run", "/var/run", "/tmp", "/var/tmp", "/dev/shm"];
const MOST_LINKS = 40;

export interface Layer {
  /** A real path. */
  path: string;
  kind: "shown" | "hidden-folder" | "hidden-file";
}

export interface Link {
  path: string;
  target: string;
}

/** What a probe may read, whatever the mechanism: everything, but for the layers. */
export interface View {
  /** Each lies over those before it. */
  layers: readonly Layer[];
  /** The links in hidden folders that lead to what is shown. */
  links: readonly Link[];
  homes: readonly string[];
  /** Hidden, and should read as empty rather than fail, since programs load them unasked. */
  blanked: readonly string[];
  shows(path: string): boolean;
}

/** Hides nothing, so that a trial with it tests the mechanism alone. */
export const EVERYTHING: View = { layers: [], links: [], homes: [], blanked: [], shows: () => true };

function isShown(layers: readonly Layer[], path: string): boolean {
  return (layers.findLast((layer) => isWithin(layer.path, path))?.kind ?? "shown") === "shown";
}

/** Each link that is passed on the way to `path`. */
function linksTo(path: string, mostLinks = MOST_LINKS): Link[] {
  const names = path.split("/");
  let reached = "/";
  for (const [index, name] of names.entries()) {
    reached = join(reached, name);
    const target = attempt(() => (lstatSync(reached).isSymbolicLink() ? readlinkSync(reached) : null));
    if (target === null || mostLinks === 0) continue;
    const onward = resolve(dirname(reached), target, ...names.slice(index + 1));
    return [{ path: reached, target }, ...linksTo(onward, mostLinks - 1)];
  }
  return [];
}

/** Outer paths first, and only those that change something. Of two at one path, the earlier holds. */
function stack(wanted: readonly Layer[]): Layer[] {
  const distinct = wanted.filter(({ path }, index) => wanted.findIndex((other) => other.path === path) === index);
  const layers: Layer[] = [];
  for (const layer of distinct.sort((a, b) => a.path.length - b.path.length)) {
    if (isShown(layers, layer.path) !== (layer.kind === "shown")) layers.push(layer);
  }
  return layers;
}

function hiding(path: string): Layer {
  return { path, kind: isFolder(path) ? "hidden-folder" : "hidden-file" };
}

function viewOf(wanted: readonly Layer[], rest: Omit<View, "layers" | "shows">): View {
  const layers = stack(wanted);
  const shows = (path: string): boolean => isShown(layers, path);
  const links = [...new Map(rest.links.map((link) => [link.path, link])).values()];
  return { ...rest, layers, links: links.filter(({ path }) => !shows(path)), shows };
}

function shownLayers(paths: readonly string[]): Layer[] {
  return realPaths(paths).map((path) => ({ path, kind: "shown" }));
}

export function showing(view: View, paths: readonly string[]): View {
  return viewOf([...view.layers, ...shownLayers(paths)], view);
}

/** `root` holds anc's own files, of which the probe sees only `readable`. */
export function viewFor(
  program: Pick<Program, "argv" | "folders">,
  env: Readonly<Record<string, string>>,
  { root, readable }: { root: string; readable: readonly string[] },
): View {
  const homes = realPaths(homeFolders());
  const emptied = realPaths([root, ...homes, ...SHARED_FOLDERS, tmpdir()]).filter((path) => path !== "/");
  const { paths, projects, passed } = neededPaths(program, env, emptied);
  const needed = [...paths, ...readable].filter(existsSync);
  const uncovered = realPaths(needed).filter((path) => emptied.some((folder) => isWithin(folder, path)));
  const found = privateFilesAround([...program.folders, ...projects], uncovered.filter(isFolder));
  const asked = new Set(realPaths(passed));
  const privateFiles = realPaths(found).filter((path) => !asked.has(path));
  const wanted = [
    ...emptied.map(hiding),
    ...privateFiles.map(hiding),
    ...shownLayers(needed),
    ...realPaths([...credentialPaths(), ...rootOnlyPaths()]).map(hiding),
  ];
  return viewOf(wanted, {
    links: needed.flatMap((path) => linksTo(path)),
    homes,
    blanked: privateFiles.filter(isFile),
  });
}
