import type { Flag, HelpPage } from "../../model/help.js";
import { anyOf, sequence, wording } from "../vocabulary/wording.js";

export const FULLER_HELP_FLAG = wording(
  sequence(
    [
      /(?<![\w-])/,
      anyOf([/--help[ =-](?:all|full|long)/, /--help --(?:verbose|all)|--verbose --help/, /--(?:long|full)-?help/]),
      /(?![\w-])/,
    ],
    "",
  ),
  { matches: ['For everything, use "--help all".', "--help-full  Show more"], rejects: ["--help  Show all options"] },
);

export const LISTS_EVERY_COMMAND = wording(
  /^(?:list|show|print)s? (?:all |every |the )*(?:installed |available )?(?:sub-?)?commands?\W*$/i,
  {
    matches: ["List installed commands", "Show all the available subcommands."],
    rejects: ["Print commands as they run", "List the books"],
  },
);

export const PROMISES_MORE = wording(/^ (?:for|to) (?:\w+ ){0,3}(?:more|full\w*|complete|detailed|long\w*)\b/i, {
  matches: [" to read more.", " for more details", " for the full reference"],
  rejects: [" for help on a command", " <command> for more"],
});

const PAGE_OF_FLAGS = /([\w.-]+) (help (?:options|flags|commands|-v)|options|flags)(?:["'`] (?:for|to) | {2,}lists? )/g;
const HELP_COMMAND = /([\w.-]+) help["'`]?(?=(.*))/g;

/** "Print commands" may mean tracing them, so the flag has to be named for a list as well. */
function listsCommands({ names, value, description }: Flag): string | undefined {
  if (value !== null || !LISTS_EVERY_COMMAND.test(description)) return undefined;
  return names.find((name) => /^--(?:list|commands|(?:list|all|help)-commands)$/.test(name));
}

const TOPIC_FLAG = /--help([= ])[<[]?(?:topic|section|category|subject)\b/i;
const TOPIC_ROW = /^ +([a-z][\w-]*)(?::| -| {2})/;
const MOST_TOPICS = 12;
const COMMAND_LIST = /([\w.-]+) commands(?=["'`]| {2}| (?:for|to) |\.?$)/gm;

/** A request for each topic of an index. */
function topicsIn(text: string): string[] {
  const joint = TOPIC_FLAG.exec(text)?.[1];
  const index = joint && /^.*\b(?:topics|sections|categories)\b.*:\n\n?((?: +\S.*\n?)+)/im.exec(text)?.[1];
  const topics = index ? index.split("\n").flatMap((row) => TOPIC_ROW.exec(row)?.[1] ?? []) : [];
  return topics.slice(0, MOST_TOPICS).map((topic) => `--help${joint}${topic}`);
}

/** The arguments that print more than the root's answer does: a fuller page or its topics, and a fuller list of commands. */
export function pointersIn({ text, flags, commands }: HelpPage, tool: string): string[][] {
  const fullerPage =
    FULLER_HELP_FLAG.find(text) ??
    [...text.matchAll(PAGE_OF_FLAGS)].find(([, name]) => name === tool)?.[2] ??
    ([...text.matchAll(HELP_COMMAND)].some(([, name, rest = ""]) => name === tool && PROMISES_MORE.test(rest))
      ? "help"
      : undefined);
  const isListed = commands.some(({ name, summary }) => name === "commands" && LISTS_EVERY_COMMAND.test(summary));
  const isPointedTo = (): boolean =>
    [...text.matchAll(COMMAND_LIST)].some(
      ({ 1: name, index }) =>
        name === tool && /["'`$] ?$|(?:run|use|see|try|type) $/i.test(text.slice(Math.max(0, index - 5), index)),
    );
  const fullerList =
    isListed || isPointedTo() ? "commands" : commands.length > 0 && flags.map(listsCommands).find(Boolean);
  return [...(fullerPage ? [fullerPage] : topicsIn(text)), fullerList].flatMap((pointer) =>
    pointer ? [pointer.split(" ")] : [],
  );
}
