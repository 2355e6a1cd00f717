import type { ValidateFunction } from "ajv";
import { AncError, messageOf } from "../../base/errors.js";
import { readProblem } from "../../base/io/read-problem.js";
import { readText } from "../../base/io/read-text.js";
import { isFile } from "../../base/io/stat.js";
import { oneLine } from "../../base/text/control.js";
import { isObject, jsonValuesIn } from "../../interpret/output/json.js";
import { jsonSchemaIn } from "../../interpret/output/printed.js";
import { succeeded } from "../../interpret/output/proof.js";
import type { Run } from "../../model/run.js";
import { attempt } from "../probe/system/attempt.js";

async function breachIn(stdout: string, validate: ValidateFunction, name: string): Promise<string | null> {
  const values = stdout.trim() === "" ? null : jsonValuesIn(stdout);
  if (!values) return `printed no JSON to hold against ${name}`;
  const [error] = values.every((value) => validate(value)) ? [] : (validate.errors ?? []);
  const { keyPath } = await import("../../base/io/validate.js");
  return error
    ? oneLine(`printed JSON that breaks ${name}: ${keyPath(error.instancePath) || "it"} ${error.message}`)
    : null;
}

/** Reads a declared JSON Schema. The result says how a stdout breaks it, to complete "`tool list` ...", or gives null. */
export async function readOutputSchema(
  path: string,
  name: string,
): Promise<(stdout: string) => Promise<string | null>> {
  // The validator is slow to load.
  const { validatorOf } = await import("../../interpret/output/json-schema.js");
  const refuse = (problem: string): never => {
    const message = `Cannot use ${path}, which "stdout-schema" names: ${oneLine(problem)}. It has to be a JSON Schema in one file.`;
    throw new AncError("config", "invalid-config", message);
  };
  const text = isFile(path)
    ? await readText(path).catch((error) => refuse(readProblem(error)))
    : refuse("it is not a file");
  const compiled = (): ReturnType<typeof validatorOf> => {
    try {
      const schema: unknown = JSON.parse(text);
      if (isObject(schema) && !schema.$async) return validatorOf(schema);
    } catch (error) {
      return refuse(messageOf(error));
    }
    return refuse("it holds no such object");
  };
  const validate = compiled();
  return (stdout) => breachIn(stdout, validate, name);
}

/** The same for the schema that a run printed. Null too where that is none, or does not compile. */
export async function breachOfPrintedSchema(printer: Run, stdout: string): Promise<string | null> {
  const schema = succeeded(printer) && jsonSchemaIn(printer);
  if (!schema || schema.$async) return null;
  const { validatorOf } = await import("../../interpret/output/json-schema.js");
  const validate = attempt(() => validatorOf(schema));
  return validate ? breachIn(stdout, validate, `the schema of \`${printer.command}\``) : null;
}
