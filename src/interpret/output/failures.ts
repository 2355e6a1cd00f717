import { anyOf, sequence, wording } from "../vocabulary/wording.js";

/** What a log or a program may put before a message: a time, a symbol, its own name. */
const LEAD = /^(?:[\d/:.TZ+ -]{8,32} )?[^\w\n]{0,6}(?:[\w.-]+(?: [\w-]+)?: )?/;
const ERROR_LABEL = /\[?(?:error|fatal|critical)(?:\[\w+\])?(?:\]:?|:|!) +(?!none\b|0\b|no errors?\b)\S/;
const INABILITY = /failed: +[a-z]|(?:failed to|unable to|cannot|can't|could not|couldn't) \w/;

/** A record of a log: its time, perhaps a name, and its level. */
export const LOGS_AN_ERROR = wording(
  /^\[?\d[\d/:.,TZ+ -]{6,32}\]?(?: ?[|-])? (?:[\w.]+ [|-] )?\[?(?:ERROR|FATAL|CRITICAL|ERR|FTL)\b\]?[ |:-]+\S/m,
  {
    matches: ["2024-03-01 10:00:00,123 | ERROR | no site", "10:00:01 - shelf - CRITICAL - no store"],
    rejects: ["2024-03-01 10:00:00 | INFO | no ERROR", "3 ERROR pages"],
  },
);

export const SAYS_IT_FAILED = wording(anyOf([sequence([LEAD, anyOf([ERROR_LABEL, INABILITY])]), LOGS_AN_ERROR], "im"), {
  matches: ["Error: cannot read file", "shelf: fatal: no store", "[ERROR] no store", "cannot open notes.txt"],
  rejects: [
    "Errors: 0",
    "Error: none",
    "a.py:1:1: error: bad name",
    "3  Fix the Error: page",
    "Last error was long ago",
  ],
});

export const ONLY_WARNS = wording(
  /\bwarn(?:ing)?\b|\b(?:ignor|skipp|continu|retry)(?:ing|ed)\b|\bfalling back\b|\busing (?:the )?default/i,
  {
    matches: ["warning: cannot read the cache", "could not find a config, using defaults"],
    rejects: ["cannot read the cache"],
  },
);

export const NOT_THERE = wording(
  anyOf([
    /\bno such\b|\bnot found\b|\b(?:does not|doesn't) exist\b|\bENOENT\b/,
    /\b(?:cannot|can't|could not|unable to) (?:find|open|read)/,
  ]),
  { matches: ["notes.txt: No such file or directory", "book 9 not found"], rejects: ["found 3 books"] },
);

/** An error with no label. Only a run that fails is read for it. */
export const SAYS_WHAT_IS_WRONG = wording(
  anyOf([
    NOT_THERE,
    /^\W*(?:missing|invalid|unknown|unsupported|not an?) \S|\b(?:is required|is not an? |must be|not (?:logged|signed) in)/,
    /\bplease (?:run|specify|provide|set|create|log ?in)\b/,
  ]),
  {
    matches: ["missing .env file", "Book 9 not found", "Please run shelf init first"],
    rejects: ["3 books are missing", "No matches", "2 files would be changed"],
  },
);

export const NOTHING_TO_DO = wording(
  /\balready\b|\bnothing to\b|\bup[ -]to[ -]date\b|\bno (?:changes|matches|results)\b/i,
  {
    matches: ["Error: already initialised", "nothing to remove"],
    rejects: ["the store is locked"],
  },
);

export const FINDING_AT_A_PLACE = wording(
  /^(?!\[?[\d:T-]+\d:\d\d\b)\S+[:(]\d+[:,)]|^\s+\d+:\d+\s+(?:error|warning)\b|^\s*--> \S+:\d+/m,
  {
    matches: [" --> sample.py:1:1", "sample.py:1:1: E902 cannot read", "  1:7  error  unused"],
    rejects: ["Error: cannot read sample.py", "10:00:01 ERROR no store"],
  },
);

export const CONNECTION_FAILED = wording(
  anyOf([
    /\b(?:ENOTFOUND|ECONNREFUSED|ENETUNREACH|EAI_AGAIN|ETIMEDOUT|getaddrinfo|dial tcp|fetch failed|no such host)\b/,
    /\b(?:name resolution|unreachable|dns error|network error|max retries exceeded|name or service not known)\b/,
    /\b(?:could not|couldn't|cannot|can't|unable to|failed to|error) (?:connect|resolve host|reach|sending request)/,
    /\bconnection ?(?:refused|error|failed|reset|timed out)\b|\bconnection to .{1,60} (?:was refused|failed)/,
  ]),
  {
    matches: [
      "dial tcp: lookup api.example.com: no such host",
      "Could not resolve host: example.com",
      "ConnectionError",
    ],
    rejects: ["could not resolve the name alpha", "3 connections"],
  },
);

export const DISTRUSTS_CERTIFICATE = wording(
  /\bcertificate[ _]verify[ _]failed|\bunknown ?(?:issuer|authority|ca)\b|\b(?:self.signed|invalid peer|issuer|first) certificate\b|\bPKIX\b/i,
  {
    matches: ["invalid peer certificate: UnknownIssuer", "x509: certificate signed by unknown authority"],
    rejects: ["no such certificate"],
  },
);

export const WANTS_CREDENTIAL = wording(
  anyOf([
    /\bnot (?:logged|signed) in|\b(?:log|sign) ?in\b|\bunauthori[sz]ed\b|\bauthenticat\w+/,
    /\b(?:credentials?|(?<!unexpected |invalid )token|api[ _-]?key|password)\b|_(?:TOKEN|KEY|SECRET)\b/,
  ]),
  {
    matches: ["You are not logged in.", "Set SHELF_TOKEN first"],
    rejects: ["Unexpected token } in JSON", "no such book"],
  },
);

export const WANTS_SETTING = wording(
  anyOf([
    /\b(?:config(?:uration)?|settings)(?: file)?\b.{0,40}\b(?:not found|missing|no such)/,
    /\b(?:no|missing|find|load|read|open)\b.{0,20}\bconfig|\bnot (?:set|configured|initiali[sz]ed)\b/,
    /\bmust be set\b|\benvironment variable\b|_URL\b|~\/\.\w/,
  ]),
  { matches: ["config file not found", "SHELF_URL must be set"], rejects: ["no such book"] },
);

export const WANTS_SET_UP = wording(
  anyOf([WANTS_CREDENTIAL, WANTS_SETTING, /\bno settings\b|\bnot set up\b|\brun\b.{0,40}\b(?:init|setup|configure)\b/]),
  { matches: ["there is no settings file", "Run `shelf init` first", "not logged in"], rejects: ["no such book"] },
);

/** What a program says when the sandbox refuses it something, or one of anc's caps is met. */
export const REFUSED_BY_SANDBOX = wording(
  anyOf([
    /\bread-only file ?system\b/,
    /\b(?:operation not permitted|permission denied(?! \(publickey| for )|function not implemented)\b/,
    /\b(?:EROFS|EPERM|EACCES|ENOSYS|ENOSPC|EFBIG|ENOMEM|PermissionError|MemoryError)\b|\bbad system call\b/,
    /\b(?:out of|cannot allocate) memory\b|\bno space left\b|\bfile too large\b|\bresource temporarily unavailable\b/,
    /\b(?:EAFNOSUPPORT|AccessDeniedException|PermissionDenied)\b/,
    /\baddress family not supported\b|\bfile size limit exceeded\b/,
    /\bgetpwuid\b|\buv_os_get_passwd\b|\buv_interface_addresses\b|\bgetlogin\b/,
  ]),
  {
    matches: ["OSError: [Errno 30] Read-only file system", "EACCES: /var/lib/shelf"],
    rejects: ["No such file", "Permission denied (publickey)", "permission denied for table books"],
  },
);

/**
 * A whole line. On macOS, `python3` and `git` start through xcrun, which says the first in a sandbox and then works. Java
 * says the second when it is told to trust the stand-in.
 */
export const SANDBOX_NOISE = wording(
  anyOf(
    [
      /^\S{1,40}: error: couldn't (?:create|replace) cache file '[^'\n]*xcrun_db[^\n]*\n?/,
      /^Picked up JAVA_TOOL_OPTIONS: \S+authority\.jks\r?\n?/,
    ],
    "",
  ),
  {
    matches: [
      "python3: error: couldn't create cache file '/var/folders/a/T/xcrun_db-b1' (errno=Operation not permitted)",
      "Picked up JAVA_TOOL_OPTIONS: -Djavax.net.ssl.trustStore=/tmp/a/authority.jks",
    ],
    rejects: ["shelf: error: couldn't create cache file '/var/cache/shelf' (errno=Operation not permitted)"],
  },
);

export const EDITOR_STARTED = wording(
  /\bVim: (?:Warning|Error)\b|\bGNU nano\b|\bToo many errors from stdin\b|\bemacs: /,
  {
    matches: ["Vim: Warning: Output is not to a terminal"],
    rejects: ["set EDITOR to vim"],
  },
);
