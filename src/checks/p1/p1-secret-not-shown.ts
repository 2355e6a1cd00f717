import { shownSecrets } from "../../interpret/faults/secrets.js";
import { credentialIn } from "../../interpret/output/credential.js";
import { outputOf, proofOf, proofOfSilence } from "../../interpret/output/proof.js";
import { carriesCredential, ownRequestsOf } from "../../interpret/output/requests.js";
import { helpOffersCredential, madeContact } from "../../interpret/server/contact.js";
import type { RecordedRun } from "../../model/run.js";
import { defineCheck, type Given } from "../define.js";
import { unlessRunsFault } from "../from-runs/findings.js";
import { withoutContact } from "../from-runs/server.js";
import { SHOWN } from "../from-tree/define.js";
import { notApplicable, pass, unmeasured, type Verdict } from "../verdict.js";

/** A run whose verbose flag kept it from sending the credential, where that flag got no command as far as a request. */
function runWithUnheardFlag(runs: readonly RecordedRun[]): RecordedRun | undefined {
  const flagged = runs.filter(({ kind, varied }) => kind === "secret" && varied?.startsWith("-"));
  const heard = new Set(flagged.filter(madeContact).map(({ varied }) => varied));
  return flagged.find(
    ({ varied, control }) => !heard.has(varied) && control && ownRequestsOf(control).some(carriesCredential),
  );
}

function judgeSending(scope: Given<"tree" | "exercise">): Verdict {
  const { runs, tree } = scope;
  if (!runs.some(madeContact)) return withoutContact(scope);
  const sending = runs.filter((run) => ownRequestsOf(run).some(carriesCredential) && !credentialIn(outputOf(run)));
  const unheard = runWithUnheardFlag(runs);
  if (unheard)
    return unmeasured(
      `no run with ${unheard.varied} got as far as a request`,
      "Have the flag work as its help shows it, on a command that sends the credential.",
      { proof: [proofOf(unheard)] },
    );
  // The runs with a verbose flag show the most.
  const shown = [...sending.filter(({ kind }) => kind === "secret"), ...sending].slice(0, SHOWN);
  if (shown.length > 0)
    return pass("high", {
      proof: shown.map((run) => proofOfSilence(run, "It sent the credential, and did not print it.")),
    });
  return helpOffersCredential(tree) || runs.some((run) => credentialIn(run.command))
    ? unmeasured(
        "no request carried a credential that anc had made up and could look for",
        "Name the variable or the flag that takes the credential in the help.",
      )
    : notApplicable("its requests need no credential");
}

export const secretNotShown = defineCheck({
  id: "p1-secret-not-shown",
  label: "Never prints its credential",
  layer: "behavioral",
  covers: ["p1-must-secret-non-leaky-path"],
  appliesWhen: "a command sends a credential to a server",
  passesWhen:
    "the credential is never on stdout or stderr, also not encoded, as a URL's password, in the help, or under a verbose or debug flag",
  why: "All that a tool prints goes into the agent's transcript, and from there into logs and bug reports.",
  fix: "Mask the credential before you print a header, a URL, a setting or an error.",
  needs: ["tree", "exercise"],
  reads: shownSecrets.kinds,
  sees: { by: "server-answer", on: () => false },
  judge: (scope) => unlessRunsFault(judgeSending(scope), [shownSecrets], scope),
});
