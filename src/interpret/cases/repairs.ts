import type { CommandNode, CommandTree, Flag } from "../../model/help.js";
import type { Run } from "../../model/run.js";
import { CONNECTION_FAILED, NOT_THERE } from "../output/failures.js";
import { complaintOf, outputOf } from "../output/proof.js";
import { MISSING_ARGUMENT, REFUSED_CHOICE, SURPLUS_ARGUMENT } from "../output/refusal.js";
import { openQuestionIn, promptIn } from "../output/terminal.js";
import { typedName } from "../shell/tool-calls.js";
import { means } from "../tree/meanings.js";
import { commandOf } from "../tree/nodes.js";
import { distinctFlags, offersTo } from "../tree/offers.js";
import { anyOf, wording } from "../vocabulary/wording.js";
import { projectAskedFor } from "../worlds/projects.js";
import { emptyFolder, formatNamedIn } from "../worlds/samples.js";
import { hasFlag, insertAfter, switchFor } from "./flags.js";
import { flagWithValue, type Invocation } from "./invocations.js";
import { isBadUsage } from "./reached.js";
import { plays } from "./roles.js";
import { extensionFor, type Filling, valueFor } from "./values.js";

type Repair = (filling: Filling, tried: Invocation, run: Run) => Invocation | null;

const addProject: Repair = (_filling, tried, run) => {
  const asked = projectAskedFor(complaintOf(run)).filter((sample) => !tried.project.includes(sample));
  return asked.length > 0 ? { ...tried, project: [...tried.project, ...asked] } : null;
};

const addFolder: Repair = (_filling, tried, run) => {
  const line = NOT_THERE.lineIn(complaintOf(run)) ?? "";
  const path = /(?<!or )\b(?:directory|folder):? ['"`](?:\.\/)?(\w[\w.-]*(?:\/\w[\w.-]*)*)\/?['"`]/i.exec(line)?.[1];
  if (!path || tried.project.some((sample) => sample.path === path)) return null;
  return { ...tried, project: [...tried.project, emptyFolder(path)] };
};

const addConfirmation: Repair = ({ tree, node }, tried, run) => {
  const flag = switchFor(tree, node, "confirm") ?? switchFor(tree, node, "no-prompt");
  if (!flag || hasFlag(tried.args, flag.flag)) return null;
  const complaint = complaintOf(run);
  // Each stream is read apart, since the error that follows a prompt may be on the other.
  const isWanted =
    [run.stdout, run.stderr].some((text) => promptIn(text) ?? openQuestionIn(text)) ||
    flag.flag.names.some((name) => name.length > 2 && complaint.includes(name));
  return isWanted ? { ...tried, args: insertAfter(flag.node, tried.args, flag.words) } : null;
};

export const ASKS_FOR_FLAG = wording(
  anyOf([
    /\b(?:set|specify|provide|pass|supply|give)\b[^.\n]{0,60}(?<![\w-])--(?!help)\w/,
    /(?<![\w-])--[\w-]+\W{0,2} (?:flag |option )?(?:is |must be )?(?:needed|required|mandatory|given|specified|set)\b/,
  ]),
  {
    matches: ["have you set your --url flag?", "Please specify the store (-s or --store)", "flag -f (--field) needed"],
    rejects: ["pass --help for the usage", "--url is not valid"],
  },
);

export const ASKS_FOR_INPUT = wording(
  /\bstdin\b|\bno (?:input|files?|paths?|data|sources?)\b|\b(?:empty|missing) input\b/i,
  {
    matches: ["stdin not detected", "No files were given"],
    rejects: ["no such file"],
  },
);

/** The sentence that says what is lacking, with the indented list below it. */
function lackIn(run: Run): string | null {
  const complaint = complaintOf(run);
  const at = [MISSING_ARGUMENT, ASKS_FOR_FLAG]
    .map(({ pattern }) => complaint.search(pattern))
    .find((index) => index >= 0);
  return at === undefined ? null : (complaint.slice(complaint.lastIndexOf("\n", at) + 1).split(/\n(?! )/, 1)[0] ?? "");
}

const addFlags: Repair = (filling, tried, run) => {
  const said = lackIn(run) ?? "";
  const named = (said.match(/(?<![\w-])--?\w[\w-]*|(?<=")[\w-]+(?=")/g) ?? []).map((name) => name.replace(/^-+/, ""));
  const isWanted = (flag: Flag): boolean =>
    flag.names.some((name) => named.includes(name.replace(/^-+/, ""))) &&
    !hasFlag(tried.args, flag) &&
    !means("help", flag);
  const offers = distinctFlags(offersTo(filling.tree, filling.node, isWanted));
  if (offers.length === 0) return null;
  let { args, inputs } = tried;
  for (const { node, flag } of offers.slice(0, /\b(?:one of|either|or)\b/.test(said) ? 1 : undefined).reverse()) {
    const added = flagWithValue(filling, flag);
    args = insertAfter(node, args, added.args);
    inputs = inputs.concat(added.inputs);
  }
  return { ...tried, args, inputs };
};

const addOperand: Repair = (filling, tried, run) => {
  const complaint = complaintOf(run);
  const wantsInput = tried.inputs.length === 0 && ASKS_FOR_INPUT.test(complaint);
  if (!wantsInput && !MISSING_ARGUMENT.test(complaint)) return null;
  const name = wantsInput ? "file" : (/\b(?:file|path|director|url|id)\w*/i.exec(lackIn(run) ?? "")?.[0] ?? "");
  const { word, input } = valueFor(filling, { name, description: "", choices: [] });
  return { ...tried, args: [...tried.args, word], inputs: [...tried.inputs, ...(input ? [input] : [])] };
};

/** A synopsis that was misread gives too many words, and the answer to that is often the bare usage. */
const dropOperand: Repair = ({ node }, tried, run) => {
  const isSurplus = SURPLUS_ARGUMENT.test(complaintOf(run)) || (isBadUsage(run) && complaintOf(run).trim() === "");
  const [last = "-", before = ""] = tried.args.slice(node.path.length).reverse();
  if (!isSurplus || tried.origin !== "synopsis" || last.startsWith("-") || before.startsWith("-")) return null;
  return { ...tried, args: tried.args.slice(0, -1), inputs: tried.inputs.filter(({ path }) => path !== last) };
};

const takeListedValue: Repair = ({ word }, tried, run) => {
  const listed = /(?:choose from|possible values:|one of:?|choices(?: are|:)) \W?([\w.-]+)/i.exec(
    complaintOf(run),
  )?.[1];
  const at = tried.args.lastIndexOf(word);
  return listed && at >= 0 && REFUSED_CHOICE.test(complaintOf(run))
    ? { ...tried, args: tried.args.with(at, listed) }
    : null;
};

/** The error shows that a plain word was taken for a file, or a file for a folder. */
const giveFile: Repair = (filling, tried, run) => {
  const complaint = complaintOf(run);
  const extension = extensionFor(filling, { name: "", description: "" });
  const wantsFolder =
    /\b(?:not a|is a file|must be a) ?(?:directory|folder)?\b/i.test(complaint) && /director|folder/i.test(complaint);
  const wantsFile = NOT_THERE.test(complaint) && /\b(?:file|path|ENOENT)\b/i.test(complaint);
  const word = wantsFolder ? tried.inputs.find(({ holds }) => !holds)?.path : wantsFile ? filling.word : undefined;
  const at = word && complaint.includes(word) ? tried.args.indexOf(word) : -1;
  if (at < 0) return null;
  const input = wantsFolder ? { path: "samples", holds: extension } : { path: `sample.${extension}` };
  return {
    ...tried,
    args: tried.args.with(at, input.path),
    inputs: [...tried.inputs.filter(({ path }) => path !== word), input],
  };
};

/** Help named no format, and the tool will not take plain text. It gets the one that its error names, or else JSON. */
const giveOtherFormat: Repair = (_filling, tried, run) => {
  const text = tried.inputs.find(({ path }) => path === "sample.txt");
  const complaint = complaintOf(run);
  if (!text || !complaint.includes(text.path) || NOT_THERE.test(complaint)) return null;
  const other = { path: `sample.${formatNamedIn(complaint) ?? "json"}` };
  return {
    ...tried,
    args: tried.args.map((word) => (word === text.path ? other.path : word)),
    inputs: tried.inputs.map((input) => (input === text ? other : input)),
  };
};

/** What anc took for an input is for the command to create. */
const takeSampleAway: Repair = (_filling, tried, run) => {
  const line = /^.*\b(?:already exists|not empty)\b.*$/im.exec(complaintOf(run))?.[0];
  const inputs = tried.inputs.filter(({ path }) => !line?.includes(path));
  return inputs.length < tried.inputs.length ? { ...tried, inputs } : null;
};

const REPAIRS = [
  addConfirmation,
  addProject,
  addFolder,
  takeListedValue,
  addFlags,
  addOperand,
  giveFile,
  takeSampleAway,
  dropOperand,
  giveOtherFormat,
];

/**
 * The invocation changed as its error asks; null when the error asks for nothing that anc can give. A word
 * that a program asks for may be `--purge`, so outside a proven sandbox only the files around the run are changed.
 */
export function repaired(filling: Filling, tried: Invocation, run: Run, proven: boolean): Invocation | null {
  if (CONNECTION_FAILED.test(outputOf(run))) return null;
  for (const repair of REPAIRS) {
    const next = repair(filling, tried, run);
    if (next && (proven || next.args.every((word) => tried.args.includes(word)))) return next;
  }
  return null;
}

/** The command that an error says to run first, as in "Run `shelf init` first". */
export function commandAskedFor(tree: CommandTree, failed: CommandNode, run: Run): CommandNode | null {
  const complaint = complaintOf(run);
  const calls = complaint
    .split(`${typedName(tree)} `)
    .slice(1)
    .filter((call) => !/^[\w -]*--help|^help\b/.test(call));
  const quoted = complaint.match(/(?<=\b(?:run|use|try) (?:the )?['"`])[\w -]+/gi) ?? [];
  const named = [...calls, ...quoted].map((call) =>
    commandOf(tree, /^[\w: -]*/.exec(call)?.[0].split(" ").slice(0, 3) ?? []),
  );
  const others = named.filter((node) => node !== tree.root && node !== failed && node.commands.length === 0);
  return others.find((node) => plays("starts", node)) ?? others[0] ?? null;
}
