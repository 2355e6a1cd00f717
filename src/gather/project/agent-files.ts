import { posix } from "node:path";
import { parseFrontmatter } from "../../base/text/frontmatter.js";
import { isPlaceholder } from "../../interpret/placeholders.js";
import type { FileSearch, FoundFile, Project, SkillFile } from "../../model/project.js";
import { placeOf, placeOnLine } from "./files/place.js";
import { ProjectReader } from "./files/reader.js";

const GUIDE = /^(agents?|claude|gemini)\.md$/i;
const SKILL_FILES = ["SKILL.md", "AGENTS.md"];
/** Where hosts look for the skills of people who work on a repository, and other near misses. */
const OTHER_SKILL_FOLDERS = [".claude/skills", ".agents/skills", ".codex/skills", ".cursor/skills", ".github/skills"];

function emptinessOf(text: string): string | null {
  if (text.trim() === "") return "it is empty";
  return isPlaceholder(text) ? "it is only a placeholder" : null;
}

export function findAgentGuides({ root }: Project): FileSearch<FoundFile> {
  const reader = new ProjectReader(root);
  const found = reader
    .entries(".")
    .filter(({ name }) => GUIDE.test(name))
    .flatMap(({ name: file }) => {
      const text = reader.text(file);
      return text === null ? [] : { ...placeOf({ file, text }, /^.*\w/m), fault: emptinessOf(text) };
    });
  return { found, unread: reader.unread };
}

function skillFileOf(file: string, text: string): Omit<SkillFile, "inPlace"> {
  const frontmatter = parseFrontmatter(text);
  const faulty = (fault: string, line = 1) => ({ ...placeOnLine({ file, text }, line), name: null, fault });
  if (frontmatter.status === "missing") return faulty("it has no YAML frontmatter");
  if (frontmatter.status === "invalid")
    return faulty(`its frontmatter does not parse (${frontmatter.reason})`, frontmatter.line);
  const { fields, fieldLines } = frontmatter;
  const lacking = ["name", "description"].filter((key) => typeof fields[key] !== "string" || fields[key].trim() === "");
  if (lacking.length > 0)
    return faulty(`its frontmatter has no ${lacking.join(" or ")}`, fieldLines.get(lacking[0] ?? ""));
  const body = text.replace(/^\W*---[\s\S]*?\n---/, "");
  if (isPlaceholder(`${fields.description}\n${body}`, 2)) return faulty("it is only a placeholder");
  return { ...placeOnLine({ file, text }, fieldLines.get("name") ?? 1), name: String(fields.name), fault: null };
}

function skillFilesIn(reader: ProjectReader, folders: readonly string[], inPlace: boolean): SkillFile[] {
  const files = folders.flatMap((folder) => SKILL_FILES.map((name) => posix.join(folder, name)));
  return files.flatMap((file) => {
    const text = reader.text(file);
    return text === null ? [] : { ...skillFileOf(file, text), inPlace };
  });
}

function foldersIn(reader: ProjectReader, folder: string): string[] {
  return reader.entries(folder).flatMap((entry) => (entry.isFile() ? [] : posix.join(folder, entry.name)));
}

/** In a workspace, the root of the package that ships the program counts as a root too. */
export function findSkillFiles({ root, manifests }: Project): FileSearch<SkillFile> {
  const reader = new ProjectReader(root);
  const roots = new Set([
    ".",
    ...manifests.packages.flatMap(({ folder, programs }) => (programs.length > 0 ? folder : [])),
  ]);
  const places = [...roots].flatMap((folder) => [folder, ...foldersIn(reader, posix.join(folder, "skills"))]);
  const inPlace = skillFilesIn(reader, places, true);
  const { unread } = reader;
  const elsewhere = ["skill", "skills", ...OTHER_SKILL_FOLDERS.flatMap((folder) => foldersIn(reader, folder))];
  return { found: [...inPlace, ...skillFilesIn(reader, elsewhere, false)], unread };
}
