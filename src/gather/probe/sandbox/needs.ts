import { existsSync, readFileSync } from "node:fs";
import { basename, delimiter, dirname, extname, join, resolve } from "node:path";
import { readHead } from "../../../base/io/executable.js";
import { hasRunBit } from "../../../base/io/search-path.js";
import { isFile, isFolder } from "../../../base/io/stat.js";
import type { Program } from "../../../model/target.js";
import { attempt } from "../system/attempt.js";
import { entriesOf, foldersAbove, isWithin, realPaths } from "../system/paths.js";

const PROJECT_MARKS = ["package.json", "pyproject.toml", "setup.py", "Cargo.toml", "go.mod", "Gemfile", ".git"];
const ENVIRONMENT_MARKS = ["pyvenv.cfg", "conda-meta"];
const CODE_FOLDERS = ["bin", "lib", "lib64", "libexec"];
const CODE_FILE = /\.(?:[cm]?[jt]s|pyz?|jar|rb|pl|phar|dll|sh)$/;
/** Folders of a home that many programs keep their data in. */
const COMMON_FOLDERS = [".local", ".local/share", ".config", ".cache", "Library", "Library/Application Support"];
/** Folders of a home in which a download lies among things that have nothing to do with it. */
const PERSONAL_FOLDERS = ["Downloads", "Desktop", "Documents"];
/** Full of programs, none of which links into a home. */
const SYSTEM_BIN = /^(?:\/usr)?\/s?bin$/;
/** What pip and its kin leave in site-packages for an editable install. */
const PYTHON_POINTER = /\.(?:pth|egg-link)$|^_+editable.*\.py$/;
const ABSOLUTE_PATH = /(?<=["'])\/[^"'\n\0:]+|(?<![\w.}/])\/[^\s"':;)\0]+/g;

function pathsInText(text: string): string[] {
  return (text.match(ABSOLUTE_PATH) ?? []).map((path) => resolve(path));
}

function pathsInFile(file: string): string[] {
  return pathsInText(attempt(() => readFileSync(file, "utf8")) ?? "");
}

/** Absolute paths that stand alone, after `--flag=`, or in a list. */
function pathsInWords(words: readonly string[]): string[] {
  const parts = words.flatMap((word) => [word, ...word.split(/[=:]/)]);
  return parts.filter((part) => part.startsWith("/")).map((part) => resolve(part));
}

function holdsAny(folder: string, names: readonly string[]): boolean {
  return names.some((name) => existsSync(join(folder, name)));
}

function children(folder: string): string[] {
  return entriesOf(folder).map(({ name }) => join(folder, name));
}

function linksIn(folder: string): string[] {
  return entriesOf(folder).flatMap((entry) => (entry.isSymbolicLink() ? join(folder, entry.name) : []));
}

/** A Linux desktop names them in the user's language, and lists those names. */
function personalFolders(home: string): string[] {
  const list = attempt(() => readFileSync(join(home, ".config/user-dirs.dirs"), "utf8")) ?? "";
  const listed = [...list.matchAll(/^XDG_(?:DOWNLOAD|DESKTOP|DOCUMENTS)_DIR="\$HOME\/([^"]+)"/gm)];
  return [...PERSONAL_FOLDERS, ...listed.map(([, name]) => String(name))].map((name) => join(home, name));
}

/** A script that names a secret is not shown it. One that names a program is a wrapper. */
function isCode(path: string): boolean {
  if (isFile(path)) return hasRunBit(path) || CODE_FILE.test(path);
  return basename(path) === "node_modules" || holdsAny(path, [...PROJECT_MARKS, ...ENVIRONMENT_MARKS, "bin"]);
}

/** Collects what has to stay readable. Paths may name links, and need not exist. */
class Needs {
  readonly paths = new Set<string>();
  /** The projects around the program, and where its editable packages really are. */
  readonly projects = new Set<string>();
  private readonly followed = new Set<string>();
  private readonly personal: Set<string>;
  private readonly common: Set<string>;

  constructor(private readonly hidden: readonly string[]) {
    const inHidden = hidden.flatMap((folder) => COMMON_FOLDERS.map((name) => join(folder, name)));
    this.personal = new Set(realPaths(hidden.flatMap(personalFolders)));
    this.common = new Set([...hidden, ...hidden.flatMap(foldersAbove), ...inHidden, ...this.personal]);
  }

  /** A folder that many share is never shown whole. */
  show(path: string): void {
    const [real] = realPaths([path]);
    if (real === undefined) return;
    if (!this.common.has(real)) this.paths.add(path);
    else this.showCode(path);
  }

  /** A folder on PATH, with what its programs need to run, but not the settings that are kept beside it. */
  searchFolder(folder: string): void {
    if (SYSTEM_BIN.test(folder) || !this.isNew(`search ${folder}`)) return;
    this.show(folder);
    const prefix = dirname(folder);
    if (basename(prefix) === "node_modules" || holdsAny(prefix, ENVIRONMENT_MARKS)) this.show(prefix);
    else this.showCode(prefix);
    for (const link of linksIn(folder)) {
      for (const real of realPaths([link]).filter((path) => this.isHidden(path) && isFile(path))) {
        this.paths.add(link);
        this.searchFolder(/^.*?\/node_modules\/[^/]+/.exec(real)?.[0] ?? dirname(real));
      }
    }
  }

  /** A file or folder of the program itself, with the installation around it. */
  program(path: string): void {
    for (const each of [path, ...realPaths([path])]) {
      if (!existsSync(each) || !this.isNew(`program ${each}`)) continue;
      this.show(each);
      if (isFolder(each)) this.installation(each);
      else this.wrapped(each);
    }
  }

  /** What a Python environment takes from elsewhere: its interpreter, and packages installed as editable. */
  pythonPrefix(prefix: string): void {
    if (!this.isNew(`python ${prefix}`)) return;
    const base = /^home = (.+)$/m.exec(attempt(() => readFileSync(join(prefix, "pyvenv.cfg"), "utf8")) ?? "")?.[1];
    if (base) this.program(base);
    const versions = children(join(prefix, "lib")).filter((folder) => basename(folder).startsWith("python"));
    const packages = versions.flatMap((folder) => ["site", "dist"].map((kind) => join(folder, `${kind}-packages`)));
    const pointers = packages.flatMap(children).filter((file) => PYTHON_POINTER.test(basename(file)));
    for (const source of pointers.flatMap(pathsInFile)) {
      this.show(`${source}.py`);
      this.program(source);
      this.projects.add(source);
    }
  }

  private wrapped(file: string): void {
    this.program(dirname(file));
    this.siblings(file);
    const head = readHead(file)?.toString() ?? "";
    if (head.startsWith("#!")) for (const path of pathsInText(head).filter(isCode)) this.program(path);
  }

  private installation(folder: string): void {
    const around = [folder, ...foldersAbove(folder)];
    const [nearestCommon = "/"] = around.filter((each) => this.common.has(each));
    const own = around.slice(0, around.indexOf(nearestCommon));
    const projects = own.filter((each) => holdsAny(each, [...PROJECT_MARKS, ...ENVIRONMENT_MARKS]));
    for (const project of projects) this.showProject(project);
    // As in a container whose project was copied into the home.
    if (folder === nearestCommon && holdsAny(folder, PROJECT_MARKS.slice(0, -1))) {
      for (const path of children(folder)) if (!basename(path).startsWith(".")) this.show(path);
    }
    const prefix = basename(folder) === "bin" ? dirname(folder) : folder;
    if (prefix !== folder) this.prefix(prefix);
    for (const each of [prefix, ...projects]) this.pythonPrefix(each);
    for (const each of around) this.nodeModules(join(each, "node_modules"));
  }

  /** A tool that is installed in `~/.tool/bin` keeps its token in `~/.tool`, so there only folders are shown. */
  private prefix(prefix: string): void {
    const holdsSettings = basename(prefix).startsWith(".") && this.hidden.includes(dirname(prefix));
    if (!holdsSettings || this.common.has(prefix)) this.show(prefix);
    else for (const folder of children(prefix).filter(isFolder)) this.show(folder);
  }

  /** With the packages that are linked into it. */
  private nodeModules(folder: string): void {
    if (!this.isNew(`modules ${folder}`) || !existsSync(folder)) return;
    this.show(folder);
    const scopes = children(folder).filter((path) => basename(path).startsWith("@"));
    for (const link of [folder, ...scopes].flatMap(linksIn)) {
      if (existsSync(join(link, "package.json"))) this.show(link);
    }
  }

  private showProject(folder: string): void {
    this.show(folder);
    if (holdsAny(folder, PROJECT_MARKS)) this.projects.add(folder);
  }

  /** A program that lies loose among a user's files may still import the modules beside it. */
  private siblings(file: string): void {
    const ending = extname(file);
    if (!CODE_FILE.test(ending) || !this.personal.has(dirname(file))) return;
    for (const path of children(dirname(file))) if (extname(path) === ending && isFile(path)) this.show(path);
  }

  private showCode(prefix: string): void {
    for (const name of CODE_FOLDERS) this.paths.add(join(prefix, name));
  }

  private isHidden(path: string): boolean {
    return this.hidden.some((folder) => isWithin(folder, path));
  }

  private isNew(step: string): boolean {
    return this.followed.size < this.followed.add(step).size;
  }
}

/** What the program and its toolchain read, as far as that can be told without running them. */
export function neededPaths(
  { argv, folders }: Pick<Program, "argv" | "folders">,
  { PATH = "", ...variables }: Readonly<Record<string, string>>,
  hiddenFolders: readonly string[],
): { paths: string[]; projects: string[]; passed: string[] } {
  const needs = new Needs(hiddenFolders);
  for (const path of [...pathsInWords(argv), ...folders]) needs.program(path);
  for (const folder of PATH.split(delimiter)) needs.searchFolder(folder);
  const passed = pathsInWords(Object.values(variables));
  for (const path of passed) needs.show(path);
  const { PYENV_ROOT, PYTHONUSERBASE, VIRTUAL_ENV, CONDA_PREFIX } = variables;
  const pyenvVersions = PYENV_ROOT ? children(join(PYENV_ROOT, "versions")) : [];
  for (const prefix of [...pyenvVersions, PYTHONUSERBASE, VIRTUAL_ENV, CONDA_PREFIX]) {
    if (prefix) needs.pythonPrefix(prefix);
  }
  return { paths: [...needs.paths], projects: [...needs.projects], passed };
}
