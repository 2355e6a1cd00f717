import { CHANGE_KINDS, CHANGE_LEVELS, GAPS } from "../model/compat.js";
import { FAILURE_KINDS, SNAPSHOT_VERSION } from "../model/snapshot.js";
import { CASE_DEFINITIONS, defined, WORD, words } from "./case-schema.js";
import { listOf, oneOf, record, type Schema, text, textOrNull, whole } from "./schema-parts.js";

const mark = (description: string): Schema => ({ description, const: true });
const table = (description: string, entry: Schema): Schema => ({
  description,
  type: "object",
  additionalProperties: entry,
});

const LEFT_OUT = listOf(
  "How many cases were left out, for each reason.",
  record("Cases that were left out.", { reason: oneOf("Why.", Object.keys(GAPS)), cases: whole("How many.") }),
);

const SHAPE = {
  description:
    "The shape of some JSON. A string names the types of a plain value, such as number|string; null and any say nothing. " +
    "A list holds the shape of its items, if it had any. In an object, the key * stands for keys that are data.",
  type: ["string", "array", "object"],
  minLength: 1,
  maxItems: 1,
  items: defined("shape"),
  additionalProperties: defined("shape"),
};

const FLAG = record(
  "A flag.",
  { names: { ...words("With their dashes."), minItems: 1 } },
  {
    value: oneOf("Absent for a switch.", ["required", "optional"]),
    choices: words("The values that the help lists."),
    default: { ...WORD, description: "As the help states it, unless that is a time, a path, a version or an id." },
    required: mark("The synopsis requires it."),
    deprecated: mark("The help calls it deprecated."),
    inherited: mark("The commands below list it too, and it stands here for them all."),
  },
);

const OPERAND = record(
  "An operand.",
  { name: text("Its placeholder.") },
  { required: mark("The synopsis requires it."), choices: words("The values that the help lists.") },
);

const COMMAND = record(
  "What the help says of one command.",
  { command: { ...WORD, description: "Its path, such as db migrate; empty for the root." } },
  {
    aliases: words("Its other names."),
    operands: listOf("In order.", OPERAND),
    flags: listOf("Those that it inherits stand with the command that defines them.", FLAG),
    unread: mark("Its own page was not read."),
  },
);

const { kind, origin, invocation, stdin, env, answer, after, varied } = CASE_DEFINITIONS.case.properties as Record<
  "kind" | "origin" | "invocation" | "stdin" | "env" | "answer" | "after" | "varied",
  Schema
>;

const CASE = record(
  "One run that repeated, and how it ended.",
  { run: text("Its arguments, for the reader."), kind, origin, invocation, exit: whole("Its exit code.") },
  {
    ...{ world: text("The name of what it starts from; absent for an empty folder and home."), stdin, env },
    ...{ answer, after, varied },
    failure: oneOf("Why it failed. Absent for exit 0, and for an exit code that is an answer.", FAILURE_KINDS),
    result: oneOf("stdout if it printed anything there, else stderr; absent where it printed nothing.", [
      "stdout",
      "stderr",
    ]),
    stdout_json: defined("shape"),
    stderr_json: defined("shape"),
    prompts: mark("It asks a question, although stdin is at its end."),
    deprecation: mark("It warns of a deprecation."),
  },
);

const SAMPLE_NAME = {
  ...record("One of the samples.", { sample: text("Its name there.") }),
  additionalProperties: false,
};

export const SNAPSHOT_SCHEMA: Schema = {
  $schema: "https://json-schema.org/draft/2020-12/schema",
  title: "anc snapshot",
  $defs: {
    sample: SAMPLE_NAME,
    value: CASE_DEFINITIONS.value,
    invocation: CASE_DEFINITIONS.invocation,
    world: CASE_DEFINITIONS.world,
    shape: SHAPE,
  },
  ...record("A program's interface, as `anc snapshot` writes it.", {
    schema_version: { description: "The version of this format.", const: SNAPSHOT_VERSION },
    tool: text("The program's name."),
    commands: { ...listOf("The root, and then every command.", COMMAND), minItems: 1 },
    variables: words("The environment variables that the help names."),
    cases: listOf("By command.", CASE),
    left_out: LEFT_OUT,
    worlds: table("What the cases start from, by name.", defined("world")),
    samples: table("The files that anc writes for them, by name.", CASE_DEFINITIONS.sample),
  }),
};

const CHANGE = record("One change to the interface.", {
  id: text(`The kind of change: ${Object.keys(CHANGE_KINDS).join(", ")}.`),
  level: oneOf("Only a breaking change fails the gate.", CHANGE_LEVELS),
  command: textOrNull("The command's path; null for the root."),
  message: text("What changed."),
  before: textOrNull("How it was."),
  after: textOrNull("How it is."),
  ran: textOrNull("The command line that showed it, without its set-up; null where only the help did."),
  excerpt: textOrNull("What that run printed."),
  reproduce: textOrNull("A line of shell that makes that run, in a folder and a home of its own."),
  fix: textOrNull("How to keep old callers working."),
});

export const COMPARISON = record("How the interface differs from a snapshot; only with --snapshot.", {
  bump: oneOf("The part of the version that the changes call for.", ["major", "minor", "patch"]),
  changes: listOf("The breaking ones first.", CHANGE),
  compared: record("How much of the snapshot was compared.", {
    commands: whole("Its commands."),
    flags: whole("Its flags."),
    cases: whole("Those of its cases that were compared."),
    stored_data: whole("Those that were also run on what the old program had stored."),
    left_out: {
      ...LEFT_OUT,
      items: record("Cases that were left out.", { reason: text("Why."), cases: whole("How many.") }),
    },
  }),
});
