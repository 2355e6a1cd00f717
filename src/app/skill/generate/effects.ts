import { groupBy } from "../../../base/group-by.js";
import { CHANGES_FILES, RUNS_CODE } from "../../../interpret/skill/hazards.js";
import { destroyingCommands, effectOf, onlyReads, writingCommands } from "../../../interpret/tree/effects.js";
import { gist, isNamed, isSwitch, longName, means } from "../../../interpret/tree/meanings.js";
import { flagsOn, leaves, nameOf, summaryOf } from "../../../interpret/tree/nodes.js";
import { offersTo } from "../../../interpret/tree/offers.js";
import type { CommandNode, CommandTree, Flag } from "../../../model/help.js";
import type { Seen } from "./proven/seen.js";
import { listSection, type Section } from "./section.js";
import { defined, flagPurpose, span, spans } from "./text.js";
import { byWeight } from "./weight.js";

const NAMES_ROOM = 200;

function caution(tree: CommandTree, node: CommandNode, destroys: boolean): string {
  const [preview] = offersTo(tree, node, "dry-run");
  const [confirm] = destroys ? offersTo(tree, node, "confirm") : [];
  const flags = [
    ...(preview ? [`preview with ${span(longName(preview.flag))}`] : []),
    ...(confirm ? [`confirm with ${span(longName(confirm.flag))}`] : []),
  ];
  const unguarded = destroys && !node.unread ? "no flag to preview or confirm" : "";
  return [destroys ? "Destroys data" : "Writes", flags.join(", ") || unguarded].filter(Boolean).join("; ");
}

/** What each command that changes something does, and its safety flags. Those that destroy come first. */
export function cautionsOf(tree: CommandTree, { write }: Seen): Map<CommandNode, string> {
  const destroying = new Set(destroyingCommands(tree));
  const previewable = leaves(tree).filter((node) =>
    flagsOn(node).some((flag) => !flag.inherited && isNamed("dry-run", flag)),
  );
  const changing = new Set([
    ...destroying,
    ...writingCommands(tree),
    ...write.filter((node) => node !== tree.root),
    ...previewable.filter((node) => !onlyReads(node)),
  ]);
  return new Map([...changing].map((node) => [node, caution(tree, node, destroying.has(node))]));
}

function changesFiles(flag: Flag): boolean {
  const isOperation =
    isSwitch(flag) && /^--?(?:fix|write|in-?place|delete|remove|overwrite|prune)\b/.test(longName(flag));
  const said = CHANGES_FILES.test(gist(flag)) && !/\b(?:not|don't|never|without)\b/i.test(gist(flag));
  return isOperation || (isSwitch(flag) && said);
}

function flagCautions({ root }: CommandTree): string[] {
  const flags = flagsOn(root);
  const previews = flags.filter((flag) => means("dry-run", flag));
  const changing = flags.filter((flag) => !previews.includes(flag) && changesFiles(flag));
  const describe = (flag: Flag, what: string): string => defined(`${span(longName(flag))} ${what}`, flagPurpose(flag));
  const safe = previews.filter((flag) => changing.length > 0 || isNamed("dry-run", flag));
  return [...changing.map((flag) => describe(flag, "writes")), ...safe.map((flag) => describe(flag, "previews"))];
}

export function effectsSection(tree: CommandTree, seen: Seen): Section {
  const ofRoot = seen.write.includes(tree.root) ? ["A plain run writes files."] : [];
  if (leaves(tree).length === 0) return listSection("What changes things", [...ofRoot, ...flagCautions(tree)]);
  const cautions = cautionsOf(tree, seen);
  const unclear = leaves(tree).filter(
    (node) => (effectOf(node) === null || RUNS_CODE.test(summaryOf(node))) && !cautions.has(node),
  );
  const groups = groupBy([...cautions.keys(), ...unclear], (node) => cautions.get(node) ?? "Not plainly read-only");
  const items = [...groups].map(([text, nodes]) => defined(text, spans(byWeight(tree, nodes).map(nameOf), NAMES_ROOM)));
  const closing = destroyingCommands(tree).length > 0 ? "Destroy data only when the user asked for it." : "";
  return listSection("What changes things", items, closing);
}
