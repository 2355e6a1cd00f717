import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { execa } from "execa";
import { expect } from "vitest";
import { folderWith } from "./anc.js";

/** Under the names that anc's samples, and the tools of these tests, write to. */
const NAMES = [
  "books",
  "features",
  "shelf.json",
  "package.json",
  "sample.txt",
  "sample.json",
  "samples/1.txt",
  "out.txt",
  ".gitconfig",
  ".git/config",
];

function contentsOf(folder) {
  const paths = readdirSync(folder, { recursive: true }).sort();
  return paths.map((path) => [path, statSync(join(folder, path)).isFile() && readFileSync(join(folder, path), "utf8")]);
}

/**
 * Runs the line in a folder and a home that hold data, and asserts that neither changes. `folder` is where it is pasted,
 * and `path` is put on PATH.
 */
export async function pasted(line, { folder, path, shell = "sh" } = {}) {
  const data = Object.fromEntries(NAMES.map((name) => [name, "the user's own\n"]));
  const [cwd, home] = [folder ?? folderWith(data), folderWith(data)];
  const before = [cwd, home].map(contentsOf);
  const env = {
    HOME: home,
    XDG_DATA_HOME: home,
    GIT_DIR: join(cwd, ".git"),
    PATH: [path, process.env.PATH].filter(Boolean).join(":"),
  };
  const result = await execa(shell, ["-c", line], { cwd, env, reject: false, all: true, stripFinalNewline: false });
  expect([cwd, home].map(contentsOf)).toEqual(before);
  return result;
}
