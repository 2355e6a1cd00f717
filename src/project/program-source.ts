import type { Language } from "../checks/define.js";
import type { Source } from "../source/types.js";
import type { Manifests, Package } from "./types.js";

function holds({ folder }: Package, path: string): boolean {
  return folder === "." || path.startsWith(`${folder}/`);
}

/** Leaves out code in other languages, such as a docs site, and that of packages which the program does not use. */
export function sourceOfProgram(source: Source, { packages, unused }: Manifests): Source {
  const languages = new Set(packages.map(({ language }) => language));
  const deepestFirst = [...packages, ...unused].sort(
    (a, b) => Number(a.folder === ".") - Number(b.folder === ".") || b.folder.length - a.folder.length,
  );
  const belongs = (path: string, language: Language | null) => {
    const owner = deepestFirst.find((each) => each.language === language && holds(each, path));
    return language === null || (languages.has(language) && !(owner && unused.includes(owner)));
  };
  const files = source.files.filter(({ path, language }) => belongs(path, language));
  const unread = source.unread.filter(({ path, language }) => belongs(path, language));
  if (files.length + unread.length === 0) return source;

  const paths = new Set(files.map(({ path }) => path));
  const own = <Found extends { file: string }>(sites: Found[]) => sites.filter(({ file }) => paths.has(file));
  return {
    files,
    unread,
    flags: own(source.flags),
    commands: own(source.commands),
    // Only the first import of a module is known, and the program may import it again.
    imports: source.imports.filter(({ language }) => languages.has(language)),
    sites: Object.fromEntries(
      Object.entries(source.sites).map(([signal, sites]) => [signal, own(sites)]),
    ) as Source["sites"],
  };
}
