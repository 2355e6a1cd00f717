import { fstatSync, writeFileSync } from "node:fs";
import picocolors from "picocolors";
import { statOf } from "../base/io/stat.js";
import { oneLine, plainText } from "../base/text/control.js";
import { count } from "../base/text/phrases.js";
import { SCHEMA_VERSION } from "../base/version.js";
import type { Run, RunHooks } from "../model/run.js";
import type { ColorMode, Format } from "../model/settings.js";
import { renderJson, renderJsonLine } from "../report/json.js";
import type { Colors, TextStyle } from "../report/text-layout.js";

export interface OutputSettings {
  format: Format;
  quiet: boolean;
  verbose: boolean;
  color: ColorMode;
}

const PROGRESS_DELAY_MS = 1000;
const PROGRESS_REDRAW_MS = 100;
const CLEAR_LINE = "\r\x1b[K";

function isCapableTerminal(stream: NodeJS.WriteStream): boolean {
  return stream.isTTY === true && process.env.TERM !== "dumb";
}

function endingOf({ ending, signal, exitCode }: Run): string {
  return ending === "exited" ? (signal ?? `exit ${exitCode}`) : ending;
}

/** All that anc prints goes through here: results to stdout, everything else to stderr. */
export class Output implements OutputSettings, TextStyle {
  format: Format = "text";
  quiet = false;
  verbose = false;
  color: ColorMode = "auto";
  #heldNotices: string[] = [];
  #progress = { text: "", drawn: false, timer: undefined as NodeJS.Timeout | undefined };

  configure(settings: Partial<OutputSettings>): void {
    Object.assign(this, settings);
  }

  get isJson(): boolean {
    return this.format === "json" || this.format === "jsonl";
  }

  /** Colours for text that goes to stdout; each leaves its text alone when colour is off. */
  get colors(): Colors {
    return this.#colorsFor(process.stdout);
  }

  /** The terminal's width; null in a pipe, where lines are left whole. */
  get columns(): number | null {
    return (process.stdout.isTTY && process.stdout.columns) || null;
  }

  /** Whether stdout has been redirected to that file. */
  goesTo(path: string): boolean {
    const [file, stdout] = [statOf(path), fstatSync(process.stdout.fd)];
    return stdout.isFile() && file?.dev === stdout.dev && file.ino === stdout.ino;
  }

  /** Writes a result to stdout as it is. */
  print(text: string): void {
    this.#eraseProgress();
    // Node's own stream takes a short write to a file for a whole one.
    if (!fstatSync(process.stdout.fd).isFile()) return void process.stdout.write(text);
    try {
      writeFileSync(process.stdout.fd, text);
    } catch (error) {
      process.stdout.emit("error", error);
    }
  }

  /** A line on stdout that says what was done; `--quiet` drops it. */
  status(line: string): void {
    if (!this.quiet) this.print(`${plainText(line)}\n`);
  }

  json(document: object): void {
    this.foreignJson({ schema_version: SCHEMA_VERSION, ...document });
  }

  /** For a format that others define, which has no `schema_version`. */
  foreignJson(document: object): void {
    this.print(this.format === "jsonl" ? renderJsonLine(document) : renderJson(document));
  }

  jsonLine(document: object): void {
    this.print(renderJsonLine({ schema_version: SCHEMA_VERSION, ...document }));
  }

  /** Writes to stderr as it is. */
  diagnostic(text: string): void {
    this.#eraseProgress();
    process.stderr.write(text);
  }

  /** In JSON mode notices wait for the end, so that an error which stops the command is alone on stderr. */
  notice(message: string): void {
    if (this.quiet) return;
    if (this.isJson) this.#heldNotices.push(message);
    else this.#labelled("note", "cyan", message);
  }

  dropHeldNotices(): void {
    this.#heldNotices = [];
  }

  finish(): void {
    this.endProgress();
    for (const message of this.#heldNotices.splice(0)) this.#labelled("note", "cyan", message);
  }

  /** Hears of a failed write to stdout. One to stderr is let pass: the result may still have a reader. */
  onWriteError(listener: (error: Error) => void): void {
    process.stdout.on("error", listener);
    process.stderr.on("error", () => {});
  }

  warn(message: string): void {
    this.#labelled("warning", "yellow", message);
  }

  error(message: string): void {
    this.#labelled("error", "red", message);
  }

  /** Keeps one line on stderr up to date, if that is a terminal, once anc has run for a second. */
  progress(text: string): void {
    if (this.quiet || !isCapableTerminal(process.stderr)) return;
    this.#progress.text = text;
    this.#progress.timer ??= setInterval(() => this.#drawProgress(), PROGRESS_REDRAW_MS).unref();
  }

  endProgress(): void {
    clearInterval(this.#progress.timer);
    this.#progress.timer = undefined;
    this.#eraseProgress();
  }

  /** Reports a run of the engine as it goes. */
  hooks(): RunHooks {
    let probes = 0;
    const running: string[] = [];
    let stage: { name: string; endsAt: number } | null = null;
    const ahead = (): string => (stage ? `; ${stage.name}, at most ${Math.max(stage.endsAt - probes, 0)} to go` : "");
    // The run that started first is the one that a user who looks up is waiting for.
    const showProgress = (): void =>
      this.progress(`Checking: ${count(probes, "probe")} done${ahead()}${running[0] ? `, running ${running[0]}` : ""}`);
    this.progress("Checking");
    return {
      onNotice: (message) => this.notice(message),
      onStage: (name, runsLeft) => {
        stage = { name, endsAt: probes + runsLeft };
      },
      onStart: (command) => {
        running.push(command);
        showProgress();
      },
      onRun: (run) => {
        probes += 1;
        running.splice(Math.max(running.indexOf(run.command), 0), 1);
        showProgress();
        if (this.verbose) this.#labelled("probe", "dim", `${oneLine(run.command)}  (${run.streams}, ${endingOf(run)})`);
      },
    };
  }

  #colorsFor(stream: NodeJS.WriteStream): Colors {
    const wanted = this.color === "auto" ? isCapableTerminal(stream) && !process.env.NO_COLOR : this.color === "always";
    return picocolors.createColors(wanted);
  }

  #labelled(label: string, style: "cyan" | "yellow" | "red" | "dim", message: string): void {
    this.diagnostic(`${this.#colorsFor(process.stderr)[style](`${label}:`)} ${plainText(message)}\n`);
  }

  #drawProgress(): void {
    const elapsed = performance.now();
    if (elapsed < PROGRESS_DELAY_MS) return;
    const line = `[${Math.floor(elapsed / 1000)}s] ${this.#progress.text}`;
    process.stderr.write(CLEAR_LINE + oneLine(line, (process.stderr.columns || 80) - 1));
    this.#progress.drawn = true;
  }

  #eraseProgress(): void {
    if (this.#progress.drawn) process.stderr.write(CLEAR_LINE);
    this.#progress.drawn = false;
  }
}
