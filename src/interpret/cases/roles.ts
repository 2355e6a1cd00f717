import type { CommandNode, CommandTree } from "../../model/help.js";
import { conductOf } from "../tree/conduct.js";
import { effectOf } from "../tree/effects.js";
import { leaves, summaryOf } from "../tree/nodes.js";
import { wordsOf } from "../vocabulary/names.js";
import { effectOfName, isLongRunningCommand } from "../vocabulary/verbs.js";
import { anyOf, sequence, type Wording, wording } from "../vocabulary/wording.js";

function verbs(words: RegExp, matches: string[], rejects: string[]): Wording {
  return wording(sequence([/(?:^| )/, words, /(?: |$)/]), { matches, rejects });
}

/** The part that a command plays when it is exercised, by the words of its name. */
export const ROLE_NAMES = {
  starts: verbs(/init|initiali[sz]e|initdb|setup|bootstrap/, ["init", "db setup"], ["initial"]),
  creates: verbs(/add|create|new|insert|put|append|revision|make/, ["add", "create table"], ["address"]),
  stores: verbs(/set|save|write|store|remember|track/, ["set", "save note"], ["reset"]),
  sets: verbs(/init|set|unset|enable|disable|remove|rm|delete|use|pin|unpin/, ["set", "remove tag"], ["reset", "add"]),
  interacts: verbs(
    /edit|editor|shell|repl|console|tui|ui|interactive|wizard|browse|attach|chat|debug|menu|top|dashboard/,
    ["edit", "db shell"],
    ["credit"],
  ),
  passesOn: verbs(/run|exec|x|dlx|eval|call|with|wrap|proxy|foreach|test|start|external/, ["run", "exec"], ["rerun"]),
  asks: verbs(
    /search|find|grep|query|which|exists|has|is|check|lint|verify|validate|test|status|diff|audit|scan|doctor|outdated/,
    ["search", "check ignore"],
    ["show"],
  ),
  printsAsIs: verbs(
    /cat|raw|export|dump|examples?|schema|man|manual|docs?|licen[sc]es?|hook|env|template|diff|logs?|completions?/,
    ["cat", "shell hook"],
    ["list"],
  ),
};

export const SAYS_INTERACTIVE = wording(
  /\b(?:interactive(?:ly)?|repl|wizard|tui|(?:in|open|launch|start)s? (?:an? |the |your )?(?:\w+ )?(?:editor|shell))\b/i,
  { matches: ["Open the note in your editor", "Start an interactive session"], rejects: ["Print shell completions"] },
);

export const SAYS_KEEPS_RUNNING = wording(
  /^(?:serve|watch|listen)s?\b|^(?:start|run|launch)s? (?:\S+ ){0,4}(?:server|daemon)\b|\buntil (?:stopped|interrupted)/i,
  { matches: ["Start the local web server", "Watch the folder"], rejects: ["Show the server's state"] },
);

export const SAYS_PASSED_ON = wording(
  anyOf(
    [
      /\b(?:arg(?:ument)?s?|options?|flags?|words|rest)\b[^.]{0,60}\b(?:passed|forwarded|handed) (?:\w+ ){0,2}to\b/,
      /\b(?:arg(?:ument)?s?|options?|flags?) to (?:pass|forward)\b|\bpass(?:ed)?[ -]?through\b/,
      /\b(?:unknown|unrecogni[sz]ed|other|extra|any) (?:options?|flags?)\b[^.]{0,30}\b(?:accepted|ignored|allowed)\b/,
      /\[--(?:<\w+>|key|name|option)[= ]|(?:^| )\[?-- [<[A-Z]|\b(?:plugins?|external commands?) may add\b/,
    ],
    "im",
  ),
  {
    matches: ["Any other arguments are passed to the test runner.", "Unknown flags are ignored.", "run [-- <ARGS>]"],
    rejects: ["Show the tests that passed.", "--all  Show all"],
  },
);

export const SAYS_READS_STDIN = wording(
  /\bstdin\b|\bstandard input\b|\bpiped?\b|(?:^| )["'`]?-["'`]? (?:for|to|means)/im,
  {
    matches: ["With no file it reads stdin.", "Use - for the input"],
    rejects: ["Write to stdout"],
  },
);

export function plays(role: keyof typeof ROLE_NAMES, { path }: { path: readonly string[] }): boolean {
  // `new project` starts what other commands work in.
  if (role === "starts" && /^(?:new|create) project$/.test(path.join(" "))) return true;
  return ROLE_NAMES[role].test(wordsOf(path.at(-1)?.split(":").at(-1) ?? "").join(" "));
}

/** A shell, an editor or a REPL. */
export function isInteractive(node: CommandNode): boolean {
  return plays("interacts", node) || SAYS_INTERACTIVE.test(summaryOf(node));
}

export function keepsRunning(node: CommandNode): boolean {
  return (node.path.length > 0 && isLongRunningCommand(node.name)) || SAYS_KEEPS_RUNNING.test(summaryOf(node));
}

/** What it is given goes to another program, whose output it shows. */
export function passesWordsOn(node: CommandNode): boolean {
  const usage = node.page?.usage.join("\n") ?? node.arguments;
  const takesRest = /\b(?:command|cmd|args?|arguments|script)\W{0,3}(?:\.\.\.|\s*[<[]|$)/im.test(usage);
  return (
    (plays("passesOn", node) && takesRest) ||
    SAYS_PASSED_ON.test(`${usage}\n${summaryOf(node)} ${node.page?.about ?? ""}`)
  );
}

export function lists(node: CommandNode): boolean {
  return effectOf(node) === "list";
}

export function reads(node: CommandNode): boolean {
  return conductOf(node) === "reads";
}

/** One from each list in turn. */
export function interleave<Item>(lists: readonly (readonly Item[])[]): Item[] {
  const longest = Math.max(0, ...lists.map(({ length }) => length));
  return Array.from({ length: longest }, (_, at) => lists.flatMap((list) => list.slice(at, at + 1))).flat();
}

function spread(node: CommandNode, wanted: ReadonlySet<CommandNode>): CommandNode[] {
  if (wanted.has(node)) return [node];
  const own = node.commands.filter((command) => wanted.has(command));
  const groups = node.commands.filter((command) => !wanted.has(command));
  return [...own, ...interleave(groups.map((group) => spread(group, wanted)))];
}

/** The commands that do the tool's work: shallow ones first, then one from each group in turn. */
export function workingCommands(tree: CommandTree): CommandNode[] {
  const all = leaves(tree);
  return all.length > 0 ? spread(tree.root, new Set(all)) : [tree.root];
}

/** The node at a path, or the nearest above it. */
export function nodeAt({ root }: CommandTree, path: readonly string[]): CommandNode {
  const leadsThere = (node: CommandNode): boolean =>
    node.path.every((word, index) => word === path[index] || path[index]?.startsWith(`${word}:`));
  let node = root;
  for (let next: CommandNode | undefined = root; next; next = next.commands.find(leadsThere)) {
    node = next;
    if (node.path.join(" ") === path.join(" ")) break;
  }
  return node;
}

/** A path that it is given is one to be created. */
export function makesItsOperand(node: CommandNode): boolean {
  return plays("starts", node) || (node.path.length > 0 && /^(?:new|clone|scaffold)$/.test(node.name));
}

export function isNameOfRead(name: string): boolean {
  return /^(?:read|list)$/.test(effectOfName(name) ?? "");
}

export function isNamedToRead(node: CommandNode): boolean {
  return reads(node) && isNameOfRead(node.name);
}
