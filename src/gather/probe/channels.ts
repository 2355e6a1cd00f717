import { closeSync, fstatSync, openSync, unlinkSync, writeSync } from "node:fs";
import { join } from "node:path";
import { type Streams, usesTerminal } from "../../model/streams.js";
import { Capture } from "./capture.js";
import { inheritable } from "./descriptors.js";
import type { Wiring } from "./launcher.js";
import { drain, follow, holdPipe, type MakePipe } from "./pipes.js";
import { attempt } from "./system/attempt.js";
import { openTerminal, type Terminal } from "./terminal.js";
import { queryAnswerer } from "./terminal-queries.js";

const REPORT_BYTES = 4096;

type Receiver = (chunk: Buffer) => void;

/** anc's ends of the streams of one run. */
export class Channels {
  readonly wiring: Wiring;
  readonly terminal: Terminal | null;
  readonly stdout: Capture;
  readonly stderr: Capture;
  readonly report = new Capture(REPORT_BYTES);
  private readonly followed = new Map<number, Receiver>();
  private readonly closers = new Map<number, () => void>();
  /** The pipes and the file, which go when the run ends. */
  private readonly paths: string[] = [];
  private unread: number | null = null;
  private file: number | null = null;

  constructor(
    streams: Streams,
    private readonly folder: string,
    private readonly makePipe: MakePipe,
    private readonly outputLimit: number,
    /** Called when the launcher reports, or the output passes its limit. */
    private readonly onNews: () => void,
  ) {
    this.stdout = new Capture(outputLimit);
    this.stderr = new Capture(outputLimit);
    this.terminal = usesTerminal(streams) ? this.openTerminal() : null;
    const terminal = this.terminal?.pty ?? null;
    this.wiring = {
      terminal,
      stdin: streams === "full-terminal" ? null : streams === "open-stdin" ? this.pipe().path : "/dev/null",
      stdout: terminal ? null : this.stdoutFor(streams),
      stderr: terminal ? null : this.pipe(this.stderr).path,
      report: this.pipe(this.report).path,
      lifeline: this.pipe().path,
    };
  }

  get flooded(): boolean {
    const stdoutSize = this.file === null ? this.stdout.size : fstatSync(this.file).size;
    return stdoutSize + this.stderr.size > this.outputLimit;
  }

  leadsToOutput(path: string): boolean {
    const { terminal, stdout, stderr } = this.wiring;
    return path !== "/dev/null" && [terminal, stdout, stderr].includes(path);
  }

  /** Lets a late reader begin. */
  startReading(): void {
    if (this.unread !== null) this.follow(this.unread, this.receiverFor(this.stdout));
    this.unread = null;
  }

  /** Takes in what has been written but not yet delivered. */
  drain(): void {
    for (const [fd, receive] of this.followed) drain(fd, receive);
  }

  /** For when the writers are done: a file can be rewritten until then. */
  drainAll(): void {
    this.startReading();
    this.drain();
    if (this.file !== null) drain(this.file, (chunk) => this.stdout.add(chunk), this.outputLimit);
  }

  close(): void {
    for (const [fd, close] of this.closers) {
      inheritable.delete(fd);
      close();
    }
    for (const path of this.paths) attempt(() => unlinkSync(path));
  }

  /** anc keeps the program's end open too: once nobody has, unread output can be lost. */
  private openTerminal(): Terminal {
    const terminal = openTerminal();
    const { master, slave } = terminal;
    inheritable.add(this.own(master)).add(this.own(slave));
    const answer = queryAnswerer();
    const receive = this.receiverFor(this.stdout);
    this.follow(master, (chunk) => {
      receive(chunk);
      const reply = answer(chunk);
      if (reply) attempt(() => writeSync(master, reply));
    });
    return terminal;
  }

  private stdoutFor(streams: Streams): string {
    if (streams === "closed-stdout") return "/dev/null";
    if (streams === "file-stdout") {
      const path = join(this.folder, "stdout-file");
      this.paths.push(path);
      this.file = this.own(openSync(path, "w+"));
      return path;
    }
    const { fd, path } = this.pipe();
    this.unread = fd;
    if (streams !== "late-reader") this.startReading();
    return path;
  }

  private pipe(into?: Capture): { fd: number; path: string } {
    const path = this.makePipe();
    this.paths.push(path);
    const fd = this.own(holdPipe(path));
    if (into) this.follow(fd, this.receiverFor(into));
    return { fd, path };
  }

  private receiverFor(capture: Capture): Receiver {
    return (chunk) => {
      capture.add(chunk);
      if (capture === this.report || this.flooded) this.onNews();
    };
  }

  private own(fd: number): number {
    this.closers.set(fd, () => closeSync(fd));
    return fd;
  }

  private follow(fd: number, receive: Receiver): void {
    this.followed.set(fd, receive);
    this.closers.set(fd, follow(fd, receive));
  }
}
