import type { RecordedRun } from "../../model/run.js";
import type { Request } from "../../model/server.js";
import { hasFlag, offersReaching } from "../cases/flags.js";
import { isNamedToRead, nodeAt, passesWordsOn, plays } from "../cases/roles.js";
import { isPost, isSameRequest, isWrite, ownRequestsOf, requestLine, steadyText } from "../output/requests.js";
import { RETRY_AFTER_SECONDS } from "../server/replies.js";
import { destroyingCommands } from "../tree/effects.js";
import { gist, longName, means } from "../tree/meanings.js";
import { summaryOf } from "../tree/nodes.js";
import type { Detector, Fault, Scope } from "../variations/detector.js";
import { wording } from "../vocabulary/wording.js";

/** A timeout is set to one second, so this is well past it. */
const LONG_WAIT_MS = 2500;
/** So many of one request, in half the time that the server asked to be left alone. */
const STORM = 5;

export const IDEMPOTENCY_KEY = wording(
  /idempoten|dedup|repeatab|\b(?:client|request)[-_]?(?:request[-_]?)?token\b|\bnonce\b|\bif-none-match\b/i,
  { matches: ["idempotency-key: 7", '{"ClientToken":"a"}'], rejects: ["authorization: token a"] },
);

export const MAKES_A_THING = wording(
  /^(?:create|add|new|send|post|publish|submit|invite|charge|order|comment|trigger)/i,
  {
    matches: ["send", "Creates a book"],
    rejects: ["set", "Update a book"],
  },
);

/** `--force` may instead overrule a check of the server's. */
export const SKIPS_A_QUESTION = wording(
  /^--?(?:yes|assume-?yes|auto-approve)\b|\b(?:confirm\w*|prompt\w*|ask(?:ing)?|question)\b/i,
  {
    matches: ["--yes Go ahead", "--force Do not ask"],
    rejects: ["--force Remove it even if it is in use"],
  },
);

function sent(request: Request): string {
  return `sends ${requestLine(request)}`;
}

/** A POST that the commands which only read send too, such as one that checks a token, changes nothing. */
function isSentByReads({ request }: Fault, { tree, runs }: Scope): boolean {
  const sendsIt = (run: RecordedRun): boolean =>
    ownRequestsOf(run).some((other) => request && isPost(other) && isSameRequest(request, other));
  return runs.some((run) => sendsIt(run) && isNamedToRead(nodeAt(tree, run.path)));
}

export const dryRunsThatSend: Detector = {
  id: "dry-run-sends",
  kinds: ["server-dry-run"],
  find(run) {
    const real = run.control ? ownRequestsOf(run.control).filter(isWrite) : [];
    // Any difference may be what tells the server that this one is dry.
    const isReal = (request: Request): boolean =>
      real.some((other) => isSameRequest(request, other) && steadyText(request.headers) === steadyText(other.headers));
    const request = ownRequestsOf(run).find(isReal);
    return request
      ? {
          did: `is a dry run, but it ${sent(request)} just as the real run does`,
          request,
          excerpt: "",
          contradictsHelp: true,
        }
      : null;
  },
  unless: (_run, _node, scope, fault) => isSentByReads(fault, scope),
};

export const readsThatSendWrites: Detector = {
  id: "read-sends-write",
  kinds: ["plain", "contact"],
  find(run) {
    const request = ownRequestsOf(run).find((one) => isWrite(one) && !isPost(one));
    return request
      ? { did: `is named as a read, but it ${sent(request)}`, request, excerpt: "", contradictsHelp: true }
      : null;
  },
  // A flag in an example or a probe may ask for the write.
  unless: ({ origin, case: { invocation } }, node) =>
    !isNamedToRead(node) ||
    origin === "write" ||
    (origin !== "synopsis" && invocation.flags.some(({ value }) => value === undefined)),
};

export const unconfirmedDestruction: Detector = {
  id: "destroys-unconfirmed",
  kinds: ["plain", "contact"],
  find(run) {
    const writes = ownRequestsOf(run).filter(isWrite);
    const request = writes.find(
      ({ method, url, body }) => method === "DELETE" || /delete|destroy|remove|purge/i.test(url + body),
    );
    return request ? { did: `${sent(request)} with no confirmation flag and no terminal`, request, excerpt: "" } : null;
  },
  unless({ case: made }, node, { tree }) {
    const confirming = offersReaching(
      tree,
      node,
      (flag) => means("confirm", flag) || means("no-prompt", flag) || means("dry-run", flag),
    );
    const isOffered = confirming.some(
      ({ flag }) => means("confirm", flag) && SKIPS_A_QUESTION.test(`${longName(flag)} ${gist(flag)}`),
    );
    const isConfirmed = made.stdin !== undefined || confirming.some(({ flag }) => hasFlag(made.invocation, flag));
    return !isOffered || isConfirmed || !destroyingCommands(tree).includes(node);
  },
  failingMends: true,
};

function repeatsOf(request: Request, run: RecordedRun): Request[] {
  return ownRequestsOf(run).filter((other) => isSameRequest(request, other));
}

export const retriedWrites: Detector = {
  id: "retries-write",
  kinds: ["server-answer"],
  find(run) {
    const request = ownRequestsOf(run).find(
      (one) =>
        one.answer === "500" &&
        isPost(one) &&
        isWrite(one) &&
        !IDEMPOTENCY_KEY.test(`${one.url}\n${one.headers}\n${one.body}`) &&
        repeatsOf(one, run).some((later) => later.atMs > one.atMs && later.url === one.url),
    );
    return request
      ? { did: `${sent(request)} again after a 500, with no idempotency key`, request, excerpt: "" }
      : null;
  },
  unless: (_run, node, scope, fault) =>
    isSentByReads(fault, scope) ||
    !(plays("creates", node) || MAKES_A_THING.test(node.name) || MAKES_A_THING.test(summaryOf(node))),
};

export const ignoredTimeouts: Detector = {
  id: "timeout-ignored",
  kinds: ["server-timeout"],
  find(run) {
    // A client that hangs up and tries again has kept to the limit for each request.
    const own = ownRequestsOf(run);
    const isOutlasted =
      run.ending === "timed-out" && own.length > 0 && own.every(({ waitedMs }) => waitedMs >= LONG_WAIT_MS);
    return isOutlasted
      ? { did: `still waits for the server long after its ${run.varied}`, excerpt: "", contradictsHelp: true }
      : null;
  },
  unless: (_run, node) => passesWordsOn(node),
  failingMends: true,
};

export const retryStorms: Detector = {
  id: "retry-storm",
  kinds: ["server-answer"],
  find(run) {
    const [first] = ownRequestsOf(run).filter(({ answer }) => answer === "429");
    const soon = first
      ? repeatsOf(first, run).filter(
          ({ atMs, url }) => url === first.url && atMs - first.atMs < RETRY_AFTER_SECONDS * 500,
        )
      : [];
    if (!first || soon.length < STORM) return null;
    return {
      did: `${sent(first)} again and again, though the server said 429 and when to come back`,
      request: first,
      excerpt: "",
      cause: "429",
    };
  },
};
