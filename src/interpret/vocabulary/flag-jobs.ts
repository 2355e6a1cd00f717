import { anyOf, wording } from "./wording.js";

/** Each is held against a flag's long name, a space, and the first sentence of its description. */
export const FLAG_JOB = {
  /** It keeps the tool running, or has it wait for a person. */
  waits: wording(
    anyOf([
      /^\S*\b(?:watch|follow|serve|server|listen|daemon|interactive|repl|tui|gui|open|browser|lsp|stdio|edit|editor|pdb|inspect(?:-brk)?|prompt|ask|wait|forever|sleep)(?<!\bno-\w+)(?:-mode)? /,
      /^\S+ (?:\S+ ){0,3}(?:interactive(?:ly| mode)|watch(?:es)? (?:for|mode|files)|debugger|repl\b|language server)/,
    ]),
    {
      matches: ["--watch Run again on changes", "-i Run interactively"],
      rejects: ["--no-prompt Never ask", "--all Show all"],
    },
  ),
  /** The tool does this in place of its work, so no other flag is put to the test beside it. */
  replacesWork: wording(
    anyOf([
      /\b(?:and|then) (?:exit|quit)s?\b/,
      /^--?(?:list-(?!different)|(?:show|print|dump|generate|gen|create|install|save)-(?:\w+-)?(?:config|settings|completions?|rc)|help)/,
      /^--?(?:init|man|licen[cs]e|credits|about|info|env-info|explain|schema|completions?|list|rules) /,
    ]),
    {
      matches: ["--rules Print the rules and exit", "--list-rules ", "--init Start"],
      rejects: ["--list-different Name them"],
    },
  ),
  /** It is there to let a failure pass. */
  tolerates: wording(
    /exit[ -](?:code|status|zero|0|with)|return code|\b(?:ignor|skip|toler|allow|permit|contin|suppress|exclud|warn)\w*|keep[ -]going|\bforce|lenient|\bno[ -](?:fail|error|strict)|(?:n't|not|never) (?:fail|exit|error|abort|stop)|(?:if|when) (?:\S+ ){0,3}(?:missing|exists?|present)|\bsafe\b/i,
    {
      matches: ["--exit-zero Always succeed", "-k Keep going after an error"],
      rejects: ["--tidy Print it with indents"],
    },
  ),
  /** It has the tool print something else, or print it in another way. */
  shapesOutput: wording(
    /\b(?:print|show|list|display|output|report|writ|format|diff|count|only|instead|generat|dump|emit|templat|raw|plain|text|header|separat|delimit|prefix|nul|tabl|tree|summar|debug|info|explain|check|convert|render|extract|quer|stat|csv|tsv|ya?ml|xml|toml|html|markdown)\w*/i,
    { matches: ["--files Print each file", "--count "], rejects: ["--recursive Enter folders"] },
  ),
  choosesStream: wording(/\bstd(?:out|err)\b|\bstandard (?:out|err)|\bconsole\b/i, {
    matches: ["--log-stdout Log to stdout"],
    rejects: ["--out Write it to this file"],
  }),
  /** What it writes is its own file, and not the command's work. */
  keepsRecord: wording(
    /\b(?:report|log|profil|trac|coverage|cach|baseline|dump|sav|export|result|record|snapshot|timing|debug)\w*/i,
    { matches: ["--profile Record where time goes"], rejects: ["--changelog Update the changelog too"] },
  ),
  /** It may not be there for everyone who reads the page. */
  isConditional: wording(
    /\b(?:windows|macos|os x|darwin|bsd|deprecated|removed|unstable|experimental|nightly|plugin|enterprise)\b|\b(?:if|when) (?:built|compiled|available|installed|supported)|\bonly (?:\w+ )?(?:with|when|if|in|on|for)\b|\brequires\b/i,
    { matches: ["--acl Keep them (Windows only)", "--gpu Use it, if available"], rejects: ["--all Show all"] },
  ),
};
