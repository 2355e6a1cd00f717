import { distinctBy } from "../../base/group-by.js";
import type { Invocation } from "../../model/case.js";
import type { Flag, Offer } from "../../model/help.js";
import { wordOf } from "../cases/argv.js";
import { quotedValuesOf, takesValue, valueForFlag, valueKindOf } from "../cases/flag-values.js";
import { type OfferedFlag, offered, offeredWith, offersReaching, withoutFlags } from "../cases/flags.js";
import { interleave } from "../cases/roles.js";
import type { Filling } from "../cases/values.js";
import { hasJob, isSwitch, longName, means } from "../tree/meanings.js";
import { distinctFlags, isOwnFlag } from "../tree/offers.js";
import { wording } from "../vocabulary/wording.js";

/** A flag with one value. */
export interface Option extends OfferedFlag {
  /** Other flags are not put beside it at first: its value is a guess, or it would hide what they do. */
  isLoner: boolean;
  /** How many values of its flag come before it. */
  rank: number;
}

/** In `--no-OPTION`, the capitals stand for something else. */
export const A_FLAG_NAME = wording(/^(?!.*-[A-Z]{3,}(?:-|$))--?[A-Za-z\d][\w.:-]*$/, {
  matches: ["--all", "-0", "--useIPv6"],
  rejects: ["--no-OPTION", "-NUM", "--", "-?"],
});

/** One that may take the next word too goes last, where there is none. */
function placed({ node, flag, given }: OfferedFlag, { command, operands, flags }: Invocation): OfferedFlag {
  const isGreedy =
    /\.{3}|^\[(?!=)|array/.test(flag.value ?? "") && !given.joined && !flags.some(({ name }) => name === "--");
  const isOwn = node.path.length === command.length;
  return { node, flag, given: isGreedy && isOwn ? { ...given, after: command.length + operands.length } : given };
}

/** A debug flag asks for traces, so beside it a crash would be none. */
export function hidesOthers(flag: Flag): boolean {
  return hasJob("replacesWork", flag) || means("verbose", flag);
}

function optionsOfFlag(filling: Filling, offer: Offer, invocation: Invocation): Option[] {
  const { flag } = offer;
  const given = invocation.flags.find(({ name }) => flag.names.includes(name));
  const choices = flag.value === null ? [] : flag.choices.filter((choice) => choice !== given?.value);
  const isGuess = choices.length === 0 && takesValue(offer);
  const values = isGuess ? distinctBy([valueForFlag(filling, flag), ...quotedValuesOf(flag)], wordOf) : choices;
  const isBare = values.length === 0 || (isGuess && flag.value !== null && isSwitch(flag));
  const all =
    given && choices.length === 0
      ? []
      : [...values.map((value) => offeredWith(offer, value)), ...(isBare ? [offered(offer, [longName(flag)])] : [])];
  const isLoner = hidesOthers(flag) || (isGuess && (valueKindOf(flag) !== "number" || values.length > 1));
  return all.map((one, rank) => ({ ...placed(one, invocation), isLoner, rank }));
}

/** The flags that can be tried on a command: not those that ask for help, or that wait. */
export function flagsToTry({ tree, node }: Pick<Filling, "tree" | "node">): Offer[] {
  const isFit = (flag: Flag): boolean => isOwnFlag(flag) && A_FLAG_NAME.test(longName(flag)) && !hasJob("waits", flag);
  return distinctFlags(offersReaching(tree, node, isFit));
}

/** Every flag with its first value, and then each with its second. */
export function optionsFor(filling: Filling, invocation: Invocation): Option[] {
  return interleave(flagsToTry(filling).map((offer) => optionsOfFlag(filling, offer, invocation)));
}

/** An option takes the place of the same flag. It follows the others, so that it cannot take `--dry-run` for its value. */
export function withOptions(invocation: Invocation, options: readonly OfferedFlag[]): Invocation {
  const rest = withoutFlags(
    invocation,
    options.map(({ flag }) => flag),
  );
  return { ...rest, flags: [...rest.flags, ...options.map(({ given }) => given)] };
}
