import { Ajv, type ValidateFunction } from "ajv";
import { Ajv2019 } from "ajv/dist/2019.js";
import { Ajv2020 } from "ajv/dist/2020.js";
import { messageOf } from "../../base/errors.js";

function dialectOf({ $schema: dialect }: Record<string, unknown>): string {
  return typeof dialect === "string" ? dialect : "";
}

/** Throws where the schema does not compile. */
export function validatorOf(schema: Record<string, unknown>): ValidateFunction {
  const { $schema: _dialect, ...rest } = schema;
  const named = dialectOf(schema);
  const Validator = /draft-0[3467]/.test(named) ? Ajv : named.includes("2019-09") ? Ajv2019 : Ajv2020;
  return new Validator({ strict: false, validateFormats: false, logger: false, unicodeRegExp: false }).compile(rest);
}

/** Why the schema does not compile; null when it does. */
export function schemaFault(schema: Record<string, unknown>): string | null {
  // Draft 4 spells some keywords in ways that ajv does not read, so it cannot be judged here.
  if (/draft-0[34]/.test(dialectOf(schema))) return null;
  try {
    validatorOf(schema);
    return null;
  } catch (error) {
    // A reference to another document cannot be followed offline, and is no fault.
    return /can't resolve reference (?!#)/.test(messageOf(error)) ? null : messageOf(error);
  }
}
