import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { pathToFileURL } from "node:url";
import axe from "axe-core";
import { chromium } from "playwright-core";
import { afterAll, beforeAll, beforeEach, describe, expect, onTestFinished, test } from "vitest";
import { findOnPath } from "../../../src/base/io/search-path.js";
import { HOSTILE, hostileScorecard, scoring } from "../../fixtures/scorecards.js";
import { anc, folderWith, repoRoot } from "../../support/anc.js";
import { matrix } from "../../support/matrix.js";

const executablePath = findOnPath("chromium");
const PHONE = { width: 320, height: 700 };
const DESKTOP = { width: 1280, height: 800 };
const TYPES = { ".html": "text/html", ".svg": "image/svg+xml", ".json": "application/json" };

const root = folderWith();
const server = createServer((request, response) => {
  const path = decodeURIComponent(new URL(request.url, "http://localhost").pathname);
  readFile(join(root, path)).then(
    (content) => response.writeHead(200, { "content-type": TYPES[extname(path)] }).end(content),
    () => response.writeHead(404).end(),
  );
});
let browser = null;
let origin = "";
/** The tools of each site, best first: `real` from the committed scorecards, `made` from those below. */
const tools = {};

const ALPHA = {
  "index drop": "Delete an index",
  delete: "Forget a needle",
  ...Object.fromEntries(["a", "b", "c", "d", "e"].map((name) => [`show ${name}`, "Print (c++) through a pager"])),
};
const MADE = [
  scoring(90, {
    name: "alpha",
    listing: { description: "Finds needles", tags: ["search"], commands: ALPHA, flags: { "--json": "Print JSON" } },
  }),
  scoring(60, {
    name: "beta & co",
    listing: { description: null, tags: ["search", "json"], commands: { prune: "Delete old rows" } },
  }),
  scoring(30, { name: "x".repeat(120) }),
  {
    ...hostileScorecard(),
    listing: { description: HOSTILE, tags: [HOSTILE], commands: { [`evil ${HOSTILE}`]: HOSTILE } },
  },
];

async function build(name, from) {
  const { stdout, stderr, exitCode } = await anc(["site", from, "--out", join(root, name), "--json"]);
  expect(exitCode, stderr).toBe(0);
  tools[name] = JSON.parse(stdout).tools;
}

beforeAll(async () => {
  if (!executablePath) return;
  await build("real", join(repoRoot, "scorecards"));
  await build(
    "made",
    folderWith(Object.fromEntries(MADE.map((card, index) => [`${index}.json`, JSON.stringify(card)]))),
  );
  await once(server.listen(0, "127.0.0.1"), "listening");
  origin = `http://127.0.0.1:${server.address().port}`;
  browser = await chromium.launch({ executablePath });
});
afterAll(async () => {
  await browser?.close();
  server.close();
});
beforeEach(({ skip }) => skip(!executablePath, "needs Chromium (Debian: apt-get install chromium)"));

/** The test fails if the page logs an error, misses a file or asks another host for anything. */
async function open(address, options = {}) {
  const page = await browser.newPage({ viewport: DESKTOP, ...options });
  page.setDefaultTimeout(120_000);
  const problems = [];
  page.on("pageerror", (error) => problems.push(error.message));
  page.on("console", (message) => message.type() === "error" && problems.push(message.text()));
  page.on(
    "request",
    (request) => request.url().startsWith(origin) || request.url().startsWith("file:") || problems.push(request.url()),
  );
  onTestFinished(async () => {
    await page.close();
    expect(problems).toEqual([]);
  });
  await page.goto(new URL(address, origin).href);
  return page;
}

const shownNames = (page) => page.locator("tbody tr:not([hidden]) th a").allTextContents();
const sortBy = (page, name) => page.getByRole("columnheader").getByRole("button", { name }).first().click();
const badgeWidth = (page) =>
  page.getByRole("img", { name: /^agent-native/ }).evaluate((image) => image.decode().then(() => image.naturalWidth));

describe("the site of the committed scorecards", () => {
  const names = () => tools.real.map(({ name }) => name);
  /** A tool stays in its own table: the ranking, or that of the tools set apart. */
  const inTables = (arrange) =>
    [true, false].flatMap((isRanked) => arrange(tools.real.filter(({ rank }) => (rank !== null) === isRanked)));

  test("searches", async () => {
    const page = await open("/real/index.html");
    const wanted = names().toSorted((a, b) => b.length - a.length)[0];
    await page.getByRole("searchbox").fill(wanted.toUpperCase());
    expect(await shownNames(page)).toContain(wanted);
    expect((await shownNames(page)).length).toBeLessThan(names().length);
    await page.getByRole("searchbox").fill("no tool is called this");
    expect(await page.getByText("No tool matches").isVisible()).toBe(true);
    await page.getByRole("searchbox").clear();
    expect(await shownNames(page)).toEqual(names());
  });

  test.for([DESKTOP, PHONE])("sorts by name, score and principle, $width pixels wide", async (viewport) => {
    const page = await open("/real/index.html", { viewport });
    await sortBy(page, "Tool");
    expect(await shownNames(page)).toEqual(
      inTables((some) => some.map(({ name }) => name).sort(new Intl.Collator("en", { numeric: true }).compare)),
    );
    await sortBy(page, "Score");
    expect(await shownNames(page)).toEqual(names());
    await sortBy(page, "Score");
    const scores = (await page.locator("td.score").allTextContents()).map((text) => Number.parseInt(text, 10));
    expect(scores).toEqual(inTables((some) => some.map(({ score_pct }) => score_pct).reverse()));
    await sortBy(page, "P2");
    const shares = (await page.locator("tbody").first().locator("td:nth-child(7)").allTextContents()).map((text) => {
      const [, passed, judged] = /(\d+)\/(\d+)/.exec(text) ?? [null, -1, 1];
      return passed / judged;
    });
    expect(shares).toEqual(shares.toSorted((a, b) => b - a));
  });

  test("leads to a tool's page, whose badge loads, and back to the same view", async () => {
    const page = await open("/real/index.html");
    const { name, score_pct } = tools.real.at(-1);
    await page.getByRole("searchbox").fill(name);
    await sortBy(page, "Tool");
    const view = await shownNames(page);
    await page.getByRole("link", { name, exact: true }).click();
    await page.waitForURL("**/score/**");
    expect(await page.title()).toContain(`${name}: ${score_pct}%`);
    expect(await badgeWidth(page)).toBeGreaterThan(0);
    await page.goBack();
    expect(await shownNames(page)).toEqual(view);
  });

  test("works from the disk with scripts off", async () => {
    const page = await open(pathToFileURL(join(root, "real/index.html")).href, { javaScriptEnabled: false });
    expect(await shownNames(page)).toEqual(names());
    expect(await page.locator("input:visible, button:visible").count()).toBe(0);
    await page.getByRole("link", { name: names()[0], exact: true }).click();
    await page.waitForURL("**/score/**");
    expect(await page.locator(".panel img").evaluate((image) => image.naturalWidth)).toBeGreaterThan(0);
    await page.locator("summary.check").first().click();
    expect(await page.locator("details[open] .shown").isVisible()).toBe(true);
  });
});

const LOOKS = [
  ["dark", PHONE],
  ["light", DESKTOP],
];

test.for(matrix(LOOKS))(
  "in %s mode, pages fit the screen and break no accessibility rule",
  async ([colorScheme, viewport]) => {
    const paths = [
      "real/index.html",
      `real/${tools.real.at(-1).page}`,
      "made/index.html?q=e",
      ...tools.made.map(({ page }) => `made/${page}`),
    ];
    for (const path of paths) {
      const page = await open(`/${path}`, { colorScheme, viewport });
      expect(await page.evaluate(() => document.documentElement.scrollWidth), path).toBe(viewport.width);
      await page.evaluate(axe.source);
      const { violations } = await page.evaluate(() => window.axe.run({ resultTypes: ["violations"] }));
      expect(
        violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
        path,
      ).toEqual([]);
    }
  },
);

test("search reads descriptions", async () => {
  expect(await shownNames(await open("/made/index.html?q=needles+find"))).toEqual(["alpha"]);
});

test("a tag shows the tools that have it, and not those that only say the word", async () => {
  const page = await open("/made/index.html?q=json");
  expect(await shownNames(page)).toEqual(["beta & co", "alpha"]);
  await page.getByRole("searchbox").fill("");
  await page.getByRole("button", { name: "json", exact: true }).click();
  await page.reload();
  expect(await shownNames(page)).toEqual(["beta & co"]);
  await page.getByRole("button", { name: "json", exact: true, pressed: true }).click();
  expect(await shownNames(page)).toHaveLength(MADE.length);
});

test("search reads flags", async () => {
  const page = await open("/made/index.html?q=--json");
  expect(await page.locator(".hits li").allTextContents()).toEqual(["alpha --json Print JSON"]);
});

test("a search for a job puts the tools that are about it first", async () => {
  const page = await open("/real/index.html?q=query+json");
  expect((await shownNames(page)).slice(0, 2).sort()).toEqual(["jq", "yq"]);
});

test("the sticky header never hides the row that has the focus", async () => {
  const page = await open("/real/index.html");
  const links = page.locator("tbody th > a");
  await links.nth(40).focus();
  for (let step = 0; step < 60; step++) {
    await page.keyboard.press("Shift+Tab");
    const [top, covered] = await page.evaluate(() => [
      document.activeElement.getBoundingClientRect().top,
      document.activeElement.closest("table").tHead.getBoundingClientRect().bottom,
    ]);
    expect(top).toBeGreaterThanOrEqual(covered);
  }
});

test("a tool's page has the count of commands that its row has", async () => {
  const board = await open("/real/index.html?q=gh");
  const reached = await board.locator("tbody tr:not([hidden]) .reached").first().textContent();
  await board.getByRole("link", { name: "gh", exact: true }).click();
  await board.waitForURL("**/score/**");
  expect(await board.getByRole("heading", { name: /^Commands/ }).textContent()).toBe(
    `Commands ${reached.split(" of ")[1]}`,
  );
  expect(await board.locator(".hero").textContent()).toContain(`${reached} commands reached`);
});

describe("search over every tool's commands, from the disk", () => {
  const hits = (page) => page.locator(".hits li").allTextContents();
  const searching = (text) => open(`${pathToFileURL(join(root, "made/index.html"))}?q=${encodeURIComponent(text)}`);

  test("reads names and summaries, names first, and leads to the command on its tool's page", async () => {
    const page = await searching("DELETE");
    expect(await shownNames(page)).toEqual(["alpha", "beta & co"]);
    expect(await hits(page)).toEqual([
      "alpha delete Forget a needle",
      "alpha index drop Delete an index",
      "beta & co prune Delete old rows",
    ]);
    expect(await page.locator("output").textContent()).toBe("2 of 4, 3 commands");
    await sortBy(page, "Score");
    await sortBy(page, "Score");
    expect((await hits(page))[0]).toContain("beta & co prune");
    await page.getByRole("link", { name: "beta & co prune" }).click();
    await page.waitForURL("**/score/**");
    expect(await page.locator(":target").textContent()).toBe("prune");
  });

  test("narrows by a tool's name, matches at the start of a word, and folds a long list", async () => {
    const page = await searching("beta delete");
    expect(await hits(page)).toEqual(["beta & co prune Delete old rows"]);
    await page.getByRole("searchbox").fill("rough");
    expect(await shownNames(page)).toEqual([]);
    await page.getByRole("searchbox").fill("(c++");
    expect(await hits(page)).toHaveLength(4);
    await page.getByRole("button", { name: "1 more" }).click();
    expect(await hits(page)).toHaveLength(5);
    await page.getByRole("searchbox").fill("alpha");
    expect([await shownNames(page), await hits(page)]).toEqual([["alpha"], []]);
  });
});

test("a site that was not told its address puts the one it is served from into the snippet", async () => {
  const page = await open("/made/score/alpha/index.html", { permissions: ["clipboard-read", "clipboard-write"] });
  await page.getByRole("button", { name: "Copy" }).click();
  await page.getByRole("button", { name: "Copied" }).waitFor();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(
    `[![agent-native](${origin}/made/badge/alpha.svg)](${origin}/made/score/alpha/)`,
  );
});

test("a tool's text runs nothing, even without the content security policy", async () => {
  const page = await open("/made/index.html?q=evil", { bypassCSP: true });
  expect(await page.locator(".hits").textContent()).toContain("<script>");
  const intrusions = () =>
    page.evaluate(() => [window.pwned, document.scripts.length, document.querySelector("[onerror]")]);
  expect(await intrusions()).toEqual([undefined, 1, null]);
  await page
    .getByRole("link", { name: /<script>/ })
    .first()
    .click();
  await page.waitForURL("**/score/**");
  expect(await page.getByRole("heading", { level: 1 }).textContent()).toContain("<script>window.pwned=1</script>");
  expect(await intrusions()).toEqual([undefined, 1, null]);
  expect(await badgeWidth(page)).toBeGreaterThan(0);
});
