import type { Flag } from "../../model/help.js";
import { OTHER_MACHINE_FORMAT } from "../vocabulary/flags.js";
import { wordsOf } from "../vocabulary/names.js";
import { formatsOf, isAboutOutput, isFormatFlag } from "./json-mode.js";
import { gist, isSwitch, longName } from "./meanings.js";

const PRINTS_AS =
  /^(?:print|output|emit|write|show|display)s? (?:out |(?:\w+ ){0,3}(?:as|in) )?(?:an? )?(\w+)\b(?! files?)/i;

/** A flag that selects a format for programs other than JSON. */
export function offersOtherFormat(flag: Flag): boolean {
  if (isFormatFlag(flag))
    return formatsOf(flag).some((format) => wordsOf(format).some((word) => OTHER_MACHINE_FORMAT.test(word)));
  const printed = PRINTS_AS.exec(gist(flag))?.[1];
  if (isSwitch(flag) && OTHER_MACHINE_FORMAT.test(printed ?? "")) return true;
  const words = wordsOf(longName(flag)).filter((word) => !/^(?:as|to|out|output|format)$/.test(word));
  return (
    words.length === 1 &&
    OTHER_MACHINE_FORMAT.test(words[0] ?? "") &&
    isSwitch(flag) &&
    isAboutOutput(flag) &&
    !/\bfile\b/i.test(gist(flag))
  );
}
