import { forDoubleQuotes, shellJoin } from "../../base/text/shell.js";
import { underScript } from "../../base/under-script.js";
import type { Case, Invocation, ListedId, Sample, World } from "../../model/case.js";
import { usesTerminal } from "../../model/streams.js";
import type { Pasted } from "../../model/target.js";
import { wording } from "../vocabulary/wording.js";
import { repositoryInShell } from "../worlds/git-repository.js";
import { isListedId, layersOf, mapValues, samplesOf, stepsOf, toArgv, valuesOf } from "./argv.js";

/** What to show of a run: its exit code, its stdout alone, its escape codes, and so on. `control` shows that in its place. */
export type View = "exit" | "stdout" | "escapes" | "size" | "pipe" | "changes" | "files" | "control";

export const OUTSIDE_PATH = wording(
  /(?:^|[=:,@]|^-\w|file:\/\/)\/(?!\/|dev\/(?:null|std(?:in|out|err))$)|\s\/\w|(?:^|[\s=:,@/])\.\.(?:\/|$)/,
  {
    matches: ["/etc/hosts", "--out=/tmp/a", "-o/tmp/a", "../notes", "a/../../b", "file:///etc/hosts", "rm /tmp/a"],
    rejects: ["notes/a.txt", "/dev/null", "https://example.com/a", "sqlite:///sample.db", "main..topic", "./..."],
  },
);

/** In double quotes, since the whole script stands in single ones. */
function quoted(word: string): string {
  return /^[\w@%+=:,./-]+$/.test(word) ? word : `"${forDoubleQuotes(word)}"`;
}

/** The path from the folder that the line was pasted in. */
function fromStart(path: string): string {
  return `"$start/${forDoubleQuotes(path.replace(/^\.\//, ""))}"`;
}

function printing(text: string, unprintable = /[^ -~\u00a0-\uffff]|\\/g): string {
  const escaped = (char: string): string =>
    ({ "\n": "\\n", "\t": "\\t", "\\": "\\\\\\\\" })[char] ?? `\\0${char.charCodeAt(0).toString(8).padStart(3, "0")}`;
  return `printf %b "${text.replace(unprintable, escaped).replace(/["$`]/g, "\\$&")}"`;
}

/** A file that is mostly text stays readable. */
function printingBytes(base64: string): string {
  const text = Buffer.from(base64, "base64").toString("latin1");
  return text.includes("\0") ? `echo ${base64} | base64 -d` : printing(text, /[^ -~]|\\/g);
}

/** For a line that stands in no quotes. Single quotes leave JSON readable. */
function printingPlainly(text: string): string {
  const lines = text.slice(0, -1).split("\n");
  return /^[ -~\n]*\n$/.test(text) && !text.includes("```") ? shellJoin(["printf", "%s\\n", ...lines]) : printing(text);
}

function writing({ path, lines, bytes, filler, holds, repository, history }: Sample, print = printing): string {
  const name = quoted(path);
  if (!lines && bytes === undefined) return repository ? repositoryInShell(history) : `mkdir -p ${name}`;
  const ended = lines?.map((line) => `${line}\n`);
  const text = (from: number, to?: number): string =>
    ended ? print(ended.slice(from, to).join("")) : printingBytes(bytes ?? "");
  if (holds)
    return `mkdir -p ${name} && for n in $(seq ${holds.files}); do ${text(0)} >${name}/$n.${quoted(holds.extension)}; done`;
  const content = filler
    ? `{ ${text(0, filler.at)}; yes ${quoted(filler.line)} | head -n ${filler.times}; ${text(filler.at)}; }`
    : text(0);
  const folder = path.replace(/^\.\//, "").split("/").slice(0, -1).join("/");
  return `${folder && `mkdir -p ${quoted(folder)} && `}${content} >${name}`;
}

export function assignments(env: Case["env"] = {}): string[] {
  return Object.entries(env).map(([name, value]) => `${name}=${value && quoted(value)}`);
}

/** Stands for an id until the words are quoted. */
const ID = "\0";

function commandLine(invocation: Invocation, { words }: Pick<Pasted, "words">): string {
  const args = toArgv(mapValues(invocation, (value) => (isListedId(value) ? ID : value)));
  const program = words.map(({ word, relative }) => (relative ? fromStart(word) : quoted(word)));
  return [...program, ...args.map((word) => quoted(word).replace(ID, "$id"))].join(" ");
}

/** Prints the first id of that look which the list has. */
function listing({ id, listedBy }: ListedId, pasted: Pick<Pasted, "words">): string {
  const shape = `${/^[\da-f-]+$/.test(id) ? "[0-9a-f-]" : "[[:alnum:]_-]"}{${id.length}}`;
  return `${commandLine(listedBy, pasted)} | grep -owE "${shape}" | grep -m 1 "[0-9]"`;
}

/** Writes its samples, which take no file's place, and looks up its id. */
function preparing(invocation: Invocation, { from, files, setup = [] }: World, pasted: Pasted): string[] {
  const isFirst = !from && !files && setup.length === 0;
  const samples = samplesOf(invocation, setup).map((sample) =>
    isFirst || sample.holds ? writing(sample) : `{ [ -e ${quoted(sample.path)} ] || { ${writing(sample)}; }; }`,
  );
  const lookUp = valuesOf(invocation).find(isListedId);
  return lookUp ? [...samples, `export id="$(${listing(lookUp, pasted)} || echo ${quoted(lookUp.id)})"`] : samples;
}

/** Makes one layer of a world. What its set-up prints would drown the fault. */
function making(world: World, pasted: Pasted): string[] {
  const { files = [], home = [], env, setup = [] } = world;
  const copying = (path: string, to: string): string =>
    `cp -R ${fromStart(path.endsWith("/") ? `${path}.` : path)} ${to}`;
  return [
    ...assignments(env).map((assignment) => `export ${assignment}`),
    ...files.map((path) => copying(path, ".")),
    ...home.map((path) => copying(path, "$d/home")),
    ...setup.flatMap((step, index) => [
      ...preparing(step, { ...world, setup: setup.slice(0, index) }, pasted),
      `${commandLine(step, pasted)} >/dev/null`,
    ]),
  ];
}

function running({ invocation, env, stdin, streams = "pipes", terminate }: Case, pasted: Pasted): string {
  const limit = terminate ? ["timeout --preserve-status -k 5 3"] : streams === "open-stdin" ? ["timeout 3"] : [];
  const bare = [...assignments(env), ...limit, commandLine(invocation, pasted)].join(" ");
  const line = stdin === undefined ? bare : `${printing(stdin)} | ${bare}`;
  if (streams === "closed-stdout") return `{ sleep 1; ${line}; } | true`;
  if (streams === "open-stdin") return `sleep 4 | ${bare}`;
  if (streams === "late-reader") return `${line} | (sleep 1; cat)`;
  if (streams === "file-stdout") return `${line} >$d/out; cat $d/out`;
  if (!usesTerminal(streams)) return line;
  return underScript(streams === "terminal" ? `{ ${line}; } </dev/null` : bare)
    .map(quoted)
    .join(" ");
}

function showing(made: Case, view: View | undefined, pasted: Pasted): string {
  const line = running(made, pasted);
  const withExit = `${line}; echo exit $? >&2`;
  switch (view) {
    case "exit":
      return `${line}; s=$?; echo exit $s >&2; exit $s`;
    case "stdout":
      return `${line} 2>/dev/null`;
    case "escapes":
      return `${line} 2>&1 | cat -v`;
    case "files":
      return `${line} >/dev/null; grep -r "$(printf "\\033")" . | cat -v`;
    case "pipe":
      return `${line} | cat`;
    case "size":
      return `${running(made.control ?? made, pasted)} | wc -c; ${line} | wc -c`;
    case "changes":
      return `cp -R $d $d.before; ${made.terminate ? `${withExit}; ` : ""}${withExit}; diff -r $d.before $d; rm -rf $d.before`;
    default:
      return line;
  }
}

/**
 * One line of POSIX shell that runs the case with none of the user's variables, in a folder and a home that it makes and
 * removes. Null for a case that names a place outside those, which only a sandbox can hold. `builder` runs the set-up.
 */
export function toShell(found: Case, pasted: Pasted, view?: View, builder = pasted): string | null {
  const made = (view === "control" && found.control) || found;
  const variables = layersOf(made.world).flatMap(({ env = {} }) => Object.values(env));
  if ([...stepsOf(made).flatMap(toArgv), ...variables].some((word) => OUTSIDE_PATH.test(word))) return null;
  const setUp = [
    'd=$(mktemp -d) && trap "rm -rf $d" EXIT && cd $d && mkdir home work tmp && cd work',
    "export HOME=$d/home TMPDIR=$d/tmp",
    ...layersOf(made.world).flatMap((world) => making(world, builder)),
    ...preparing(made.invocation, made.world, pasted),
    ...(made.twice && !made.terminate ? [`${running(made, pasted)} >/dev/null`] : []),
  ];
  const script = `${setUp.join(" && ")} || exit; ${showing(made, view, pasted)}`;
  const entering = pasted.project ? `cd ${quoted(`./${pasted.project}`)} 2>/dev/null; ` : "";
  const whole = script.includes("$start/") ? `${entering}export start="$PWD"; ${script}` : script;
  return `env -i ${pasted.variables.join(" ")} sh -c '${whole.replaceAll("'", "'\\''")}' </dev/null`;
}

/** The line that someone types in a folder of their own to write it. */
export function typing(sample: Sample): string {
  return writing(sample, printingPlainly);
}

/** The lines that someone types there to run it. Null if it names a place outside. */
export function toSessionLines(invocation: Invocation, tool: string): string[] | null {
  if (toArgv(invocation).some((word) => OUTSIDE_PATH.test(word))) return null;
  const typed = { words: [{ word: tool, relative: false }] };
  const [lookUp, line] = [valuesOf(invocation).find(isListedId), commandLine(invocation, typed)];
  return [
    ...(lookUp ? [`id=$(${listing(lookUp, typed)})`] : []),
    invocation.stdin === undefined ? line : `${printingPlainly(invocation.stdin)} | ${line}`,
  ];
}
