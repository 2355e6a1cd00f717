import { proofOf } from "../../interpret/output/proof.js";
import { answerInWords, ownRequestsOf, requestLine } from "../../interpret/output/requests.js";
import { triedToConnect } from "../../interpret/server/access-repairs.js";
import { wantsServer } from "../../interpret/server/contact.js";
import type { RecordedRun } from "../../model/run.js";
import type { Proof } from "../../model/scorecard.js";
import type { Given } from "../define.js";
import { notApplicable, unmeasured, type Verdict } from "../verdict.js";
import { exercisedRuns } from "./findings.js";

const GIVE_ACCESS =
  "Name its credential and its address in the help, or give them under [world] in .anc.toml, or declare a probe that makes a request.";

/** With the run's last request and its answer as the note. */
export function proofOfExchange(run: RecordedRun): Proof {
  const last = ownRequestsOf(run).at(-1);
  return {
    ...proofOf(run),
    ...(last && { note: `Its ${requestLine(last)} got ${answerInWords(last)}.` }),
  };
}

/** The skip of a check that needs a request, where none was made. */
export function withoutContact({ runs, exercise }: Given<"exercise">): Verdict {
  if (exercise.summary.level !== "auto")
    return unmeasured("no command was run with the stand-in server", "Check it in a sandbox, with --exercise auto.");
  const unserved = runs.find(({ hindrance }) => hindrance === "no-server");
  if (unserved) return unmeasured("there is no stand-in server on this machine", unserved.stderr);
  const distrustful = runs.find(({ hindrance }) => hindrance === "certificate");
  if (distrustful) {
    const remedy =
      "Have it trust the file in SSL_CERT_FILE, or set its address to http://api.anc.test under [world] in .anc.toml.";
    return unmeasured("it does not trust the stand-in server's certificate", remedy, { proof: [proofOf(distrustful)] });
  }
  const tries = exercisedRuns(runs, "plain", "contact").filter((run) => run.exitCode !== 0);
  const wanting = tries.findLast(triedToConnect) ?? tries.findLast(wantsServer);
  return wanting
    ? unmeasured("no command got as far as an HTTP request", GIVE_ACCESS, { proof: [proofOf(wanting)] })
    : notApplicable("no command was seen to need a server");
}
