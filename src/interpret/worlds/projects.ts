import type { Sample } from "../../model/case.js";
import { anyOf, wording } from "../vocabulary/wording.js";

const MANIFESTS: readonly [Sample, ...Sample[]][] = [
  [{ path: "package.json", lines: ['{"name":"sample","version":"1.0.0"}'] }],
  [{ path: "pyproject.toml", lines: ["[project]", 'name = "sample"', 'version = "1.0.0"'] }],
  [
    { path: "Cargo.toml", lines: ["[package]", 'name = "sample"', 'version = "1.0.0"', 'edition = "2021"'] },
    { path: "src/main.rs", lines: ["fn main() {}"] },
  ],
  [
    { path: "go.mod", lines: ["module sample"] },
    { path: "main.go", lines: ["package main", "", "func main() {}"] },
  ],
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
  if (WANTS_REPOSITORY.test(error)) return [{ path: ".git", repository: true }];
  return MANIFESTS.find(([{ path }]) => error.includes(path)) ?? [];
}
