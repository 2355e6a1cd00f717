import type { GivenFlag } from "../../model/case.js";
import type { Flag } from "../../model/help.js";
import type { FileChange, RecordedRun, Run } from "../../model/run.js";
import { wordOf } from "../cases/argv.js";
import { addedFlags } from "../cases/flags.js";
import { PLACEHOLDERS } from "../cases/values.js";
import { DATABASE_FILE, dataChanges, describeChanges } from "../output/changes.js";
import { breakdownOf } from "../output/crash.js";
import { firstNonJsonLine, isJsonStream } from "../output/json.js";
import { succeeded } from "../output/proof.js";
import { hasJob, isNamed } from "../tree/meanings.js";
import { churnOf } from "../variations/churn.js";
import { dryRunsThatWrite } from "../variations/dry-run.js";
import { isExemptFromJson, jsonThatIsNot } from "../variations/json.js";
import { wordsOf } from "../vocabulary/names.js";
import { anyAdded, exploring, setsVerbosity } from "./explored.js";

/** Whether a whole JSON value stands on lines of its own, among others. */
function holdsJson(stdout: string): boolean {
  const [from, to] = [stdout.search(/^[[{](?:\s*["{\]}]|$)/m), [...stdout.matchAll(/[\]}]$/gm)].at(-1)?.index ?? -1];
  return from >= 0 && to >= from && isJsonStream(stdout.slice(from, to + 1));
}

export const brokenJson = exploring({
  id: "json-broken",
  kinds: ["flags-json"],
  find(run, control) {
    const isProse = ({ stdout }: Run): boolean => stdout.trim() !== "" && !isJsonStream(stdout);
    if (!isProse(run) || isProse(control) || breakdownOf(run)) return null;
    // With no JSON in either run, nothing shows that the flag was ever about this output.
    if (!holdsJson(run.stdout) && !(succeeded(run) && control.stdout.trim())) return null;
    const input = run.varied && addedFlags(run.case).length === 0 ? `is given ${run.varied} and ` : "";
    const did = `${input}asks for JSON, but its stdout does not parse as JSON or JSON Lines`;
    return { id: jsonThatIsNot.id, did, excerpt: firstNonJsonLine(run.stdout), contradictsHelp: true };
  },
  unless(run, node, scope) {
    const keepsFormat = (flag: Flag): boolean =>
      setsVerbosity(flag) || isNamed("dry-run", flag) || isNamed("limit", flag);
    const hasOwnOutput = (flag: Flag): boolean =>
      hasJob("choosesStream", flag) || (!holdsJson(run.stdout) && !keepsFormat(flag) && hasJob("shapesOutput", flag));
    return isExemptFromJson(run, node, scope.tree) || anyAdded(run, node, scope, hasOwnOutput);
  },
  shows: "stdout",
});

/** What a dry run changed that its control did not. A place that a flag names is expected, unless it is for the result. */
function furtherChanges(run: RecordedRun): FileChange[] {
  const isOutright = run.args.some((word) => /^--?dry-?run$/.test(word));
  const isForResult = ({ name }: GivenFlag): boolean => isOutright && PLACEHOLDERS.output.test(wordsOf(name).join(" "));
  const named = addedFlags(run.case).flatMap((flag) => (flag.value && !isForResult(flag) ? wordOf(flag.value) : []));
  const isExpected = ({ path }: FileChange): boolean =>
    DATABASE_FILE.test(path) ||
    named.some((place) => path.startsWith(place)) ||
    Boolean(run.control?.changes.some((known) => known.path === path));
  return dataChanges(run).filter((change) => !isExpected(change));
}

export const brokenDryRuns = exploring({
  id: "dry-run-broken",
  kinds: ["flags-dry-run"],
  find(run) {
    const changes = furtherChanges(run);
    return changes.length > 0
      ? { id: dryRunsThatWrite.id, did: `is a dry run, but it ${describeChanges(changes)}`, contradictsHelp: true }
      : null;
  },
  unless: (run, node, scope) =>
    furtherChanges(run).every(({ change }) => change === "created") &&
    (addedFlags(run.case).length === 0 || anyAdded(run, node, scope, (flag) => hasJob("keepsRecord", flag))),
  ignores: churnOf,
  shows: "changes",
});
