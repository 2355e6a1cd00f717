import type { Answer, Reply } from "../../model/server.js";

const REASONS: Readonly<Record<string, string>> = {
  400: "Bad Request",
  401: "Unauthorized",
  403: "Forbidden",
  404: "Not Found",
  409: "Conflict",
  429: "Too Many Requests",
  500: "Internal Server Error",
  502: "Bad Gateway",
  503: "Service Unavailable",
  504: "Gateway Timeout",
};

/** Each failing answer has these words, so that a tool which shows the answer can be told from one that has its own error. */
export const ANSWER_MARK = "stand-in";
/** Short, so that a patient client gets to its last try within the time limit. */
export const RETRY_AFTER_SECONDS = 1;

const JSON_TYPE = { "content-type": "application/json" };

function page(name: string, status: number, title: string): Reply {
  const body = `<!DOCTYPE html>\n<html><head><title>${title}</title></head><body><h1>${title}</h1><p>${ANSWER_MARK}</p></body></html>\n`;
  return { name, status, body, headers: { "content-type": "text/html; charset=utf-8" } };
}

/** It has the fields in which most APIs give an error, so that few clients miss the one that they read. */
function failure(name: string, status: number): Reply {
  const message = `${REASONS[status] ?? "Request Failed"} (${ANSWER_MARK})`;
  const problem = { title: message, detail: message, status };
  const body = JSON.stringify({ message, error: message, errors: [{ message }], ok: false, ...problem });
  const patience = status === 429 && { "retry-after": String(RETRY_AFTER_SECONDS) };
  return { name, status, body, headers: { ...JSON_TYPE, ...patience } };
}

/** For a request that no source has an answer to. */
export const UNKNOWN_REPLY = failure("unknown", 404);

/** It promises more than it has, and the connection is then closed. */
const CUT_REPLY: Reply = {
  name: "cut",
  status: 200,
  body: '{"items": [{"id": 1, "name": "al',
  headers: { ...JSON_TYPE, "content-length": "4096" },
};

/** For any answer but `silence` and `minimal`. */
export function replyOf(answer: Answer): Reply {
  if (typeof answer !== "string") {
    const type = /^\s*[[{]/.test(answer.body ?? "") ? JSON_TYPE : { "content-type": "text/plain; charset=utf-8" };
    return { ...answer, name: "declared", headers: { ...type, ...answer.headers } };
  }
  if (answer === "cut") return CUT_REPLY;
  if (answer === "html") return page(answer, 200, "Down for maintenance");
  // These come from a proxy in front of the API, which knows nothing of its JSON.
  if (/^50[234]$/.test(answer)) return page(answer, Number(answer), `${answer} ${REASONS[answer]}`);
  return failure(answer, Number(answer));
}
