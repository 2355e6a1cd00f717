import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { repoRoot } from "./support/anc.js";

const { packages } = JSON.parse(readFileSync(join(repoRoot, "package-lock.json"), "utf8"));

// Some registries leave the field out of what npm reads, and npm then installs both builds.
test("each build for musl, and its twin for glibc, names its libc", () => {
  const forMusl = Object.keys(packages).filter((name) => name.endsWith("-musl"));
  expect(forMusl.length).toBeGreaterThan(0);
  for (const name of forMusl) {
    const twin = packages[name.replace(/musl$/, "gnu")] ?? packages[name.replace(/-musl$/, "")];
    expect([packages[name].libc, twin.libc], name).toEqual([["musl"], ["glibc"]]);
  }
});

test("no package is tied to a registry's host", () => {
  expect(Object.values(packages).filter(({ resolved }) => resolved)).toEqual([]);
});
