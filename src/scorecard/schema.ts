import { HARMS } from "../model/scorecard.js";
import { EDITIONS, type Edition, type EditionName } from "../model/spec/editions.js";
import { GROUPS } from "../model/spec/principles.js";
import { CASE_DEFINITIONS } from "./case-schema.js";
import { listOf, oneOf, record, type Schema, text, textOrNull, toggle, whole } from "./schema-parts.js";
import { COMPARISON } from "./snapshot-schema.js";

const HARM = oneOf(
  "bug: a run broke its caller. gap: something that an agent needs is absent. polish: a convention.",
  HARMS,
);

const PROOF = record(
  "A run behind the verdict.",
  {
    command: text("The run, as one could paste it into a shell."),
    exit_code: { description: "Null when the run did not exit by itself.", type: ["integer", "null"] },
    signal: textOrNull("The signal that ended the run."),
    excerpt: text("The lines of the tool's own output that matter, with … at each cut."),
  },
  { note: text("anc's own words about the run.") },
);

const LOCATION = record("A place in the project.", {
  file: text("Relative to the project."),
  line: whole("Counted from 1.", 1),
  column: whole("In characters, counted from 1.", 1),
});

const FINDING = record(
  "One command or place at fault.",
  {
    id: text("The kind of fault."),
    command: textOrNull("The command's path; null for the root, and for a place in the project."),
    message: text("What was seen."),
    reproduce: textOrNull("A line of shell that shows the fault, in a folder and a home of its own."),
    contradicts_help: { description: "Whether a run broke a promise that the help makes.", type: "boolean" },
  },
  {
    ran: textOrNull("The command line that showed it, without its set-up."),
    harm: HARM,
    excerpt: text("What the run printed that shows the fault, as in a proof."),
    fix: text("What mends it, where that is more exact than the fix of its check."),
    cause: text(
      "Of a fault that a flag or an odd file brings out: what tells it from others of its kind, whatever the command.",
    ),
    also_in: listOf("The other commands in which the same cause showed.", { type: "string" }),
    since: text("Set where releases of anc before this one did not look for it."),
    case: { anyOf: [{ $ref: "#/$defs/stored_case" }, { type: "null" }] },
  },
);

const STATUSES = ["pass", "warn", "fail", "skip", "error"];

const VERDICT = {
  id: text("The check's id, unique in a scorecard."),
  label: text("What the check asks for."),
  group: oneOf("The principle.", GROUPS),
  layer: oneOf("Where the check looks.", ["behavioral", "source", "project"]),
  status: oneOf("A miss is fail on a MUST check and warn on others.", STATUSES),
  evidence: textOrNull("What was seen; null on a pass."),
  confidence: oneOf("How directly it was seen.", ["high", "medium", "low"]),
};

const SUPPORT = {
  tier: oneOf("How strongly the spec asks for it.", ["must", "should", "may"]),
  requirements: listOf("The spec's requirements that the check covers.", { type: "string" }),
  fix: textOrNull("What to change; null unless the check missed."),
  proof: listOf("The runs behind the verdict.", PROOF),
  locations: listOf("The code behind the verdict.", LOCATION),
  waiver: textOrNull("The reason given for waiving this miss."),
  findings: listOf("Every command or place at fault; empty unless the check missed.", FINDING),
  harm: HARM,
  caused_by: text("The check whose miss this one follows from."),
  tested: record("How much a check that reads runs has seen.", {
    commands: whole("The commands that were seen at work, with none of the check's runs left out."),
    of: whole("The commands that the check is about."),
  }),
};

const RESULT = record("The verdict of one check.", VERDICT, SUPPORT);

const ROW = record(
  "The verdict of one check on one requirement.",
  {
    ...VERDICT,
    id: text("The requirement's id, which may repeat; the check's id when it covers no requirement."),
    group: text("The principle, P1 to P8, or a group outside them such as CodeQuality."),
    status: oneOf("opt_out: the tool does without the feature. n_a: the requirement's condition is not met.", [
      ...STATUSES,
      "opt_out",
      "n_a",
    ]),
    evidence: textOrNull("What was seen."),
  },
  {
    ...SUPPORT,
    audit_id: text("The check's id."),
    check_id: text("The check's id in schema 0.6."),
    tier: oneOf("How strongly the spec asks for it.", ["must", "should", "may", null]),
  },
);

const COUNTS = {
  total: whole("All results."),
  pass: whole("Checks that passed."),
  warn: whole("SHOULD and MAY checks that missed."),
  fail: whole("MUST checks that missed."),
  skip: whole("Checks that did not apply or could not be measured."),
  error: whole("Checks in which anc itself failed."),
};

const TIER_COVERAGE = record("The requirements of one tier.", {
  total: whole("How many the spec has."),
  verified: whole("How many got a pass, warn or fail."),
});

const share = (description: string): Schema =>
  record(description, { tried: whole("How many were tried."), of: whole("How many there are.") });

const EXERCISE = record(
  "How far the program's own commands were run.",
  {
    level: oneOf("The level in effect: off when auto found no proven sandbox.", ["auto", "reads", "off"]),
    reason: textOrNull("Why some commands or all were not run, and how to change that."),
    commands: whole("How many commands do the tool's work."),
    run: whole("How many of them were run."),
    reached: whole("How many of those did their work."),
  },
  {
    contacted: whole("How many commands were not reached, but got as far as a request to the stand-in server."),
    flags: share("The flags that help lists for each command, with each listed value counted as one."),
    pairs: share("The pairs of those that the tool does not refuse."),
    left_out: listOf(
      "The runs that were due, and for which --max-runs left no room.",
      record("Those of one kind.", { kind: text("The kind of run."), runs: whole("How many.") }),
    ),
    probes: listOf(
      "The declared probes that were run.",
      record("A probe.", {
        args: text("Its arguments."),
        worked: toggle("Whether it ended as declared; with nothing declared, whether it exited 0 or kept running."),
      }),
    ),
  },
);

const RUN = record(
  "The run that made the scorecard.",
  {
    invocation: text("The command as typed. It may hold paths of the machine: review it before publishing."),
    started_at: text("RFC 3339, in UTC."),
    duration_ms: whole("Wall-clock time."),
    platform: record("Where it ran.", { os: text("linux, macos or windows."), arch: text("x86_64 or aarch64.") }),
  },
  {
    probes: whole("How many times the program was started."),
    sandbox: text("What isolated the probes: bubblewrap, landlock, seatbelt or none."),
    exercise: EXERCISE,
  },
);

const LINKS = {
  embed_markdown: textOrNull("A snippet for a README; null unless eligible."),
  badge_url: textOrNull("Where the SVG is hosted."),
  scorecard_url: textOrNull("Where the scorecard is hosted."),
  convention_url: text("Where the badge is explained."),
};

function badge({ formula }: Edition, required: Record<string, Schema>, optional: Record<string, Schema>): Schema {
  return record(
    "The score and its badge.",
    {
      score_pct: { ...whole(`${formula} It is 0 when nothing was judged.`), maximum: 100 },
      eligible: { description: "Whether the tool has earned the badge.", type: "boolean" },
      ...required,
    },
    { ...optional, reason: textOrNull("Why the badge is not earned; null when it is.") },
  );
}

const PLAN_STEP = record(
  "One change that mends one check or several.",
  {
    title: text("The change, in a few words."),
    checks: listOf("The ids of the checks that it mends.", { type: "string" }),
    score_after: { ...whole("The score with this step and all earlier ones done."), maximum: 100 },
    fix: text("What to change."),
  },
  { earns_badge: toggle("Set on the first step after which the verdicts are good enough for the badge.") },
);

const ADVICE = record(
  "A finding outside the spec.",
  {
    id: text("The kind of advice."),
    message: text("What was seen."),
    fix: text("What to change."),
  },
  { harm: HARM, findings: listOf("Each command at fault, where exercised commands show it.", FINDING) },
);

function scorecardSchema(layout: Record<"version" | "result" | "summary" | "badge", Schema>): Schema {
  return {
    $schema: "https://json-schema.org/draft/2020-12/schema",
    title: "anc scorecard",
    $defs: CASE_DEFINITIONS,
    ...record(
      "What `anc check --output json` prints.",
      {
        schema_version: { description: "The version of this format.", ...layout.version },
        spec_version: text("The version of the agent-native CLI spec."),
        results: listOf("One result for each check, in a fixed order.", layout.result),
        summary: layout.summary,
        coverage_summary: record("How much of the spec was verified.", {
          must: TIER_COVERAGE,
          should: TIER_COVERAGE,
          may: TIER_COVERAGE,
        }),
        audience: oneOf("Whom the tool seems made for; never affects the score.", [
          "agent-optimized",
          "mixed",
          "human-primary",
          null,
        ]),
        audit_profile: textOrNull("The profile that was applied."),
        tool: record("The tool that was checked.", {
          name: text("Its name."),
          binary: textOrNull("The file name of its executable."),
          version: textOrNull("From its manifest, or as it prints it."),
        }),
        anc: record("The checker.", { version: text("Its version.") }),
        run: RUN,
        target: record("What anc was pointed at.", {
          kind: oneOf("A folder, an executable file, or a name on PATH.", ["project", "binary", "command"]),
          path: textOrNull("The last component of the path; null for a command."),
          command: textOrNull("The name given to --command."),
        }),
        badge: layout.badge,
      },
      {
        audience_reason: oneOf("Why audience is null; absent otherwise.", ["suppressed", "insufficient_signal"]),
        plan: listOf("The fixes, best first.", PLAN_STEP),
        advice: listOf("Never scored. --fail-on advice gates it, and --fail-on bug gates what is a bug.", ADVICE),
        compat: COMPARISON,
        listing: record(
          "What a registry says of the tool; only `anc batch` writes it.",
          {
            description: textOrNull("One line about the tool."),
            tags: listOf("Words to search by.", { type: "string" }),
          },
          {
            version: text("The version that the registry gives, for a tool that prints none."),
            summary: text("What the help says that the tool does."),
            flags: {
              description: "Each flag's name, with the start of its description.",
              type: "object",
              additionalProperties: { type: "string" },
            },
            commands: {
              description: "Each command's path, with its one-line summary.",
              type: "object",
              additionalProperties: { type: "string" },
            },
          },
        ),
      },
    ),
  };
}

/** The versions that have a row for each requirement. anc writes the last. */
export const ROW_VERSIONS = ["0.6", "0.7", "0.8", "0.9"];

export const SCORECARD_SCHEMA = scorecardSchema({
  version: { const: EDITIONS["0.4"].schemaVersion },
  result: RESULT,
  summary: record("How many results have each status.", COUNTS),
  badge: badge(EDITIONS["0.4"], LINKS, {}),
});

export const SCORECARD_SCHEMAS: Record<EditionName, Schema> = {
  "0.4": SCORECARD_SCHEMA,
  "0.7": scorecardSchema({
    version: { enum: ROW_VERSIONS },
    result: ROW,
    summary: record("How many results have each status.", COUNTS, {
      opt_out: whole("Features that the tool does without."),
      n_a: whole("Requirements whose condition is not met."),
    }),
    badge: badge(EDITIONS["0.7"], {}, LINKS),
  }),
};
