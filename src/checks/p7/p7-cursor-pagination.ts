import { offersTo } from "../../interpret/tree/offers.js";
import { SHOWS_JSON } from "../from-runs/json-mode.js";
import { listsIn } from "../from-runs/lists.js";
import { defineTreeCheck, requireFlagOnEach } from "../from-tree/define.js";
import { causedBy, notApplicable } from "../verdict.js";

export const cursorPagination = defineTreeCheck({
  id: "p7-cursor-pagination",
  label: "Limited lists can be paged",
  covers: ["p7-may-cursor-pagination"],
  appliesWhen: "subcommands list or search",
  passesWhen: "each that has a limit offers `--after`, `--cursor`, `--page-token` or their like",
  why: "Without a cursor, an agent that wants the next ten results must read the first ten again.",
  fix: "Add --after CURSOR to each of these commands, and print the cursor of the next page.",
  reads: SHOWS_JSON,
  sees: "program",
  judge(scope) {
    const { tree } = scope;
    const all = listsIn(scope);
    if (all.length === 0) return notApplicable("no subcommand lists or searches");
    const limited = all.filter((node) => offersTo(tree, node, "limit").length > 0);
    if (limited.length > 0)
      return requireFlagOnEach(tree, limited, "cursor", "limited list command", "no flag for the next page");
    return causedBy("p7-limit", requireFlagOnEach(tree, all, "cursor", "list command", "no flag for the next page"));
  },
});
