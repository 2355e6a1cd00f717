import { hasFlag, jsonFlagFor, limitFlagFor, switchFor } from "../../interpret/cases/flags.js";
import { onFolder } from "../../interpret/cases/invocations.js";
import { isBadUsage } from "../../interpret/cases/reached.js";
import { isInteractive, lists, passesWordsOn, plays, reads } from "../../interpret/cases/roles.js";
import { SEEDED_WORDS } from "../../interpret/cases/values.js";
import { dataChanges } from "../../interpret/output/changes.js";
import { jsonValuesIn } from "../../interpret/output/json.js";
import { progressLinesIn } from "../../interpret/output/progress.js";
import { succeeded } from "../../interpret/output/proof.js";
import { countRows } from "../../interpret/output/rows.js";
import { longName } from "../../interpret/tree/meanings.js";
import type { RecordedRun } from "../../model/run.js";
import { withKeyboard } from "../behavior/probes.js";
import type { Subject } from "./reach.js";
import { EMPTY_GROUND, type Stage } from "./stage.js";
import { makeWithFlag, type Trial, varying } from "./trial.js";

const NARROW = 40;

async function narrow(stage: Stage, subject: Subject, wide: RecordedRun): Promise<void> {
  const couldWrap =
    succeeded(wide) && jsonValuesIn(wide.stdout) && wide.stdout.split("\n").some(({ length }) => length > NARROW);
  if (couldWrap)
    await stage.make(varying(subject, "narrow", { args: wide.args, env: { COLUMNS: String(NARROW) }, control: wide }));
}

const json: Trial = {
  kinds: ["json", "narrow"],
  needsNoReach: true,
  on(subject, { tree }) {
    const flag = jsonFlagFor(tree, subject.node);
    if (!flag || hasFlag(subject.invocation.args, flag.flag) || (!subject.reached && isBadUsage(subject.plain)))
      return null;
    return async (stage) => narrow(stage, subject, await makeWithFlag(stage, varying(subject, "json"), flag));
  },
};

/** A list with nothing in it often takes another path through the code. */
const jsonOfNothing: Trial = {
  kinds: ["json"],
  on(subject, { tree, state }) {
    const { node, ground, invocation } = subject;
    const flag = jsonFlagFor(tree, node);
    if (
      !flag ||
      !reads(node) ||
      ground !== state.seeded ||
      ground === state.started ||
      hasFlag(invocation.args, flag.flag)
    )
      return null;
    return (stage) => makeWithFlag(stage, varying(subject, "json", { ground: state.started }), flag);
  },
};

/** A notice that is printed only once was printed during set-up. */
const jsonOnFirstRun: Trial = {
  kinds: ["json"],
  most: 4,
  on(subject, { tree, state }) {
    const { node, invocation, reached } = subject;
    const flag = jsonFlagFor(tree, node);
    if (!flag || !reached || !reads(node) || state.started === EMPTY_GROUND || hasFlag(invocation.args, flag.flag))
      return null;
    return (stage) => makeWithFlag(stage, varying(subject, "json", { ground: EMPTY_GROUND }), flag);
  },
};

const plainJsonWhenNarrow: Trial = {
  kinds: ["narrow"],
  declared: ["read", "write"],
  on: (subject) => (jsonValuesIn(subject.plain.stdout) ? (stage) => narrow(stage, subject, subject.plain) : null),
};

const dryRun: Trial = {
  kinds: ["dry-run"],
  needsNoReach: true,
  declared: ["write"],
  on(subject, { tree }) {
    const { node, invocation, plain } = subject;
    const flag = switchFor(tree, node, "dry-run");
    const isRead = invocation.origin !== "write" && reads(node) && dataChanges(plain).length === 0;
    if (!flag || isRead || hasFlag(invocation.args, flag.flag)) return null;
    return (stage) => makeWithFlag(stage, varying(subject, "dry-run"), flag);
  },
};

const noPrompt: Trial = {
  kinds: ["no-prompt"],
  needsNoReach: true,
  on(subject, { tree }) {
    const { node, invocation } = subject;
    if (isInteractive(node) || reads(node)) return null;
    const offered = (["confirm", "no-prompt"] as const).flatMap((meaning) => switchFor(tree, node, meaning) ?? []);
    const flags = offered.filter(({ flag }, index) => offered.findIndex((other) => other.flag === flag) === index);
    if (flags.length === 0) return null;
    return async (stage) => {
      for (const typed of flags) {
        const others = flags.filter((other) => other !== typed);
        const args = invocation.args.filter((word) => !others.some(({ flag }) => hasFlag([word], flag)));
        const attempt = varying(subject, "no-prompt", { ...withKeyboard(args), env: {}, varied: longName(typed.flag) });
        const run = await (hasFlag(args, typed.flag) ? stage.make(attempt) : makeWithFlag(stage, attempt, typed));
        if (run.ending !== "exited") return;
      }
    };
  },
};

/** Progress shows only on work of some size, so the samples are large. */
const quiet: Trial = {
  kinds: ["large", "quiet"],
  needsNoReach: true,
  on(subject, { tree }) {
    const { node, invocation, plain, reached } = subject;
    const flag = switchFor(tree, node, "quiet");
    const large = reached && invocation.inputs.length > 0;
    if (!large && (!flag || progressLinesIn(plain).length === 0)) return null;
    return async (stage) => {
      const control = large ? await stage.make(varying(subject, "large", { large })) : plain;
      if (flag && control.ending === "exited" && progressLinesIn(control).length > 0) {
        await makeWithFlag(stage, varying(subject, "quiet", { large, control }), flag);
      }
    };
  },
};

/** Some commands count files, and show no progress on one file of any size. */
const quietOnManyFiles: Trial = {
  kinds: ["large", "quiet"],
  on(subject, surroundings) {
    const { node, reached } = subject;
    const invocation = reached && switchFor(surroundings.tree, node, "quiet") && onFolder(node, subject.invocation);
    return invocation ? quiet.on({ ...subject, invocation }, surroundings) : null;
  },
};

const limit: Trial = {
  kinds: ["limit"],
  on(subject, { tree }) {
    const { node, plain, invocation } = subject;
    const flag = limitFlagFor(tree, node);
    const isList = lists(node) || reads(node) || node === tree.root;
    if (
      !flag ||
      !isList ||
      !succeeded(plain) ||
      hasFlag(invocation.args, flag.flag) ||
      countRows(plain.stdout, SEEDED_WORDS) < 2
    )
      return null;
    return (stage) => makeWithFlag(stage, varying(subject, "limit"), flag);
  },
};

const repeat: Trial = {
  kinds: ["repeat"],
  declared: ["write"],
  on(subject) {
    const { node, plain, invocation } = subject;
    const isWorthIt = plays("sets", node) || (reads(node) && dataChanges(plain).length > 0);
    if (invocation.origin !== "write" && !(isWorthIt && succeeded(plain))) return null;
    return (stage) => stage.make(varying(subject, "repeat", { twice: true }));
  },
};

/** In the empty folder of the survey, a command that ignores `--help` often has nothing to work on. */
const lateHelp: Trial = {
  kinds: ["late-help"],
  on(subject) {
    const { node, invocation, plain } = subject;
    if (node.page || passesWordsOn(node) || !succeeded(plain) || dataChanges(plain).length === 0) return null;
    const args = [...invocation.args, "--help"];
    return (stage) => stage.make(varying(subject, "late-help", { args, varied: "--help" }));
  },
};

/** The trials that hold a command to what one of its flags, or its name, promises. */
export const FLAG_TRIALS = [
  json,
  dryRun,
  noPrompt,
  quiet,
  limit,
  repeat,
  lateHelp,
  jsonOfNothing,
  jsonOnFirstRun,
  quietOnManyFiles,
  plainJsonWhenNarrow,
];
