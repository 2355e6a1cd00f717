import { join } from "node:path";
import { expect, test, vi } from "vitest";
import * as library from "../src/index.js";
import { tool } from "./cli/tools.js";
import { folderWith, repoRoot, scorecardOf } from "./support/anc.js";

vi.stubEnv("XDG_CONFIG_HOME", join(repoRoot, "test/no-config"));

test("the entry exports check and nothing more", () => {
  expect(Object.keys(library)).toEqual(["check"]);
});

test("check gives the results that the command prints", async () => {
  const { path } = tool();
  const { results } = await library.check({ path, principle: 3, jobs: undefined });
  expect(results).toEqual((await scorecardOf([path, "--principle", "3"])).results);
});

test("check reads the project's config, and does not trust it", async () => {
  const path = folderWith({ ".anc.toml": 'sandbox = "off"' });
  await expect(library.check({ path })).rejects.toMatchObject({ kind: "config", code: "untrusted-config" });
});

test.each([
  [{ auditprofile: "human-tui" }, 'Did you mean "auditProfile"?'],
  [{ principle: 0 }, "from 1 to 8"],
  [{ binary: true, source: true }, '"binary" cannot be used with "source"'],
])("check refuses %j", async (options, said) => {
  await expect(library.check(options)).rejects.toThrow(said);
});
