import type { GivenFlag, Invocation, Sample } from "../../model/case.js";
import type { CommandNode, CommandTree, Flag } from "../../model/help.js";
import { isSwitch, longName } from "../tree/meanings.js";
import { textOf } from "../tree/nodes.js";
import { formatInName, languageAtEdgeOf } from "../worlds/formats.js";
import { isSample } from "./argv.js";
import { offered, offeredWith } from "./flags.js";
import { plays, workingCommands } from "./roles.js";
import { COMMAND_PLACEHOLDER, synopsisOf, takesOnlyCommands } from "./synopsis.js";
import { type Filling, type Operand, placeholderOf, valueFor } from "./values.js";

/** With a value that fits, after the name of the command that is filled in. */
export function filledFlag(filling: Filling, flag: Flag): GivenFlag {
  const offer = { node: filling.node, flag };
  if (isSwitch(flag)) return offered(offer, [longName(flag)]).given;
  return offeredWith(offer, valueFor(filling, { ...flag, name: `${longName(flag)} ${flag.value}` })).given;
}

/** A command that is given no file, or nothing to add, does little. */
function isWorthGiving(node: CommandNode, operand: Operand): boolean {
  if (plays("starts", node) || COMMAND_PLACEHOLDER.test(operand.name)) return false;
  const kind = placeholderOf(operand);
  return kind === "file" || kind === "path" || kind === "folder" || kind === "id" || plays("creates", node);
}

function filledWith(filling: Filling, flags: readonly Flag[], operands: readonly Operand[]): Invocation {
  const kinds = operands.map((operand) => placeholderOf(operand)?.replace("path", "file"));
  return {
    command: filling.node.path,
    flags: flags.map((flag) => filledFlag(filling, flag)),
    operands: operands.map((operand, index) =>
      valueFor(filling, operand, kinds.slice(0, index).filter((kind) => kind === kinds[index]).length),
    ),
  };
}

const A_FILE: Operand = { name: "file", description: "", choices: [], optional: true };

/** A tool that is named after a format takes such a file, also where its synopsis says only `[ARGS]`, or is missing. */
function worksOnUnlistedFile({ tree, node }: Filling, required: readonly Operand[]): boolean {
  const isWholeTool = node === tree.root && node.commands.length === 0 && required.length === 0;
  return isWholeTool && (formatInName(tree.tool, textOf(node)) ?? languageAtEdgeOf(tree.tool)) !== null;
}

/** The synopsis filled in: with the optional operand that gives the command work, and then with none. */
export function fromSynopsis(filling: Filling): Invocation[] {
  const { operands, requiredFlags } = synopsisOf(filling.node);
  const required = operands.filter(({ optional }) => !optional);
  const hasInput = required.some((operand) => isSample(valueFor(filling, operand)));
  const last = hasInput
    ? -1
    : operands.findIndex((operand) => operand.optional && isWorthGiving(filling.node, operand));
  // A search takes its first word for the pattern, whether or not that is optional.
  const fuller = operands.filter(
    (operand, index) => !operand.optional || index === last || (index < last && placeholderOf(operand) === "pattern"),
  );
  const given =
    last >= 0 ? [fuller, required] : worksOnUnlistedFile(filling, required) ? [[A_FILE], required] : [required];
  return given.map((some) => filledWith(filling, requiredFlags, some));
}

/** The root, where it has commands below it and also works on files by itself. */
export function workingRoot(tree: CommandTree): CommandNode[] {
  const { root } = tree;
  const takesFiles = synopsisOf(root).operands.some((operand) =>
    /^(?:file|path|folder)$/.test(placeholderOf(operand) ?? ""),
  );
  return takesFiles && !takesOnlyCommands(root) && !workingCommands(tree).includes(root) ? [root] : [];
}

/** The operand whose file the command is sure to read, with the sample that stands for it. */
export function fileOperandOf(node: CommandNode, { operands }: Invocation): { file: Sample; operand: Operand } | null {
  const file = operands.filter(isSample).find(({ path }) => path !== ".");
  const operand = synopsisOf(node).operands.find((candidate) =>
    /^(?:file|path|folder)$/.test(placeholderOf(candidate) ?? ""),
  );
  return file && operand ? { file, operand } : null;
}
