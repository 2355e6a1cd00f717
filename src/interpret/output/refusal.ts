import { anyOf, sequence, wording } from "../vocabulary/wording.js";

const NOT_KNOWN = /\b(?:unknown|unrecogni[sz]ed|unexpected|no such|invalid|illegal|bad|nonexistent|unsupported)/;
const FLAG = /(?:long |short |shorthand |command[- ]line |global )?(?:flag|option|switch)s?\b/;
const COMMAND = /(?:sub-?)?command\b/;

export const REFUSED_FLAG = wording(
  anyOf(
    [
      sequence([NOT_KNOWN, " ", FLAG]),
      sequence([NOT_KNOWN, / (?:arguments?|parameter)(?:\(s\))?:? ['"`‘]?-/]),
      /\bunknown arguments?: /,
      /\bflag provided but not defined\b/,
      /(?<!\w)--?[\w-]+['"`’]?:? (?:which )?(?:is|was)(?: not|n't) (?:expected|recogni[sz]ed)/,
      /(?<!\w)--?[\w-]+['"`’]?:? (?:is )?(?:unknown|unrecogni[sz]ed|not recogni[sz]ed)$/,
      /\b(?:option|flag) (?:\S+ )?(?:does not exist|is not defined)/,
      /\b(?:was|were) not expected: -/,
    ],
    "im",
  ),
  {
    matches: [
      "error: unknown option '--tilte'",
      "Error: No such option: --tilte",
      "shelf: error: unrecognized arguments: --tilte",
      "error: unexpected argument '--tilte' found",
      "Found argument '--tilte' which wasn't expected",
      "flag provided but not defined: -tilte",
      "Unknown argument: tilte",
      'The "--tilte" option does not exist.',
      "shelf: option --tilte: is unknown",
      "The following argument was not expected: --tilte",
      "unknown shorthand flag: 'z' in -z",
    ],
    rejects: ["unknown host example.test", "No such file or directory", "invalid argument: size must be positive"],
  },
);

export const REFUSED_COMMAND = wording(
  anyOf([
    sequence([NOT_KNOWN, " ", COMMAND]),
    /\bis not an? \S+ command\b/,
    /\bcommand \S+ (?:not found|is not defined)/,
  ]),
  {
    matches: [
      'Error: unknown command "lsit" for "shelf"',
      "error: unrecognized subcommand 'lsit'",
      "shelf: 'lsit' is not a shelf command.",
      "Error: command lsit not found",
    ],
    rejects: ["unknown book 'lsit'", "sh: less: command not found"],
  },
);

/** The parser did not know a flag or a command. */
export const PARSER_REFUSED = wording(anyOf([REFUSED_FLAG, REFUSED_COMMAND], "im"), {
  matches: ["unknown flag: --tilte", "No such command 'lsit'."],
  rejects: ["no such book"],
});

export const MISSING_ARGUMENT = wording(
  anyOf([
    /\b(?:missing|expected|requires?|needs?) (?:\w+ ){0,4}(?:arg(?:ument)?s?|operands?|options?|flags?)\b/,
    /\b(?:arguments?|options?|flags?)(?:\(s\))? (?:\S+ ){0,2}(?:is |are |were |was )?(?:required|not provided|not set)/,
    /\baccepts (?:\w+ ){1,4}arg|\b(?:not enough|too few) (?:\S+ )?arg|\brequired (?:option|flag|arg)/,
    /\b(?:needs|requires) (?:at least one|(?:an?|one|two) (?:path|file|name)s?)\b|\bneeds? to (?:be )?provided?\b/,
    /\b(?:must|please) (?:specify|provide|supply|give)\b|\bno \w+ (?:was )?(?:given|specified|provided)\b/,
    /\b(?:file|path|input|directory)s? (?:was |is )?not (?:given|specified|provided)\b/,
  ]),
  {
    matches: [
      "error: missing required argument 'title'",
      "the following arguments are required: title",
      "the following required arguments were not provided:",
      "Error: accepts 1 arg(s), received 0",
      'Error: required flag(s) "name" not set',
      "add needs at least one TITLE",
      "Error: Missing option '--name'.",
      "Not enough non-option arguments: got 0",
    ],
    rejects: ["missing file notes.txt", "a login is required"],
  },
);

export const SURPLUS_ARGUMENT = wording(
  /\btoo many (?:\S+ )?(?:arg|operand)|\b(?:unexpected|unrecogni[sz]ed|extra) (?:extra )?(?:arg|operand)/i,
  {
    matches: ["error: too many arguments for 'list'", "Got unexpected extra argument (alpha)"],
    rejects: ["too many open files"],
  },
);

export const REFUSED_CHOICE = wording(
  /\binvalid choice\b|\bpossible values\b|\b(?:is not|must be) one of\b|\ballowed choices\b|\bChoices: /i,
  {
    matches: ["invalid choice: 'alpha' (choose from 'a', 'b')", "'alpha' is not one of 'a', 'b'."],
    rejects: ["one of the books is missing"],
  },
);

/** The command line was wrong, whatever the command would have done. */
export const BAD_USAGE = wording(
  anyOf(
    [
      PARSER_REFUSED,
      MISSING_ARGUMENT,
      SURPLUS_ARGUMENT,
      REFUSED_CHOICE,
      /^\s*usage\b|\binvalid (?:value|argument)\b|\bcannot be used with\b|\bmutually exclusive\b|\bnot allowed with\b/,
      /--[\w-]+ (?:only applies to|can only be used with|requires --)|\bis disallowed\b/,
      /\binvalid [\w ]{1,30} ['"]\S+['"]\W+must be\b/,
    ],
    "im",
  ),
  {
    matches: [
      "Usage: shelf add <TITLE>",
      "--json only applies to --list",
      'invalid rack "9"; must be a letter',
      "invalid value 'x' for '--limit'",
    ],
    rejects: ["disk usage is too high"],
  },
);
