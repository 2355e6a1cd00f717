import { ANSWER_NAME } from "../model/server.js";
import { ANSWER_TABLE, STDIN, VARIABLES } from "../model/setting-tables.js";
import { STREAMS } from "../model/streams.js";
import { listOf, oneOf, record, type Schema, text, toggle, whole } from "./schema-parts.js";

export const defined = (name: string): Schema => ({ $ref: `#/$defs/${name}` });
export const WORD = { type: "string", pattern: "^[^\\u0000]*$" };
export const words = (description: string): Schema => listOf(description, WORD);
const variables = (description: string): Schema => ({ description, ...VARIABLES });

/** The limits keep a case from filling the disk. */
const SAMPLE = {
  ...record(
    "A file or folder that anc writes. With only a path, it is an empty folder.",
    { path: WORD },
    {
      lines: listOf("The file's lines.", { type: "string" }),
      bytes: { ...text("In place of lines, the content in base64."), pattern: "^[A-Za-z0-9+/=]*$", maxLength: 100_000 },
      filler: record("A line that is repeated to make the file large.", {
        line: { type: "string", maxLength: 200 },
        times: { ...whole("How often."), maximum: 100_000 },
        at: whole("How many lines come first."),
      }),
      holds: record("Makes it a folder of numbered files, each with that content.", {
        files: { ...whole("How many."), maximum: 1000 },
        extension: { type: "string", pattern: "^[^/\\u0000]*$" },
      }),
      repository: toggle("Makes it the .git folder of a repository with one empty commit."),
      history: toggle("Gives the repository files, a second commit, a tag, a branch and a remote."),
    },
  ),
  not: { properties: { filler: true, holds: true }, required: ["filler", "holds"] },
};

const LISTED_ID = {
  ...record("The first id that another invocation prints.", { id: WORD, listedBy: defined("invocation") }),
  not: { properties: { path: true }, required: ["path"] },
};

const ANSWER = {
  description:
    "What the stand-in server gives to each request: a failing status, a named answer, or one that is spelt out.",
  anyOf: [{ type: "string", pattern: ANSWER_NAME.source }, ANSWER_TABLE],
};

const INVOCATION = record(
  "A command line.",
  {
    command: words("The command's path."),
    flags: listOf(
      "Its flags.",
      record(
        "A flag.",
        { name: WORD, after: whole("How many of the command's words and operands stand before it.") },
        { value: defined("value"), joined: toggle("It is written --name=value.") },
      ),
    ),
    operands: listOf("Its operands.", defined("value")),
  },
  {
    spelled: words("The path as it is typed, where that has an alias in it."),
    project: listOf("Samples that no word names.", defined("sample")),
    stdin: { description: "Piped to a step of a set-up.", ...STDIN },
    answer: ANSWER,
  },
);

const WORLD = record(
  "What the run starts from.",
  {},
  {
    from: defined("world"),
    files: words("The declared files and folders that are copied into the working folder."),
    home: words("Those that are copied into the home."),
    env: variables("Set for the set-up and the run."),
    setup: listOf("Run in turn, once the files are there.", defined("invocation")),
    server: record(
      "Every host name leads to the stand-in server.",
      {},
      {
        ports: {
          ...listOf("Its ports beside 80 and 443.", { type: "integer", minimum: 1, maximum: 65_535 }),
          maxItems: 16,
        },
      },
    ),
  },
);

const CASE = record(
  "One run to make.",
  {
    kind: text("Why it is run."),
    origin: text("Where the invocation came from."),
    invocation: defined("invocation"),
    world: defined("world"),
  },
  {
    streams: oneOf("What its standard streams are; pipes unless given.", STREAMS),
    stdin: { description: "Piped to it.", ...STDIN },
    env: variables("Set for this run alone."),
    terminate: toggle("It is sent SIGTERM once it is under way."),
    twice: toggle("It is run twice in one folder."),
    varied: text("The one word that sets it apart from its control."),
    answer: ANSWER,
    after: whole("So many requests come before the first that gets that answer."),
    control: defined("case"),
    outcome: record(
      "How the config says that it ends.",
      {},
      {
        exit: whole("Its exit code."),
        contains: text("Text in its stdout."),
        schema: text("The declared JSON Schema of its stdout."),
      },
    ),
  },
);

const REPLAY = record(
  "What `anc replay` needs. Absent where the finding rests on more than this run and its control.",
  {
    detector: text("What looks for the fault."),
    working: listOf("These worked, and the fault is not gone if one of them now fails.", { enum: ["run", "control"] }),
  },
  {
    page: words("The arguments that printed a help page, which are run in the place of a control that works."),
    ignored: words("The paths of the changes that were none of the fault."),
  },
);

export const CASE_DEFINITIONS = {
  sample: SAMPLE,
  value: { description: "A word, the path of a sample, or an id.", anyOf: [WORD, defined("sample"), LISTED_ID] },
  invocation: INVOCATION,
  world: WORLD,
  case: CASE,
  stored_case: {
    allOf: [
      defined("case"),
      record("The run that shows the finding.", { id: text("The hash of the case.") }, { replay: REPLAY }),
    ],
  },
};
