import { absent, defineSourceCheck } from "../from-source/define.js";
import { inFiles, tally } from "../from-source/sites.js";
import { passByAbsence, pointingAt } from "../from-source/support.js";
import { miss } from "../verdict.js";

export const nakedPrintln = defineSourceCheck({
  id: "p7-naked-println",
  label: "No stray printing to stdout",
  covers: ["p7-must-quiet"],
  tier: "should",
  appliesWhen: "there is more than one source file",
  passesWhen: "nothing prints to stdout outside the entry point and the output module",
  why: "A print in the middle of the logic ignores --quiet and breaks the JSON around it.",
  fix: {
    any: "Return the data to the caller, or print it through the output module. Send diagnostics to stderr.",
    rust: "eprintln! or the log crate for diagnostics",
    python: "the logging module for diagnostics",
    go: "take an io.Writer, and use log/slog for diagnostics",
    typescript: "console.error for diagnostics",
  },
  judge(source) {
    if (source.files.length < 2) return absent(source, "there is only one source file");
    const prints = source.sites.print.filter(({ traits }) => !traits.includes("guarded"));
    const stray = inFiles(source, prints, ({ role, output }) => role !== "entry" && !output);
    if (stray.length === 0) return passByAbsence(source, "only the entry point and the output module print to stdout");
    const evidence = `Stdout is printed to outside the entry point and the output module: ${tally(stray, "call")}.`;
    return miss("high", evidence, pointingAt(stray));
  },
});
