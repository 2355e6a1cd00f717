import { means } from "../../interpret/tree/meanings.js";
import { offersTo } from "../../interpret/tree/offers.js";
import { findMention, proofOfListing } from "../../interpret/tree/proof.js";
import { anyOf, wording } from "../../interpret/vocabulary/wording.js";
import type { Flag } from "../../model/help.js";
import { SHOWS_JSON } from "../from-runs/json-mode.js";
import { listsIn } from "../from-runs/lists.js";
import { defineTreeCheck, requireFlagOnEach, SHOWN } from "../from-tree/define.js";
import { causedBy, notApplicable, pass } from "../verdict.js";

export const STATED_MAXIMUM = wording(
  anyOf([
    /\b(?:at most|up to|first|last|latest|limited to|maximum of|top) \d+ \w+/,
    /\b\d+ (?:\w+ ){1,2}(?:by default|per page)\b/,
    /\bdefault (?:limit|max(?:imum)?)(?: is| of|:)? \d+/,
  ]),
  { matches: ["List the last 20 loans", "Shows 50 books per page"], rejects: ["List the last loans"] },
);

function hasDefaultMaximum(flag: Flag): boolean {
  return means("limit", flag) && /^[1-9]\d*\b/.test(flag.default ?? "");
}

export const listClamping = defineTreeCheck({
  id: "p7-list-clamping",
  label: "Lists have a default maximum",
  covers: ["p7-must-list-clamping"],
  appliesWhen: "subcommands list or search",
  passesWhen: "the help states a default maximum for each",
  why: "One unbounded list can fill an agent's whole context.",
  fix: "Give each of these commands a limit with a default, state it in the help, and say on stderr when the list was cut.",
  reads: SHOWS_JSON,
  sees: "program",
  judge({ tree, runs }) {
    const commands = listsIn({ tree, runs });
    if (commands.length === 0) return notApplicable("no subcommand lists or searches");
    const saidInProse = commands.filter((node) => STATED_MAXIMUM.test(`${node.summary} ${node.page?.about ?? ""}`));
    const rest = commands.filter((node) => !saidInProse.includes(node));
    if (rest.length > 0) {
      const lack = "no default maximum in the help";
      const verdict = requireFlagOnEach(tree, rest, hasDefaultMaximum, "list command", lack, "no-default-maximum");
      return rest.some((node) => offersTo(tree, node, "limit").length > 0) ? verdict : causedBy("p7-limit", verdict);
    }
    return pass("low", {
      proof: saidInProse
        .slice(0, SHOWN)
        .map((node) => findMention(tree, STATED_MAXIMUM.pattern, [node]) ?? proofOfListing(tree, node)),
    });
  },
});
