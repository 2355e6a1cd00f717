import { spawnSync } from "node:child_process";
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { describe, expect, test } from "vitest";
import { asRustWritesIt, scoring } from "../fixtures/scorecards.js";
import { anc, folderWith } from "../support/anc.js";

const filesOf = (name) => [
  `badge/${name}.json`,
  `badge/${name}.shields.json`,
  `badge/${name}.svg`,
  `score/${name}/index.html`,
];

function workspace(cards, files = {}) {
  const stored = Object.entries(cards).map(([name, card]) => [
    `cards/${name}.json`,
    typeof card === "string" ? card : JSON.stringify(card),
  ]);
  const cwd = folderWith({ ...Object.fromEntries(stored), ...files });
  const path = (name) => join(cwd, name);
  return {
    path,
    site: (...args) => anc(["site", "cards", "--out", "site", ...args], { cwd }),
    read: (name) => readFileSync(path(name), "utf8"),
    write: (name, text) => {
      mkdirSync(dirname(path(name)), { recursive: true });
      writeFileSync(path(name), text);
    },
    files: (folder = "site") =>
      readdirSync(path(folder), { recursive: true })
        .filter((name) => statSync(join(path(folder), name)).isFile())
        .sort(),
  };
}
const twoTools = () => ({ a: scoring(90, { name: "alpha" }), b: scoring(30, { name: "beta" }) });

test("writes the leaderboard, and for a tool of any score its page, badge, scorecard and endpoint", async () => {
  const { site, files, read } = workspace(twoTools(), { "cards/README.md": "Not a scorecard." });
  expect(await site()).toMatchObject({
    exitCode: 0,
    stdout: "Wrote 9 files for 2 tools: site/index.html\n",
    stderr: "",
  });
  expect(files()).toEqual([".anc-site", "index.html", ...filesOf("alpha"), ...filesOf("beta")].sort());
  expect(read("site/badge/beta.svg")).toContain("30%");
  expect(read("site/badge/beta.json")).toBe(read("cards/b.json"));
  expect(JSON.parse(read("site/badge/beta.shields.json"))).toMatchObject({
    schemaVersion: 1,
    message: "30%",
    color: "red",
  });
});

test.for(["g++", "my tool (v2)", "日本語", "100%#"])(
  "the addresses in the scorecard of %s lead to its files",
  async (name) => {
    const baseUrl = "https://example.com/tools";
    const card = scoring(90, { name, baseUrl });
    const { site, path, read } = workspace({ card });
    await site();
    const fileAt = (url) => `site${decodeURIComponent(url.slice(baseUrl.length))}`;
    expect(existsSync(path(fileAt(card.badge.badge_url)))).toBe(true);
    expect(read(`${fileAt(card.badge.scorecard_url)}/index.html`)).toContain(
      card.badge.embed_markdown.replace(/\)$/, "/)"),
    );
  },
);

test("--badge-base-url and --title reach the pages", async () => {
  const { site, read } = workspace(twoTools());
  await site("--badge-base-url", "https://example.com/t/", "--title", "Our tools");
  expect(read("site/score/alpha/index.html")).toContain(
    "(https://example.com/t/badge/alpha.svg)](https://example.com/t/score/alpha/)",
  );
  expect(read("site/index.html")).toContain("<h1>Our tools</h1>");
});

test("of several scorecards for one tool the newest counts, whatever its file's name or its time zone", async () => {
  const { site } = workspace({
    a: scoring(10, { startedAt: "2026-03-01T12:30:00+02:00" }),
    b: asRustWritesIt(scoring(50, { startedAt: "2026-03-01T11:00:00.123456789Z" })),
    c: scoring(90, { startedAt: "2025-12-31T23:00:00Z" }),
  });
  expect(JSON.parse((await site("--json")).stdout)).toMatchObject({
    tools: [{ name: "notes", score_pct: 50, source: "cards/b.json" }],
    superseded: ["cards/a.json", "cards/c.json"],
  });
});

test("each bad scorecard is named, the rest is built, and the exit code is 1", async () => {
  const bad = {
    cut: '{"results": [',
    list: "[]",
    future: { ...scoring(50), schema_version: "9.9" },
    nameless: scoring(50, { name: " " }),
  };
  const { site, files } = workspace({ ...twoTools(), ...bad }, { "cards/folder.json/file": "" });
  const { exitCode, stderr } = await site();
  expect(exitCode).toBe(1);
  expect(stderr.match(/(?<=cards\/)\w+/g)).toEqual(["cut", "folder", "future", "list", "nameless"]);
  expect(files()).toEqual(expect.arrayContaining(["index.html", ...filesOf("alpha"), ...filesOf("beta")]));
});

test("no name leads outside the folder, and no two names share a file", async () => {
  const names = ["../../up", "/etc/x", "..", "a/b", "a\\b", "a-b", "x", "x.shields", "nul\0", "y".repeat(400)];
  const { site, files } = workspace(Object.fromEntries(names.map((name, index) => [index, scoring(90, { name })])));
  const { exitCode, stderr } = await site();
  expect(exitCode).toBe(0);
  expect(stderr).toMatch(/"..\/..\/up" cannot be the name of a file, so its page and badge are named up-[0-9a-f]{8}/);
  const written = files(".").filter((name) => !name.startsWith("cards/"));
  expect(written).toHaveLength(2 + 4 * names.length);
  for (const name of written)
    expect(name).toMatch(/^site\/(?:\.anc-site|index\.html|badge\/[\w.-]+|score\/[\w-]+\/index\.html)$/);
});

describe("a second build", () => {
  test("of the same scorecards touches no page", async () => {
    const { site, path } = workspace(twoTools());
    await site();
    const before = statSync(path("site/index.html")).ino;
    expect((await site()).exitCode).toBe(0);
    expect(statSync(path("site/index.html")).ino).toBe(before);
  });

  test("removes the files of a tool that is gone, but none that the user added or edited", async () => {
    const mine = ["CNAME", "badge/custom.svg", "score/beta/notes.txt"];
    const cards = { ...twoTools(), c: scoring(50, { name: "gamma" }) };
    const { site, path, files, write } = workspace(
      cards,
      Object.fromEntries(mine.map((name) => [`site/${name}`, "mine"])),
    );
    await site();
    write("site/badge/beta.svg", "edited");
    for (const name of ["b", "c"]) rmSync(path(`cards/${name}.json`));
    expect((await site()).stdout).toContain("removed 7 ");
    expect(files()).toEqual([".anc-site", "index.html", "badge/beta.svg", ...mine, ...filesOf("alpha")].sort());
    expect(existsSync(path("site/score/gamma"))).toBe(false);
  });

  test("keeps the badge of a tool whose scorecard went bad", async () => {
    const { site, files, write } = workspace(twoTools());
    await site();
    write("cards/b.json", "{");
    expect((await site()).exitCode).toBe(1);
    expect(files()).toContain("badge/beta.svg");
  });

  test("deletes nothing but a site's files, whatever its ledger says", async () => {
    const { site, read, write } = workspace(twoTools());
    await site();
    const [digest] = /^\w+(?= {2}index\.html$)/m.exec(read("site/.anc-site"));
    const victims = ["../outside", "CNAME", "badge/../../outside.svg"];
    for (const name of victims) write(`site/${name}`, read("site/index.html"));
    write("site/.anc-site", read("site/.anc-site") + victims.map((name) => `${digest}  ${name}\n`).join(""));
    expect(JSON.parse((await site("--json")).stdout).removed).toEqual([]);
  });
});

test("a file that anc did not write is replaced only with --force", async () => {
  const { site, files, read } = workspace(twoTools(), { "site/index.html": "mine" });
  const refused = await site();
  expect(refused.exitCode).toBe(1);
  expect(refused.stderr).toMatch(/index\.html.*--force/);
  expect([files(), read("site/index.html")]).toEqual([["index.html"], "mine"]);
  expect((await site("--force")).exitCode).toBe(0);
  expect(read("site/index.html")).toContain("alpha");
});

test.for(["badge", "index.html", ".anc-site"])(
  "a link at %s is not written through, even with --force",
  async (name) => {
    const { site, path, files, read } = workspace(twoTools(), { "site/CNAME": "", "elsewhere/file": "mine" });
    symlinkSync(path(name === "badge" ? "elsewhere" : "elsewhere/file"), path(`site/${name}`));
    expect(JSON.parse((await site("--force", "--json")).stderr).error).toBe("path-blocked");
    expect([files("elsewhere"), read("elsewhere/file")]).toEqual([["file"], "mine"]);
  },
);

test("--dry-run lists the files and writes none", async () => {
  const { site, path } = workspace(twoTools());
  const report = JSON.parse((await site("--dry-run", "--json")).stdout);
  expect(report.files.toSorted()).toEqual(["index.html", ...filesOf("alpha"), ...filesOf("beta")].sort());
  expect(existsSync(path("site"))).toBe(false);
});

test.for([
  ["no folder", {}, "unreadable-folder"],
  ["no .json file", { "cards/notes.txt": "" }, "no-scorecards"],
  ["no valid scorecard", { "cards/a.json": "{}" }, "no-scorecards"],
])("%s is one error, and no site", async ([, files, error]) => {
  const { site, path } = workspace({}, files);
  const { exitCode, stdout, stderr } = await site("--json");
  expect({ exitCode, stdout, error: JSON.parse(stderr).error }).toEqual({ exitCode: 1, stdout: "", error });
  expect(existsSync(path("site"))).toBe(false);
});

test("two builds into one folder leave a site that the next build takes as its own", async () => {
  const cards = Array.from({ length: 30 }, (_, index) => [index, scoring(90, { name: `tool${index}` })]);
  const { site, files } = workspace(Object.fromEntries(cards));
  const both = await Promise.all([site("--title", "One"), site("--title", "Two")]);
  for (const { exitCode, stderr } of both) if (exitCode !== 0) expect(stderr).toContain("Another anc is building");
  expect(await site("--title", "Three")).toMatchObject({ exitCode: 0, stderr: "" });
  expect(files()).not.toContain(".anc-site.lock");
});

test("a build stops at the lock of one that runs, and takes over that of one that was killed", async () => {
  const { site, files, write } = workspace(twoTools(), { "site/.anc-site.lock": String(process.pid) });
  expect(JSON.parse((await site("--json")).stderr).error).toBe("site-busy");
  expect(files()).toEqual([".anc-site.lock"]);
  write("site/.anc-site.lock", String(spawnSync("true").pid));
  expect((await site()).exitCode).toBe(0);
});
