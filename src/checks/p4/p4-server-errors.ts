import { distinctBy } from "../../base/group-by.js";
import { hiddenServerErrors, serverCrashes } from "../../interpret/faults/server-errors.js";
import { breakdownOf } from "../../interpret/output/crash.js";
import { succeeded } from "../../interpret/output/proof.js";
import { failedRequestOf } from "../../interpret/output/requests.js";
import { madeContact } from "../../interpret/server/contact.js";
import { defineCheck, type Given } from "../define.js";
import { unlessRunsFault } from "../from-runs/findings.js";
import { proofOfExchange, withoutContact } from "../from-runs/server.js";
import { SHOWN } from "../from-tree/define.js";
import { pass, unmeasured, type Verdict } from "../verdict.js";

const FIXES = {
  "stack-trace":
    "Check the status and the content type before you parse an answer, catch what the HTTP client throws, and print one line on stderr. If the server never gives such an answer, correct its OpenAPI file.",
  "error-exits-zero": "Exit non-zero when a request fails, and never show a failure as an empty result.",
};

function judgeFailures(scope: Given<"tree" | "exercise">): Verdict {
  const contacts = scope.runs.filter(madeContact);
  if (contacts.length === 0) return withoutContact(scope);
  const reported = contacts.filter(
    (run) => run.kind === "server-answer" && failedRequestOf(run) && !succeeded(run) && !breakdownOf(run),
  );
  const shown = distinctBy(reported, ({ case: { answer } }) => String(answer)).slice(0, SHOWN);
  if (shown.length > 0) return pass("high", { proof: shown.map(proofOfExchange) });
  return unmeasured(
    "no command was seen to end in an error when the server failed",
    "Declare a probe of a command that needs its answer, or raise --timeout if it retries for long.",
    { proof: contacts.slice(0, 1).map(proofOfExchange) },
  );
}

export const serverErrors = defineCheck({
  id: "p4-server-errors",
  label: "Fails cleanly when the server does",
  layer: "behavioral",
  covers: ["p4-must-exit-code-mapping"],
  appliesWhen: "a command makes an HTTP request",
  passesWhen:
    "no command exits 0 or ends in a stack trace on a 401, 403, 404, 429 or 500, a page of HTML, an answer that is cut short or silence, nor crashes on an answer that the API's description allows",
  why: "An agent that is told exit 0 after a 500 goes on as if the work were done, or the list were empty.",
  fix: "Send every request through one function that turns a failure into a one-line message on stderr and a non-zero exit code.",
  needs: ["tree", "exercise"],
  reads: serverCrashes.kinds,
  sees: { by: "server-answer", on: () => false },
  judge: (scope) => unlessRunsFault(judgeFailures(scope), [serverCrashes, hiddenServerErrors], scope, { fixes: FIXES }),
});
