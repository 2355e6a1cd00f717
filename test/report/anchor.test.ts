import { join } from "node:path";
import { afterEach, expect, test, vi } from "vitest";
import { findAnchor } from "../../src/report/anchor.js";
import { scorecard } from "../fixtures/scorecards.js";
import { folderWith } from "../support/anc.js";

const ofKind = (kind) => scorecard([], { target: { kind, path: null, command: null } });
const checkout = folderWith({ "go/go.mod": "", "go/.anc.toml": "", "shell/.anc.toml": "", "bin/notes": "" });
afterEach(() => vi.unstubAllEnvs());

test.for([
  ["project", "go", { folder: "go", file: "go.mod" }],
  ["project", "shell", { folder: "shell", file: ".anc.toml" }],
  ["project", "bin", { folder: "bin", file: "notes" }],
  ["binary", "bin/notes", { folder: "bin", file: "notes" }],
  ["binary", "../notes", { folder: ".", file: "notes" }],
  ["command", null, { folder: ".", file: "notes" }],
])("a %s at %s is anchored within the checkout", ([kind, path, anchor]) => {
  vi.stubEnv("GITHUB_WORKSPACE", checkout);
  expect(findAnchor(ofKind(kind), path && join(checkout, path))).toEqual(anchor);
});

test("with no checkout, paths are relative to the project", () => {
  vi.stubEnv("GITHUB_WORKSPACE", "");
  expect(findAnchor(ofKind("project"), join(checkout, "go"))).toEqual({ folder: ".", file: "go.mod" });
});
