import type { Flag } from "../../model/help.js";
import type { Run } from "../../model/run.js";
import { outputOf, succeeded } from "../output/proof.js";
import { names, UNKNOWN_VALUE } from "../output/rejection.js";
import { longName } from "../tree/meanings.js";
import { wording } from "../vocabulary/wording.js";

export const BLAMES_VALUE = wording(
  /\b(?:invalid|unknown|unsupported|bad|illegal|unrecogni[sz]ed|valid|must be|expected)\b/i,
  {
    matches: ["unsupported format", "format must be text or json"],
    rejects: ["give a file"],
  },
);

const LONGEST_COMPLAINT = 300;

/** Whether the run ended with an error about the value that anc made up for the flag. */
export function refusedValue(run: Run, flag: Flag): boolean {
  const [message = ""] = outputOf(run).split(/^\s*usage\b/im, 1);
  const hasSet = flag.choices.every((choice) => message.includes(choice));
  const namesFlag = message.toLowerCase().includes(longName(flag).replace(/^-+/, "").toLowerCase());
  const isAboutValue =
    names(run, UNKNOWN_VALUE) ||
    (message.length < LONGEST_COMPLAINT && hasSet) ||
    (BLAMES_VALUE.test(message) && namesFlag);
  // A parser that takes the value for a command or a file name has not looked at the set.
  const misread =
    !hasSet && /\b(?:unknown|unrecogni[sz]ed|no such|unexpected) (?:sub)?(?:command|file|flag|option)\b/i.test(message);
  return run.ending === "exited" && !succeeded(run) && isAboutValue && !misread;
}
