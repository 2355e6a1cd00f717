import type { Offer } from "../../model/help.js";
import type { RecordedRun, Run } from "../../model/run.js";
import { hasFlag, offered, offersReaching } from "../cases/flags.js";
import { wasReached } from "../cases/reached.js";
import { formatsOf, withValue } from "../tree/json-mode.js";
import { isSwitch, longName, means } from "../tree/meanings.js";
import { distinctFlags } from "../tree/offers.js";
import { offersOtherFormat } from "../tree/other-formats.js";
import { OTHER_MACHINE_FORMAT } from "../vocabulary/flags.js";
import { type Variation, varying, withOffer } from "./variation.js";

/** Commands on which a flag is tried. One that shows its effect is enough. */
const MOST_TRIED = 3;

const MOST_FLAGS = 2;

/** Adds flags that should change what a command prints. `wordsFor` gives one with its value; null if it is another flag. */
function tryingFlag(kind: string, wordsFor: (offer: Offer) => string[] | null): Variation {
  return {
    kinds: [kind],
    rank: "optional",
    most: MOST_TRIED,
    *vary(plain, node, { tree }) {
      // A format has nothing to change where nothing is printed.
      if (!wasReached(plain) || (kind !== "verbose" && plain.stdout.trim() === "")) return;
      const offers = offersReaching(
        tree,
        node,
        (flag) => wordsFor({ node, flag }) !== null && !hasFlag(plain.case.invocation, flag),
      );
      for (const offer of distinctFlags(offers).slice(0, MOST_FLAGS)) {
        if (hadEffect(yield* withOffer(varying(plain, kind), offered(offer, wordsFor(offer) ?? [])))) return;
      }
    },
  };
}

export function verboseWords({ node, flag }: Offer): string[] | null {
  if (!means("verbose", flag)) return null;
  const level = flag.choices.find((choice) => /^(?:debug|trace|verbose)$/i.test(choice));
  return isSwitch(flag) ? [longName(flag)] : level ? withValue(node, flag, level) : null;
}

export const verboseFlag = tryingFlag("verbose", verboseWords);

export const rawOutput = tryingFlag("raw", ({ flag }) => (means("raw", flag) ? [longName(flag)] : null));

export const otherFormat = tryingFlag("other-format", ({ node, flag }) => {
  if (!offersOtherFormat(flag)) return null;
  const format = formatsOf(flag).findLast((choice) => OTHER_MACHINE_FORMAT.test(choice) && choice !== flag.default);
  return isSwitch(flag) ? [longName(flag)] : format ? withValue(node, flag, format) : null;
});

/** Whether the command worked with the flag, and did something that it does not do without. */
export function hadEffect(run: RecordedRun): boolean {
  const { control } = run;
  const outcomeOf = ({ stdout, stderr, changes }: Run): string => JSON.stringify([stdout, stderr, changes]);
  return control !== null && wasReached(run) && outcomeOf(run) !== outcomeOf(control);
}
