import { count } from "../../base/text/phrases.js";
import { pageText, refusedHelp } from "../../interpret/help/answer.js";
import { proofOfSilence } from "../../interpret/output/proof.js";
import { isMeta, unseenNodes } from "../../interpret/tree/nodes.js";
import { proofOfListing } from "../../interpret/tree/proof.js";
import type { Run } from "../../model/run.js";
import type { Proof } from "../../model/scorecard.js";
import { defineTreeCheck, unreadPages } from "../from-tree/define.js";
import { miss, pass } from "../verdict.js";

// Two pages that differ only in a word, such as the flag that was typed, are one form.
const BRIEFER = 0.95;

export const aboutLongAbout = defineTreeCheck({
  id: "p3-about-long-about",
  label: "Help has a short and a long form",
  covers: ["p3-should-about-long-about"],
  passesWhen: "`-h` is briefer than `--help`, or listed commands have a summary line and a fuller page",
  why: "A short form lets an agent find its way cheaply, and read in full only what it needs.",
  fix: "Make -h print a summary and --help the whole page, or give each command a one-line summary and a page of its own.",
  needs: ["help", "shortHelp"],
  judge({ tree, help, shortHelp }) {
    const sized = (run: Run): Proof => proofOfSilence(run, `${count(pageText(run).length, "character")} of output.`);
    const isBriefer = (short: Run, long: Run): boolean => pageText(short).length < BRIEFER * pageText(long).length;
    if (
      help.page &&
      shortHelp.page &&
      shortHelp.run.exitCode === help.run.exitCode &&
      !refusedHelp(shortHelp.run) &&
      isBriefer(shortHelp.run, help.run)
    ) {
      return pass("high", { proof: [sized(shortHelp.run), sized(help.run)] });
    }
    const fuller = tree.extraRuns.find((run) => run.args.length > 0 && isBriefer(help.run, run));
    if (fuller) return pass("high", { proof: [sized(help.run), sized(fuller)] });
    const read = tree.root.commands.filter((node) => !isMeta(node) && !node.unread);
    const twoForms = read.filter(({ summary, page }) => summary && page);
    const [first] = twoForms;
    if (first?.run && twoForms.length * 2 >= read.length)
      return pass("medium", { proof: [proofOfListing(tree, first), sized(first.run)] });
    if (tree.cut && read.some(({ summary, page }) => summary && !page))
      return unreadPages(read.filter(({ page }) => !page));
    const unseen = unseenNodes(tree);
    if (unseen.length > 0) return unreadPages(unseen);
    const commands = read.length > 0 ? ", and its commands do not have both a summary line and a page" : "";
    return miss("high", `-h gives no briefer help than --help${commands}.`, {
      kind: "one-form-of-help",
      proof: [sized(shortHelp.run), sized(help.run)],
    });
  },
});
