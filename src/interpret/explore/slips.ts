import type { Case, Sample, Value } from "../../model/case.js";
import type { RecordedRun } from "../../model/run.js";
import { isSample, wordOf } from "../cases/argv.js";
import { valueKindOf } from "../cases/flag-values.js";
import type { OfferedFlag } from "../cases/flags.js";
import { interleave } from "../cases/roles.js";
import { synopsisOf } from "../cases/synopsis.js";
import { type Filling, type Placeholder, placeholderOf, SEEDED_WORDS } from "../cases/values.js";
import { MISSING_NAME } from "../output/rejection.js";
import { distinctFlags } from "../tree/offers.js";
import { varying } from "../variations/variation.js";
import { extensionOf } from "../worlds/formats.js";
import { oddFile } from "../worlds/odd-files.js";
import { malformed } from "../worlds/samples.js";
import { flagsToTry, type Option, withOptions } from "./options.js";

interface Slip {
  value: Value;
  /** What is wrong with it, where the command line does not show that. */
  varied?: string;
}

function words(...values: string[]): Slip[] {
  return values.map((value) => ({ value }));
}

function oddForms(file: Sample): Slip[] {
  const forms = (["empty", "a folder", "not UTF-8"] as const).map((oddity) => [oddity, oddFile(file, oddity)] as const);
  return [["cut short", malformed(file)] as const, ...forms].flatMap(([oddity, value]) =>
    value ? { value, varied: `a ${file.path} that is ${oddity}` } : [],
  );
}

/** What people give by mistake, by what the value stands for, the likeliest to be mishandled first. */
function slipsFor(kind: Placeholder | null, valid: Value): Slip[] {
  const word = wordOf(valid);
  switch (kind) {
    case "number":
      return words("0", "-1", "alpha", "");
    case "output":
      return [
        ...words(`${MISSING_NAME}/${word}`),
        { value: { path: word }, varied: `a ${word} that is a folder` },
        ...words(""),
      ];
    case "file":
    case "path":
      return [
        ...words(`${MISSING_NAME}.${extensionOf(word)}`),
        ...(isSample(valid) && !valid.holds ? oddForms(valid) : []),
        ...words(""),
      ];
    case "folder":
      return words(MISSING_NAME, "");
    case "url":
      return words("alpha.test/beta", "");
    case "pattern":
    case "expression":
      return words("([", "");
    default:
      return kind === null && word === SEEDED_WORDS[0] ? words("", "([") : words(MISSING_NAME, "");
  }
}

/** Apart from its flag, a parser would take -1 for another flag. */
function slipped(offer: OfferedFlag, value: Value): OfferedFlag {
  const joined = offer.given.joined || (wordOf(value).startsWith("-") && offer.given.name.startsWith("--"));
  return { ...offer, given: { ...offer.given, value, joined: joined || undefined } };
}

/** One slip in each value of the command's flags and operands, and then another in each. */
export function slipsOn(plain: RecordedRun, filling: Filling, options: readonly Option[]): Case[] {
  const { invocation } = plain.case;
  const required = flagsToTry(filling).flatMap((offer) => {
    const given = invocation.flags.find(({ name }) => offer.flag.names.includes(name));
    return given ? { ...offer, given } : [];
  });
  const ofFlags = distinctFlags([...required, ...options]).map((offer) => {
    const { flag, given } = offer;
    const slips =
      given.value === undefined
        ? []
        : flag.choices.length > 0
          ? words(MISSING_NAME)
          : slipsFor(valueKindOf(flag), given.value);
    return slips.map(({ value, varied }) => ({ invocation: withOptions(invocation, [slipped(offer, value)]), varied }));
  });
  const ofOperands = synopsisOf(filling.node).operands.map((operand, at) => {
    const [kind, valid] = [placeholderOf(operand), invocation.operands[at]];
    const slips =
      typeof valid === "string" && kind !== null && plain.origin === "synopsis" ? slipsFor(kind, valid) : [];
    return slips.map(({ value, varied }) => ({
      invocation: { ...invocation, operands: invocation.operands.with(at, value) },
      varied,
    }));
  });
  return interleave([...ofOperands, ...ofFlags]).map((changed) => varying(plain, "slip", changed));
}
