import type { Sample } from "../../model/case.js";
import { anyOf, wording } from "../vocabulary/wording.js";

interface Project {
  /** How an error or a help page names it. */
  named: RegExp;
  /** How help speaks of the tools that work on one. */
  spoken?: RegExp;
  /** By path. The first is its manifest. */
  files: Readonly<Record<string, readonly string[]>>;
}

/** Each has a target, a script or a service that is called `alpha`. */
const PROJECTS: readonly Project[] = [
  {
    named: /package\.json/,
    spoken: /\b(?:npm|node(?:\.?js)?|javascript|typescript)\b/,
    files: {
      "package.json": [
        '{"name":"sample","version":"1.0.0","main":"index.js","scripts":{"alpha":"true","start":"true","test":"true"}}',
      ],
      "index.js": ["exports.alpha = 1;"],
      "test/index.test.js": ['require("../index.js");', 'globalThis.it?.("alpha", () => {});'],
    },
  },
  {
    named: /pyproject\.toml/,
    spoken: /\bpython\b/,
    files: {
      "pyproject.toml": ["[project]", 'name = "sample"', 'version = "1.0.0"'],
      "sample/__init__.py": ["ALPHA = 1"],
      "tests/test_sample.py": ["def test_alpha():", "    assert 1 + 1 == 2"],
    },
  },
  {
    named: /Cargo\.toml/,
    spoken: /\b(?:rust|cargo|crates?)\b/,
    files: {
      "Cargo.toml": ["[package]", 'name = "sample"', 'version = "1.0.0"', 'edition = "2021"'],
      "src/main.rs": ["fn main() {}"],
    },
  },
  {
    named: /\bgo\.mod\b|\bmain module\b/,
    spoken: /\bgo (?:source|code|files?|packages?|modules?)\b|\bgolang/,
    files: { "go.mod": ["module sample"], "main.go": ["package main", "", "func main() {}"] },
  },
  {
    named: /\bCMakeLists\.txt/,
    files: {
      "CMakeLists.txt": ["cmake_minimum_required(VERSION 3.10)", "project(sample NONE)", "add_custom_target(alpha)"],
    },
  },
  { named: /\bjustfile\b/, files: { justfile: ["alpha:", "    @echo alpha"] } },
  {
    named: /\bTaskfile\b/,
    files: { "Taskfile.yml": ['version: "3"', "tasks:", "  default: echo alpha", "  alpha: echo alpha"] },
  },
  { named: /\bmakefile\b|\bto make target\b/, files: { Makefile: ["alpha:", "\t@echo alpha"] } },
  {
    named: /\.tf\b/,
    spoken: /\b(?:terraform|opentofu)\b/,
    files: { "main.tf": ['resource "terraform_data" "alpha" {}', "", 'output "alpha" {', '  value = "alpha"', "}"] },
  },
  {
    named: /\bChart\.yaml/,
    spoken: /\bhelm charts?\b/,
    files: {
      "Chart.yaml": ["apiVersion: v2", "name: sample", "version: 1.0.0"],
      "values.yaml": ["name: alpha"],
      "templates/map.yaml": ["apiVersion: v1", "kind: ConfigMap", "metadata:", "  name: {{ .Values.name }}"],
    },
  },
  {
    named: /\bcompose(?:\.ya?ml| file)\b/,
    files: { "compose.yaml": ["services:", "  alpha:", "    image: alpha"] },
  },
];

export const REPOSITORY: Sample = { path: ".git", repository: true, history: true };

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

function samplesOfProject(project: Project | undefined): Sample[] {
  return Object.entries(project?.files ?? {}).map(([path, lines]) => ({ path, lines }));
}

function timesIn(text: string, pattern?: RegExp): number {
  return (pattern && text.match(new RegExp(pattern, "gi"))?.length) ?? 0;
}

/** The files of the smallest project that an error asks for. */
export function projectAskedFor(error: string): Sample[] {
  if (WANTS_REPOSITORY.test(error)) return [REPOSITORY];
  return samplesOfProject(PROJECTS.find(({ named }) => timesIn(error, named) > 0));
}

/** The project that a text names most, in a repository if it speaks of git. */
export function projectSpokenOf(text: string): Sample[] {
  const weightOf = ({ named, spoken }: Project): number => 2 * timesIn(text, named) + timesIn(text, spoken);
  const [most] = PROJECTS.filter((project) => weightOf(project) > 0).sort((a, b) => weightOf(b) - weightOf(a));
  return [...samplesOfProject(most), ...(/\bgit\b/i.test(text) ? [REPOSITORY] : [])];
}
