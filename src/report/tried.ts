import { oneLine, plainText } from "../base/text/control.js";
import { endingOf } from "../interpret/output/proof.js";
import { answerInWords } from "../interpret/output/requests.js";
import type { Hindrance, Run } from "../model/run.js";
import type { Request } from "../model/server.js";
import { indented, page, type TextStyle } from "./text-layout.js";

const HINDRANCES: Partial<Record<Hindrance, string>> = {
  certificate: "It did not trust the stand-in server's certificate. Give it the address http://api.anc.test.",
  "no-answer": "The project's own server did not answer.",
};

export function triedDocument({ command, ending, exitCode, signal, stdout, stderr, requests = [] }: Run): object {
  const shown = requests.map(({ method, url, headers, body, answer, status }) => ({
    method,
    url,
    headers: Object.fromEntries(headers.split("\n").map((line) => line.split(/: (.*)/s, 2))),
    body,
    answer,
    status,
  }));
  return { command, ending, exit_code: exitCode, signal, stdout, stderr, requests: shown };
}

function requestLines(request: Request, isVerbose: boolean): string[] {
  const { method, url, headers, body } = request;
  const details = [...(isVerbose ? headers.split("\n") : []), ...(body ? [body] : [])];
  return [
    `${oneLine(`${method} ${url}`)} got ${answerInWords(request)}`,
    ...indented(
      details.map((line) => oneLine(line, 400)),
      2,
    ),
  ];
}

/** An escape code is spelt out: it must not act, and it may be the fault. */
function streamLines(name: string, text: string, { colors }: TextStyle): string[] {
  const lines = plainText(text.replaceAll("\x1b", "^[")).replace(/\n$/, "").split("\n");
  return text === "" ? [] : [colors.bold(`${name}:`), ...indented(lines, 2)];
}

export function renderTried(run: Run, style: TextStyle & { verbose: boolean }): string {
  const { requests = [], hindrance } = run;
  const made = requests.flatMap((request) => requestLines(request, style.verbose));
  return page([
    [`$ ${oneLine(run.command)}`],
    made.length > 0 ? [style.colors.bold("requests:"), ...indented(made, 2)] : ["It made no request."],
    streamLines("stdout", run.stdout, style),
    streamLines("stderr", run.stderr, style),
    [`It ${endingOf(run)}.`, ...(hindrance && HINDRANCES[hindrance] ? [HINDRANCES[hindrance]] : [])],
  ]);
}
