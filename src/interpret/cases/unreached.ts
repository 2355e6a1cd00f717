import { oneLine } from "../../base/text/control.js";
import type { Unreached } from "../../model/behavior.js";
import type { CommandNode, CommandTree } from "../../model/help.js";
import type { RecordedRun } from "../../model/run.js";
import { onlyShowedUsage } from "../output/errors.js";
import { CONNECTION_FAILED, SAYS_IT_FAILED, SAYS_WHAT_IS_WRONG } from "../output/failures.js";
import { complaintOf, endingOf, tomlList } from "../output/proof.js";
import { openQuestionIn, promptIn } from "../output/terminal.js";
import { isSwitch, longName } from "../tree/meanings.js";
import { wording } from "../vocabulary/wording.js";
import { inputsOf } from "./argv.js";
import { furthestOf } from "./reach.js";
import { gaveUpAtPrompt, isBadUsage } from "./reached.js";
import { commandAskedFor } from "./repairs.js";
import { nodeAt } from "./roles.js";
import { synopsisOf } from "./synopsis.js";

export const NAMES_VARIABLE = wording(/(?<![\w<[-])\$?([A-Z][A-Z\d]+(?:_[A-Z\d]+)+)\b(?![>\]])/, {
  matches: ["set LEDGER_SITE first", "$SHELF_HOME is empty"],
  rejects: ["ERROR: no shelf", "missing <BOOK_ID>"],
});

export const WANTS_HOME_FILE = wording(/~\/|\b(?:config(?:uration)?|settings|rc)(?: ?file)?\b|\bnot configured\b/i, {
  matches: ["cannot read ~/.shelfrc", "No configuration file found"],
  rejects: ["no such book"],
});

export const STARTS_AS_WARNING = wording(/^\W*warn(?:ing)?\b/i, {
  matches: ["WARNING: this server is newer", "[warn] no cache"],
  rejects: ["error: warnings are not allowed", "failed, retrying"],
});

const LONGEST_QUOTE = 120;

function mendFor(tree: CommandTree, node: CommandNode, run: RecordedRun): string[] {
  const complaint = complaintOf(run);
  if (CONNECTION_FAILED.test(complaint) || run.ending !== "exited") return [];
  const variable = isBadUsage(run) ? null : NAMES_VARIABLE.pattern.exec(complaint)?.[1];
  if (variable && !run.case.world.env?.[variable]) return ["[world]", `env = { ${variable} = "<value>" }`];
  const asked = commandAskedFor(tree, node, run);
  // One that needs no words has been tried as it is.
  if (asked && argumentsOf(asked).includes("<")) return ["[world]", `setup = [${argumentsOf(asked)}]`];
  if ([run.stdout, run.stderr].some((text) => promptIn(text) ?? openQuestionIn(text)))
    return ["[[probe]]", `args = ${argumentsOf(node)}`, 'stdin = "<its answers, each with \\n after it>"'];
  if (!isBadUsage(run) && !run.case.world.home && WANTS_HOME_FILE.test(complaint))
    return ["[world]", 'home = "<a folder with its settings>"'];
  const takesWords = run.args.length > node.path.length || isBadUsage(run);
  if (!takesWords) return ["[world]", 'files = "<a folder with what it works on>"'];
  const needsFiles = inputsOf(run.case.invocation).length > 0;
  return [
    "[[probe]]",
    `args = ${argumentsOf(node, "<arguments that work>")}`,
    ...(needsFiles ? ['files = "<a folder with those files>"'] : []),
  ];
}

/** The command with a placeholder for each word that its synopsis asks for, or else with `otherwise`. */
function argumentsOf(node: CommandNode, otherwise?: string): string {
  const { requiredFlags, operands } = synopsisOf(node);
  const words = [
    ...requiredFlags.flatMap((flag) => (isSwitch(flag) ? [longName(flag)] : [longName(flag), "<value>"])),
    ...operands.filter(({ optional }) => !optional).map(({ name }) => `<${name}>`),
  ];
  const filled = otherwise && !words.some((word) => word.startsWith("<")) ? [...words, otherwise] : words;
  return tomlList([...node.path, ...filled].map((word) => oneLine(word)));
}

/** `tries` are the runs of one command, none of which got going. */
export function whyUnreached(tree: CommandTree, tries: readonly RecordedRun[]): Unreached {
  const plain = tries.filter(({ kind }) => kind === "plain");
  const served = tries.findLast(({ kind, requests, hindrance }) => kind === "contact" && requests && !hindrance);
  const run = served ?? (furthestOf(plain.length > 0 ? plain : tries) as RecordedRun);
  const lines = complaintOf(run)
    .split("\n")
    .filter((line) => /\w/.test(line));
  const errors = lines.filter((text) => !STARTS_AS_WARNING.test(text));
  const line =
    errors.find((text) => SAYS_IT_FAILED.test(text) || SAYS_WHAT_IS_WRONG.test(text)) ?? errors[0] ?? lines[0];
  const said = onlyShowedUsage(run) ? "it printed its usage" : `it ${endingOf(run)}`;
  const quoted = line && run.ending === "exited" ? oneLine(line, LONGEST_QUOTE) : said;
  const error = gaveUpAtPrompt(run) ? "it asked a question, and gave up" : quoted;
  return { command: run.path.join(" "), error, mend: mendFor(tree, nodeAt(tree, run.path), run) };
}
