import type { Reply, Source } from "../../../model/server.js";
import { isObject } from "../../output/json.js";
import { BrokenFile } from "./broken-file.js";

/** These describe the transfer that was recorded, or belong to the account that recorded it. */
const NOT_REPLAYED = /^(?::|content-(?:length|encoding)$|transfer-encoding$|connection$|keep-alive$|set-cookie$)/i;

interface Entry {
  method: string;
  url: URL;
  reply: Reply;
}

function entryOf(entry: unknown, broken: (key: string, problem: string) => BrokenFile): Entry {
  const { request, response } = isObject(entry) ? entry : {};
  if (!isObject(request) || typeof request.method !== "string" || !URL.canParse(String(request.url)))
    throw broken("request", "it needs a method and a whole URL");
  if (!isObject(response) || typeof response.status !== "number") throw broken("response", "it needs a status");
  const { text, encoding, mimeType } = isObject(response.content) ? response.content : {};
  const recorded = (Array.isArray(response.headers) ? response.headers : []).filter(isObject);
  const headers = [...(mimeType ? [{ name: "content-type", value: mimeType }] : []), ...recorded]
    .map(({ name, value }) => [String(name).toLowerCase(), String(value)] as const)
    .filter(([name]) => !NOT_REPLAYED.test(name));
  const bytes = Buffer.from(String(text ?? ""), encoding === "base64" ? "base64" : "utf8");
  const reply = { name: "har", status: response.status, headers: Object.fromEntries(headers), bytes };
  return { method: request.method.toUpperCase(), url: new URL(String(request.url)), reply };
}

/** The path with each id in it made alike. A version, as in `v2`, is no id. */
function shapeOf({ pathname }: URL): string {
  return pathname.replace(/(?<=\/)(?!v\d+(?:\/|$))[^/]*\d[^/]*/g, "*").replace(/\/$/, "");
}

/** Answers with what was recorded for the same address, or else with a success for the same path, or for another id in it. */
export function harSource(file: string, content: unknown): Source {
  const listed = isObject(content) && isObject(content.log) && content.log.entries;
  if (!Array.isArray(listed))
    throw new BrokenFile(file, ["log", "entries"], "it must be the list of what was recorded");
  const entries = listed
    .map((entry, at) => entryOf(entry, (key, problem) => new BrokenFile(file, ["log", "entries", at, key], problem)))
    // A request that was cancelled has status 0, and a 304 means nothing to a client with no cache.
    .filter(({ reply: { status } }) => status >= 200 && status < 600 && status !== 304);
  return ({ method, url, isLaterPage }) => {
    const own = entries.filter((entry) => entry.method === method);
    const successes = isLaterPage ? [] : own.filter(({ reply }) => reply.status < 300);
    const isAsked = (entry: Entry): boolean => entry.url.pathname + entry.url.search === url.pathname + url.search;
    const found =
      successes.find(isAsked) ??
      own.find(isAsked) ??
      successes.find((entry) => entry.url.pathname === url.pathname) ??
      successes.find((entry) => shapeOf(entry.url) === shapeOf(url));
    return found?.reply ?? null;
  };
}
