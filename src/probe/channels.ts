import { closeSync, fstatSync, openSync } from "node:fs";
import { join } from "node:path";
import { Capture } from "./capture.js";
import type { Wiring } from "./launcher.js";
import { drain, follow, holdPipe, type MakePipe } from "./pipes.js";
import type { Streams } from "./types.js";

const REPORT_BYTES = 4096;

export function usesTerminal(streams: Streams): boolean {
  return streams === "terminal" || streams === "full-terminal";
}

/** anc's ends of the streams of one run. */
export class Channels {
  readonly wiring: Wiring;
  readonly stdout: Capture;
  readonly stderr: Capture;
  readonly report = new Capture(REPORT_BYTES);
  private readonly sources: { fd: number; capture: Capture }[] = [];
  private readonly closers = new Map<number, () => void>();
  private unread: number | null = null;
  private file: number | null = null;

  constructor(
    streams: Streams,
    private readonly folder: string,
    private readonly makePipe: MakePipe,
    private readonly outputLimit: number,
    private readonly onNews: () => void,
  ) {
    this.stdout = new Capture(outputLimit);
    this.stderr = new Capture(outputLimit);
    this.wiring = {
      stdin: streams === "full-terminal" ? null : streams === "open-stdin" ? this.silentPipe("stdin") : "/dev/null",
      stdout: usesTerminal(streams) ? null : this.stdoutFor(streams),
      stderr: usesTerminal(streams) ? null : this.followedPipe("stderr", this.stderr),
      report: this.followedPipe("report", this.report),
      lifeline: this.silentPipe("lifeline"),
    };
  }

  get flooded(): boolean {
    const stdoutSize = this.file === null ? this.stdout.size : fstatSync(this.file).size;
    return stdoutSize + this.stderr.size > this.outputLimit;
  }

  leadsToOutput(path: string): boolean {
    return path.startsWith(`${this.folder}/std`);
  }

  receive(capture: Capture, chunk: Buffer): void {
    capture.add(chunk);
    if (capture === this.report || this.flooded) this.onNews();
  }

  /** Lets a late reader begin. */
  startReading(): void {
    if (this.unread !== null) this.follow(this.unread, this.stdout);
    this.unread = null;
  }

  /** Takes in what has been written but not yet delivered. */
  drain(): void {
    for (const { fd, capture } of this.sources) drain(fd, (chunk) => capture.add(chunk));
  }

  /** For when the writers are done: a file can be rewritten until then. */
  drainAll(): void {
    this.startReading();
    this.drain();
    for (let before = -1; this.file !== null && before < this.stdout.size && this.stdout.size <= this.outputLimit; ) {
      before = this.stdout.size;
      drain(this.file, (chunk) => this.stdout.add(chunk));
    }
  }

  close(): void {
    for (const close of this.closers.values()) close();
  }

  private stdoutFor(streams: Streams): string {
    const path = join(this.folder, "stdout");
    if (streams === "closed-stdout") return "/dev/null";
    if (streams === "file-stdout") this.file = this.own(openSync(path, "w+"));
    else if (streams === "late-reader") this.unread = this.openPipe(path);
    else this.follow(this.openPipe(path), this.stdout);
    return path;
  }

  private silentPipe(name: string): string {
    const path = join(this.folder, name);
    this.openPipe(path);
    return path;
  }

  private followedPipe(name: string, capture: Capture): string {
    const path = join(this.folder, name);
    this.follow(this.openPipe(path), capture);
    return path;
  }

  private openPipe(path: string): number {
    this.makePipe(path);
    return this.own(holdPipe(path));
  }

  private own(fd: number): number {
    this.closers.set(fd, () => closeSync(fd));
    return fd;
  }

  private follow(fd: number, capture: Capture): void {
    this.sources.push({ fd, capture });
    this.closers.set(
      fd,
      follow(fd, (chunk) => this.receive(capture, chunk)),
    );
  }
}
