import { completionHookIn, isCompletionScript } from "../../interpret/output/printed.js";
import { endingOf, outputOf, proofOf, succeeded } from "../../interpret/output/proof.js";
import { completionPrinters } from "../../interpret/tree/printers.js";
import { wording } from "../../interpret/vocabulary/wording.js";
import { defineTreeCheck } from "../from-tree/define.js";
import { miss, pass, unmeasured } from "../verdict.js";

/** Some parsers look at their parent process to choose a script, and anc is no shell. */
export const CANNOT_TELL_SHELL = wording(
  /\bshell\b.{0,20}\bnot (?:supported|detected)|\b(?:detect|determine)\w* .{0,20}\bshell\b/i,
  {
    matches: ["Shell sh not supported.", "Could not detect the shell"],
    rejects: ["give a shell: bash or zsh"],
  },
);

export const completionsBehavioral = defineTreeCheck({
  id: "p6-completions-behavioral",
  label: "Prints shell completions",
  covers: ["p6-must-completions"],
  passesWhen: "a command or flag in its help, when run, prints a shell completion script",
  why: "A completion script is a list of every command and flag that a program can read.",
  fix: "Add a `completions SHELL` command that prints the script on stdout, and list it in the help.",
  reads: ["completions"],
  sees: "program",
  judge({ tree, runs }) {
    const [printer] = completionPrinters(tree);
    const run = runs.find(isCompletionScript) ?? runs.find(succeeded) ?? runs[0];
    if (!printer || !run)
      return miss("medium", "No help page offers a command or flag that prints a completion script.", {
        kind: "no-completions",
      });
    if (isCompletionScript(run)) return pass("high", { proof: [proofOf(run, completionHookIn(run) ?? "")] });
    const proof = [proofOf(run), printer.proof];
    if (runs.some((attempt) => !succeeded(attempt) && CANNOT_TELL_SHELL.test(outputOf(attempt)))) {
      const reason = "it picks the script by the shell that started it, and anc starts it with none";
      return unmeasured(reason, "Let it take the shell's name as an argument.", { proof });
    }
    return miss("high", `\`${run.command}\` ${endingOf(run)} and printed no completion script.`, {
      kind: "no-script-printed",
      proof,
    });
  },
});
