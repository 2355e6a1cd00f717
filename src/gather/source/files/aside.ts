import { posix } from "node:path";
import type { Language } from "../../../model/language.js";
import type { Manifests, Package } from "../../../model/project.js";
import { candidatesOf, contendersAmong } from "../../project/choose.js";
import type { ListedFile } from "./walk.js";

const RELEASE_SCRIPT = /^(?:make[-_])?(?:release|publish|bump)(?:[-_](?:version|notes))?\.(?:py|[cm]?[jt]s)$/;

interface Programs {
  manifests: Manifests;
  bin: string | null;
  entryFiles: readonly string[];
}

type Test = (file: ListedFile) => boolean;

function folderOf(path: string): string {
  const folder = posix.dirname(path);
  return folder === "." ? "" : `${folder}/`;
}

/** Code under a manifest of its own that no meant program is built from: a plug-in, an editor extension, a test server. */
function inOtherPackage({ packages, unused, mainFiles }: Manifests, manifestFiles: readonly string[]): Test {
  if (mainFiles.length === 0) return () => false;
  const needed = new Set(packages.flatMap(({ dependencies }) => dependencies.map(({ name }) => posix.basename(name))));
  const isOther = (manifest: string): boolean => {
    const folder = posix.dirname(manifest);
    if (folder === "." || packages.some((each) => each.folder === folder)) return false;
    if (mainFiles.some((file) => file.startsWith(`${folder}/`))) return false;
    // A package outside the workspace may still be a dependency by path, and `setup.py` may be a module's name.
    const isDeclared = unused.some((each) => each.folder === folder);
    return isDeclared || (!needed.has(posix.basename(folder)) && !manifest.endsWith("/setup.py"));
  };
  const others = manifestFiles.filter(isOther);
  return ({ packagePrefix, adapter }) =>
    others.some((manifest) => folderOf(manifest) === packagePrefix && adapter.manifest.test(posix.basename(manifest)));
}

/** A script beside the manifest of a package that keeps its code in `src/`. */
function besideSource(files: readonly ListedFile[], entryFiles: readonly string[]): Test {
  const inSource = files.filter(({ path, packagePrefix }) => path.startsWith(`${packagePrefix}src/`));
  const laidOut = new Set(inSource.map(({ packagePrefix, adapter }) => `${adapter.language} ${packagePrefix}`));
  const startsAtTop = new Set(entryFiles.map(folderOf));
  return ({ path, packagePrefix, adapter }) =>
    folderOf(path) === packagePrefix &&
    laidOut.has(`${adapter.language} ${packagePrefix}`) &&
    entryFiles.some((entry) => entry.startsWith(packagePrefix)) &&
    !startsAtTop.has(packagePrefix);
}

/** A Python script that is neither in a package nor in the folder of a program. */
function outsidePackages(files: readonly ListedFile[], entryFiles: readonly string[]): Test {
  const homes = [...entryFiles, ...files.flatMap(({ path }) => (path.endsWith("/__init__.py") ? path : []))];
  const topOf = (path: string, prefix: string): string => prefix + (/^[^/]+\//.exec(path.slice(prefix.length)) ?? "");
  const topsByPackage = new Map<string, Set<string> | null>();
  const topsOf = (prefix: string): Set<string> | null => {
    const isOwn = (path: string): boolean => path.startsWith(prefix) && path.endsWith(".py");
    return entryFiles.some(isOwn) ? new Set(homes.filter(isOwn).map((home) => topOf(home, prefix))) : null;
  };
  return ({ path, packagePrefix, adapter }) => {
    if (adapter.language !== "python" || entryFiles.includes(path)) return false;
    if (!topsByPackage.has(packagePrefix)) topsByPackage.set(packagePrefix, topsOf(packagePrefix));
    const tops = topsByPackage.get(packagePrefix);
    return Boolean(tops && !tops.has(packagePrefix) && !tops.has(topOf(path, packagePrefix)));
  };
}

/**
 * A release script, a web site, a template or a helper, in a language that the program is not written in. A compiled
 * package may be an extension of the program; a package of scripts with no program is the repository's tooling.
 */
function inOtherLanguage(
  files: readonly ListedFile[],
  { packages, mainFiles }: Manifests,
  entryFiles: readonly string[],
): Test {
  const isPart = ({ language, programs }: Package): boolean =>
    mainFiles.length === 0 || programs.length > 0 || language === "rust" || language === "go";
  const started = files.filter(({ path }) => entryFiles.includes(path)).map(({ adapter }) => adapter.language);
  const languages = new Set<Language>([...packages.filter(isPart).map(({ language }) => language), ...started]);
  const isKnown = files.some(({ adapter }) => languages.has(adapter.language));
  return ({ adapter }) => isKnown && !languages.has(adapter.language);
}

function releasesProject(entryFiles: readonly string[]): Test {
  return ({ path, packagePrefix }) =>
    entryFiles.length > 0 && !entryFiles.includes(path) && RELEASE_SCRIPT.test(path.slice(packagePrefix.length));
}

/** The files of the programs that a user may mean, which are product code in a folder of any name. */
export function mainFilesOf({ manifests: { packages, unused }, bin }: Programs): string[] {
  const programs = candidatesOf([...packages, ...unused]);
  return [...contendersAmong(programs), ...programs.filter(({ name }) => name === bin)].flatMap(
    ({ file }) => file ?? [],
  );
}

/** Marks the files that the manifests show to be no part of the program. */
export function setAside(
  files: readonly ListedFile[],
  manifestFiles: readonly string[],
  { manifests, entryFiles }: Programs,
): ListedFile[] {
  const tests = [
    inOtherPackage(manifests, manifestFiles),
    besideSource(files, entryFiles),
    outsidePackages(files, entryFiles),
    inOtherLanguage(files, manifests, entryFiles),
    releasesProject(entryFiles),
  ];
  return files.map((file) => (!file.test && tests.some((test) => test(file)) ? { ...file, aside: true } : file));
}
