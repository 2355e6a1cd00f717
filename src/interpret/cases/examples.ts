import { distinctBy } from "../../base/group-by.js";
import type { Case, Invocation, Value } from "../../model/case.js";
import type { CommandTree } from "../../model/help.js";
import { UNKNOWN } from "../shell/shell-commands.js";
import { toolCalls } from "../shell/tool-calls.js";
import { FILE_NAME } from "../vocabulary/file-endings.js";
import { anyOf, wording } from "../vocabulary/wording.js";
import { fileSample, folderSample } from "../worlds/samples.js";
import { invocationIn, mapValues, toArgv, valuesOf, wordOf } from "./argv.js";
import { makesItsOperand, nodeAt } from "./roles.js";
import { extensionFor, PLACEHOLDERS } from "./values.js";

/** Stands for a placeholder. An example that has it as `varied` is no longer the one that the help shows. */
export const FILLED_IN = "alpha";

export const RELATIVE_FOLDER = wording(/^(?:\.\/[\w-]+\/?|(?:\.\/)?(?:[\w-]+\/)+|src|docs?|lib|tests?)$/, {
  matches: ["./site", "src/app/", "src"],
  rejects: ["owner/repo", "/tmp/", "../site"],
});

function namesOutput(flag: string): boolean {
  return flag === "-o" || PLACEHOLDERS.output.test(flag.replace(/\W+/g, " "));
}

export const CHANGES_HOW_IT_RUNS = wording(
  anyOf(
    [
      /^-[iwv]$|^--(?:watch|follow|web|interactive|debug|verbose|colou?r|jq|template|daemon|listen|serve)\b/,
      /^[/~]|^file:\/\//,
    ],
    "",
  ),
  { matches: ["--watch", "--color=always", "/etc/hosts", "file:///etc"], rejects: ["--all", "notes.txt"] },
);

/** Each word that names a file or folder to read becomes a sample. */
function withSamples(tree: CommandTree, invocation: Invocation): Invocation {
  const node = nodeAt(tree, invocation.command);
  const outputs = invocation.flags.filter(({ name }) => namesOutput(name)).map(({ value }) => value);
  return mapValues(invocation, (value): Value => {
    const word = wordOf(value);
    if (outputs.includes(word)) return word;
    if (FILE_NAME.test(word)) return fileSample(word);
    const isFolder = (word === "." || RELATIVE_FOLDER.test(word)) && !makesItsOperand(node);
    return isFolder ? folderSample(word, extensionFor({ tree, node })) : word;
  });
}

/** The calls of the tool in a line of shell. It is split into words, and never given to a shell. */
export function examplesIn(tree: CommandTree, script: string, origin: Case["origin"]): Case[] {
  return toolCalls(tree, script).flatMap((words) => {
    const texts = words.map(({ text }) => text);
    const args = texts.map((text) => text.replaceAll(UNKNOWN, FILLED_IN));
    if (args.some((word) => /^(?:--help|--version)$/.test(word))) return [];
    const isWhole = !texts.some((text) => text.includes(UNKNOWN)) && !/\bxargs\b|\\$/.test(script);
    const invocation = withSamples(tree, invocationIn(tree, args));
    return [{ kind: "example", origin, invocation, world: {}, varied: isWhole ? undefined : FILLED_IN }];
  });
}

/** An example that waits, draws or reaches beyond its folder is run as it stands, but other runs are not built on it. */
export function isGoodBase({ invocation }: Case): boolean {
  const args = toArgv(invocation);
  return args.length > 0 && !args.some((word) => CHANGES_HOW_IT_RUNS.test(word));
}

/** Such an example may need a server where the command does not. */
export function namesAddress({ invocation }: Pick<Case, "invocation">): boolean {
  return toArgv(invocation).some((word) => /^\w+:\/\//.test(word));
}

/** The addresses in a scheme of the tool's own, such as `s3://`, that its examples show: one of each depth, and one below. */
export function ownAddressesIn(examples: readonly Case[]): string[] {
  const words = examples.flatMap(({ invocation }) => toArgv(invocation));
  const addresses = words.filter((word) => /^(?!https?:|file:)\w+:\/\/[\w./-]+$/.test(word));
  const deeper = addresses.map((address) => `${address.replace(/\/$/, "")}/${FILLED_IN}`);
  return distinctBy([...addresses, ...deeper], (address) => String(address.split("/").length));
}

/** As in `--to x`. Where a tool takes the start of an id for the id, that names something in one run and nothing in the next. */
export function namesByLetter({ invocation }: Pick<Case, "invocation">): boolean {
  return valuesOf(invocation).some((value) => typeof value === "string" && /^[a-z]$/.test(value));
}
