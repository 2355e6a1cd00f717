import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { CHECKS, findCheck } from "../../src/checks/index.js";
import { planOf } from "../../src/scorecard/plan.js";
import { parseScorecard } from "../../src/scorecard/read.js";
import { result, scorecard } from "../fixtures/scorecards.js";
import { repoRoot } from "../support/anc.js";

/** A result of a real check, with the fix that it declares. */
function real(id, status, details = {}) {
  const { layer, tier, fix } = findCheck(id);
  return result(id, status, { layer, tier, fix: status === "warn" || status === "fail" ? fix : null, ...details });
}

const finding = (id, command, contradicts_help) => ({ id, command, message: id, reproduce: null, contradicts_help });
const planFor = (...results) => planOf(scorecard(results));

describe("a step", () => {
  it("takes in the checks that its change wakes, and their recipes", () => {
    const [step, ...rest] = planFor(
      real("p2-json-output", "fail", { fix: "Add a JSON mode. With commander:\ncode" }),
      real("p2-json-errors", "skip"),
      real("p2-schema-print", "skip"),
      real("p7-limit", "skip"),
      real("p3-version", "pass"),
    );
    expect(rest).toEqual([]);
    expect(step).toMatchObject({
      title: "Add a JSON mode, JSON errors and a schema command",
      checks: ["p2-json-output", "p2-json-errors", "p2-schema-print"],
      score_after: 100,
    });
    expect(step.fix).toMatch(/With commander:\n.*NOTES_JSON.*exitOverride.*command\("schema"\)/s);
  });

  it("leaves out the part of a change that the tool has", () => {
    const [step] = planFor(
      real("p2-json-output", "pass"),
      real("p2-raw-flag", "warn"),
      real("p2-schema-print", "pass"),
    );
    expect([step.title, step.checks]).toEqual(["Add plain formats", ["p2-raw-flag"]]);
  });

  it("wakes neither a suppressed check nor one whose other condition fails", () => {
    const [step] = planFor(
      real("p2-json-output", "fail"),
      real("p2-raw-flag", "skip", { evidence: "suppressed by audit_profile: any" }),
      real("p2-consistent-envelope", "skip"),
      real("p6-global-flags", "skip"),
    );
    expect(step.checks).toEqual(["p2-json-output"]);
  });

  it("puts new error types in a module only where there are several files", () => {
    const errors = [real("p4-error-types", "warn"), real("p4-error-module", "skip")];
    expect(planFor(...errors, real("p7-naked-println", "pass"))[0].checks).toContain("p4-error-module");
    expect(planFor(...errors, real("p7-naked-println", "skip"))[0].checks).toEqual(["p4-error-types"]);
  });

  it("adds no command to a tool that has none", () => {
    const completions = real("p6-completions", "fail", { fix: "Add them. With click:\ncode" });
    expect(planFor(completions, real("p6-standard-names", "pass"))[0].fix).toContain("@cli.command()");
    expect(planFor(completions, real("p6-standard-names", "skip"))[0].fix).not.toContain("@cli.command()");
  });

  it("repairs a broken promise, and does not add the flag again", () => {
    const findings = [finding("dry-run-writes", "db migrate", true)];
    const fix = `${findCheck("p5-dry-run-behavioral").fix} With click:\ncode`;
    const [step] = planFor(real("p5-dry-run-behavioral", "fail", { findings, fix }));
    expect(step.title).toContain("Make `db migrate` do what the help says");
    expect(step.fix).not.toMatch(/Add --dry-run|click/);
  });

  it("gives words alone for a framework with no tested code, and drops the code that a scorecard holds", () => {
    const [step] = planFor(real("p6-sigpipe", "fail", { fix: "Treat it as the end. In Python: signal(SIG_DFL)" }));
    expect(step.fix).toBe("Treat it as the end.");
  });

  it("is made for a check that is unknown here, but not for a waived miss", () => {
    const plan = planFor(result("p9-new", "warn"), real("p7-quiet", "fail", { waiver: "It never talks." }));
    expect(plan).toEqual([
      { title: 'Mend "Label of p9-new"', checks: ["p9-new"], score_after: 50, fix: "Fix of p9-new." },
    ]);
  });
});

it("puts broken promises first, then hangs and crashes, then the most score for the work", () => {
  const plan = planFor(
    real("p6-dependencies", "warn"),
    real("p6-agents-md", "warn"),
    real("p4-bad-args", "fail", { findings: [finding("stack-trace", "sync", false)] }),
    real("p7-limit", "warn", { findings: [finding("limit-ignored", "list", true)] }),
  );
  expect(plan.map(({ checks, score_after }) => [...checks, score_after])).toEqual([
    ["p7-limit", 25],
    ["p4-bad-args", 50],
    ["p6-agents-md", 75],
    ["p6-dependencies", 100],
  ]);
});

it("knows a broken promise in a scorecard that has no findings", () => {
  const evidence = "`notes add --dry-run` is a dry run, but it changes notes.txt.";
  const [step] = planFor(real("p6-agents-md", "warn"), real("p5-dry-run-behavioral", "fail", { evidence }));
  expect(step.title).toContain("do what the help says");
});

it("scores by the scorecard's edition", () => {
  const results = [real("p3-version", "fail"), real("p6-stdin-input", "warn"), real("p6-agents-md", "warn")];
  const plan = planOf(scorecard(results, { schema_version: "0.9" }));
  expect(plan.map(({ score_after }) => score_after)).toEqual([75, 100, 100]);
  const optedOut = [real("p2-json-output", "fail", { nuance: "opt_out" })];
  expect(planOf(scorecard(optedOut, { schema_version: "0.9" }))).toMatchObject([{ score_after: 100 }]);
});

function expectSound(card) {
  const plan = planOf(card);
  const planned = plan.flatMap(({ checks }) => checks);
  const misses = card.results.filter(({ status, waiver }) => /warn|fail/.test(status) && waiver === null);
  expect(planned).toEqual(expect.arrayContaining(misses.map(({ id }) => id)));
  expect(new Set(planned).size).toBe(planned.length);
  const scores = [card.badge.score_pct, ...plan.map(({ score_after }) => score_after)];
  expect(scores).toEqual(scores.toSorted((a, b) => a - b));
  expect(plan.filter(({ title, fix }) => !/^[A-Z]/.test(title) || !/^\S/.test(fix))).toEqual([]);
}

it("mends every miss once and never lowers the score, whatever the statuses", () => {
  const statuses = fc.array(fc.constantFrom("pass", "fail", "skip"), {
    minLength: CHECKS.length,
    maxLength: CHECKS.length,
  });
  const property = fc.property(statuses, (drawn) =>
    expectSound(scorecard(CHECKS.map(({ id }, at) => real(id, drawn[at])))),
  );
  fc.assert(property, { seed: 13, numRuns: 25 });
});

it("does so for each committed scorecard", () => {
  const folder = join(repoRoot, "scorecards");
  const files = readdirSync(folder).filter((name) => name.endsWith(".json"));
  expect(files).not.toEqual([]);
  for (const name of files) expectSound(parseScorecard(readFileSync(join(folder, name), "utf8"), name));
});

it("bugs come before gaps and gaps before polish, and one step is marked as earning the badge", () => {
  const crash = {
    id: "repeat-crashes",
    command: "init",
    message: "It crashes.",
    reproduce: null,
    contradicts_help: false,
  };
  const misses = [
    result("p7-verbose", "warn"),
    result("p5-force-yes", "fail"),
    result("p5-idempotency", "warn", { findings: [crash] }),
  ];
  const passes = Array.from({ length: 6 }, (_, index) => result(`p1-check-${index}`, "pass"));
  const card = scorecard([...misses, ...passes]);
  expect(planOf(card).map(({ checks, earns_badge }) => [checks[0], earns_badge])).toEqual([
    ["p5-idempotency", undefined],
    ["p5-force-yes", true],
    ["p7-verbose", undefined],
  ]);
  const narrowed = { ...card, badge: { reason: "--only left some checks out." } };
  expect(planOf(narrowed).filter(({ earns_badge }) => earns_badge)).toEqual([]);
});

it("a tool that has JSON under another flag is asked for the alias, not for a JSON mode", () => {
  const [step] = planOf(scorecard({ "p2-json-output": "pass", "p2-json-aliases": "warn" }));
  expect(step.title).toBe("Add --json");
});
