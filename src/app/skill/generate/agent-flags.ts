import { groupBy } from "../../../base/group-by.js";
import { jsonModes, unlistedFormatFlag } from "../../../interpret/tree/json-mode.js";
import { gist, longName, means } from "../../../interpret/tree/meanings.js";
import { allNodes, nameOf } from "../../../interpret/tree/nodes.js";
import { type FlagTest, findOffers } from "../../../interpret/tree/offers.js";
import { readsFileOrStdin, secretOf } from "../../../interpret/tree/secrets.js";
import { isLoginCommand } from "../../../interpret/vocabulary/verbs.js";
import type { CommandNode, CommandTree, Flag, Offer } from "../../../model/help.js";
import type { Seen } from "./proven/seen.js";
import { listSection, type Section } from "./section.js";
import { defined, flagPurpose, flagSyntax, span, spans } from "./text.js";
import { byWeight } from "./weight.js";

const NAMES_ROOM = 70;

function logsInUnattended(flag: Flag): boolean {
  return means("no-browser", flag) || (secretOf(flag) !== null && readsFileOrStdin(flag));
}

/** What each kind of flag is for, said where the commands that have it each describe it in their own way. */
const UNATTENDED: readonly { test: FlagTest; purpose: string }[] = [
  { test: (flag) => means("no-prompt", flag) && !/\b(?:editor|browser)\b/i.test(gist(flag)), purpose: "Do not prompt" },
  { test: (flag, node) => isLoginCommand(node.name) && logsInUnattended(flag), purpose: "Log in with no browser" },
  { test: "no-pager", purpose: "Control the pager" },
  { test: "quiet", purpose: "Print less" },
  { test: "limit", purpose: "Cap the number of results" },
  { test: (flag) => means("timeout", flag) && !/idle/.test(longName(flag)), purpose: "Set a time limit" },
];

interface Use extends Offer {
  /** What to type. */
  syntax: string;
}

function useOf(offer: Offer): Use {
  return { ...offer, syntax: flagSyntax(offer.flag, [longName(offer.flag)]) };
}

function placesOf(tree: CommandTree, nodes: readonly CommandNode[]): string {
  return nodes.includes(tree.root) ? "" : ` (on ${spans([...new Set(byWeight(tree, nodes).map(nameOf))], NAMES_ROOM)})`;
}

/** One line for each way to type it, the most widely offered first. */
function describeUses(tree: CommandTree, uses: readonly Use[], purpose: string): string[] {
  const reach = (same: readonly Use[]): number => (same[0]?.node === tree.root ? uses.length + 1 : same.length);
  return [...groupBy(uses, ({ syntax }) => syntax)]
    .sort(([, a], [, b]) => reach(b) - reach(a))
    .map(([syntax, same]) => {
      const [said, ...others] = new Set(same.map(({ flag }) => flagPurpose(flag)));
      const places = placesOf(
        tree,
        same.map(({ node }) => node),
      );
      return defined(`${span(syntax)}${places}`, said && others.length === 0 ? said : purpose);
    });
}

function withoutJson(tree: CommandTree): string {
  const offer = unlistedFormatFlag(tree);
  if (!offer || !/format|reporter|output$/.test(longName(offer.flag)))
    return "The help offers none. Expect plain text, and rely on the exit code.";
  const attempt = span(`${longName(offer.flag)} json`);
  return `Try ${attempt}${placesOf(tree, [offer.node])}: that flag picks the output format, but the help does not list its values.`;
}

export function jsonSection(tree: CommandTree, { printJson }: Seen): Section {
  const modes = jsonModes(tree);
  if (modes.length + printJson.length === 0) return listSection("Get JSON", [withoutJson(tree)]);
  const uses = modes.flatMap(({ node, flag, args }) => {
    if (!flag) return [];
    const picksFields = flag.value !== null && !/json/i.test(args.join("=").split("=")[1] ?? "json");
    return [picksFields ? useOf({ node, flag }) : { node, flag, syntax: args.join(" ") }];
  });
  const byDefault = [...modes.filter(({ flag }) => !flag).map(({ node }) => node), ...printJson];
  const ways = [
    ...(byDefault.length > 0 ? [`JSON is the default${placesOf(tree, byDefault)}.`] : []),
    ...describeUses(tree, uses, "Print JSON"),
  ];
  const filters = findOffers(tree, (flag) => flag.value !== null && /\b(?:jq|JMESPath|JSONPath)\b/i.test(gist(flag)));
  return listSection("Get JSON", [
    ...ways.slice(0, 2),
    ...describeUses(tree, filters.map(useOf), "Filter the JSON").slice(0, 1),
  ]);
}

export function unattendedSection(tree: CommandTree): Section {
  const flags = UNATTENDED.flatMap(({ test, purpose }) =>
    describeUses(tree, findOffers(tree, test).map(useOf), purpose).slice(0, 1),
  );
  const variables = new Set(allNodes(tree).flatMap(({ page }) => page?.variables ?? []));
  const secrets = [...variables].filter((name) => /(?:^|_)(?:TOKEN|API_?KEY|PASSWORD)$/.test(name));
  const credentials =
    secrets.length > 0 ? [`It reads credentials from ${spans(secrets, NAMES_ROOM)}. Never print them.`] : [];
  const always = "Give every required argument, and close stdin (`</dev/null`) unless you pipe input in.";
  return listSection("Avoid prompts and long output", [...new Set([always, ...flags, ...credentials])]);
}
