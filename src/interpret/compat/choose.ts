import { distinctBy } from "../../base/group-by.js";
import type { Case, Invocation } from "../../model/case.js";
import type { CommandTree } from "../../model/help.js";
import type { RecordedRun } from "../../model/run.js";
import { invocationOf, wordOf } from "../cases/argv.js";
import { wasReached } from "../cases/reached.js";
import { interleave, nodeAt } from "../cases/roles.js";
import { SEEDED_WORDS } from "../cases/values.js";
import { A_FLAG_NAME, optionsFor, withOptions } from "../explore/options.js";
import { UNKNOWN_FLAG } from "../output/rejection.js";
import { longName, means } from "../tree/meanings.js";
import { flagsOn } from "../tree/nodes.js";
import { dryRun } from "../variations/dry-run.js";
import { examples } from "../variations/examples.js";
import { guessedJson, json, jsonOfNothing } from "../variations/json.js";
import { jsonFailure } from "../variations/json-failure.js";
import { missingFile, missingThing } from "../variations/missing.js";
import { noArguments, noState } from "../variations/no-state.js";
import { unknownFlag, unknownWord } from "../variations/unknown.js";
import { type Variation, varying, withUntidyInput } from "../variations/variation.js";

/** The variations whose runs a caller may rely on. A check makes most of these too, and so pays for them only once. */
export const RECORDED_VARIATIONS = {
  results: [json, guessedJson],
  others: [
    jsonFailure,
    missingFile,
    missingThing,
    noState,
    noArguments,
    jsonOfNothing,
    dryRun,
    examples,
    { ...unknownFlag, most: 3 },
    unknownWord,
  ],
} satisfies Record<string, Variation[]>;

const SERVER_ANSWERS = ["401", "404", "500"];

/** The runs that every program has: help, version, a bad flag, and none of its commands. */
export function rootCases({ root }: CommandTree): Case[] {
  const asking = (meaning: "help" | "version"): string[] =>
    flagsOn(root)
      .filter((flag) => means(meaning, flag))
      .slice(0, 1)
      .map(longName);
  const lines: [string, string[]][] = [
    ["help", asking("help").length > 0 ? asking("help") : ["--help"]],
    ...asking("version").map((name): [string, string[]] => ["version", [name]]),
    ["unknown-flag", [UNKNOWN_FLAG]],
    ["no-state", []],
  ];
  return lines.map(([kind, args]) => ({ kind, origin: "survey", invocation: invocationOf(args, []), world: {} }));
}

/** A linter shows its exit code and the shape of a finding only when it has one. */
export function untidyCases(runs: readonly RecordedRun[]): Case[] {
  return runs.filter(wasReached).flatMap((run) => {
    const invocation = withUntidyInput(run.case.invocation);
    return invocation ? varying(run, "untidy", { invocation }) : [];
  });
}

/** Most clients turn a status into an exit code in one place, so one command shows it. */
export function serverCases([contact]: readonly RecordedRun[]): Case[] {
  return contact ? SERVER_ANSWERS.map((answer) => varying(contact, "server-answer", { answer })) : [];
}

/** Each flag, choice and alias in a case of its own, the long names first. A flag that commands share is given to one. */
export function spellingCases(tree: CommandTree, plain: readonly RecordedRun[]): Case[] {
  const working = plain.filter((run) => wasReached(run) && run.ending === "exited" && !run.terminated);
  const offered = working.map((run) => {
    const filling = { tree, node: nodeAt(tree, run.path), word: SEEDED_WORDS[0], id: null };
    return optionsFor(filling, run.case.invocation).map((option) => ({ run, option }));
  });
  const options = distinctBy(interleave(offered), ({ option: { flag, given } }) =>
    JSON.stringify([given.name, wordOf(given.value ?? ""), flag.description]),
  );
  const caseOf = (run: RecordedRun, invocation: Invocation, varied: string): Case =>
    varying(run, "spelling", { invocation, varied });
  const long = options.map(({ run, option }) =>
    caseOf(run, withOptions(run.case.invocation, [option]), option.given.name),
  );
  const aliases = working.flatMap((run) =>
    (run.path.length > 0 ? nodeAt(tree, run.path).aliases : []).map((alias) =>
      caseOf(run, { ...run.case.invocation, spelled: run.path.with(-1, alias) }, alias),
    ),
  );
  const others = options.flatMap(({ run, option }) =>
    option.flag.names
      .filter((name) => option.rank === 0 && name !== option.given.name && A_FLAG_NAME.test(name))
      .map((name) => {
        const given = { ...option.given, name, joined: (name.length > 2 && option.given.joined) || undefined };
        return caseOf(run, withOptions(run.case.invocation, [{ ...option, given }]), name);
      }),
  );
  return [...long, ...aliases, ...others];
}
