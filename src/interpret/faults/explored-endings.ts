import type { Run } from "../../model/run.js";
import { addedFlags } from "../cases/flags.js";
import { causeOfCrash } from "../output/crash.js";
import { errorLineIn, onlyShowedUsage } from "../output/errors.js";
import { SAYS_WHAT_IS_WRONG } from "../output/failures.js";
import { messagesOf, outputOf, succeeded } from "../output/proof.js";
import { isNamedIn } from "../output/rejection.js";
import { gist, hasJob, isNamed, means } from "../tree/meanings.js";
import { crashIn } from "../variations/crash.js";
import { BOM } from "../worlds/odd-files.js";
import { crashes, errorsOnStdout, failuresThatExitZero } from "./endings.js";
import { anyAdded, BAD_VALUE, EXPLORED_KINDS, exploring, picksFormat, setsVerbosity, whatChanged } from "./explored.js";

export const newCrashes = exploring({
  id: "new-stack-trace",
  kinds: EXPLORED_KINDS,
  find(run, control) {
    const fault = crashIn(run);
    if (!fault || (crashIn(control) && causeOfCrash(control) === causeOfCrash(run))) return null;
    const input = run.varied && run.kind !== "flags-bad-input" ? `is given ${run.varied}, and ` : "";
    // A file with the mark is valid: the tool has to read it, where a broken one needs only a message.
    const needsOwnFix = run.varied?.endsWith(BOM);
    return {
      ...fault,
      id: crashes.id,
      did: input + fault.did,
      cause: causeOfCrash(run) + (needsOwnFix ? ", on a BOM" : ""),
    };
  },
  unless: (run, node, scope, fault) =>
    Boolean(crashes.unless?.(run, node, scope, fault)) ||
    // The flag had it ask a question.
    (run.kind !== "odd-file" && /\bEOFError: EOF when reading\b/.test(run.stderr)) ||
    anyAdded(run, node, scope, (flag) => means("verbose", flag) || /\btrace|\bcrash|\bpanic/i.test(gist(flag))),
  failingMends: true,
});

/** The line in which the control said why it failed, if the run says the same. */
function repeatedError(run: Run, control: Run): string | null {
  const said =
    errorLineIn(control.stderr) ?? errorLineIn(control.stdout) ?? SAYS_WHAT_IS_WRONG.lineIn(messagesOf(control));
  return said && outputOf(run).includes(said.trim()) ? said : null;
}

export const hiddenFailures = exploring({
  id: "failure-hidden",
  kinds: EXPLORED_KINDS,
  find(run, control) {
    if (!succeeded(run) || onlyShowedUsage(run)) return null;
    const id = failuresThatExitZero.id;
    if (run.kind === "flags-bad-input")
      return {
        id,
        did: `is given bad input, and exits 0; without ${whatChanged(run)} it fails`,
        excerpt: repeatedError(run, control),
      };
    const fault = succeeded(control) && !errorLineIn(outputOf(control)) && failuresThatExitZero.find(run);
    if (!fault) return null;
    return run.kind === "odd-file"
      ? { ...fault, id, did: `is given ${run.varied}, ${fault.did}`, cause: "an odd file" }
      : { ...fault, id, cause: BAD_VALUE };
  },
  unless(run, node, scope, fault) {
    if (failuresThatExitZero.unless?.(run, node, scope, fault) || /^a folder with/.test(run.varied ?? "")) return true;
    if (
      anyAdded(
        run,
        node,
        scope,
        (flag) => hasJob("tolerates", flag) || (run.kind !== "flags-bad-input" && means("verbose", flag)),
      )
    )
      return true;
    // With no error to show, only a flag that changes nothing but the telling is sure not to have made the input good.
    return !fault.excerpt && anyAdded(run, node, scope, (flag) => !setsVerbosity(flag) && !isNamed("json", flag));
  },
  shows: "exit",
  failingMends: true,
});

export const errorsMovedToStdout = exploring({
  id: "error-moved-to-stdout",
  kinds: ["flags", "flags-bad-input", "slip"],
  find(run, control) {
    const fault = !succeeded(run) && !errorsOnStdout.find(control) && errorsOnStdout.find(run);
    if (!fault) return null;
    const id = errorsOnStdout.id;
    if (run.kind === "flags-bad-input") return repeatedError(run, control) ? { ...fault, id } : null;
    // An error that is not about the flag may be a finding that the flag asked for.
    return addedFlags(run.case).some((flag) => isNamedIn(fault.excerpt ?? "", flag))
      ? { ...fault, id, cause: BAD_VALUE }
      : null;
  },
  unless: (run, node, scope, fault) =>
    Boolean(errorsOnStdout.unless?.(run, node, scope, fault)) ||
    anyAdded(
      run,
      node,
      scope,
      (flag) => hasJob("choosesStream", flag) || (fault.cause !== BAD_VALUE && picksFormat(flag)),
    ),
  shows: "stdout",
  failingMends: true,
});
