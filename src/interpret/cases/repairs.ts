import type { Invocation } from "../../model/case.js";
import type { CommandNode, CommandTree, Flag } from "../../model/help.js";
import type { RecordedRun, Run } from "../../model/run.js";
import { CONNECTION_FAILED, NOT_THERE } from "../output/failures.js";
import { complaintOf, outputOf } from "../output/proof.js";
import { MISSING_ARGUMENT, REFUSED_CHOICE, SURPLUS_ARGUMENT } from "../output/refusal.js";
import { openQuestionIn, promptIn } from "../output/terminal.js";
import { typedName } from "../shell/tool-calls.js";
import { isSwitch, longName, means } from "../tree/meanings.js";
import { commandOf, flagsOn } from "../tree/nodes.js";
import { distinctFlags, isOwnFlag, offersTo } from "../tree/offers.js";
import { normalizeName } from "../vocabulary/names.js";
import { anyOf, wording } from "../vocabulary/wording.js";
import { inputsOf, replacing, toArgv, valuesOf } from "./argv.js";
import {
  addFolder,
  addNamedFile,
  addProject,
  emptyUnknownFile,
  giveFile,
  giveOtherFormat,
  type Repair,
  takeSampleAway,
} from "./file-repairs.js";
import { hasFlag, offered, offeredWith, switchFor, withFlag } from "./flags.js";
import { filledFlag } from "./invocations.js";
import { gaveUpAtPrompt, isBadUsage } from "./reached.js";
import { plays } from "./roles.js";
import { synopsisOf } from "./synopsis.js";
import { EXPRESSIONS, type Filling, FRESH_WORD, placeholderOf, SEEDED_WORDS, valueFor } from "./values.js";

export const ASKS_FOR_FLAG = wording(
  anyOf([
    /\b(?:set|specify(?:ing)?|provide|pass|supply|give)\b[^.\n]{0,60}(?<![\w-])--(?!help)\w/,
    /\buse (?:the )?\W?--(?!help|verbose|debug)\w/,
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

export const WANTS_TERMINAL = wording(/\bnot an? (?:tty|terminal)\b|\b(?:needs|requires) an? (?:tty|terminal)\b/i, {
  matches: ["The input device is not a TTY"],
  rejects: ["terminal is too narrow"],
});

/** The sentence that says what is lacking, with the indented list below it. */
function lackIn(run: Run): string | null {
  const complaint = complaintOf(run);
  const at = [MISSING_ARGUMENT, ASKS_FOR_FLAG]
    .map(({ pattern }) => complaint.search(pattern))
    .find((index) => index >= 0);
  return at === undefined ? null : (complaint.slice(complaint.lastIndexOf("\n", at) + 1).split(/\n(?! )/, 1)[0] ?? "");
}

const addConfirmation: Repair = (tried, run, { tree, node }) => {
  const offer = switchFor(tree, node, "confirm") ?? switchFor(tree, node, "no-prompt");
  if (!offer || hasFlag(tried, offer.flag)) return null;
  // Each stream is read apart, since the error that follows a prompt may be on the other.
  const isWanted =
    [run.stdout, run.stderr].some((text) => promptIn(text) ?? openQuestionIn(text)) ||
    WANTS_TERMINAL.test(complaintOf(run)) ||
    offer.flag.names.some((name) => name.length > 2 && complaintOf(run).includes(name));
  return isWanted ? withFlag(tried, offer.given) : null;
};

/** A switch that leaves a part out, such as `--no-git`, often does away with the question about it. */
const answerByFlag: Repair = (tried, run, { node }) => {
  const switches = gaveUpAtPrompt(run) ? flagsOn(node).filter((flag) => isSwitch(flag) && isOwnFlag(flag)) : [];
  const flag = switches.find((one) => /^--(?:no|skip|without)-/.test(longName(one)) && !hasFlag(tried, one));
  return flag ? withFlag(tried, offered({ node, flag }, [longName(flag)]).given) : null;
};

/** It would have had the text written in an editor. */
const addMessage: Repair = (tried, run, filling) => {
  const flag =
    /\beditor\b/i.test(complaintOf(run)) &&
    flagsOn(filling.node).find((one) => /^--(?:message|text|body)$/.test(longName(one)));
  return flag && !hasFlag(tried, flag)
    ? withFlag(tried, offeredWith({ node: filling.node, flag }, filling.word).given)
    : null;
};

/** An error may call `--api-key` by its variable's name, `apiKey`. A single letter keeps its case. */
function bareName(flag: string): string {
  const name = flag.replace(/^-+/, "");
  return name.length > 1 ? normalizeName(name) : name;
}

const addFlags: Repair = (tried, run, filling) => {
  const said = lackIn(run) ?? "";
  // In "No files given. Use --all for every one", the flag is only the second way.
  if (/\. Use\b/.test(said) && ASKS_FOR_INPUT.test(said) && inputsOf(tried).length === 0) return null;
  const named = (said.match(/(?<![\w-])--?\w[\w-]*|(?<=["`])[\w-]+(?=["`])/g) ?? []).map(bareName);
  const isWanted = (flag: Flag): boolean =>
    flag.names.some((name) => named.includes(bareName(name))) && !hasFlag(tried, flag) && !means("help", flag);
  const added = distinctFlags(offersTo(filling.tree, filling.node, isWanted))
    .slice(0, /\b(?:one of|either|or)\b/.test(said) ? 1 : undefined)
    .map(({ node, flag }) => ({ ...filledFlag(filling, flag), after: node.path.length }));
  return added.length > 0 ? { ...tried, flags: [...added, ...tried.flags] } : null;
};

const addOperand: Repair = (tried, run, filling) => {
  const complaint = complaintOf(run);
  const wantsInput = inputsOf(tried).length === 0 && ASKS_FOR_INPUT.test(complaint);
  if (!wantsInput && !MISSING_ARGUMENT.test(complaint)) return null;
  // "Accepts 1 arg, received 6" asks for fewer.
  if (tried.operands.length > synopsisOf(filling.node).operands.length + 1) return null;
  const name = wantsInput
    ? "file"
    : (/\w*file\b|\b(?:file|path|director|url|id)\w*/i.exec(lackIn(run) ?? "")?.[0] ?? "");
  return { ...tried, operands: [...tried.operands, valueFor(filling, { name, description: "", choices: [] })] };
};

/** A synopsis that was misread gives too many words, and the answer to that is often the bare usage. */
const dropOperand: Repair = (tried, run) => {
  const isSurplus = SURPLUS_ARGUMENT.test(complaintOf(run)) || (isBadUsage(run) && complaintOf(run).trim() === "");
  const canDrop = run.origin === "synopsis" && tried.operands.length > 0;
  return isSurplus && canDrop ? { ...tried, operands: tried.operands.slice(0, -1) } : null;
};

const takeListedValue: Repair = (tried, run, { word }) => {
  const complaint = complaintOf(run);
  const listed = /(?:choose from|possible values:|one of:?|choices(?: are|:)) \W?([\w.-]+)/i.exec(complaint)?.[1];
  const isRefused = valuesOf(tried).includes(word) && REFUSED_CHOICE.test(complaint);
  return listed && isRefused ? replacing(tried, word, listed, "last") : null;
};

/** One word stood for every name, where one of them has to be there and another has to be new. */
const changeName: Repair = (tried, run) => {
  const [known] = SEEDED_WORDS;
  const times = (word: string): number => tried.operands.filter((value) => value === word).length;
  const complaint = complaintOf(run);
  if (times(FRESH_WORD) > 1 && NOT_THERE.test(complaint)) return replacing(tried, FRESH_WORD, known);
  const isTaken =
    run.kind !== "set-up" && times(known) > 0 && /\balready exists\b/i.test(complaint) && complaint.includes(known);
  return isTaken ? replacing(tried, known, FRESH_WORD, "last") : null;
};

const tryNextExpression: Repair = (tried, run, { node }) => {
  const at = EXPRESSIONS.findIndex((expression) => tried.operands.includes(expression));
  const takesOne = synopsisOf(node).operands.some((operand) => placeholderOf(operand) === "expression");
  const next = takesOne && at >= 0 && run.origin === "synopsis" && EXPRESSIONS[at + 1];
  return next ? replacing(tried, EXPRESSIONS[at] as string, next) : null;
};

const REPAIRS = [
  addConfirmation,
  addProject,
  answerByFlag,
  addFolder,
  takeListedValue,
  addMessage,
  addFlags,
  giveFile,
  addOperand,
  takeSampleAway,
  dropOperand,
  addNamedFile,
  changeName,
  giveOtherFormat,
  emptyUnknownFile,
  tryNextExpression,
];

/**
 * The invocation changed as its error asks; null when the error asks for nothing that anc can give. A word
 * that a program asks for may be `--purge`, so outside a proven sandbox only the files around the run are changed.
 */
export function repaired(run: RecordedRun, filling: Filling, proven: boolean): Invocation | null {
  if (CONNECTION_FAILED.test(outputOf(run))) return null;
  for (const repair of REPAIRS) {
    const next = repair(run.case.invocation, run, filling);
    if (next && (proven || toArgv(next).every((word) => run.args.includes(word)))) return next;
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
