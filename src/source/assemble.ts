import { emptySource } from "./empty.js";
import type { Finding } from "./extract.js";
import { byPath } from "./files/walk.js";
import { assignRoles } from "./roles.js";
import { regexOf } from "./rules/combine.js";
import type { ScannedFile } from "./scan.js";
import type { Site, Source, UnreadFile } from "./types.js";

/** Marks the files that another file declares as test modules, and drops them unless tests are wanted. */
function settleTests(scanned: readonly ScannedFile[], includeTests: boolean): ScannedFile[] {
  const isDeclared = declaredAsTest(scanned);
  return scanned.flatMap((one) => {
    if (!isDeclared(one.file.path)) return [one];
    return includeTests ? [{ ...one, file: { ...one.file, test: true } }] : [];
  });
}

function declaredAsTest(scanned: readonly ScannedFile[]): (path: string) => boolean {
  const declared = new Set(scanned.flatMap(({ testPaths }) => testPaths));
  return (path) =>
    declared.has(path) || [...path.matchAll(/\//g)].some(({ index }) => declared.has(path.slice(0, index + 1)));
}

function firstImports(scanned: readonly ScannedFile[]): Site[] {
  const first = new Map<string, Site>();
  for (const { signal, site } of scanned.flatMap(({ findings }) => findings)) {
    const key = `${site.language} ${site.name}`;
    if (signal === "import" && !first.has(key)) first.set(key, site);
  }
  return [...first.values()];
}

/** Whether a finding's rule holds in this project. */
function holdsIn(scanned: readonly ScannedFile[], imported: readonly Site[]): (finding: Finding) => boolean {
  const found = new Set(
    scanned.flatMap(({ findings }) => findings.map(({ signal, site }) => `${site.language} ${signal}`)),
  );
  const answers = new Map<string, boolean>();
  return ({ needs: { imports, alongside }, site: { language } }) => {
    if (alongside !== undefined && !found.has(`${language} ${alongside}`)) return false;
    if (imports === undefined) return true;
    const key = `${language} ${imports}`;
    if (!answers.has(key)) {
      const wanted = regexOf(imports);
      answers.set(
        key,
        imported.some((one) => one.language === language && wanted.test(one.name)),
      );
    }
    return answers.get(key) === true;
  };
}

/** In file order, and one for each signal at a place: of two rules that match there, the first in its file wins. */
function inOrder(findings: readonly Finding[]): Finding[] {
  const sorted = findings.toSorted((a, b) => a.site.line - b.site.line || a.site.column - b.site.column);
  const seen = new Set<string>();
  return sorted.filter(({ signal, site }) => {
    const key = `${signal} ${site.line} ${site.column}`;
    return !seen.has(key) && seen.add(key);
  });
}

export function assemble(
  everything: readonly ScannedFile[],
  unread: readonly UnreadFile[],
  { includeTests, entryFiles }: { includeTests: boolean; entryFiles: readonly string[] },
): Source {
  const product = settleTests(everything, includeTests).sort((a, b) => byPath(a.file, b.file));
  const imports = firstImports(product);
  const holds = holdsIn(product, imports);
  const scanned = product.map((one) => ({ ...one, findings: inOrder(one.findings.filter(holds)) }));
  const unparsed = scanned.flatMap(({ file, syntaxError }) =>
    syntaxError && !syntaxError.local
      ? [{ path: file.path, language: file.adapter.language, reason: `it does not parse at line ${syntaxError.line}` }]
      : [],
  );
  const isTest = declaredAsTest(everything);
  const source: Source = {
    ...emptySource(),
    files: assignRoles(scanned, entryFiles),
    unread: [...unread.filter(({ path }) => includeTests || !isTest(path)), ...unparsed].sort(byPath),
    imports,
  };
  const commands: Site[] = [];
  for (const { signal, site, flag } of scanned.flatMap(({ findings }) => findings)) {
    if (flag) source.flags.push({ ...site, ...flag });
    else if (signal === "command") commands.push(site);
    else if (signal !== "import") source.sites[signal as keyof Source["sites"]].push(site);
  }
  const attached = new Set(source.sites.subcommands.map(({ language }) => language));
  source.commands = commands.filter(
    ({ traits, language }) => traits.includes("nested") || (attached.has(language) && !traits.includes("root")),
  );
  return source;
}
