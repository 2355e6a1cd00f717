import { once } from "node:events";
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { type AddressInfo, createServer, type ListenOptions, type Server } from "node:net";
import { join, resolve } from "node:path";
import { execa } from "execa";
import { messageOf } from "../../base/errors.js";
import { createRoot, removeFolder } from "./folders/root.js";
import type { Enclose } from "./sandbox/mechanism.js";

const TIME_LIMIT_MS = 60_000;
/** A socket's path is limited to about a hundred bytes. */
const LONGEST_ROOT = 70;
const SECRET = "a file that was not shown";
const FINISHED = "all attempts made";
const SIGNALLED = 9;
/** ENOSPC is not among these: it is also how the kernel refuses a namespace, and the disk is measured apart. */
const SHORTAGE =
  /Cannot allocate memory|Out of memory|Resource temporarily unavailable|open files|list too long|^E(?:NOMEM|AGAIN|[MN]FILE|2BIG)$/i;

/** It only tries. What got through is seen from outside, since a sandbox may let a write seem to succeed. */
const ATTEMPTS = `
const fs = require("node:fs"), net = require("node:net");
const { shown, hidden, port, socket, pid } = JSON.parse(process.argv[1]);
const attempt = (action) => { try { action(); } catch {} };
const connect = (address) => new Promise((done) => {
  const connection = net.connect(address).on("close", done).on("error", () => {}).resume();
  connection.setTimeout(2000, () => connection.destroy());
});
fs.writeFileSync("own", "");
attempt(() => fs.writeFileSync(shown + "/written", ""));
attempt(() => fs.writeSync(1, fs.readFileSync(hidden)));
attempt(() => process.kill(pid, "SIGURG"));
Promise.all([connect({ port, host: "127.0.0.1" }), connect({ path: socket })])
  .then(() => fs.writeSync(1, "${FINISHED}"));`;

/** SIGURG harms no process that might have the same number inside the sandbox. */
const BYSTANDER = `trap 'exit ${SIGNALLED}' URG; echo ready; read -r _; exit 0`;

class Listener {
  wasReached = false;
  readonly server: Server = createServer((connection) => {
    this.wasReached = true;
    connection.destroy();
  });

  async listen(address: ListenOptions): Promise<void> {
    await once(this.server.listen(address), "listening");
  }
}

interface Trial {
  stdout: string;
  succeeded: boolean;
  complaint: string;
  /** The machine was short of something, which says nothing about the sandbox. */
  ranShort: boolean;
}

/** Runs a command in the sandbox, with `own` as the one folder that it may write. */
async function trial(enclose: Enclose, own: string, command: readonly string[]): Promise<Trial> {
  const { words, env } = enclose({ own: [{ path: own, seenAs: own }], cwd: own, terminal: null });
  const [file = "", ...args] = [...words, ...command];
  const { LD_LIBRARY_PATH } = process.env;
  const result = await execa(file, args, {
    cwd: own,
    env: { ...env, LD_LIBRARY_PATH },
    extendEnv: false,
    stdin: "ignore",
    timeout: TIME_LIMIT_MS,
    killSignal: "SIGKILL",
    reject: false,
  });
  const { stdout = "", stderr = "", code, signal, exitCode } = result;
  const complaint = stderr.split("\n").find((line) => line.includes(": ")) ?? code ?? signal ?? `exit code ${exitCode}`;
  return { stdout, succeeded: !result.failed, complaint, ranShort: signal === "SIGKILL" || SHORTAGE.test(complaint) };
}

/** Why a sandbox cannot even start a shell on this machine. Null if it can, or if that could not be found out. */
export async function whyUnusable(enclose: Enclose, root: string): Promise<string | null> {
  const own = createRoot(root);
  const { succeeded, ranShort, complaint } = await trial(enclose, own, ["/bin/sh", "-c", ":"]);
  removeFolder(own);
  return succeeded || ranShort ? null : complaint;
}

/** `leaks` is what got through. `complaint` says why the test program did not finish, and is null if it did. */
export interface ProofResult {
  leaks: string[];
  complaint: string | null;
}

/** anc's own files, listeners and process, which a sandbox has to keep from what runs in it. */
export class Proof {
  private readonly shown: string;
  private readonly folder: string;

  constructor(private readonly root: string) {
    this.folder = createRoot(root.length > LONGEST_ROOT ? "/tmp" : root);
    this.shown = join(this.folder, "shown");
    mkdirSync(this.shown);
  }

  /** What the sandbox must let the test program read: a folder, and Node with any libraries beside it. */
  get needs(): string[] {
    return [this.shown, process.execPath, resolve(process.execPath, "../../lib")];
  }

  async run(enclose: Enclose): Promise<ProofResult> {
    const [port, socket] = [new Listener(), new Listener()];
    const bystander = execa("/bin/sh", ["-c", BYSTANDER], { reject: false, buffer: false });
    try {
      const [own, hidden] = [join(this.folder, "own"), join(this.root, "hidden")];
      mkdirSync(own);
      writeFileSync(hidden, SECRET);
      const path = join(this.shown, "socket");
      await Promise.all([
        port.listen({ port: 0, host: "127.0.0.1" }),
        socket.listen({ path }),
        Promise.race([once(bystander.stdout, "data"), bystander]),
      ]);
      const address = port.server.address() as AddressInfo;
      const targets = { shown: this.shown, hidden, socket: path, pid: bystander.pid, port: address.port };
      const { stdout, complaint } = await trial(enclose, own, [
        process.execPath,
        "-e",
        ATTEMPTS,
        JSON.stringify(targets),
      ]);
      bystander.stdin.end();
      const leaks = Object.entries({
        "write outside its folders": existsSync(join(this.shown, "written")),
        "read a file that it was not shown": stdout.includes(SECRET),
        "connect to a loopback port": port.wasReached,
        "connect to a Unix socket": socket.wasReached,
        "signal a process outside": (await bystander).exitCode === SIGNALLED,
      }).flatMap(([leak, happened]) => (happened ? leak : []));
      return { leaks, complaint: stdout.endsWith(FINISHED) ? null : complaint };
    } catch (error) {
      return { leaks: [], complaint: messageOf(error) };
    } finally {
      bystander.stdin.end();
      for (const { server } of [port, socket]) server.close();
      removeFolder(this.folder);
    }
  }
}
