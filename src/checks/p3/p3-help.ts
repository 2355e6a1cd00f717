import { refusedHelp } from "../../interpret/help/answer.js";
import { endingOf, proofOf } from "../../interpret/output/proof.js";
import { defineCheck } from "../define.js";
import { SHOWN } from "../from-tree/define.js";
import { miss, pass, unmeasured } from "../verdict.js";

export const help = defineCheck({
  id: "p3-help",
  label: "--help shows usage and examples",
  layer: "behavioral",
  covers: ["p3-must-top-level-examples"],
  passesWhen: "`--help` exits 0 and prints, on either stream, the usage with two or more examples",
  why: "An agent learns a tool from its help, and copies an example more reliably than it reads a synopsis.",
  fix: "End the top-level help with two or three whole invocations that work as written.",
  needs: ["help", "tree"],
  judge({ help: { run, page: own }, tree }) {
    const page = own ?? (tree.root.run === run && tree.extraRuns.length > 0 ? tree.root.page : null);
    const fix = "Make --help print the usage with two or three examples, and exit 0.";
    const proof = [proofOf(run)];
    if (!page && run.hindrance)
      return unmeasured(`the sandbox got in the way of \`${run.command}\``, "Try --sandbox off.", { proof });
    if (!page || refusedHelp(run))
      return miss("high", `\`${run.command}\` ${endingOf(run)} and was not taken as a request for help.`, {
        kind: "no-help",
        proof,
        fix: run.ending === "timed-out" ? `${fix} If the program is only very slow to start, raise --timeout.` : fix,
      });
    if (run.exitCode !== 0)
      return miss("high", `\`${run.command}\` prints help, but exits ${run.exitCode}.`, {
        kind: "help-exits-non-zero",
        proof,
        fix,
      });
    const shown = [proofOf(own ? run : (tree.extraRuns[0] ?? run), page.examples.slice(0, SHOWN).join("\n"))];
    if (page.examples.length > 1) return pass("medium", { proof: shown });
    if (page.examples.length === 1)
      return miss("medium", "The top-level help has only one example.", { kind: "too-few-examples", proof: shown });
    return miss("medium", "The top-level help has no example of a whole invocation.", {
      kind: "too-few-examples",
      proof,
    });
  },
});
