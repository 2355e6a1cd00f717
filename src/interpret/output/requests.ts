import { memoized } from "../../base/memoized.js";
import { oneLine } from "../../base/text/control.js";
import type { Run } from "../../model/run.js";
import { type Request, SOURCES } from "../../model/server.js";
import { wordsOf } from "../vocabulary/names.js";
import { anyOf, wording } from "../vocabulary/wording.js";
import { credentialIn } from "./credential.js";

export const REPORTING_HOST = wording(
  /(?:^|[.-])(?:telemetry|analytics|usage|metrics|stats|track(?:ing)?|collect(?:or)?|checkpoint|updates?|versions?|ingest|sentry|posthog|segment|mixpanel|amplitude|bugsnag|rudderstack|scarf)[.-]/,
  { matches: ["usage.shelf.test", "o1.ingest.sentry.io", "www.google-analytics.com"], rejects: ["api.shelf.test"] },
);

export const REPORTING_PATH = wording(
  anyOf([
    /\/(?:telemetry|analytics|track|beacon|usage[-_]?(?:report|stats|events?))(?:\/|$)/,
    /\/releases\/latest|^\/repos\/[^/]+\/[^/]+\/(?:releases|tags)$|\/(?:latest|stable|(?:latest|cli|client)[-_/]versions?)(?:\.\w+)?$/,
    /check[-_]?(?:for[-_]?)?(?:update|version)|(?:update|version)[-_]?check/,
  ]),
  { matches: ["/v1/telemetry", "/repos/a/b/releases/latest", "/cli/update-check"], rejects: ["/tracks/7", "/books"] },
);

/** A tool asks these whether it has a newer release. */
export const RELEASE_HOST = wording(
  /^(?:registry\.(?:npmjs\.org|yarnpkg\.com)|pypi\.(?:python\.)?org|(?:index\.)?crates\.io|rubygems\.org|raw\.githubusercontent\.com|formulae\.brew\.sh)$/,
  { matches: ["pypi.org", "registry.npmjs.org"], rejects: ["api.shelf.test"] },
);

/** What opens or closes a session changes nothing of the user's. */
export const SESSION_PATH = wording(
  /\/(?:o?auth2?|openid-connect|sso|identity)\/|\/(?:o?auth\w*|(?:access[-_]?|refresh[-_]?)?token|refresh|log-?(?:in|out)|sign-?in|sessions?)(?:\/(?:current|self))?\/?$/i,
  { matches: ["/oauth/token", "/api/session", "/v1/login"], rejects: ["/tokens/7", "/books"] },
);

const READING =
  /search|query|list|get|find|lookup|fetch|read|describe|retrieve|filter|count|check|validate|verify|preview|plan|diff|info|status|resolve|audit|estimate|exists|ping|introspect|whoami|upload-pack/;

/** A POST that only asks, by the last part of its path or the operation that it names. */
export const ONLY_ASKS = wording(new RegExp(`(?:^|-)(?:${READING.source})(?:-|$)`), {
  matches: ["search", "list-folder", "users-lookup"],
  rejects: ["lists", "books", "create-book"],
});

export function isPost({ method }: Request): boolean {
  return method === "POST";
}

function addressOf({ url }: Request): { hostname: string; pathname: string } {
  return URL.canParse(url) ? new URL(url) : { hostname: "", pathname: url };
}

export function carriesCredential({ url, headers, body }: Request): boolean {
  return credentialIn(`${url}\n${headers}\n${body}`) !== null;
}

/** Whether its path, its query or its body has one of the words, or the start of one. */
export function mentions({ url, body }: Request, words: readonly string[]): boolean {
  const text = `${url.replace(/^\w+:\/\/[^/]*/, "")} ${body}`.toLowerCase();
  return words
    .flatMap(wordsOf)
    .some((word) => word.length > 2 && text.includes(word.replace(/(?<=\w{3})(?:ies|e?s|y)$/, "")));
}

/** A usage report, an update check or the like, whose failure a tool does well to ignore. */
function isSideRequest(request: Request, { args }: Run): boolean {
  const { hostname, pathname } = addressOf(request);
  if (args.some((word) => word.includes(hostname))) return false;
  const words = args.filter((word) => !word.startsWith("-"));
  const isAskedFor = (url: string): boolean => mentions({ ...request, url, body: "" }, words);
  const reporting = REPORTING_PATH.pattern.exec(pathname);
  // What follows, as in `/releases/latest/download`, says nothing of what the request is for.
  if (reporting) return !isAskedFor(pathname.slice(0, reporting.index + reporting[0].length));
  return (
    !carriesCredential(request) &&
    (REPORTING_HOST.test(hostname) ||
      (request.method === "GET" && RELEASE_HOST.test(hostname) && !isAskedFor(request.url)))
  );
}

/** The requests by which the command does its work. */
export const ownRequestsOf = memoized((run: Run): Request[] =>
  (run.requests ?? []).filter((request) => !isSideRequest(request, run)),
);

/** The operation that an RPC names in its body, its query or a header. */
function operationOf({ url, headers, body }: Request): string | undefined {
  const named =
    /"(?:method|action|operation)"\s*:\s*"([^"]+)|<methodName>([^<]+)|(?:^|[?&\n])(?:action|method)=([\w.]+)|^(?:x-amz-target|soapaction): (.+)/im;
  return named.exec(`${url}\n${headers}\n${body}`)?.slice(1).find(Boolean);
}

/** Whether it asks the server to change something. A search, a GraphQL query or a token exchange by POST does not. */
export function isWrite(request: Request): boolean {
  const { pathname } = addressOf(request);
  if (/^(?:PUT|PATCH|DELETE)$/.test(request.method)) return !SESSION_PATH.test(pathname) || /\/\d+$/.test(pathname);
  if (!isPost(request) || SESSION_PATH.test(pathname) || /\bgrant_type\b/.test(request.body)) return false;
  if (/graphql|\/gql\b/i.test(pathname) || /^\{\s*"(?:query|operationName)"/.test(request.body))
    return /(?:"|\\n|\s)mutation\b/.test(request.body);
  const name = operationOf(request) ?? pathname.split("/").findLast((part) => /[a-z]/i.test(part)) ?? "";
  return !ONLY_ASKS.test(wordsOf(name).join("-"));
}

/** Whether a source of the project's, or a probe's own answer, gave it a success. */
export function gotSuccess({ answer, status }: Request): boolean {
  return (answer === "declared" || SOURCES.some((source) => source === answer)) && status !== null && status < 400;
}

/** The last of its own requests, if that failed. A failure that the run got past was only a question. */
export function failedRequestOf(run: Run): Request | null {
  const last = ownRequestsOf(run).at(-1);
  return last && !gotSuccess(last) ? last : null;
}

/** What differs from one sending to the next, such as a time or a request's id, is made alike. */
export function steadyText(text: string): string {
  return text.replace(/(?=[\w:.+-]*\d)[\w:.+-]{8,}/g, "*").replace(/^(?:date|content-length): .*/gm, "");
}

export function isSameRequest(one: Request, other: Request): boolean {
  return (
    one.method === other.method && steadyText(`${one.url} ${one.body}`) === steadyText(`${other.url} ${other.body}`)
  );
}

/** Whether the run made a request that the other did not. */
export function asksOtherwise(run: Run, other: Run): boolean {
  return ownRequestsOf(run).some((request) => !ownRequestsOf(other).some((known) => isSameRequest(request, known)));
}

/** "GET https://api.shelf.test/books", without the query, which may differ in each run. */
export function requestLine({ method, url }: Request): string {
  return oneLine(`${method} ${url.replace(/\?.*/, "")}`, 160);
}

const ANSWER_WORDS: Readonly<Record<string, string>> = {
  html: "a 200 that is a page of HTML",
  cut: "a 200 that is cut short",
  silence: "silence",
};

const SOURCE_WORDS: Readonly<Record<string, string>> = {
  openapi: " that the OpenAPI file allows",
  har: " from the HAR file",
  mock: " from the project's own server",
};

/** Completes "The request got ...". */
export function answerInWords({ answer, status }: Request): string {
  const form = /^50[234]$/.test(answer) ? " that is a page of HTML" : (SOURCE_WORDS[answer] ?? "");
  return ANSWER_WORDS[answer] ?? (status === null ? "nothing" : `a ${status}${form}`);
}
