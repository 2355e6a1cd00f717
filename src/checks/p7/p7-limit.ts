import { lists } from "../../interpret/cases/roles.js";
import { ignoredLimits } from "../../interpret/variations/limit.js";
import { unlessRunsFault } from "../from-runs/findings.js";
import { SHOWS_JSON } from "../from-runs/json-mode.js";
import { listsIn } from "../from-runs/lists.js";
import { defineTreeCheck, requireFlagOnEach } from "../from-tree/define.js";
import { notApplicable } from "../verdict.js";

export const limit = defineTreeCheck({
  id: "p7-limit",
  label: "Lists take a limit",
  covers: ["p7-should-limit"],
  appliesWhen: "subcommands list or search",
  passesWhen: "each offers `--limit`, `--max-results` or its like, and a limit of 1 gives fewer rows",
  why: "An agent often needs only the first few results.",
  fix: "Add --limit N to each of these commands.",
  reads: ["limit", ...SHOWS_JSON],
  sees: { by: "limit", on: lists },
  judge(scope) {
    const commands = listsIn(scope);
    const offered =
      commands.length === 0
        ? notApplicable("no subcommand lists or searches")
        : requireFlagOnEach(scope.tree, commands, "limit", "list command", "no limit flag");
    return unlessRunsFault(offered, [ignoredLimits], scope, {
      fixes: { "limit-ignored": "Cut the results to the limit before they are printed, in every format." },
    });
  },
});
