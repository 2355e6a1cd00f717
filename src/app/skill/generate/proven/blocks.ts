import { listOf } from "../../../../base/text/phrases.js";
import { nodeAt } from "../../../../interpret/cases/roles.js";
import { assignments, typing } from "../../../../interpret/cases/to-shell.js";
import { outcomeOf } from "../../../../interpret/compat/observe.js";
import { ANY_KEY, hasFields, isList } from "../../../../interpret/compat/shape.js";
import { dataChanges } from "../../../../interpret/output/changes.js";
import { jsonDocumentsIn } from "../../../../interpret/output/json.js";
import { isDestructive } from "../../../../interpret/tree/effects.js";
import { positionalsOf } from "../../../../interpret/tree/nodes.js";
import type { CommandNode, CommandTree } from "../../../../model/help.js";
import type { RecordedRun } from "../../../../model/run.js";
import type { Shape } from "../../../../model/snapshot.js";
import { purposeOf } from "../overview.js";
import type { Section } from "../section.js";
import { cleanLine, paragraphs, shellBlock, shorten } from "../text.js";
import type { Proven } from "./prove.js";
import type { Step } from "./walk.js";

export const SAMPLES_PAGE = "samples.md";

const SHAPE_ROOM = { skill: 130, reference: 900 };
const OPERANDS_ROOM = 40;

/** As in `{books: [{title: string}]}`. Below `depth`, only the names of the fields are given. */
function sketch(shape: Shape, depth: number): string {
  if (isList(shape)) return `[${shape[0] ? sketch(shape[0], depth) : ""}]`;
  if (!hasFields(shape)) return shape;
  const fields = Object.entries(shape).map(([key, member]) => {
    const name = key === ANY_KEY ? "KEY" : key;
    return depth > 0 && member !== "null" ? `${name}: ${sketch(member, depth - 1)}` : name;
  });
  return `{${fields.join(", ")}}`;
}

function outputOf(run: RecordedRun, room: number): string {
  const { stdout_json: shape, result } = outcomeOf(run);
  if (!shape) return result === "stdout" && dataChanges(run).length === 0 ? "Prints text." : "";
  const fitting = [4, 3, 2, 1].map((depth) => sketch(shape, depth)).find(({ length }) => length <= room);
  const format = (jsonDocumentsIn(run.stdout)?.length ?? 0) > 1 ? "JSON Lines" : "JSON";
  return `Prints ${format}: ${fitting ?? shorten(sketch(shape, 0), room)}`;
}

function effectOf(run: RecordedRun, node: CommandNode): string {
  if (dataChanges(run).length === 0) return "";
  return isDestructive(node) && node.path.length > 0 ? "Destroys data." : "Writes.";
}

function commented({ lines }: Step, sentences: readonly string[]): string[] {
  const comment = cleanLine(sentences.filter(Boolean).join(" "));
  return [...(comment ? [`# ${comment}`] : []), ...lines];
}

/** As its synopsis names them, where it has only one. Of many, only those that are required. */
function operandsOf(node: CommandNode): string {
  const all = node.page?.usage.length === 1 ? positionalsOf(node) : [];
  const forms = [all, all.filter((word) => !word.startsWith("["))].map((words) => words.join(" "));
  return forms.find(({ length }) => length <= OPERANDS_ROOM) ?? "";
}

/** A command's first line says what it is for, and what its operands stand for. */
function mainLines(tree: CommandTree, steps: readonly Step[]): string[] {
  return steps.flatMap((step, index) => {
    const { run } = step;
    const node = nodeAt(tree, run.path);
    const isRoot = node === tree.root;
    if (!isRoot && steps.slice(0, index).some((earlier) => earlier.run.path.join() === run.path.join()))
      return step.lines;
    const operands = run.case.invocation.operands.length > 0 ? operandsOf(node) : "";
    const purpose = shorten(cleanLine(purposeOf(node)), 70).replace(/\.$/, "");
    const about = `${purpose}${operands && ` (${operands})`}.`;
    return commented(step, [
      isRoot || about === "." ? "" : about,
      effectOf(run, node),
      outputOf(run, SHAPE_ROOM.skill),
    ]);
  });
}

/** It is never cut short, since a line may need those before it. */
export function provenSection(tree: CommandTree, { env, samples, setUp, main }: Proven): Section {
  const first = samples.length > 0 ? `, after those of [references/${SAMPLES_PAGE}](references/${SAMPLES_PAGE})` : "";
  const start = [...assignments(env).map((assignment) => `export ${assignment}`), ...mainLines(tree, setUp)];
  const body = paragraphs([
    `These ran in this order in an empty folder${first}. Put your own names and files in place of the samples.`,
    ...(start.length > 0 ? ["Set-up:", shellBlock(start), main.length > 0 ? "Then:" : ""] : []),
    shellBlock(mainLines(tree, main)),
  ]);
  return { title: "Lines that work", steps: 1, body: () => body };
}

export function provenExamples({ examples, setUp, samples }: Proven, node: CommandNode): string {
  const blocks = (examples.get(node) ?? []).map((steps) =>
    shellBlock(
      steps.flatMap((step) => commented(step, [effectOf(step.run, node), outputOf(step.run, SHAPE_ROOM.reference)])),
    ),
  );
  const before = listOf([
    ...(samples.length > 0 ? [SAMPLES_PAGE] : []),
    ...(setUp.length > 0 ? ["the set-up in SKILL.md"] : []),
  ]);
  return blocks.length > 0
    ? paragraphs([`Each of these ran ${before ? `after ${before}` : "in an empty folder"}:`, ...blocks])
    : "";
}

export function samplesPage({ samples }: Proven): string {
  return paragraphs([
    "# Sample files",
    "These lines write the larger files that the skill's examples read.",
    shellBlock(samples.map(typing)),
  ]);
}
