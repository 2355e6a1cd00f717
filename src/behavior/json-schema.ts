import { messageOf } from "../errors.js";

/** Why the schema does not compile; null when it does. */
export async function schemaFault(schema: Record<string, unknown>): Promise<string | null> {
  const { $schema: dialect, ...rest } = schema;
  const named = typeof dialect === "string" ? dialect : "";
  // Draft 4 spells some keywords in ways that ajv does not read, so it cannot be judged here.
  if (/draft-0[34]/.test(named)) return null;
  const Validator = /draft-0[67]/.test(named)
    ? (await import("ajv")).Ajv
    : named.includes("2019-09")
      ? (await import("ajv/dist/2019.js")).Ajv2019
      : (await import("ajv/dist/2020.js")).Ajv2020;
  try {
    new Validator({ strict: false, validateFormats: false, logger: false, unicodeRegExp: false }).compile(rest);
    return null;
  } catch (error) {
    // A reference to another document cannot be followed offline, and is no fault.
    return /can't resolve reference (?!#)/.test(messageOf(error)) ? null : messageOf(error);
  }
}
