import { join } from "node:path";
import MarkdownIt from "markdown-it";
import { split } from "shlex";
import { expect, it } from "vitest";
import { renderPlan } from "../../src/report/plan.js";
import { confirmingCommand } from "../../src/report/plan-command.js";
import { filledIn, stepsIn } from "../checks/fixes/follow.js";
import { asRustWritesIt, at, HOSTILE, hostileScorecard, result, scorecard } from "../fixtures/scorecards.js";
import { anc, folderWith, scorecardOf } from "../support/anc.js";

it("lists each finding with the line that reproduces it, and the places of an older scorecard", () => {
  const reproduce = "notes init && notes list | head -1";
  const findings = [{ id: "crash", command: "list", message: "It crashes.", reproduce, contradicts_help: false }];
  const plan = renderPlan(
    scorecard([
      result("p6-sigpipe", "fail", { findings }),
      result("code-unwrap", "fail", { locations: [at("a.rs", 7)] }),
    ]),
  );
  const fences = new MarkdownIt().parse(plan, {}).filter(({ type }) => type === "fence");
  expect(fences[0].content).toBe(`${reproduce}\n`);
  expect(plan).toContain("`a.rs:7:1`");
  expect(plan).toContain("Step 2 reaches the 80% that the badge needs.");
});

it("says when there is nothing to fix, and what it left out", () => {
  const plan = renderPlan(scorecard([result("p7-quiet", "fail", { waiver: "Never talks." })]));
  expect(plan).toMatch(/nothing to fix.*1 waived miss/s);
});

it("keeps a tool's text as text", () => {
  const card = hostileScorecard();
  card.results[1].findings = [
    { id: HOSTILE, command: HOSTILE, message: HOSTILE, reproduce: HOSTILE, contradicts_help: true },
  ];
  const plan = renderPlan(card);
  const html = new MarkdownIt({ html: true }).render(plan);
  expect(html).not.toMatch(/<(img|script|a|strong)\b/);
  expect(html.match(/<h[12]>/g)).toHaveLength(2);
  expect(plan).not.toContain("\x1b");
});

it.each([
  [
    { kind: "project", path: "notes" },
    "anc ../notes --run 'node cli.js' --json --min-score 80",
    ". --run 'node cli.js'",
  ],
  [{ kind: "binary", path: "notes" }, "anc check bin/notes --timeout=9", "bin/notes --timeout=9"],
  [{ kind: "command", command: "notes" }, "anc 'unclosed", "--command notes"],
])("confirms a step on %j", (target, invocation, words) => {
  const card = scorecard([], { target });
  card.run.invocation = invocation;
  expect(confirmingCommand(card, ["a", "b"])).toBe(`anc check ${words} --only a,b`);
});

it("the confirming command fails before its step and passes after it", async () => {
  const cwd = folderWith({ "notes.js": "export {};\n" });
  const card = await scorecardOf([".", "--source"], { cwd });
  const { confirm, pieces } = stepsIn(renderPlan(card)).find(({ title }) => title.endsWith("Write AGENTS.md"));
  const [, ...args] = split(confirm);
  expect((await anc(args, { cwd })).exitCode).toBe(1);
  const exitCodeWith = async (guide) =>
    (await anc(args, { cwd: folderWith({ "notes.js": "export {};\n", "AGENTS.md": guide }) })).exitCode;
  expect(await exitCodeWith(pieces[0].code)).toBe(1);
  expect(await exitCodeWith(filledIn(pieces[0].code))).toBe(0);
});

it("anc plan takes a scorecard with no fixes, and the framework by flag", async () => {
  const { plan: _, ...stored } = asRustWritesIt(scorecard({ "p3-version": "fail", "p3-help": "pass" }));
  const file = join(folderWith({ "old.json": JSON.stringify(stored) }), "old.json");
  const { stdout, exitCode } = await anc(["plan", file, "--json", "--framework", "clap"]);
  expect(exitCode).toBe(0);
  expect(JSON.parse(stdout)).toMatchObject({
    score_pct: 50,
    plan: [
      {
        title: "Add --version",
        score_after: 100,
        fix: expect.stringMatching(/^Make --version.*#\[command\(version\)]/s),
      },
    ],
  });
});
