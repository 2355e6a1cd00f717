import type { GivenFlag } from "../../model/case.js";
import type { CommandNode, Flag } from "../../model/help.js";
import type { Run } from "../../model/run.js";
import { wordOf } from "../cases/argv.js";
import { addedFlags } from "../cases/flags.js";
import { isBadUsage, wasReached } from "../cases/reached.js";
import { passesWordsOn } from "../cases/roles.js";
import { breakdownOf } from "../output/crash.js";
import { printedLines } from "../output/excerpt.js";
import { complaintOf, messagesOf, succeeded } from "../output/proof.js";
import { REFUSED_CHOICE, REFUSED_FLAG } from "../output/refusal.js";
import { hasWord, refusalOf } from "../output/rejection.js";
import { FLAG_JOB } from "../vocabulary/flag-jobs.js";
import { anyOf, wording } from "../vocabulary/wording.js";
import { exploring, failsAsControl } from "./explored.js";

export const REFUSES_VALUE = wording(
  anyOf([REFUSED_CHOICE, /\b(?:invalid|unknown|unsupported|unrecogni[sz]ed|not an? (?:valid|known|supported))\b/]),
  { matches: ["invalid choice: 'xml'", "Unknown format xml"], rejects: ["xml needs --out"] },
);

/** A refusal that is about this use of the flag, and not about the flag. */
export const REFUSES_ONE_USE = wording(
  /\b(?:with|without|when|unless|combination|mode|requires?|here|context|together)\b/i,
  {
    matches: ["invalid option --all with --one"],
    rejects: ["unknown option --all"],
  },
);

function refusalOfFlag(run: Run, { name, value }: GivenFlag): string | null {
  const line = refusalOf(run, name);
  const isAboutValue = value !== undefined && line?.replace(`${name}=${wordOf(value)}`, "").includes(wordOf(value));
  return line &&
    REFUSED_FLAG.test(line) &&
    !isAboutValue &&
    !REFUSES_ONE_USE.test(line.replace(name, "").split(/[.;] /)[0] ?? "")
    ? line
    : null;
}

/** What an error sets apart as the thing that it is about: in quotes, or at the end of a clause. */
export function valuesQuotedIn(line: string): string[] {
  return [...line.matchAll(/["'`‘]([^\s"'`’]+)["'`’]|([\w+-]+)(?=$|[.,;(] | \(|\.$)/g)].map(
    ([, quoted, last]) => quoted ?? last ?? "",
  );
}

export function refusalOfValue(run: Run, { value }: GivenFlag): string | null {
  const lines = succeeded(run) || typeof value !== "string" ? [] : printedLines(complaintOf(run));
  const isRefusal = (line: string): boolean =>
    REFUSES_VALUE.test(line) && !REFUSES_ONE_USE.test(line) && valuesQuotedIn(line).includes(value as string);
  return lines.find(isRefusal) ?? null;
}

/** Whether the flag has a row of its own on the page, and is not just mentioned. */
function hasRow({ page }: CommandNode, { names }: Flag): boolean {
  const rows = page?.text.match(/^[ \t│*]*-\S.*?(?= {2}|\t|$)(?: {2,}-\S+)*/gm) ?? [];
  return rows.some((row) => !/ [a-z]+ [a-z]+ /.test(row) && names.some((name) => hasWord(row, name)));
}

export const refusedFlags = exploring({
  id: "flag-refused",
  kinds: ["flags"],
  find(run, control) {
    const [given, ...others] = addedFlags(run.case);
    if (!given || others.length > 0 || isBadUsage(control) || breakdownOf(run)) return null;
    const [ofFlag, ofValue] = [refusalOfFlag(run, given), refusalOfValue(run, given)];
    const cause = ofFlag ? given.name : `${given.name} ${given.value}`;
    const excerpt = ofFlag ?? ofValue;
    return excerpt
      ? { did: `has ${cause}, which the help lists, and the tool refuses it`, excerpt, cause, contradictsHelp: true }
      : null;
  },
  unless(run, node, { runs }, { cause }) {
    const [{ name, value }] = addedFlags(run.case) as [GivenFlag];
    const flag = node.page?.flags.find(({ names }) => names.includes(name));
    if (!flag || !hasRow(node, flag) || passesWordsOn(node) || FLAG_JOB.isConditional.test(flag.description))
      return true;
    const others = runs.filter((other) => other.kind === "flags" && other.path.join() === run.path.join());
    const taken = others
      .filter((other) => wasReached(other) || failsAsControl(other))
      .flatMap((other) => addedFlags(other.case));
    // A command that does not work and takes no flag may be refusing whatever it is given.
    if (taken.length === 0 && !wasReached({ ...run, ...run.control })) return true;
    const values = taken.filter((other) => other.name === name).map((other) => other.value);
    // Where no value of the list is taken, it may be a list of something else.
    if (cause !== name) return !flag.choices.includes(value as string) || values.length === 0 || values.includes(value);
    // Where more flags are refused than taken, anc has put them in the wrong place.
    const refused = others.filter(
      (other) => addedFlags(other.case).length === 1 && REFUSED_FLAG.test(messagesOf(other)),
    );
    return values.length > 0 || refused.length > Math.max(2, 2 * taken.length);
  },
  shows: "exit",
});
