import type { Invocation } from "../../model/case.js";
import type { CommandNode, CommandTree } from "../../model/help.js";
import { hasFlag, jsonFlagFor, offered } from "../cases/flags.js";
import { wasReached } from "../cases/reached.js";
import { workingCommands } from "../cases/roles.js";
import { COMMAND_PLACEHOLDER, synopsisOf } from "../cases/synopsis.js";
import { jsonValuesIn } from "../output/json.js";
import { succeeded } from "../output/proof.js";
import { gist, isNamed, isSwitch, longName } from "../tree/meanings.js";
import { flagsOn, summaryOf } from "../tree/nodes.js";
import { wording } from "../vocabulary/wording.js";
import type { Detector } from "./detector.js";
import { type Variation, varying, withOffer } from "./variation.js";

export const DESCRIBES_OUTPUT = wording(/\b(?:outputs?|results?|responses?|reports?)\b(?<!^outputs?)/i, {
  matches: ["Print the JSON Schema of the output"],
  rejects: ["Output the schema of the settings file"],
});

/** The call that prints the schema of this command's output. A schema that help does not tie to it may be of anything. */
function schemaCallFor(tree: CommandTree, node: CommandNode): Invocation | null {
  const isOfOutput = (text: string): boolean => DESCRIBES_OUTPUT.test(text) && !/config|settings|input/i.test(text);
  const flag = flagsOn(node).find((one) => isNamed("schema", one) && isSwitch(one) && isOfOutput(gist(one)));
  if (flag) return { command: node.path, flags: [offered({ node, flag }, [longName(flag)]).given], operands: [] };
  const printer = tree.root.commands.find((one) => /^(?:output-)?schema$/.test(one.name) && isOfOutput(summaryOf(one)));
  if (!printer || printer === node) return null;
  const [operand] = synopsisOf(printer).operands;
  const takesCommand = operand && (COMMAND_PLACEHOLDER.test(operand.name) || operand.choices.includes(node.name));
  if (takesCommand) return { command: printer.path, flags: [], operands: node.path };
  const isOnlyOne = workingCommands(tree).every(
    (other) => other === node || other === printer || !jsonFlagFor(tree, other),
  );
  return !operand && isOnlyOne ? { command: printer.path, flags: [], operands: [] } : null;
}

export const violatedSchemas: Detector = {
  id: "schema-violated",
  kinds: ["output-schema"],
  find: (run) =>
    succeeded(run) && run.schemaError && jsonValuesIn(run.stdout)
      ? { did: run.schemaError, excerpt: run.stdout, contradictsHelp: true, since: "0.3.0" }
      : null,
  shows: "stdout",
};

/** Its control prints the schema. */
export const outputSchema: Variation = {
  kinds: ["output-schema"],
  detectors: [violatedSchemas],
  *vary(plain, node, { tree, proven, plain: tried }) {
    const offer = proven && wasReached(plain) && jsonFlagFor(tree, node);
    const invocation = offer && schemaCallFor(tree, node);
    // A command that was not tried may be one that the settings leave out.
    if (!invocation || !tried.some(({ path }) => path.join() === invocation.command.join())) return;
    const base = varying(plain, "output-schema", {
      control: { kind: "control", origin: "synopsis", invocation, world: {} },
    });
    if (hasFlag(base.invocation, offer.flag)) yield base;
    else yield* withOffer(base, offer);
  },
};
