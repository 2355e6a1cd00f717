import { anyOf, wording } from "../vocabulary/wording.js";
import { GIT_REPOSITORY } from "./git-repository.js";
import { type Sample, sampleOfLines } from "./samples.js";

const MANIFESTS: readonly [Sample, ...Sample[]][] = [
  [sampleOfLines("package.json", ['{"name":"sample","version":"1.0.0"}'])],
  [sampleOfLines("pyproject.toml", ["[project]", 'name = "sample"', 'version = "1.0.0"'])],
  [
    sampleOfLines("Cargo.toml", ["[package]", 'name = "sample"', 'version = "1.0.0"', 'edition = "2021"']),
    sampleOfLines("src/main.rs", ["fn main() {}"]),
  ],
  [sampleOfLines("go.mod", ["module sample"]), sampleOfLines("main.go", ["package main", "", "func main() {}"])],
];

export const WANTS_REPOSITORY = wording(
  anyOf([
    /\b(?:not|no|outside|inside|within|requires?|find)\b.{0,40}\bgit (?:repo|work|director|project)/,
    /\b(?:repository|\.git)\b.{0,20}\b(?:not found|does not exist)|\bInvalidGitRepository|\bnot find repository/,
    /\bnot in a git\b|\bfind where HEAD\b|\bgit (?:failed|error)\b|\bfailed: git /,
  ]),
  {
    matches: ["fatal: not a git repository", "Is it installed, and are you in a directory inside a Git repository?"],
    rejects: ["cloning the git repository failed"],
  },
);

/** The files of the smallest project that an error asks for. */
export function projectAskedFor(error: string): Sample[] {
  if (WANTS_REPOSITORY.test(error)) return [GIT_REPOSITORY];
  return MANIFESTS.find(([{ path }]) => error.includes(path)) ?? [];
}
