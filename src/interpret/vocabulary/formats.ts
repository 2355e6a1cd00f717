import { anyOf, sequence, wording } from "./wording.js";

const SHOWS = /(?:output|print|show|display|emit|return|format|report|dump|list|render|produc|writ)\w*/;

export const SAYS_JSON_OUTPUT = wording(
  anyOf([
    sequence([/\b/, SHOWS, / (?:[\w',-]+ ){0,6}?(?:as|in|using|with) (?:an? )?(?:[\w-]+ )?(?:nd)?json\b/]),
    sequence(["^", anyOf([SHOWS, /use|enable/]), / (?:out )?(?:[\w-]+ )?(?:nd)?json\b(?![ -](?:schema|file|config))/]),
    /^json[ -](?:output|format)|^machine[ -]readable (?:output )?\(?json\b/,
    /\boutput \(json\)|\boutput is (?:always )?json\b/,
  ]),
  {
    matches: ["Print the books as JSON", "prints them as JSON instead of as a script", "Emit JSON", "JSON output"],
    rejects: ["Read the books from JSON", "Print JSON schema", "Use JSON config"],
  },
);

export const PICKS_MEDIA_TYPE = wording(
  /\b(?:media|mime|content)[ -]?type (?:of|for) (?:the )?(?:results?|output|response)|\boutput (?:format|(?:media|mime)[ -]?type)/i,
  {
    matches: ["The media type of the result", "Output MIME type"],
    rejects: ["The media type of the upload", "Override the response mime type for coloring"],
  },
);

export const TO_A_FILE = wording(/\b(?:to|into|in) (?:an? |the )?(?:[\w-]+ ){0,2}(?:file|path|directory|disk)\b/i, {
  matches: ["Write the report to a JSON file"],
  rejects: ["Print to stdout"],
});

export const OPENS_WITH_A_PLACE = wording(
  /^(?:the )?output (?:location|destination|path|file|directory)\b(?! format| type)/i,
  {
    matches: ["The output location of the report. Formats are json and yaml", "Output file"],
    rejects: ["Output file format", "Output format of the file"],
  },
);

export const ABOUT_OUTPUT = wording(/\b(?:out(?:put)?|print|display|show|report(?:er)?|result|stdout|render)s?\b/i, {
  matches: ["Output format", "How to print"],
  rejects: ["Format of the archive"],
});

export const ABOUT_OTHER_DATA = wording(
  sequence([
    /\b/,
    anyOf([
      /input|read|pars(?:e|er|ing)|expect|treat|interpret|decode|accept|import|load|stdin/,
      /send|post|request|body|payload|from the command line/,
      /log(?:s|ging)?|config(?:uration)?|front ?matter|manifest|source|syntax|language/,
    ]),
    /s?\b/,
  ]),
  { matches: ["Send the data as JSON", "Format of the front matter"], rejects: ["Use JSON"] },
);

export const FORMAT_OF_OTHER_DATA = wording(
  anyOf([
    /^(?:\w+ ){0,3}(?:log(?:s|ging)?|config(?:uration)?(?: file)?|input) (?:output |message )?format/,
    /\bformat (?:of|for) (?:the )?(?:log|input|config)/,
  ]),
  { matches: ["Set the log output format", "Format of the input"], rejects: ["Output format"] },
);

export const SAYS_OUTPUT_FORMAT = wording(
  anyOf([
    /\b(?:output|report|print|display) (?:format|type|mode|style)\b/,
    /\bformat (?:of|for|to) .{0,20}\b(?:output|print|display)/,
  ]),
  { matches: ["Output format", "The format of the printed list"], rejects: ["Output file", "Date format"] },
);

export const TAKES_A_TEMPLATE = wording(
  /template|format string|custom format|printf|placeholder|strftime|%\w|\b(?:date|time)\b/i,
  {
    matches: ["Print with this Go template", "As in %n"],
    rejects: ["Output format"],
  },
);
