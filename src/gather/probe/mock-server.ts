import { request as httpRequest, type IncomingHttpHeaders, type IncomingMessage, type ServerResponse } from "node:http";
import type { Socket } from "node:net";
import { pipeline } from "node:stream";
import { setTimeout as sleep } from "node:timers/promises";
import { AncError } from "../../base/errors.js";
import { oneLine } from "../../base/text/control.js";
import type { Execution, Outcome } from "./execution.js";
import type { Network } from "./server/network.js";

/** No other program is in its network, so any port is free. */
export const MOCK_PORT = 48_080;
/** How many times a probe's limit it has to start listening, and to live. */
export const MOCK_PATIENCE = { start: 4, life: 20 };
const POLL_MS = 15;
const LARGEST_REMEMBERED = 256 * 1024;
const MOST_REMEMBERED = 32;

/** A request that changed the server's state. */
export interface Write {
  method: string;
  path: string;
  headers: IncomingHttpHeaders;
  body: Buffer[];
}

/** The project's own server. It is started afresh for each run, so that the order of the runs changes nothing. */
export class MockServer {
  /** What it was sent, which brings another to the same state. */
  readonly writes: Write[] = [];
  private outcome: Outcome | null = null;
  private readonly ended: Promise<unknown>;

  constructor(
    private readonly execution: Execution,
    private readonly network: Network,
    private readonly shown: string,
  ) {
    this.ended = execution.finish().then(
      (outcome) => {
        this.outcome = outcome;
      },
      () => {},
    );
  }

  /** Waits until it listens, and then sends it the writes of the set-up. */
  async ready(limitMs: number, earlier: readonly Write[]): Promise<void> {
    for (const start = performance.now(); !(await this.isListening()); await sleep(POLL_MS)) {
      if (this.outcome || performance.now() - start > limitMs) throw this.failure();
    }
    for (const write of earlier) {
      const sent = await this.open(write);
      this.writes.push(write);
      await new Promise((resolve) => {
        sent
          .on("response", (answer) => answer.destroy())
          .on("error", resolve)
          .on("close", resolve);
        sent.end(Buffer.concat(write.body));
      });
    }
  }

  /** Both bodies stream through, so their size costs no memory. */
  async forward(incoming: IncomingMessage, response: ServerResponse): Promise<number> {
    const write = { method: incoming.method ?? "GET", path: incoming.url ?? "/", headers: incoming.headers, body: [] };
    this.remember(write, incoming);
    incoming.pause();
    const sent = await this.open(write);
    response.on("close", () => sent.destroy());
    return new Promise((resolve, reject) => {
      incoming.pipe(sent.on("error", reject));
      sent.on("response", (answer) => {
        const { connection: _own, ...headers } = answer.headers;
        const status = Math.max(answer.statusCode ?? 0, 200);
        pipeline(answer, response.writeHead(status, headers), () => {});
        resolve(status);
      });
    });
  }

  async stop(): Promise<void> {
    if (!this.outcome) this.execution.kill();
    await this.ended;
  }

  private remember(write: Write, incoming: IncomingMessage): void {
    if (/^(?:GET|HEAD|OPTIONS)$/.test(write.method)) return;
    let size = 0;
    incoming.on("data", (chunk: Buffer) => {
      size += chunk.length;
      if (size <= LARGEST_REMEMBERED) write.body.push(chunk);
    });
    incoming.on("end", () => {
      if (size <= LARGEST_REMEMBERED && this.writes.length < MOST_REMEMBERED) this.writes.push(write);
    });
  }

  private async open({ method, path, headers }: Write): Promise<ReturnType<typeof httpRequest>> {
    const socket = await this.connect();
    return httpRequest({ method, path, headers: { ...headers, connection: "close" }, createConnection: () => socket });
  }

  private connect(): Promise<Socket> {
    return this.network.make("connection", MOCK_PORT);
  }

  private isListening(): Promise<boolean> {
    return this.connect().then(
      (socket) => Boolean(socket.destroy()),
      () => false,
    );
  }

  private failure(): AncError {
    const { ending, exitCode, stderr = "", stdout = "" } = this.outcome ?? {};
    const lines = `${stderr}\n${stdout}`.split("\n", 100).filter((line) => /\w/.test(line));
    const said = oneLine(lines.find((line) => /error/i.test(line)) ?? lines[0] ?? "", 200);
    const did =
      ending === "exited" ? `exited ${exitCode}` : ending === "flooded" ? "printed without end" : "did not start";
    const problem = this.outcome ? `${did}${said && ` (${said})`}` : "did not listen in time";
    const message = `The server of [server] "run", \`${this.shown}\`, ${problem}. It has to listen on 127.0.0.1, at the port in the variable PORT.`;
    return new AncError("config", "server-failed", message);
  }
}
