import { type ChildProcess, spawn } from "node:child_process";
import type { Socket as DatagramSocket } from "node:dgram";
import { closeSync, fstatSync, openSync, statSync } from "node:fs";
import type { Server, Socket } from "node:net";

const SETUP_LIMIT_MS = 60_000;
const LONGEST_COMPLAINT = 2000;

/** It may bind the low ports of its own network, which has nothing but a loopback address. */
const OWN_NETWORK = [
  ...["--unshare-user", "--unshare-net", "--uid", "0", "--gid", "0", "--die-with-parent"],
  ...["--cap-drop", "ALL", "--cap-add", "CAP_NET_BIND_SERVICE", "--ro-bind", "/", "/"],
];

/** A socket stays in the network that it was made in. So this makes each one there and hands it over, and anc serves on it. */
const HOLDER = `
const net = require("node:net"), dgram = require("node:dgram");
process.on("disconnect", () => process.exit());
process.on("message", ({ id, make, port }) => {
  const give = () => process.send({ id }, made, () => made.close?.());
  const made =
    make === "listener" ? net.createServer().listen(port, "0.0.0.0", give)
    : make === "datagrams" ? dgram.createSocket("udp4").bind(port, "127.0.0.1", give)
    : net.connect(port, "127.0.0.1", give);
  made.on("error", ({ code }) => process.send({ id, error: code }));
});
process.send({ id: 0, pid: process.pid });`;

interface Message {
  id: number;
  pid?: number;
  error?: string;
}

interface Made {
  listener: Server;
  datagrams: DatagramSocket;
  connection: Socket;
}

/** A network of its own, with no way out. Probes are put into it, and anc holds sockets in it. */
export class Network {
  private readonly holder: ChildProcess;
  private readonly waiting = new Map<number, (message: Message, handle?: unknown) => void>();
  private readonly namespaces: number[] = [];
  private asked = 0;
  private complaint = "";
  private hasEnded = false;

  constructor(
    bwrap: string,
    private readonly nsenter: string,
  ) {
    const { LD_LIBRARY_PATH } = process.env;
    // execa's channel cannot carry a socket.
    this.holder = spawn(bwrap, [...OWN_NETWORK, "--", process.execPath, "-e", HOLDER], {
      env: { LD_LIBRARY_PATH },
      cwd: "/",
      stdio: ["ignore", "ignore", "pipe", "ipc"],
    });
    this.holder.stderr?.on("data", (chunk) => {
      this.complaint = (this.complaint + chunk).slice(0, LONGEST_COMPLAINT);
    });
    this.holder.on("message", (message: Message, handle) => this.waiting.get(message.id)?.(message, handle));
    this.holder.on("error", (error) => this.end(error.message));
    this.holder.on("close", () => this.end(this.complaint.trim().split("\n", 1)[0] || "its holder ended"));
  }

  /** Call it at once, and only once. */
  async open(): Promise<void> {
    const { pid } = (await this.replyTo(0)).message;
    for (const kind of ["user", "net"]) this.namespaces.push(openSync(`/proc/${pid}/ns/${kind}`, "r"));
    if (fstatSync(this.namespaces[1] as number).ino === statSync("/proc/self/ns/net").ino)
      throw new Error("it is the machine's own network");
  }

  /** Put before a sandbox's words, these start it here. anc's own descriptors name the place, since a pid can be reused. */
  get entrance(): string[] {
    if (this.namespaces.length < 2) throw new Error("the network is not open");
    const [user, net] = this.namespaces.map((fd) => `/proc/${process.pid}/fd/${fd}`);
    return [this.nsenter, `--user=${user}`, `--net=${net}`, "--preserve-credentials", "--"];
  }

  async make<Kind extends keyof Made>(make: Kind, port: number): Promise<Made[Kind]> {
    if (this.hasEnded) throw new Error("its holder ended");
    const id = ++this.asked;
    const reply = this.replyTo(id);
    this.holder.send({ id, make, port });
    return (await reply).handle as Made[Kind];
  }

  /** Synchronous, so that it can run while anc itself is exiting. */
  close(): void {
    this.end("it was closed");
    if (this.holder.connected) this.holder.disconnect();
    for (const fd of this.namespaces.splice(0)) closeSync(fd);
  }

  private replyTo(id: number): Promise<{ message: Message; handle: unknown }> {
    return new Promise((resolve, reject) => {
      const settle = (message: Message, handle?: unknown): void => {
        clearTimeout(timer);
        this.waiting.delete(id);
        if (message.error) reject(new Error(message.error));
        else resolve({ message, handle });
      };
      const timer = setTimeout(() => settle({ id, error: "its holder does not answer" }), SETUP_LIMIT_MS);
      this.waiting.set(id, settle);
    });
  }

  private end(error: string): void {
    this.hasEnded = true;
    for (const [id, settle] of this.waiting) settle({ id, error });
  }
}
