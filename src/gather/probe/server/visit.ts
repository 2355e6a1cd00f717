import type { IncomingMessage, ServerResponse } from "node:http";
import { replyOf, UNKNOWN_REPLY } from "../../../interpret/server/replies.js";
import type { Reply, Request, Serving, Source } from "../../../model/server.js";
import { attempt } from "../system/attempt.js";
import type { Receiver } from "./listener.js";

const LONGEST_TEXT = 2000;

/** Hands a request to the project's own server, and gives the status with which that answers. */
export type Forward = (request: IncomingMessage, response: ServerResponse) => Promise<number>;

interface Terms extends Serving {
  /** How many requests are kept. The others are answered all the same. */
  mostKept: number;
  source: Source | null;
  forward: Forward | null;
}

/** A copy, since a slice of a string holds on to the whole of it. */
function cut(text: string): string {
  return text.length > LONGEST_TEXT ? Buffer.from(text.slice(0, LONGEST_TEXT)).toString() : text;
}

function addressOf({ socket, headers, url = "/" }: IncomingMessage): URL {
  const origin = `${"encrypted" in socket ? "https" : "http"}://${headers.host ?? "localhost"}`;
  return attempt(() => new URL(url.startsWith("/") ? origin + url : url)) ?? new URL("http://localhost/");
}

function send({ name, status, headers = {}, body = "", bytes }: Reply, response: ServerResponse): void {
  response.statusCode = status;
  for (const [header, value] of Object.entries(headers)) attempt(() => response.setHeader(header, value));
  if (name === "cut") response.write(body, () => response.socket?.end());
  else response.end(bytes ?? body);
}

/** The requests of one run, and their answers. */
export class Visit implements Receiver {
  readonly requests: Request[] = [];
  readonly handshakes = new Set<"started" | "refused">();
  /** The project's own server did not answer, so what the run did is not the tool's doing. */
  isSpoiled = false;
  private readonly startedAt = performance.now();
  private received = 0;

  constructor(private readonly terms: Terms) {}

  noteHandshake(stage: "started" | "refused"): void {
    this.handshakes.add(stage);
  }

  receive(incoming: IncomingMessage, response: ServerResponse): void {
    const url = addressOf(incoming);
    const { answer, after = 0, forward } = this.terms;
    const isDue = this.received++ >= after && answer !== undefined && answer !== "minimal";
    const reply = isDue ? (answer === "silence" ? null : replyOf(answer)) : forward ? null : this.known(incoming, url);
    const request = this.record(incoming, url, reply?.name ?? (isDue ? "silence" : "mock"), reply?.status ?? null);
    response.on("close", () => {
      request.waitedMs = this.elapsedMs() - request.atMs;
    });
    // A client that is answered before it has sent its body reports a broken pipe, and not the answer.
    if (reply) incoming.on("end", () => send(reply, response));
    else if (!isDue && forward) void this.pass(forward(incoming, response), request, response);
  }

  private known({ method = "GET" }: IncomingMessage, url: URL): Reply {
    const page = url.origin + url.pathname;
    const isLaterPage = this.requests.some(
      (earlier) => earlier.method === method && earlier.url.split("?", 1)[0] === page && earlier.url !== url.href,
    );
    return (
      this.terms.source?.({ method, url, isLaterPage, isMinimal: this.terms.answer === "minimal" }) ?? UNKNOWN_REPLY
    );
  }

  private async pass(status: Promise<number>, request: Request, response: ServerResponse): Promise<void> {
    try {
      request.status = await status;
    } catch {
      this.isSpoiled ||= !response.destroyed;
      response.destroy();
    }
  }

  private record(incoming: IncomingMessage, url: URL, answer: string, status: number | null): Request {
    const headers = Object.entries(incoming.headers).map(([name, value]) => `${name}: ${value}`);
    const request = {
      method: incoming.method ?? "GET",
      url: cut(url.href),
      headers: cut(headers.join("\n")),
      body: "",
      answer,
      status,
      atMs: this.elapsedMs(),
      waitedMs: 0,
    };
    if (this.requests.length < this.terms.mostKept) this.requests.push(request);
    incoming.on("error", () => {});
    incoming.on("data", (chunk: Buffer) => {
      request.body += chunk.toString("utf8", 0, Math.max(0, LONGEST_TEXT - request.body.length));
    });
    return request;
  }

  private elapsedMs(): number {
    return Math.round(performance.now() - this.startedAt);
  }
}
