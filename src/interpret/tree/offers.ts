import { distinctBy } from "../../base/group-by.js";
import type { CommandNode, CommandTree, Flag, Offer } from "../../model/help.js";
import { anyOf, wording } from "../vocabulary/wording.js";
import { longName, type Meaning, means } from "./meanings.js";
import { ancestorsOf, flagsOn, workingNodes } from "./nodes.js";

export type FlagTest = Meaning | ((flag: Flag, node: CommandNode) => boolean);

function offersOn(nodes: readonly CommandNode[], test: FlagTest): Offer[] {
  const matches = typeof test === "string" ? (flag: Flag): boolean => means(test, flag) : test;
  return nodes.flatMap((node) =>
    flagsOn(node)
      .filter((flag) => matches(flag, node))
      .map((flag) => ({ node, flag })),
  );
}

/** The root's first. */
export function findOffers(tree: CommandTree, test: FlagTest): Offer[] {
  return offersOn(workingNodes(tree), test);
}

export function findOffer(tree: CommandTree, test: FlagTest): Offer | null {
  for (const node of workingNodes(tree)) {
    const [offer] = offersOn([node], test);
    if (offer) return offer;
  }
  return null;
}

/** The flags of a command and of those above it. A page that lists what it inherits has left nothing out. */
export function offersTo(tree: CommandTree, node: CommandNode, test: FlagTest): Offer[] {
  const listsInherited = flagsOn(node).some(({ inherited }) => inherited);
  const ancestors = ancestorsOf(tree, node);
  const offers = offersOn([node, ...(listsInherited ? [] : ancestors)], test);
  if (node.page || /\[(?:options|flags)\]/i.test(node.arguments)) return offers;
  // On a page that several commands share, a flag belongs to those whose synopses show it.
  const shows = (command: CommandNode, { names }: Flag): boolean =>
    !command.page && flagsOn(command).some((own) => own.names.some((name) => names.includes(name)));
  return offers.filter(({ flag }) => shows(node, flag) || !ancestors[0]?.commands.some((other) => shows(other, flag)));
}

/** Flags of the tool's own, beyond help and version. */
export function isOwnFlag(flag: Flag): boolean {
  return !means("help", flag) && !means("version", flag);
}

/** The first offer of each flag name. */
export function distinctFlags<Some extends Offer>(offers: readonly Some[]): Some[] {
  return distinctBy(offers, ({ flag }) => longName(flag));
}

export const BORROWS_FLAGS = wording(
  anyOf([
    /\b(?:accepts|takes|supports) (?:\S+ ){0,4}(?:flags|options) (?:as|of|that|accepted by)\b/,
    /\b(?:is|as) an? (?:\w+ )?alias (?:for|of)\b/,
  ]),
  {
    matches: ["It accepts the same flags as `shelf add`", "This command is a convenience alias for shelf add"],
    rejects: ["It accepts flags after the title", "Create an alias for a command"],
  },
);

/** Its page says that it takes the flags of another command, and so does not show all that it takes. */
export function borrowsFlags({ page }: CommandNode): boolean {
  return BORROWS_FLAGS.test(page?.about ?? "");
}
