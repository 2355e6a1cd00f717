import { anyOf, sequence, wording } from "./wording.js";

const DO_NOT = /(?:do not|don't)/;
const SHOW = /(?:print|show|output|log|display)/;

/** What the opening sentence of a flag's description says that the flag does. */
export const FLAG_SAYS = {
  help: wording(/^(?:(?:show|print|display)s? .*|this )?\b(?:help|usage)\b/i, {
    matches: ["Show this help", "usage"],
    rejects: ["Human-readable sizes"],
  }),

  version: wording(/^(?:(?:show|print|display|output)s? (?:\w+ ){0,2})?version\b/i, {
    matches: ["Print the version"],
    rejects: ["Use this version of the book"],
  }),

  quiet: wording(
    anyOf([
      /^(?:(?:be|run|operate|more|enable) )*(?:quiet|silent)\b|^(?:run|operate|work) (?:quiet|silent)ly\b/,
      /^(?:(?:be|print|say) less(?: (?:chatty|verbose|output))?\W*$|less output)/,
      sequence(["^", DO_NOT, " ", SHOW, / (?:anything|any (?:output|messages?)|to stdout\W*$)/]),
      sequence(["^", DO_NOT, " ", SHOW, / (?:progress (?:or|and) )?(?:status|informational) (?:messages|output)/]),
      sequence([
        /^(?:suppress|silence|hide|disable)(?:e?s)? (?:all |any |most )?/,
        /(?:normal |non-?\w+ |informational |status |console )?(?:output|messages|logging|logs)/,
        /(?:$|[.,;(]| (?:except|but|other|to))/,
      ]),
      sequence(["^only ", SHOW, " errors"]),
      sequence(["^", SHOW, / (?:only errors|errors only|nothing)/]),
    ]),
    {
      matches: ["Be quiet", "Print less", "Do not print any output", "Suppress non-error messages", "Show only errors"],
      rejects: ["Silently ignore missing books", "Disable output buffering", "Print less than a page"],
    },
  ),

  /** Enough for a flag named `-q`. */
  hintOfQuiet: wording(/\b(?:quiet|silent|less|no output|nothing|suppress|only errors|errors only)/i, {
    matches: ["Suppress the summary"],
    rejects: ["Query to run"],
  }),

  verbose: wording(
    anyOf([
      sequence([
        /^(?:(?:be|enable|turns? on|use|show|print|produce|more|output|display|emit)s? )*/,
        /(?:verbose(?:ly)?\b|debug(?:ging)? (?:output|messages|log|info|mode))/,
      ]),
      /^(?:increase|raise|set)s? (?:the )?(?:\w+ )?(?:verbosity|log(?:ging)? level)/,
      /^increase (?:the )?log(?:ging)?\b|^(?:turn on|enable) debugging\W*$/,
      /^(?:(?:print|show|give|log|output)s? )?more (?:detail|output|info)/,
      /^explain what is being done|^(?:number for the )?(?:log level )?verbosity\b/,
    ]),
    {
      matches: ["Be verbose", "turns on verbose logging", "Enable debug output", "Increase the log level"],
      rejects: ["Invert the match", "Start a debugger"],
    },
  ),

  debugBuild: wording(/\bdebugger\b|\bdebug (?:build|symbols|profile)|\bin debug mode instead/i, {
    matches: ["Wait for a debugger", "Keep debug symbols"],
    rejects: ["Print debug messages"],
  }),

  skipsPrompts: wording(
    anyOf([
      sequence([
        /\b(?:do not|don't|never|without|skip|no|disable|bypass|suppress)(?:s|ping)?(?: \w+){0,3} /,
        /(?:prompt|confirm|ask|interact|questions)/,
      ]),
      /\bskip the \W?are you sure|\bconfirm \w+ without/,
      /\b(?<=^(?:\S+ ){0,4})non-?interactive|\b(?:assume|answer|say|automatic)(?: an answer of)? ["'`]?yes/,
    ]),
    {
      matches: ["Do not ask for confirmation", "Run in non-interactive mode", "Assume yes"],
      rejects: ["Ask before deleting", "Set the shell prompt"],
    },
  ),

  agrees: wording(/\b(?:yes|confirm\w*)\b(?!.*\b(?:fail|error|abort))/i, {
    matches: ["Answer yes to everything"],
    rejects: ["Never prompt", "Fail where a confirmation is needed, with an error"],
  }),

  dryRun: wording(
    anyOf([
      /\bdry[ -]run\b|\bwhat would\b|^(?:simulate|preview (?:the )?changes)/,
      /\b(?:makes? no changes|changes? nothing|writes? nothing)\b/,
      /\bbut (?:do not|don't|not) (?:run|execute|apply|perform) (?:them|it|any)/,
      sequence([/\b/, DO_NOT, / actually\b/]),
      sequence([
        /\b/,
        DO_NOT,
        / (?:write|modify|change) (?:the |any )?(?:files|anything)\b/,
        /(?!\W+(?:\w+ )?(?:if|that|which|unless|when|outside|in)\b)/,
      ]),
      /\bwithout (?:actually |making (?:any )?changes)/,
      /\bwithout (?:applying|writing|changing|modifying|executing) (?:them|it|any|the changes)/,
    ]),
    {
      matches: [
        "Show what would be deleted",
        "Don't actually upload",
        "List the steps without executing them",
        "Print the commands but do not run them",
      ],
      rejects: ["Run without a network", "Do not write a log", "Do not modify files, fail if one has changed"],
    },
  ),

  timeout: wording(
    anyOf([
      /^(?:set (?:the |a )?)?(?:\w+ ){0,2}time-?out\b|^give up after\b/,
      /^(?:the )?(?:max(?:imum)? )?(?:amount of |length of )?(?:seconds|time|duration|how long) to wait for\b/,
    ]),
    {
      matches: ["Request timeout in seconds", "Maximum time to wait for the server"],
      rejects: ["Time to wait between retries", "Print the time"],
    },
  ),

  idleTime: wording(
    /\b(?:been|when|while|is) idle\b|\bof inactivity\b|\bno key\b|^(?:auto-?)?lock (?:the|after)\b|\bclipboard\b/i,
    {
      matches: ["Lock the safe after this long", "Stop once the feed has been idle this long"],
      rejects: ["Give up on a request after this long", "Time to wait for a lock"],
    },
  ),

  /** Of a flag whose value takes the place of a session. */
  runsOneLine: wording(
    /\b(?:run|execute)s?\b.{0,50}\b(?:and|then) (?:then )?(?:exit|quit|leave)|\b(?:no|without an?|instead of an?) interactive\b/i,
    {
      matches: ["Run this line and leave", "Execute a single command, then exit", "With no interactive session"],
      rejects: ["Print the version and exit", "Run this before the interactive session"],
    },
  ),

  limit: wording(
    anyOf([
      sequence([
        /^(?:show|list|return|print|fetch|display) /,
        /(?:at most|up to|no more than|only(?: the)?(?: first| last)?|the (?:first|last)) /,
        /(?:this many|<?(?:N|NUM|COUNT)\b)/,
      ]),
      /^number of (?:results|items|rows|entries|records)(?: \(|\W*$)/,
      sequence([
        /^(?:limit|max(?:imum|\.)?)(?: the)? (?:(?:number|count|amount) of )?(?:\w+ )?/,
        /(?:results|items|rows|entries|records|matches|hits)\b/,
      ]),
      sequence([
        /^(?:the )?(?:max(?:imum|\.)? )?number of (?!.*\bcontext\b).{1,30} /,
        /to (?:show|list|return|fetch|display|print)(?! (?:in each|per|at a time))/,
      ]),
    ]),
    {
      matches: ["Show at most N books", "Maximum number of results", "Number of books to list"],
      rejects: ["Number of context lines to show", "Limit the bandwidth", "Number of books to list in each call"],
    },
  ),

  cursor: wording(
    /^(?:start|begin|resume|continue)\w* (?:\w+ ){0,2}after\b|\bnext page\b|^pagination (?:token|cursor)/i,
    {
      matches: ["Start after this book", "Token for the next page"],
      rejects: ["Show the last N books", "Run this after the list"],
    },
  ),

  color: wording(
    anyOf([
      /^(?:(?:do not |don't )?colou?ri[sz]e|monochrome)\b|^turn colou?r\w* o(?:ff|n)\b/,
      /\b(?:disable|enable|force|no|without|turn o(?:ff|n)|use) (?:\w+ )?colou?r(?:s|ed|i[sz]\w+)?\b/,
    ]),
    {
      matches: ["Don't use colours", "Colorize the output", "Do not colorize errors"],
      rejects: ["Colour of the label"],
    },
  ),

  noPager: wording(/\b(?:do not|don't|disable|without|no)(?: \w+){0,4} pager\b/i, {
    matches: ["Do not pipe output into a pager"],
    rejects: ["Page the on-call engineer"],
  }),

  noProgress: wording(/\b(?:do not|don't|disable|hide|suppress|no)(?: \w+){0,3} (?:progress|spinner)/i, {
    matches: ["Hide the progress bar"],
    rejects: ["Show progress"],
  }),

  noBrowser: wording(
    /\b(?:do not|don't|without|instead of)(?: \w+){0,4} browser\b|\bdevice[ -](?:code|flow|authori)/i,
    {
      matches: ["Do not open a browser", "Use the device flow"],
      rejects: ["Open the page in a browser"],
    },
  ),

  rawOutput: wording(/^(?:output|print|show|write) raw\b|^raw output\b/i, {
    matches: ["Output raw strings"],
    rejects: ["Read raw input"],
  }),

  /** Of a flag named `--raw` or `--plain`. */
  notAboutOutput: wording(/^(?:store|add|send|read|treat|interpret)\b|\b(?:wildcard|glob|input)/i, {
    matches: ["Treat the pattern as plain text", "Disable wildcards"],
    rejects: ["Print bare values"],
  }),

  buildsExamples: wording(
    /\b(?:build|compile|test|run|check|benchmark|install|fix|document) (?:all |the )?example(?:s| targets)\b/i,
    { matches: ["Build all examples"], rejects: ["Print examples"] },
  ),
};
