import type { CommandNode, CommandTree, Flag, Offer } from "../../model/help.js";
import type { RecordedRun } from "../../model/run.js";
import { succeeded } from "../output/proof.js";
import { names, refusalOf, UNKNOWN_FLAG } from "../output/rejection.js";
import { mostHarmlessFirst } from "../tree/conduct.js";
import { isFormatFlag, jsonModes, withValue } from "../tree/json-mode.js";
import { isNamed, isSwitch, longName } from "../tree/meanings.js";
import { flagsOn, leaves } from "../tree/nodes.js";
import { AGENT_FLAG_KINDS } from "../vocabulary/flags.js";

const MAX_FLAGS = 6;

/** A page may set out each command's flags in that command's entry, or under a heading that names it. */
function belongsToCommand({ commands, page }: CommandNode, flag: Flag): boolean {
  const name = longName(flag);
  const isShown = (text: string): boolean => text.split(/[^\w-]+/).includes(name);
  if (commands.some((command) => isShown(`${command.arguments} ${command.summary}`))) return true;
  const lines = page?.text.split("\n") ?? [];
  const at = lines.findIndex((line) => /^\s*-/.test(line) && isShown(line));
  const heading = lines.slice(0, Math.max(0, at)).findLast((line) => /^ ?\w/.test(line)) ?? "";
  const words = /\b(?:options|flags)\b/i.test(heading) && !flag.inherited ? heading.toLowerCase().split(/[^\w-]+/) : [];
  return commands.some((command) => words.includes(command.name));
}

function wordsFor(tree: CommandTree, flag: Flag): string[] | null {
  const json = jsonModes(tree).find((mode) => mode.flag === flag);
  if (json) return json.args;
  if (isFormatFlag(flag)) return flag.choices[0] ? withValue(tree.root, flag, flag.choices[0]) : null;
  if (!AGENT_FLAG_KINDS.some((kind) => kind !== "json" && kind !== "format" && isNamed(kind, flag))) return null;
  if (isSwitch(flag)) return [longName(flag)];
  const usual = /duration/i.test(flag.value ?? "") ? "30s" : "30";
  return withValue(tree.root, flag, flag.default?.match(/^\d\w*$/)?.[0] ?? usual);
}

/** The root's output, quiet, timeout and no-prompt flags, each with a value that it accepts. */
export function globalFlagsOf(tree: CommandTree): (Offer & { words: string[] })[] {
  const { root } = tree;
  const typed = flagsOn(root).flatMap((flag) => {
    const words = wordsFor(tree, flag);
    return words && !belongsToCommand(root, flag) ? [{ node: root, flag, words }] : [];
  });
  return leaves(tree).length === 0 ? [] : typed.slice(0, MAX_FLAGS);
}

/** The commands whose pages were read, the most harmless first. */
export function commandsWithPages(tree: CommandTree): CommandNode[] {
  const all = leaves(tree).sort(mostHarmlessFirst);
  // Where help fails on some commands only, those hand their arguments on to another program.
  const helpful = all.filter(({ run }) => run?.exitCode === 0);
  return (helpful.length > 0 ? helpful : all).filter(({ unread }) => !unread);
}

export function listedOn(node: CommandNode, flag: Flag): Flag | undefined {
  return flagsOn(node).find((own) => own.names.includes(longName(flag)));
}

/** Whether the command took the flag after its name; null when the run cannot tell. */
export function acceptanceIn(run: RecordedRun): boolean | null {
  const { control, varied, origin } = run;
  if (!control || !varied) return null;
  if (refusalOf(run, varied)) return false;
  if (origin !== "survey") return succeeded(run) || null;
  // Many parsers print help whatever else is on the line, so help proves nothing until a bad flag is seen to stop it.
  const stopsAtBadFlag = !succeeded(control) && names(control, UNKNOWN_FLAG);
  if (!run.args.includes(UNKNOWN_FLAG)) return (stopsAtBadFlag && run.exitCode !== control.exitCode) || null;
  // The control has the two flags the other way round, for a parser that names only the last that it does not know.
  if (refusalOf(control, varied)) return false;
  return (stopsAtBadFlag && !succeeded(run) && names(run, UNKNOWN_FLAG)) || null;
}
