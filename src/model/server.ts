/** The failures that need no knowledge of an API. Those that most often show a fault come first. */
export const FAILURES = ["500", "502", "401", "html", "404", "403", "429", "cut", "silence"] as const;

/** The answers that have a name and no status. `minimal` is a success with only the fields that OpenAPI requires. */
export const NAMED_ANSWERS = ["html", "cut", "silence", "minimal"] as const;

export const ANSWER_NAME = new RegExp(`^(?:[45]\\d\\d|${NAMED_ANSWERS.join("|")})$`);

export interface DeclaredAnswer {
  status: number;
  body?: string;
  headers?: Readonly<Record<string, string>>;
}

/** A failing status, one of the named answers, or what a probe declares. */
export type Answer = string | DeclaredAnswer;

/** What the stand-in does for one run. */
export interface Serving {
  /** The ports on which it listens beside 80 and 443. */
  ports?: readonly number[];
  /** Given to every request. Without it, a request gets what the project's sources say, or else a 404. */
  answer?: Answer;
  /** So many requests come before the first that gets `answer`. */
  after?: number;
}

/** Where a successful answer can come from. */
export const SOURCES = ["mock", "har", "openapi"] as const;

/** One request that the stand-in got. Long texts are cut. */
export interface Request {
  method: string;
  url: string;
  /** One `name: value` a line, with the names in lower case. */
  headers: string;
  body: string;
  /** The name of the answer or of its source; `declared` for a probe's own, and `unknown` where no source had one. */
  answer: string;
  /** Null for silence. */
  status: number | null;
  /** When it came, counted from the run's start. */
  atMs: number;
  /** How long the client kept it open. */
  waitedMs: number;
}

export interface Reply extends DeclaredAnswer {
  /** As `Request.answer` gives it. */
  name: string;
  /** In place of `body`, for what is not text. */
  bytes?: Uint8Array;
}

/** What a source needs to know of a request. */
export interface Asked {
  method: string;
  url: URL;
  /** Only the fields that must be there are wanted. */
  isMinimal: boolean;
  /** The run has asked for the same path before, with another query. */
  isLaterPage: boolean;
}

/** Gives the answer that a file has for a request, or null. */
export type Source = (asked: Asked) => Reply | null;
