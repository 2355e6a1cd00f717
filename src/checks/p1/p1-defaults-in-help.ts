import { listOf } from "../../base/text/phrases.js";
import { gist, longName } from "../../interpret/tree/meanings.js";
import { distinctFlags, findOffers, isOwnFlag } from "../../interpret/tree/offers.js";
import { proofOfFlag } from "../../interpret/tree/proof.js";
import { secretOf } from "../../interpret/tree/secrets.js";
import { anyOf, wording } from "../../interpret/vocabulary/wording.js";
import type { Flag } from "../../model/help.js";
import { defineTreeCheck, findingOn, SHOWN, unlessUnseen } from "../from-tree/define.js";
import { miss, notApplicable, pass } from "../verdict.js";

export const STATES_DEFAULT = wording(
  /\b(?:by default|defaults? (?:is|are|to)|if (?:not|un)[ -]?(?:set|given|specified)|if omitted)\b/i,
  { matches: ["If not set, the current folder is used"], rejects: ["Name of the default rack"] },
);

/** Matched against a flag's name, its placeholder and its description. Left out, such a flag is simply not in effect. */
export const PATH_OR_FILTER = wording(
  anyOf([
    /\b(?:files?|filename|paths?|dir|directory|folder)\b/,
    /\b(?:filter\w*|patterns?|regexp?|glob|query|search|match(?:ing|es)?|exclude|include|since|until|only|cursor)\b/,
  ]),
  {
    matches: ["--config FILE", "--tag TAG Show only books with this tag", "--exclude GLOB"],
    rejects: ["--width N Columns to use", "--profile NAME"],
  },
);

function mayHaveDefault(flag: Flag): boolean {
  if (flag.choices.length > 0) return true;
  return (
    secretOf(flag) === null &&
    !PATH_OR_FILTER.test(`${longName(flag)} ${flag.value} ${gist(flag)}`.replaceAll("_", " "))
  );
}

export const defaultsInHelp = defineTreeCheck({
  id: "p1-defaults-in-help",
  label: "Help states defaults",
  covers: ["p1-should-defaults-in-help"],
  appliesWhen: "a flag takes a value other than a secret, a filter or a path",
  passesWhen: "the help states their defaults",
  why: "An agent that cannot see a default either guesses it or passes every flag.",
  fix: "End the description of each flag that has a default with it, as in [default: 30].",
  judge({ tree }) {
    const valued = findOffers(tree, (flag) => flag.value !== null && isOwnFlag(flag));
    if (valued.length === 0) return notApplicable("no flag takes a value");
    const stated =
      valued.find(({ flag }) => flag.default !== null && !/^%\w$/.test(flag.default)) ??
      valued.find(({ flag }) => STATES_DEFAULT.test(flag.description));
    if (stated) return pass("medium", { proof: [proofOfFlag(tree, stated, /default|\bif (?:not|un|omitted)/i)] });
    const flags = distinctFlags(valued.filter(({ flag }) => mayHaveDefault(flag)));
    if (flags.length === 0) return notApplicable("each flag that takes a value takes a secret, a filter or a path");
    const kind = "no-defaults-in-help";
    const names = flags.map(({ flag }) => longName(flag));
    const verdict = miss("medium", `The help states no default for any flag that takes a value: ${listOf(names)}.`, {
      kind,
      findings: flags.map(({ node, flag }) =>
        findingOn(tree, node, kind, `The help states no default for ${longName(flag)}.`),
      ),
      proof: flags.slice(0, SHOWN).map((offer) => proofOfFlag(tree, offer)),
    });
    return unlessUnseen(tree, verdict);
  },
});
