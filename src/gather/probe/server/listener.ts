import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { Server, Socket } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { createServer as createTlsServer } from "node:tls";
import { systemCode } from "../../../base/errors.js";
import type { Authority } from "./authority.js";

/** One more is closed as it comes. */
const MOST_CONNECTIONS = 128;
const LARGEST_HEADERS = 64 * 1024;
const TLS_HANDSHAKE = 0x16;
const DRAIN_STEP_MS = 2;
const DRAIN_STEPS = 100;

/** What is told of the traffic of one run. */
export interface Receiver {
  receive(request: IncomingMessage, response: ServerResponse): void;
  /** A client has started to ask for a certificate, or has said that it refuses the one that it got. */
  noteHandshake(stage: "started" | "refused"): void;
}

/** Speaks HTTP, with TLS or without, on each port that it is given. */
export class Listener {
  receiver: Receiver | null = null;
  private readonly ports: Server[] = [];
  private readonly connections = new Set<Socket>();
  private readonly plain = createServer({ maxHeaderSize: LARGEST_HEADERS, requireHostHeader: false });
  private readonly secure: Server;
  private accepted = 0;

  constructor(authority: Authority) {
    this.plain.on("request", (request, response) =>
      this.receiver ? this.receiver.receive(request, response) : response.destroy(),
    );
    this.secure = createTlsServer(
      {
        ...authority.localhost,
        ALPNProtocols: ["http/1.1"],
        SNICallback: (host, give) => void authority.contextFor(host).then((context) => give(null, context), give),
      },
      (socket) => this.plain.emit("connection", socket),
    );
    this.secure.on("tlsClientError", (error) => {
      if (/ALERT_(?:UNKNOWN_CA|\w*CERTIFICATE)/.test(systemCode(error) ?? "")) this.receiver?.noteHandshake("refused");
    });
  }

  listenOn(port: Server): void {
    this.ports.push(port);
    port.on("error", () => {}).on("connection", (socket) => this.accept(socket));
  }

  /** Takes in what a client sent just before it ended. False if more keeps coming, which the next run must not get. */
  async drain(): Promise<boolean> {
    for (let step = 0; step < DRAIN_STEPS; step++) {
      const before = this.accepted;
      await sleep(DRAIN_STEP_MS);
      await new Promise(setImmediate);
      if (this.connections.size === 0 && this.accepted === before) return true;
    }
    return false;
  }

  close(): void {
    for (const port of this.ports) port.close();
    for (const socket of this.connections) socket.destroy();
  }

  private accept(socket: Socket): void {
    this.accepted++;
    socket.on("error", () => {});
    if (!this.receiver || this.connections.size >= MOST_CONNECTIONS) return void socket.destroy();
    this.connections.add(socket);
    socket.on("close", () => this.connections.delete(socket));
    socket.once("data", (first: Buffer) => {
      socket.pause().unshift(first);
      const isSecure = first[0] === TLS_HANDSHAKE;
      if (isSecure) this.receiver?.noteHandshake("started");
      (isSecure ? this.secure : this.plain).emit("connection", socket);
      if (!isSecure) socket.resume();
    });
  }
}
