import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { readConfig } from "../../../src/app/settings/config-file.js";
import { withConfigFiles } from "../../../src/app/settings/load.js";
import { folderWith } from "../../support/anc.js";

const FULL = `# café
audit-profile = "posix-utility"
run = ["node", "dist/cli.js"]
exclude = ["generated/**"]
baseline = "ci/base.json"

[[probe]]
kind = "read"
args = ["list", "/api/users", "/dev/null", "/"]
files = "sample"

[[waiver]]
check = "p7-quiet"
paths = ["src/tables.rs"]
reason = "café"
`;

/** Reads `content` as a project's own config. `links` maps a name in the project to where it leads. */
function readOwn(content, links = {}) {
  const project = join(
    folderWith({ "app/.anc.toml": content, "app/sample/a": "", "app/notes.md": "", secret: "" }),
    "app",
  );
  for (const [name, target] of Object.entries(links)) symlinkSync(target, join(project, name));
  return readConfig(join(project, ".anc.toml"), project);
}

test.each([
  ["UTF-8", FULL],
  ["a byte-order mark and CRLF", `\uFEFF${FULL.replaceAll("\n", "\r\n")}`],
  ["UTF-16", Buffer.from(`\uFEFF${FULL}`, "utf16le")],
  ["Latin-1", Buffer.from(FULL, "latin1")],
])("a config saved in %s is read, with its paths taken from its folder", async (_, content) => {
  expect(await readOwn(content)).toEqual({
    "audit-profile": "posix-utility",
    run: ["node", "dist/cli.js"],
    exclude: ["generated/**"],
    baseline: expect.stringMatching(/^\/.*\/app\/ci\/base\.json$/),
    probe: [{ kind: "read", args: expect.any(Array), files: expect.stringMatching(/\/app\/sample$/) }],
    waiver: [{ check: "p7-quiet", paths: ["src/tables.rs"], reason: "café" }],
  });
});

test.each([
  ['audit_profile = "human-tui"', 'unknown key "audit_profile". Did you mean "audit-profile"?'],
  ['[[probe]]\nkind = "read"\narg = []', 'unknown key "arg" in probe[0]. Did you mean "args"?'],
  ['[[probe]]\nkind = "read"\nargs = []\njobs = 2', "move it above the first [[table]]"],
  [
    '[[waiver]]\ncheck = "p7-quite"\nreason = "x"',
    'unknown check id "p7-quite" in waiver[0].check. Did you mean "p7-quiet"?',
  ],
  ['[[waiver]]\ncheck = "p7-quiet"', 'waiver[0] needs the key "reason"'],
  ['[[waiver]]\ncheck = "p7-quiet"\nreason = " "', "not blank"],
  ['[probe]\nkind = "read"', "must be written as [[probe]]"],
  ['fail-on = "warning"', 'one of advice, warn, fail, bug, never, not "warning". Did you mean "warn"?'],
  ['quiet = "yes"', '"quiet" must be true or false'],
  ['[[probe]]\nkind = "read"\nargs = []\nfiles = "gone"', "names gone, which does not exist"],
  ["principle = 9", "from 1 to 8"],
  ["run = []", "must name a program"],
  ["run = 1", "a list of words"],
  ['config = "other.toml"', "cannot name another"],
  ["binary = true\nsource = true", "cannot be used with"],
  ["jobs =\u00a01", "no-break space"],
  ["jobs = 1\njobs = = 2", ":2:"],
])("%j is refused, naming the file", async (content, said) => {
  const error = await readOwn(content).catch((thrown) => thrown);
  expect(error).toMatchObject({ kind: "config", message: expect.stringContaining(said) });
  expect(error.message).toContain(".anc.toml");
});

test("a missing --config is an error", async () => {
  await expect(readConfig(join(folderWith(), "gone.toml"), null)).rejects.toThrow("gone.toml: there is no such file");
});

describe("a project's own config", () => {
  const probe = (lines) => `[[probe]]\nkind = "write"\n${lines}`;

  test.each([
    ['sandbox = "off"', "--sandbox"],
    ['pass-env = ["TOKEN"]', "--pass-env"],
  ])("cannot set %s", async (content, flag) => {
    await expect(readOwn(content)).rejects.toThrow(`pass ${flag} instead`);
  });

  test.each([
    ['baseline = "../secret"', {}],
    ['baseline = "base.json"', { "base.json": "../secret" }],
    ['badge = "out/new/b.svg"', { out: ".." }],
    ['badge = "b.svg"', { "b.svg": "../not-there-yet.svg" }],
    ['badge = "b.svg"', { "b.json": "../secret" }],
    ['command = "../secret"', {}],
    ['run = ["/bin/sh"]', {}],
    ['run = "node --require=../secret cli.js"', {}],
    ['run = ["sh", "here/../secret"]', { here: "." }],
    ['exclude = ["../**"]', {}],
    ['[[waiver]]\ncheck = "p7-quiet"\nreason = "x"\npaths = ["../secret"]', {}],
    [probe('args = ["add", "--to=../secret"]'), {}],
    [probe('args = ["add", "/etc/hosts"]'), {}],
    [probe('args = []\nfiles = ".."'), {}],
    [probe('args = []\nfiles = "sample"'), { "sample/key": "../../secret" }],
  ])("cannot leave the project by %j with links %j", async (content, links) => {
    await expect(readOwn(content, links)).rejects.toThrow("leads outside the project");
  });

  test("may use links that stay inside, and a link loop ends", async () => {
    const links = { data: "sample", "sample/b": "a", loop: "loop" };
    const values = await readOwn(`baseline = "loop"\n${probe('args = []\nfiles = "data"')}`, links);
    expect(values.probe[0].files).toMatch(/\/data$/);
  });

  test.each([
    ['badge = "notes.md"', {}],
    ['badge = "b.svg"', { "b.svg": "notes.md" }],
  ])("cannot put a badge over another kind of file: %s %j", async (content, links) => {
    await expect(readOwn(content, links)).rejects.toThrow("must name an .svg file");
  });

  test("cannot itself be a link to a file outside", async () => {
    const path = folderWith();
    symlinkSync(join(folderWith({ secret: "key = 1" }), "secret"), join(path, ".anc.toml"));
    await expect(withConfigFiles({ path }, { readsProject: true })).rejects.toThrow("is a link that leads outside");
  });

  test("gains no trust by being named with --config", async () => {
    const path = folderWith({ ".anc.toml": 'sandbox = "off"' });
    const given = { path, config: join(path, ".anc.toml") };
    await expect(withConfigFiles(given, { readsProject: true })).rejects.toThrow("--sandbox");
  });
});
