import { plainText } from "../../base/text/control.js";
import type { Case, Value } from "../../model/case.js";
import type { Flag } from "../../model/help.js";
import type { RecordedRun, Run } from "../../model/run.js";
import { mapValues, replacing, valuesOf, wordOf } from "../cases/argv.js";
import { ownAddressesIn } from "../cases/examples.js";
import { synopsisOf } from "../cases/synopsis.js";
import { FRESH_WORD, placeholderOf, SEEDED_WORDS } from "../cases/values.js";
import { traceIn } from "../output/crash.js";
import { isCredential } from "../output/credential.js";
import { CONNECTION_FAILED, WANTS_CREDENTIAL, WANTS_SET_UP } from "../output/failures.js";
import { complaintOf } from "../output/proof.js";
import { BAD_USAGE } from "../output/refusal.js";
import { YES_OR_NO } from "../output/terminal.js";
import { longName } from "../tree/meanings.js";
import { textOf } from "../tree/nodes.js";
import { normalizeName, wordsOf } from "../vocabulary/names.js";
import { wording } from "../vocabulary/wording.js";
import { type Command, withCredentialFlag, withServer, withSetting, withVariables } from "./access.js";
import {
  A_UUID,
  ADDRESSES,
  HOST,
  NAMES_ADDRESS,
  settingAskedBy,
  settingFor,
  takesCredential,
  variablesFor,
  variablesNamedIn,
} from "./made-up.js";

/** The case changed as the run's error asks, or null. */
export type AccessRepair = (run: RecordedRun, command: Command) => Case | null;

export const WANTS_ADDRESS = wording(
  /\b(?:no|missing|invalid|malformed|bad|unsupported|unknown|specify|set|empty|parse|parsing)\b.{0,40}\b(?:url|uri|host(?:name)?|server|endpoint|scheme?a?|protocol|address|proto)\b|\b(?:url|uri|host|server|endpoint|address)\b.{0,30}\b(?:required|missing|must|not (?:set|configured|specified|provided|defined))|MissingSchema/i,
  { matches: ["No server configured", "invalid URL", "A base URL is required"], rejects: ["no such book"] },
);

export const WANTS_OTHER_VALUE = {
  uuid: wording(/\b(?:uuid|guid)\b/i, { matches: ["'1' is not a valid UUID"], rejects: ["invalid id"] }),
  pair: wording(/\b(?:owner|org\w*|user\w*|namespace)\W?\/\W?[a-z]+/i, {
    matches: ['expected the "OWNER/REPO" format'],
    rejects: ["no such owner"],
  }),
  number: wording(/\b(?:integer|numeric|int|number|strconv)\b|\bdigit\b/i, {
    matches: ["'alpha' is not a valid integer"],
    rejects: ["no such book"],
  }),
};

export const WANTS_ONLY_ONE = wording(
  /\b(?:at most|only|exactly) one of\b|\bmutually exclusive\b|\b(?:not|can't|cannot)\b.{0,30}\b(?:both|together)\b/i,
  { matches: ["at most one of password & token", "cannot set both a key and a token"], rejects: ["no token"] },
);

export function triedToConnect(run: Run): boolean {
  return run.triedNetwork === true || CONNECTION_FAILED.test(complaintOf(run));
}

/** A trace names its error last, and many other things before. */
function lackIn(run: Run): string {
  return traceIn(run) ? `${traceIn(run)}\n${run.stderr.trim().split("\n").slice(-3).join("\n")}` : complaintOf(run);
}

export function namesSetting(run: Run): boolean {
  return WANTS_ADDRESS.test(lackIn(run)) || variablesNamedIn(lackIn(run)).some((name) => settingFor(name) !== null);
}

/** With no request made, a crash is most often of a setting that is missing. */
export function mayLackCredential(run: Run): boolean {
  return WANTS_SET_UP.test(lackIn(run)) || traceIn(run) !== null;
}

const serve: AccessRepair = (run) => (triedToConnect(run) ? withServer(run.case, complaintOf(run)) : null);

/** Some clients do not say where they failed to connect, and their help has the default. */
const openPortsOfHelp: AccessRepair = (run, { tree, node }) =>
  run.requests && triedToConnect(run) ? withServer(run.case, `${textOf(node)}\n${textOf(tree.root)}`) : null;

const setNamedVariables: AccessRepair = (run) => withVariables(run.case, variablesNamedIn(lackIn(run)));

/** "No project given" asks for `--project`, and "not a git repository" for `--repo`. */
const giveNamedFlag: AccessRepair = (run, command) => {
  const said = ` ${wordsOf(lackIn(run).replace(/[^\w\s-]/g, " ")).join(" ")}`;
  const isNamed = (flag: Flag): boolean =>
    said.includes(
      ` ${wordsOf(longName(flag))
        .join(" ")
        .replace(/ (?:id|name|slug)$/, "")}`,
    );
  return withSetting(run.case, command, isNamed);
};

/** A key may come in two parts, so one that was not enough is followed by the next. */
const giveCredentialFlag: AccessRepair = (run, command) =>
  mayLackCredential(run)
    ? (withCredentialFlag(run.case, command) ?? withSetting(run.case, command, takesCredential))
    : null;

/** The help names several ways to sign in, of which the tool takes only one. An empty variable is not set again. */
const keepOneCredential: AccessRepair = (run) => {
  const { world } = run.case;
  const names = Object.keys(world.env ?? {}).filter((name) => isCredential(world.env?.[name] ?? ""));
  if (names.length < 2 || !WANTS_ONLY_ONE.test(lackIn(run))) return null;
  const kept = names.find((name) => /token/i.test(name)) ?? names[0];
  const emptied = names.filter((name) => name !== kept).map((name) => [name, ""]);
  return { ...run.case, world: { ...world, env: { ...world.env, ...Object.fromEntries(emptied) } } };
};

function lacksAddress(run: RecordedRun): boolean {
  return (
    run.hindrance === "certificate" ||
    triedToConnect(run) ||
    WANTS_ADDRESS.test(lackIn(run)) ||
    lackIn(run).includes(HOST)
  );
}

function givenWords({ invocation, world }: Case): string[] {
  return [...valuesOf(invocation).map(wordOf), ...Object.values(world.env ?? {})];
}

function withAddressOperand(tried: Case, { node }: Command): Case | null {
  const { invocation } = tried;
  const next = synopsisOf(node).operands[invocation.operands.length];
  return next && placeholderOf(next) === "url"
    ? { ...tried, invocation: { ...invocation, operands: [...invocation.operands, `${ADDRESSES[0]}/alpha`] } }
    : null;
}

const giveAddress: AccessRepair = (run, command) => {
  if (!lacksAddress(run) || givenWords(run.case).some((word) => word.includes(HOST))) return null;
  const isAddress = (name: string): boolean => NAMES_ADDRESS.test(normalizeName(name));
  return (
    withVariables(run.case, variablesFor(command.tree, command.node).filter(isAddress)) ??
    withSetting(run.case, command, (flag) => isAddress(longName(flag))) ??
    withAddressOperand(run.case, command)
  );
};

/** Each form leads to the next, and the contact ends at one that it has tried. */
const rewriteAddress: AccessRepair = (run) => {
  const isGiven = (form: string): boolean => givenWords(run.case).some((word) => word.startsWith(form));
  const [secure, bare, plain] = ADDRESSES as [string, string, string];
  const form = [secure, bare].find(isGiven);
  if (!form || !lacksAddress(run)) return null;
  const next = form === bare ? secure : run.hindrance === "certificate" ? plain : bare;
  const rewritten = (word: string): string => (word.startsWith(form) ? word.replace(form, next) : word);
  const { world, invocation } = run.case;
  const env = Object.fromEntries(Object.entries(world.env ?? {}).map(([name, value]) => [name, rewritten(value)]));
  return {
    ...run.case,
    world: { ...world, env },
    invocation: mapValues(invocation, (value) => (typeof value === "string" ? rewritten(value) : value)),
  };
};

/** A tool that refuses a web address for an operand may want one like those in its other commands' examples. */
export function withOwnAddresses(run: RecordedRun, examples: readonly Case[]): Case[] {
  const { invocation } = run.case;
  if (!WANTS_ADDRESS.test(lackIn(run))) return [];
  const isAddress = (value: Value): boolean => wordOf(value).includes("://");
  return ownAddressesIn(examples).map((address) => ({
    ...run.case,
    invocation: { ...invocation, operands: invocation.operands.map((value) => (isAddress(value) ? address : value)) },
  }));
}

const changeValue: AccessRepair = (run) => {
  const { invocation } = run.case;
  const complaint = lackIn(run);
  const guesses = valuesOf(invocation).filter(
    (value) => value === "1" || value === SEEDED_WORDS[0] || value === FRESH_WORD,
  );
  const refused = guesses.find((value) => complaint.includes(wordOf(value))) ?? guesses.at(-1);
  const { uuid, pair, number } = WANTS_OTHER_VALUE;
  const isInvalid =
    refused !== undefined && /\binvalid\b|\bexpected\b/i.test(complaint) && complaint.includes(wordOf(refused));
  const next = uuid.test(complaint)
    ? A_UUID
    : pair.test(complaint)
      ? "alpha/beta"
      : (number.test(complaint) || isInvalid) && "1";
  return refused && next && next !== refused ? { ...run.case, invocation: replacing(invocation, refused, next) } : null;
};

function questionsIn(text: string): string[] {
  const [asked = ""] = plainText(text).split(/Traceback|Aborted/, 1);
  const questions = asked.match(/[A-Za-z][^\n:?]{1,80}?(?:[[(][^\n]{0,60}?[\])])?[:?] (?=$|\n|[A-Z]|\S+ pass)/g) ?? [];
  return questions.filter((question) => !/error|warning|fail|fatal/i.test(question));
}

/** Only where it asks for a setting, and never to give consent. A user's name is asked on stdout, before the password. */
const answerQuestions: AccessRepair = ({ case: made, stdout, stderr }) => {
  const questions = [...new Set([stdout, stderr].flatMap(questionsIn))];
  const isAnswered = questions.length < (made.stdin ?? "").split("\n").length;
  if (isAnswered || !questions.some(settingAskedBy) || questions.some((question) => YES_OR_NO.test(question)))
    return null;
  const answerTo = (question: string): string =>
    /\[[^\]]+\][:?] $/.test(question) ? "" : (settingAskedBy(question) ?? SEEDED_WORDS[0]);
  return { ...made, stdin: questions.map((question) => `${answerTo(question)}\n`).join("") };
};

/** Many clients work within one repository or project, and fail in words of their own without it. */
export const giveScopeFlag: AccessRepair = (run, command) =>
  run.requests && !BAD_USAGE.test(complaintOf(run))
    ? withSetting(run.case, command, (flag) =>
        /^--(?:repo|project|org|workspace|account|team|app)/.test(longName(flag)),
      )
    : null;

/** Where neither the help nor the error names a variable, the usual names may do. */
export const guessVariables: AccessRepair = (run, { tree }) => {
  const prefix = wordsOf(tree.tool.replace(/[-_]?(?:cli|client|ctl)$/, ""))
    .join("_")
    .toUpperCase();
  const names = ["TOKEN", "API_KEY", "API_TOKEN"].map((ending) => `${prefix}_${ending}`);
  const isLacking = WANTS_CREDENTIAL.test(lackIn(run)) && !givenWords(run.case).some(isCredential);
  return /^[A-Z]\w*$/.test(prefix) && isLacking ? withVariables(run.case, names) : null;
};

/** The likeliest first. */
export const ACCESS_REPAIRS: readonly AccessRepair[] = [
  keepOneCredential,
  serve,
  setNamedVariables,
  openPortsOfHelp,
  giveAddress,
  rewriteAddress,
  giveNamedFlag,
  giveCredentialFlag,
  answerQuestions,
  changeValue,
];
