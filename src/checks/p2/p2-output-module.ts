import { absent, defineSourceCheck } from "../from-source/define.js";
import { distinct, inFiles, tally } from "../from-source/sites.js";
import { pointingAt, shownBy, unlessUnread } from "../from-source/support.js";
import { miss, pass, reading } from "../verdict.js";

/** A stray print or two is for p7-naked-println to report; it does not undo an output module. */
const TOLERATED_FILES = 2;
/** A logger that writes only to stderr does not gather a program's output. */
const TO_STDERR = /stderr|errOut|eprint|console\.(error|warn)|\berr=True/i;
/** A module that lays the output out, and may leave printing it to its caller. */
const LAYS_OUT = /(^|\/)(output|display|render(er)?|printer|formatters?|ui)[./]/;

export const outputModule = defineSourceCheck({
  id: "p2-output-module",
  label: "Printing is gathered in an output module",
  covers: ["p2-must-stdout-stderr-split"],
  tier: "should",
  appliesWhen: "there is more than one source file, and something prints",
  passesWhen: "there is an output module, and printing to stdout is not mostly done elsewhere",
  why: "With one place that prints, --json and --quiet hold for every command, and diagnostics stay off stdout.",
  fix: {
    any: "Move printing into one module that knows the output format, and have commands hand their results to it.",
    rust: "src/output.rs",
    python: "output.py",
    go: "internal/output, writing to an io.Writer",
    typescript: "src/output.ts",
  },
  judge(source) {
    if (source.files.length < 2) return absent(source, "there is only one source file");
    const prints = source.sites.print.filter(({ traits }) => !traits.includes("guarded"));
    const writes = source.sites.write.filter(
      ({ text = "", file }) => !TO_STDERR.test(text) || /output|print/.test(file),
    );
    const gathered = inFiles(source, [...prints, ...writes], ({ output }) => output);
    const outside = inFiles(source, prints, ({ output }) => !output);
    const scattered = inFiles(source, outside, ({ main }) => !main);
    const bypassing = distinct(scattered.map(({ file }) => file)).length;
    const users = source.files.filter(({ usesOutput }) => usesOutput).length;
    if (gathered.length === 0) {
      const layout = source.files.find(({ output, path }) => output && LAYS_OUT.test(path));
      if (layout && users > 0 && bypassing <= 1) {
        const proof = [reading(`${layout.path} lays the output out, and at most one file prints beside the main one.`)];
        return unlessUnread(source, pass("low", { proof, locations: [{ file: layout.path, line: 1, column: 1 }] }));
      }
      if (outside.length === 0) return absent(source, "nothing prints to stdout directly");
      const evidence = `There is no output module; stdout is printed to by ${tally(outside, "call")}.`;
      return unlessUnread(source, miss("medium", evidence, pointingAt(outside)));
    }
    if (bypassing > Math.max(TOLERATED_FILES, users) && scattered.length > gathered.length) {
      return miss(
        "medium",
        `Most printing bypasses the output module: ${tally(scattered, "call")}.`,
        pointingAt(scattered),
      );
    }
    return unlessUnread(source, pass("medium", shownBy(gathered)));
  },
});
