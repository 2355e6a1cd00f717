import {
  configFlagFor,
  hasFlag,
  insertAfter,
  jsonFlagFor,
  placings,
  settingsFormatOf,
} from "../../interpret/cases/flags.js";
import { fileOperandOf, type Invocation } from "../../interpret/cases/invocations.js";
import { isBadUsage } from "../../interpret/cases/reached.js";
import { isInteractive, passesWordsOn, plays, reads } from "../../interpret/cases/roles.js";
import { synopsisOf } from "../../interpret/cases/synopsis.js";
import { dataChanges } from "../../interpret/output/changes.js";
import { outputOf, succeeded } from "../../interpret/output/proof.js";
import { PARSER_REFUSED } from "../../interpret/output/refusal.js";
import { leavesDoubt, MISSING_NAME, UNKNOWN_FLAG } from "../../interpret/output/rejection.js";
import { globalFlagsOf } from "../../interpret/survey/global-flags.js";
import { isDestructive } from "../../interpret/tree/effects.js";
import { longName, means } from "../../interpret/tree/meanings.js";
import { canBeMalformed, extensionOf } from "../../interpret/worlds/samples.js";
import type { Subject } from "./reach.js";
import { EMPTY_GROUND } from "./stage.js";
import { makeWithFlag, type Trial, varying } from "./trial.js";

/** An invocation that names something which is not there. */
interface Missing {
  invocation: Invocation;
  varied: string;
}

function replacing(invocation: Invocation, word: string, missing: string): Missing {
  const args = invocation.args.with(invocation.args.lastIndexOf(word), missing);
  return {
    invocation: { ...invocation, args, inputs: invocation.inputs.filter(({ path }) => path !== word) },
    varied: missing,
  };
}

function withMissingFile({ node, invocation, reached }: Subject): Missing | null {
  if (!reached || plays("starts", node) || isDestructive(node)) return null;
  const asFlagValue = invocation.inputs.find(({ path, holds }) => !holds && invocation.args.includes(path));
  const file = fileOperandOf(node, invocation) ?? (synopsisOf(node).operands.length === 0 ? asFlagValue : null);
  if (!file) return null;
  return replacing(
    invocation,
    file.path,
    file.path.includes(".") ? `${MISSING_NAME}.${extensionOf(file.path)}` : MISSING_NAME,
  );
}

/** For a command that acts on a thing by its name or its id. */
function withMissingThing({ node, invocation, reached }: Subject): Missing | null {
  const { args, inputs } = invocation;
  const word = args
    .slice(node.path.length)
    .find((arg, at, rest) => /^\w[\w-]*$/.test(arg) && !rest[at - 1]?.startsWith("-"));
  if (!reached || !word || inputs.length > 0 || plays("creates", node) || plays("starts", node)) return null;
  return replacing(invocation, word, /^\d+$/.test(word) ? "9999" : MISSING_NAME);
}

const unknownFlag: Trial = {
  kinds: ["unknown-flag"],
  on(subject) {
    const { node, invocation } = subject;
    if (passesWordsOn(node) || invocation.args.length === 0) return null;
    const [first, last] = placings(invocation.args, { node, words: [UNKNOWN_FLAG] });
    return async (stage) => {
      const run = await stage.make(varying(subject, "unknown-flag", { args: first, varied: UNKNOWN_FLAG }));
      // A lax parser takes the next word for the flag's value, and then misses an operand.
      if (last && succeeded(subject.plain) && leavesDoubt(run) && !PARSER_REFUSED.test(outputOf(run)))
        await stage.make(varying(subject, "unknown-flag", { args: last, varied: UNKNOWN_FLAG }));
    };
  },
};

const missingFile: Trial = {
  kinds: ["missing-file"],
  on(subject) {
    const missing = withMissingFile(subject);
    return missing && ((stage) => stage.make(varying(subject, "missing-file", missing)));
  },
};

const malformedFile: Trial = {
  kinds: ["malformed-file"],
  on(subject) {
    const { invocation, reached, ground } = subject;
    const file = invocation.inputs.find((input) => canBeMalformed(input) && !ground.samples.includes(input.path));
    if (!reached || !file) return null;
    const inputs = invocation.inputs.map((input) => (input === file ? { ...file, malformed: true } : input));
    return (stage) => stage.make(varying(subject, "malformed-file", { invocation: { ...invocation, inputs } }));
  },
};

const missingThing: Trial = {
  kinds: ["missing-thing"],
  on(subject) {
    const missing = withMissingThing(subject);
    return missing && ((stage) => stage.make(varying(subject, "missing-thing", missing)));
  },
};

const missingConfig: Trial = {
  kinds: ["missing-config"],
  most: 4,
  on(subject, { tree }) {
    const { node, plain, invocation } = subject;
    const flag = configFlagFor(tree, node, `${MISSING_NAME}.toml`);
    const mayMakeIt = plays("starts", node) || node.path.some((word) => /^(?:config|settings|init\b)/.test(word));
    if (
      !flag ||
      !succeeded(plain) ||
      mayMakeIt ||
      plays("printsAsIs", node) ||
      invocation.args.some((word) => flag.flag.names.includes(word))
    )
      return null;
    return (stage) => makeWithFlag(stage, varying(subject, "missing-config"), flag);
  },
};

const malformedConfig: Trial = {
  kinds: ["malformed-file"],
  most: 2,
  on(subject, { tree }) {
    const { node, invocation, reached } = subject;
    const named = configFlagFor(tree, node, "")?.flag;
    const file = named && { path: `broken.${settingsFormatOf(named)}`, malformed: true };
    const flag = file && configFlagFor(tree, node, file.path);
    if (!flag || !reached || hasFlag(invocation.args, flag.flag)) return null;
    const withFile = { ...invocation, inputs: [...invocation.inputs, file] };
    return (stage) => makeWithFlag(stage, varying(subject, "malformed-file", { invocation: withFile }), flag);
  },
};

const failureUnderJson: Trial = {
  kinds: ["json-failure"],
  on(subject, { tree }) {
    const flag = jsonFlagFor(tree, subject.node);
    const missing = withMissingFile(subject) ?? withMissingThing(subject);
    return flag && missing && ((stage) => makeWithFlag(stage, varying(subject, "json-failure", missing), flag));
  },
};

/** Before any set-up, where a new user starts. */
const noState: Trial = {
  kinds: ["no-state"],
  on(subject) {
    if (subject.ground.setUp.length + subject.invocation.project.length === 0) return null;
    const invocation = { ...subject.invocation, project: [] };
    return (stage) => stage.make(varying(subject, "no-state", { invocation, ground: EMPTY_GROUND }));
  },
};

const noArguments: Trial = {
  kinds: ["no-state"],
  on(subject) {
    const { node, invocation } = subject;
    if (invocation.args.length === node.path.length || isInteractive(node)) return null;
    return (stage) =>
      stage.make(varying(subject, "no-state", { invocation: { ...invocation, args: node.path, inputs: [] } }));
  },
};

const globalFlags: Trial = {
  kinds: ["global-flag"],
  most: 1,
  on(subject, { tree, proven }) {
    const { node, plain, invocation } = subject;
    const flags = globalFlagsOf(tree).filter(
      ({ flag }) => proven || !(means("confirm", flag) || means("no-prompt", flag)),
    );
    if (flags.length === 0 || !succeeded(plain) || isBadUsage(plain) || !reads(node) || dataChanges(plain).length > 0)
      return null;
    return async (stage) => {
      for (const { flag, words } of flags) {
        await stage.make(
          varying(subject, "global-flag", { args: insertAfter(node, invocation.args, words), varied: longName(flag) }),
        );
      }
    };
  },
};

/** The trials that give a command something wrong, or take something from it. */
export const INPUT_TRIALS = [
  unknownFlag,
  missingFile,
  missingConfig,
  failureUnderJson,
  noState,
  missingThing,
  noArguments,
  malformedFile,
  malformedConfig,
  globalFlags,
];
