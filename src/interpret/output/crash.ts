import { oneLine, plainText } from "../../base/text/control.js";
import type { Run } from "../../model/run.js";
import { anyOf, wording } from "../vocabulary/wording.js";
import { EXCERPT_LENGTH } from "./excerpt.js";
import { endingOf } from "./proof.js";

/** What each runtime prints when an error goes unhandled. */
export const STACK_TRACE = wording(
  anyOf(
    [
      /Traceback \(most recent call last\)|^Exception ignored (?:in|on|while)/,
      /^thread '.*' .*panicked at|^.{0,40}\b(?:had a problem and crashed|panicked\b|encountered an unexpected error)/,
      /^panic: |^goroutine \d+ \[.*\]:$/,
      /^(?:[ \t]+|.{0,12}\berror {4,})at .*(?:\(.*:\d+(?::\d+)?\)|[/\\].*:\d+:\d+)(?: \{)?$/,
      /^(?:Exception in thread "|Unhandled exception\b|(?:PHP )?Fatal error: +Uncaught )/,
      /\S:\d+:in [`']/,
      /^(?:.*: )?(?:Segmentation fault|terminate called after throwing|CallStack \(from HasCallStack\))/,
    ],
    "m",
  ),
  {
    matches: [
      "Traceback (most recent call last):",
      "thread 'main' panicked at src/main.rs:2:5:",
      "panic: runtime error: index out of range",
      "    at main (/opt/shelf/cli.js:3:9)",
      "* error     at main (/opt/shelf/cli.js:3:9)",
      "shelf.rb:3:in `add': no title",
    ],
    rejects: ["error: no title", "  at most 3 books", "Don't panic: nothing was lost"],
  },
);

export const UNHANDLED_ERROR = wording(/^[ \t]*(?:[\w.]*(?:Error|Exception)\b.*:|Message: )/m, {
  matches: ["KeyError: 'store'", "java.io.IOException: closed"],
  rejects: ["Traceback (most recent call last):"],
});

const SEARCHED_ENDS = 20_000;

function ends(text: string): string {
  const searched =
    text.length > 2 * SEARCHED_ENDS ? `${text.slice(0, SEARCHED_ENDS)}\n${text.slice(-SEARCHED_ENDS)}` : text;
  return plainText(searched).replace(/^(.{400}).+$/gm, "$1");
}

/** The lines that show a stack trace, a panic or an "exception ignored" notice; null when there is none. */
export function traceIn(run: Run): string | null {
  // A run that succeeds may print a trace as its data, or quote one in its help. So may any in its JSON.
  const text = ends(
    run.exitCode === 0 || /^\s*[[{]\s*["{]/.test(run.stdout) ? run.stderr : `${run.stderr}\n${run.stdout}`,
  );
  const line = STACK_TRACE.lineIn(text);
  if (!line) return null;
  return [...new Set([UNHANDLED_ERROR.lineIn(text) ?? line, line])]
    .map((found) => oneLine(found, EXCERPT_LENGTH))
    .join("\n");
}

/** The kind of error and the place that raised it, less what differs from one input or release to the next. */
export function causeOfCrash(run: Run): string {
  const text = ends(`${run.stderr}\n${run.stdout}`);
  const steady = (line = ""): string =>
    oneLine(line.replace(/[^\s"'(]*[/\\]|0x[\da-f]+|, line \d+,|(?::\d+)+|\(\d+\)|["']/g, ""), 80);
  const python = [...text.matchAll(/^\W+File (".+", line \d+, in .+)|^\W+(\S+\.py:\d+ in \w+)/gm)].at(-1);
  const errors = [...text.matchAll(/^\W*((?:[\w.]*(?:Error|Exception)\w*|[\w.]+\.[A-Z]\w+(?=:|$))(?: \[\w+\])?)/gm)];
  if (python) return `${errors.at(-1)?.[1] ?? "error"} at ${steady(python[1] ?? python[2])}`;
  const rust = /panicked at (?:'.*', )?(\S+?):\d+/.exec(text)?.[1];
  if (rust)
    return `panic at ${steady(rust)}: ${oneLine(/panicked at (?:'|.*\n)([a-z `:()]*)/i.exec(text)?.[1] ?? "", 40)}`;
  const go = /^goroutine .*\n(?:(?:panic|runtime)\b.*\n\t.*\n)*(.+)\(.*\)$/m.exec(text)?.[1];
  const frames = [...text.matchAll(/^.{0,20}\s{2}at (.*:\d.*)|^(\S+:\d+:in \S+)/gm)].map(
    (frame) => frame[1] ?? frame[2] ?? "",
  );
  const place = go ?? frames.find((frame) => !/\bnode:/.test(frame)) ?? frames[0];
  const error = go ? "panic" : (/\b\w*(?:Error|Exception)(?: \[\w+\])?(?=:)/.exec(text)?.[0] ?? "error");
  return place ? `${error} at ${steady(place)}` : steady(STACK_TRACE.lineIn(text) ?? run.signal ?? "");
}

/** How the run went wrong, completing "`tool --flag` ..."; null when it ended in good order, whatever its exit code. */
export function breakdownOf(run: Run): string | null {
  if (run.ending !== "exited" || run.signal !== null) return endingOf(run);
  return traceIn(run) ? `${endingOf(run)} with a stack trace` : null;
}
