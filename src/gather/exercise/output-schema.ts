import { AncError, messageOf } from "../../base/errors.js";
import { readProblem } from "../../base/io/read-problem.js";
import { readText } from "../../base/io/read-text.js";
import { isFile } from "../../base/io/stat.js";
import { oneLine } from "../../base/text/control.js";
import { isObject, jsonValuesIn } from "../../interpret/output/json.js";

/** Reads a declared JSON Schema. The result says how a stdout breaks it, to complete "`tool list` ...", or gives null. */
export async function readOutputSchema(path: string, name: string): Promise<(stdout: string) => string | null> {
  // The validator is slow to load.
  const [{ validatorOf }, { keyPath }] = await Promise.all([
    import("../../interpret/output/json-schema.js"),
    import("../../base/io/validate.js"),
  ]);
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
  return (stdout) => {
    const values = stdout.trim() === "" ? null : jsonValuesIn(stdout);
    if (!values) return `printed no JSON to hold against ${name}`;
    const [error] = values.every((value) => validate(value)) ? [] : (validate.errors ?? []);
    return error
      ? oneLine(`printed JSON that breaks ${name}: ${keyPath(error.instancePath) || "it"} ${error.message}`)
      : null;
  };
}
