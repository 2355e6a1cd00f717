import { describe, expect, test } from "vitest";
import { loadAssets } from "../../../src/app/site/assets.js";
import { findCheck } from "../../../src/checks/index.js";
import { entryOf } from "../../../src/report/site/entry.js";
import { renderLeaderboard } from "../../../src/report/site/leaderboard.js";
import { ranked } from "../../../src/report/site/ranking.js";
import { renderToolPage } from "../../../src/report/site/tool-page.js";
import { parseScorecard } from "../../../src/scorecard/read.js";
import {
  asRustWritesIt,
  at,
  finding,
  HOSTILE,
  hostileScorecard,
  result,
  scorecard,
  scoring,
} from "../../fixtures/scorecards.js";

const SITE = { title: "Tools", baseUrl: null, assets: loadAssets() };
const pageOf = (card) => renderToolPage(card, ranked([entryOf(card)])[0], SITE);
const mainOf = (card) => /<main.*<\/main>/s.exec(pageOf(card))[0];

const textOf = (markup) => markup.replace(/<[^>]*>/g, "").replace(/\s+/g, " ");
const briefOf = (card) => textOf(/<dl class="brief">.*?<\/dl>/s.exec(pageOf(card))[0]);
const boardOf = (...cards) => renderLeaderboard(ranked(cards.map(entryOf)), SITE);
const ran = (command, exit_code = 0) => ({ command, exit_code, signal: null, excerpt: "[]" });
const found = (command, message, more) => ({
  id: "fault",
  command,
  message,
  reproduce: `notes init; notes ${command}`,
  contradicts_help: false,
  ...more,
});
const exercised = (card, counts) => ({
  ...card,
  run: { ...card.run, exercise: { level: "auto", reason: null, ...counts } },
});

describe("the ranking", () => {
  const placesOf = (...cards) => ranked(cards.map(entryOf)).map(({ rank, name }) => `${rank} ${name}`);

  test("gives equal scores one rank, with the tool that passed more checks first", () => {
    const brief = scorecard(scoring(100).results.slice(0, 8), { name: "brief" });
    expect(placesOf(scoring(50, { name: "last" }), brief, scoring(100, { name: "thorough" }))).toEqual([
      "1 thorough",
      "1 brief",
      "3 last",
    ]);
  });

  test("sets a high score that rests on too little apart, and says why", () => {
    const shy = scorecard({ "p1-a": "pass", "p3-a": "pass", "p6-a": "pass", "p7-a": "pass" }, { name: "shy" });
    const plain = scoring(50, { name: "plain" });
    expect(placesOf(shy, plain)).toEqual(["1 plain", "null shy"]);
    expect(textOf(boardOf(shy, plain))).toMatch(
      /plain.*Too little judged to rank.*shy.*nothing was judged under P2 and P4/,
    );
    expect(pageOf(shy)).toContain("Not ranked: nothing was judged under P2 and P4");
    expect(boardOf(plain)).not.toContain("Too little judged");
  });

  test("ranks each edition apart, and gives no median across them", () => {
    const newer = scoring(90, { name: "newer", schema_version: "0.9" });
    const older = [scoring(70, { name: "a" }), scoring(50, { name: "b" })];
    expect(placesOf(newer, ...older)).toEqual(["1 a", "2 b", "1 newer"]);
    expect(textOf(boardOf(newer, ...older))).toMatch(/Judged by spec 0\.4.*not comparable.*Judged by spec 0\.7/);
    expect(boardOf(newer, ...older)).not.toContain("Median");
    expect(textOf(boardOf(...older))).toContain("Median score60%");
    expect(pageOf(newer)).toContain("Rank 1 of 1 by spec 0.7");
  });

  test("shows beside the score how much was judged and reached", () => {
    const skips = [result("p5-a", "skip"), result("p8-a", "skip", { evidence: "Not applicable: no skill." })];
    const card = scorecard([...scoring(50).results, ...skips]);
    expect(textOf(boardOf(exercised(card, { commands: 9, run: 8, reached: 5 })))).toContain("50% 10 of 11 5 of 9");
    expect(textOf(boardOf(card))).toContain("50% 10 of 11 not run");
  });
});

describe("what an agent should know", () => {
  test("comes before the plan, and the plan before the misses", () => {
    const plan = [
      { title: "Add a JSON mode", checks: ["p2-check-9", "p2-woken"], score_after: 70, fix: "Print JSON." },
    ];
    expect(textOf(mainOf(scoring(40, { plan })))).toMatch(
      /^ ?What an agent should know.*Add a JSON mode then 70% Mends p2-check-9, p2-wokenFix Print JSON\..*Gaps/,
    );
  });

  test.for([
    ["notes list --json", "Pass --json."],
    ["notes list -o json", "Pass -o json."],
    ["COLUMNS=40 notes --format=jsonl show a.json", "Pass --format=jsonl."],
    ["notes import --file a.json -j", "proven It printed JSON in notes import --file a.json -j"],
  ])("takes the JSON flag from the run %j", ([command, said]) => {
    const proof = [ran("notes list --help"), ran(command)];
    expect(briefOf(scorecard([result("p2-json-output", "pass", { proof })]))).toContain(said);
  });

  test("calls nothing proven that only the help says", () => {
    const brief = briefOf(scorecard({ "p2-json-output": "pass", "p5-dry-run-behavioral": "pass" }));
    expect(brief).toMatch(/JSON output offered.*Prompts and hangs not known.*Dry runs offered.*reached not run/);
  });

  test("names the commands that prompt, and tells dry runs that hold from one that writes", () => {
    const dry = result("p5-dry-run-behavioral", "fail", {
      proof: [ran("notes prune --dry-run"), ran("notes add a --dry-run"), ran("notes rm --help")],
      findings: [found("prune --dry-run", "`prune` wrote.", { contradicts_help: true }), found("rm", "`rm` has none.")],
    });
    const asks = result("p1-non-interactive", "fail", {
      findings: [found("rm", "`rm` asks."), found("ui", "`ui` hangs.")],
    });
    const brief = briefOf(exercised(scorecard([dry, asks]), { commands: 9, run: 8, reached: 5 }));
    expect(brief).toContain("Prompts and hangs seen rm asks.ui hangs.");
    expect(brief).toContain("Dry runs broken prune wrote.No data changed in notes add a --dry-run Commands");
    expect(brief).toContain("8 of 9 commands run, and 5 reached.");
  });

  test("counts a hang that another check found, and says how far a clean run got", () => {
    const calm = result("p1-non-interactive", "pass");
    const hang = result("p4-bad-args", "fail", { findings: [found("sync", "`sync` hangs.", { id: "hangs" })] });
    expect(briefOf(scorecard([calm, hang]))).toContain("Prompts and hangs seen sync hangs.");
    expect(briefOf(exercised(scorecard([calm]), { commands: 9, run: 8, reached: 5 }))).toContain(
      "Nothing asked or waited in 8 commands, but 3 of them stopped early.",
    );
  });

  test("takes no run of a miss for sound when the scorecard does not say which was at fault", () => {
    const brief = briefOf(scorecard([result("p2-json-output", "fail", { proof: [ran("notes list --json")] })]));
    expect(brief).toContain("Evidence of p2-json-output");
    expect(brief).not.toContain("printed JSON");
  });
});

test("a miss shows every finding with the line that reproduces it", () => {
  const findings = ["a", "b", "c", "d", "e"].map((name) => found(name, `\`${name}\` crashes.`));
  const [card] = /<article.*<\/article>/s.exec(mainOf(scorecard([result("p4-bad-args", "fail", { findings })])));
  for (const { command, reproduce } of findings) expect(textOf(card)).toContain(`${command} crashes. ${reproduce}`);
});

test.for([
  ["ripgrep 14.1.0 (rev e50df40a19)", "14.1.0"],
  ["jq-1.7.1", "1.7.1"],
  ["v2.0.0-beta.3", "2.0.0-beta.3"],
  ["less 668 (GNU regular expressions)", "668"],
  ["ShellCheck - shell script analysis tool", null],
])("the version %j is shown as %j", ([version, shown]) => {
  expect(entryOf(scoring(50, { tool: { name: "a", binary: null, version } })).version).toBe(shown);
});

test("a tool that prints no version is shown with the registry's", () => {
  const listing = { description: null, tags: [], version: "3.16.2" };
  expect(entryOf(scoring(50, { listing, tool: { name: "a", binary: null, version: null } })).version).toBe("3.16.2");
  expect(entryOf(scoring(50, { listing })).version).toBe("1.4.2");
});

test("a page has its misses first, each with its proof, place and fix", () => {
  const main = mainOf(
    scorecard([
      result("p1-ok", "pass"),
      result("p2-warn", "warn"),
      result("p7-fail", "fail", { locations: [at("a.go", 3, 7)] }),
    ]),
  );
  const cards = [...main.matchAll(/<article.*?<\/article>/gs)].map(([card]) => card);
  expect(cards).toHaveLength(2);
  expect(cards[0]).toMatch(/Evidence of p7-fail.*\$ notes --help.*Excerpt of p7-fail.*a\.go:3:7.*Fix of p7-fail/s);
  expect(main.indexOf("p1-ok")).toBeGreaterThan(main.lastIndexOf("</article>"));
});

test("a miss in a scorecard of the Rust tool gets the fix that anc knows", () => {
  const card = parseScorecard(
    JSON.stringify(asRustWritesIt(scorecard({ "p7-quiet": "warn", "p7-unknown": "warn" }))),
    "",
  );
  const [firstWords] = /^[\w ]+/.exec(findCheck("p7-quiet").fix);
  expect(
    mainOf(card)
      .split("<h2>Gaps")[1]
      .match(/<b>Fix<\/b> [\w ]+/g),
  ).toEqual([`<b>Fix</b> ${firstWords}`]);
});

test("the version of a tool's compiler is not its own", () => {
  const card = scoring(50, { listing: { description: null, tags: [], version: "2.1.6" } });
  card.tool.version = "notes has version (devel) built with go1.24.2";
  expect(entryOf(card).version).toBe("2.1.6");
});

test("each miss that a run showed has a command to copy", () => {
  const found = { ...finding(null, "Evidence of p7-quiet."), ran: "notes --help", reproduce: "sh -c 'notes --help'" };
  expect(textOf(mainOf(scorecard([result("p7-quiet", "fail", { findings: [found] })])))).toContain(
    "To reproduce: sh -c",
  );
});

describe("the badge panel", () => {
  test("marks the step that earns the badge", () => {
    const plan = [{ title: "Add it", checks: [], score_after: 80, fix: "Do.", earns_badge: true }];
    expect(textOf(mainOf(exercised(scoring(70, { plan }))))).toContain("Add it earns the badge then 80%");
    expect(textOf(mainOf(scoring(70, { plan })))).toMatch(/Add it the badge.{1,5}s score then 80%/);
  });

  test("offers the snippet only to a tool that is eligible", () => {
    expect(mainOf(scoring(80))).toContain("(https://anc.dev/badge/notes.svg)](https://anc.dev/score/notes/)");
    expect(mainOf(scoring(70))).not.toContain("[![agent-native]");
  });

  test("otherwise says why not, also for a scorecard that gives no reason", () => {
    const card = scoring(40);
    expect(mainOf({ ...card, badge: { ...card.badge, reason: null } })).toContain("the badge needs 80%");
  });

  test("makes the plan for a scorecard that was stored without one", () => {
    const card = scorecard({ "p3-help": "pass", "p7-quiet": "fail" }, { plan: [] });
    expect(textOf(mainOf(card))).toMatch(/The plan, best step first.*then 100% Mends p7-quiet/);
  });

  test("marks a high score whose run contradicted the help", () => {
    const findings = [found("rm", "It wrote.", { contradicts_help: true })];
    const card = scorecard([...scoring(100).results, result("p5-dry", "fail", { findings })]);
    expect(boardOf({ ...card, badge: { ...card.badge, eligible: false } })).toMatch(/contradicts its help.*bar warn/s);
  });

  test("says why a high score of an incomplete run earns nothing", () => {
    const broken = scorecard({ "p1-a": "pass", "p1-b": "error" });
    expect(mainOf(broken)).toContain("1 check ended in an error");
    expect(renderLeaderboard(ranked([entryOf(broken)]), SITE)).toContain("incomplete run");
  });

  test("takes no address but a web address from a scorecard", () => {
    expect(mainOf(scoring(90, { baseUrl: "javascript:alert(1)//" }))).not.toContain("javascript:");
  });
});

test("a tool's text becomes no element and no attribute", () => {
  const findings = [found(HOSTILE, HOSTILE, { reproduce: HOSTILE, contradicts_help: true })];
  const base = hostileScorecard();
  const card = {
    ...exercised(base, { commands: 2, run: 1, reached: 1, reason: HOSTILE }),
    results: [...base.results, result("p2-json-output", "fail", { findings, proof: [ran(`${HOSTILE} --json`)] })],
    plan: [{ title: HOSTILE, checks: [HOSTILE], score_after: 50, fix: HOSTILE }],
    listing: { ...base.listing, commands: { [HOSTILE]: HOSTILE } },
  };
  for (const page of [pageOf(card), renderLeaderboard(ranked([entryOf(card)]), SITE)]) {
    expect(page).toContain("&lt;script&gt;window.pwned=1&lt;/script&gt;");
    expect(page).not.toMatch(/<img src=x|<script>|onerror="|[^\P{Cc}\n\t]|\u202e/u);
  }
});
