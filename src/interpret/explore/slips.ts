import type { Case, Value } from "../../model/case.js";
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

/** What people give by mistake, by what the value stands for, the likeliest to be mishandled first. */
function slipsFor(kind: Placeholder | null, valid: Value): Value[] {
  const word = wordOf(valid);
  switch (kind) {
    case "number":
      return ["0", "-1", "alpha", ""];
    case "output":
      return [`${MISSING_NAME}/${word}`, { path: word }, ""];
    case "file":
    case "path": {
      const isFile = isSample(valid) && !valid.holds;
      const odd = isFile
        ? [malformed(valid), oddFile(valid, "empty"), oddFile(valid, "a folder"), oddFile(valid, "not UTF-8")]
        : [];
      return [`${MISSING_NAME}.${extensionOf(word)}`, ...odd.flatMap((file) => file ?? []), ""];
    }
    case "folder":
      return [MISSING_NAME, ""];
    case "url":
      return ["alpha.test/beta", ""];
    case "pattern":
    case "expression":
      return ["([", ""];
    default:
      return kind === null && word === SEEDED_WORDS[0] ? ["", "(["] : [MISSING_NAME, ""];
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
          ? [MISSING_NAME]
          : slipsFor(valueKindOf(flag), given.value);
    return slips.map((value) => withOptions(invocation, [slipped(offer, value)]));
  });
  const ofOperands = synopsisOf(filling.node).operands.map((operand, at) => {
    const [kind, valid] = [placeholderOf(operand), invocation.operands[at]];
    const slips =
      typeof valid === "string" && kind !== null && plain.origin === "synopsis" ? slipsFor(kind, valid) : [];
    return slips.map((value) => ({ ...invocation, operands: invocation.operands.with(at, value) }));
  });
  return interleave([...ofOperands, ...ofFlags]).map((changed) => varying(plain, "slip", { invocation: changed }));
}
