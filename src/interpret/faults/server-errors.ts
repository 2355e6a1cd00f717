import type { CommandNode } from "../../model/help.js";
import type { RecordedRun, Run } from "../../model/run.js";
import type { Request } from "../../model/server.js";
import { isOn } from "../cases/reach.js";
import { isInteractive, passesWordsOn, plays, reads } from "../cases/roles.js";
import { dataChanges } from "../output/changes.js";
import { causeOfCrash } from "../output/crash.js";
import { errorDespiteSuccess, LONGEST_ERROR } from "../output/errors.js";
import { printedLines } from "../output/excerpt.js";
import { ONLY_WARNS } from "../output/failures.js";
import { jsonValuesIn } from "../output/json.js";
import { outputOf, succeeded } from "../output/proof.js";
import { carriesCredential, failedRequestOf, isWrite, mentions, ownRequestsOf } from "../output/requests.js";
import { triedToConnect } from "../server/access-repairs.js";
import { ANSWER_MARK } from "../server/replies.js";
import { isDestructive } from "../tree/effects.js";
import { gist, longName } from "../tree/meanings.js";
import { summaryOf } from "../tree/nodes.js";
import { offersTo } from "../tree/offers.js";
import { crashIn } from "../variations/crash.js";
import type { Detector, Fault, Scope } from "../variations/detector.js";
import { anyOf, wording } from "../vocabulary/wording.js";
import { errorsOnStdout } from "./endings.js";

const ANSWERED_KINDS = ["plain", "contact", "server-answer", "server-json"];

/** These and the next are tested on a command's path, a colon, and its summary. */
export const SHOWS_ANY_ANSWER = wording(
  /(?:^| )(?:api|raw|request|curl|http|rest):|\b(?:raw|arbitrary|any|custom|authenticated) (?:\w+ )?(?:api |http )?(?:request|call)s?\b|\bhttp (?:client|requests?)\b|\b(?:load|stress)[ -]test|\bbenchmark/i,
  { matches: ["api: Call the API", "send: Make an HTTP request"], rejects: ["request list: List the requests"] },
);

export const REPORTS_HEALTH = wording(
  /\b(?:health\w*|ping|doctor|diagnos\w+|reachab\w+|uptime|connectivity|troubleshoot\w*|debug)\b|\b(?:server|api|service|connection|system)(?:'s)? (?:status|is up)\b|^(?:status|info|version|env):/i,
  {
    matches: ["ping: See whether it is up", "check: Show the API status"],
    rejects: ["order status: Show an order's status"],
  },
);

export const TELLS_WHO_IS_SIGNED_IN = wording(/\b(?:whoami|auth\w* (?:status|check|info)|log-?out|sign-?out)\b/i, {
  matches: ["auth status: Show the login", "logout: Forget the token"],
  rejects: ["auth login: Log in"],
});

/** Without it, the tool means a failed request to end in exit 0. */
export const ASKS_TO_FAIL = wording(
  /^--(?:fail|check-status|strict-status|fail-(?:on|with)-(?:error|body|http\S*))\s|\b(?:exit|fail)\w*\b.{0,40}\b(?:http|server|upload) (?:error|status|fail)/i,
  { matches: ["--fail Fail on HTTP errors", "--strict Exit 1 on a server error"], rejects: ["--fail-fast Stop early"] },
);

export const SAYS_NONE_FOUND = wording(
  /\bno (?:\w+ ){0,3}(?:found|available|yet|exist)|\bno \w+s\b|\b0 \w+s\b|\bnothing\b|\bis empty\b|^(?:undefined|none|null)$/im,
  { matches: ["No books found", "0 results", "undefined"], rejects: ["10 books"] },
);

/** The tool looked for its API's own form of an error, which anc cannot know. */
export const MISSES_ERROR_FIELD = wording(
  anyOf([
    /(?:KeyError: |reading |property |attribute )'[\w-]*(?:err|messag|msg|detail|reason|code|status|fault|description|title|type)/,
    /\bstring indices must be\b|\b'(?:str|dict)' object has no attribute\b|\bexpected str instance\b|\bunexpected keyword argument\b/,
    /\b(?:error|message|detail)s?\.\w+ is not a function\b|\bValidationError\b/,
  ]),
  {
    matches: ["KeyError: 'errorMessages'", "TypeError: string indices must be integers"],
    rejects: ["KeyError: 'items'"],
  },
);

function about(node: CommandNode): string {
  return `${node.path.join(" ")}: ${summaryOf(node)}`;
}

/** Its job is to show whatever a server answers. */
export function showsAnyAnswer(node: CommandNode, { tree }: Scope): boolean {
  const asksToFail = offersTo(tree, node, (flag) => ASKS_TO_FAIL.test(`${longName(flag)} ${gist(flag)}`));
  return SHOWS_ANY_ANSWER.test(about(node)) || (node.path.length === 0 && asksToFail.length > 0);
}

function hasMadeUpJson({ answer, status }: Request): boolean {
  return (answer === "unknown" || answer === String(status)) && !/^50[234]$/.test(answer);
}

export const serverCrashes: Detector = {
  id: "server-stack-trace",
  kinds: [...ANSWERED_KINDS, "server-timeout"],
  find(run) {
    const last = ownRequestsOf(run).at(-1);
    // A plain run that got its answers is judged as a local one.
    const crash = last && (run.kind !== "plain" || failedRequestOf(run)) && crashIn(run);
    if (!crash || (hasMadeUpJson(last) && MISSES_ERROR_FIELD.test(outputOf(run)))) return null;
    return { ...crash, id: "stack-trace", cause: causeOfCrash(run) };
  },
  unless: (_run, node) => passesWordsOn(node),
  failingMends: true,
};

function isEmptyResult({ stdout }: Run): boolean {
  const lines = printedLines(stdout).filter((line) => /[\w[{]/.test(line));
  const isEmpty = (value: unknown): boolean =>
    !value || (typeof value === "object" && Object.values(value).every(isEmpty));
  const isHeading =
    lines.length === 1 && /^\W*[A-Z][A-Z\s\W_]+$/.test(lines[0] as string) && /\S\s{2,}\S|\t/.test(stdout);
  return (
    jsonValuesIn(stdout)?.every(isEmpty) ??
    (lines.length === 0 || isHeading || (lines.length <= LONGEST_ERROR && SAYS_NONE_FOUND.test(stdout)))
  );
}

function answerShownIn(text: string, { status }: Request): string | undefined {
  const shows = (line: string): boolean =>
    line.includes(ANSWER_MARK) || ((status ?? 0) >= 400 && new RegExp(`\\b${status}\\b`).test(line));
  return printedLines(text).find(shows);
}

/** What a run that exits 0 did with the failure. Null where it had a result all the same, or the failure is an answer. */
function hiddenFailureIn(run: Run, request: Request): Pick<Fault, "did" | "excerpt"> | null {
  const [said, shown] = [errorDespiteSuccess(run), answerShownIn(outputOf(run), request)];
  const isRefused = (request.status ?? 0) >= 400;
  if (said) return { did: "says that it failed, and exits 0", excerpt: said };
  // That a thing is not there may be all that the command had to find out, but the server's error is no result.
  if (request.status === 404 && !run.stdout.includes(ANSWER_MARK)) return null;
  if (isWrite(request))
    return isRefused && !ONLY_WARNS.test(outputOf(run))
      ? { did: "exits 0, though its write failed", excerpt: shown }
      : null;
  if (dataChanges(run).length > 0) return null;
  const hasOnlyThat = printedLines(run.stdout).length <= LONGEST_ERROR || run.stdout.includes(ANSWER_MARK);
  const warnsBesideResult = ONLY_WARNS.test(shown ?? "") && !run.stdout.includes(shown ?? "") && !isEmptyResult(run);
  if (shown && hasOnlyThat && !warnsBesideResult && (run.stdout.includes(shown) || isEmptyResult(run)))
    return { did: "shows the server's error, and exits 0", excerpt: shown };
  return isEmptyResult(run) ? { did: "shows the failure as an empty result, and exits 0" } : null;
}

/** Whether more than its address shows that the request is the command's work. */
function isNeeded(request: Request, run: RecordedRun, node: CommandNode, { runs }: Scope): boolean {
  const isOffline = (other: RecordedRun): boolean => !other.requests && isOn(node, other.case) && triedToConnect(other);
  const subject = summaryOf(node)
    .split(/\W+/)
    .filter((word) => word.length > 3);
  return (
    carriesCredential(request) ||
    mentions({ ...request, body: "" }, [...run.args.filter((word) => !word.startsWith("-")), ...subject]) ||
    run.args.some((word) => word.includes(".") && request.url.includes(word)) ||
    runs.some((other) => isOffline(other) && !succeeded(other))
  );
}

export const hiddenServerErrors: Detector = {
  id: "server-error-exits-zero",
  kinds: ANSWERED_KINDS,
  find(run) {
    const request = succeeded(run) && failedRequestOf(run);
    const fault = request && hiddenFailureIn(run, request);
    return fault ? { ...fault, id: "error-exits-zero" } : null;
  },
  unless(run, node, scope) {
    const request = failedRequestOf(run) as Request;
    const isAnswer =
      REPORTS_HEALTH.test(about(node)) ||
      TELLS_WHO_IS_SIGNED_IN.test(about(node)) ||
      (request.status === 404 && (isDestructive(node) || request.method === "DELETE" || plays("asks", node)));
    const isMeant =
      offersTo(scope.tree, node, (flag) => ASKS_TO_FAIL.test(`${longName(flag)} ${gist(flag)}`)).length > 0 ||
      (!reads(node) && ONLY_WARNS.test(outputOf(run)) && !errorDespiteSuccess(run));
    return (
      isAnswer ||
      isMeant ||
      passesWordsOn(node) ||
      isInteractive(node) ||
      showsAnyAnswer(node, scope) ||
      !isNeeded(request, run, node, scope)
    );
  },
  shows: "exit",
  failingMends: true,
};

export const serverErrorsOnStdout: Detector = {
  id: "server-error-on-stdout",
  kinds: ["contact", "server-answer"],
  find(run) {
    const request = failedRequestOf(run);
    if (!request || run.ending !== "exited" || succeeded(run) || run.stderr.trim() !== "" || jsonValuesIn(run.stdout))
      return null;
    const excerpt = errorsOnStdout.find(run)?.excerpt ?? answerShownIn(run.stdout, request);
    return excerpt ? { id: "error-on-stdout", did: "prints its error on stdout", excerpt } : null;
  },
  unless: (run, node, scope, fault) =>
    Boolean(errorsOnStdout.unless?.(run, node, scope, fault)) ||
    showsAnyAnswer(node, scope) ||
    REPORTS_HEALTH.test(about(node)) ||
    TELLS_WHO_IS_SIGNED_IN.test(about(node)),
  shows: "stdout",
  failingMends: true,
};
