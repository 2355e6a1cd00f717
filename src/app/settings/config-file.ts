import { existsSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { parse, TomlError } from "smol-toml";
import { AncError } from "../../base/errors.js";
import { readProblem } from "../../base/io/read-problem.js";
import { readText } from "../../base/io/read-text.js";
import { validated } from "./config-errors.js";
import { declaredPaths, withPathsFrom } from "./declared-paths.js";
import { isKey, type Values } from "./keys.js";
import { toLayer, type Written } from "./layer.js";
import { CONFIG_SCHEMA } from "./schema.js";
import { assertHarmless, assertOwnFile } from "./untrusted.js";

/** What a web page or a word processor puts in place of a space or a quote. */
const LOOK_ALIKE = /[\u00a0\u3000\u2018\u2019\u201c\u201d]/;

async function readToml(path: string): Promise<object> {
  const text = await readText(path).catch((error: unknown) => {
    throw new AncError("config", "unreadable-config", `Cannot read the config ${path}: ${readProblem(error)}.`);
  });
  try {
    return parse(text);
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    const reason = error.message.split("\n")[0]?.replace(/^Invalid TOML document: /, "");
    const remedy = LOOK_ALIKE.test(text.split("\n")[error.line - 1] ?? "")
      ? "That line has a no-break space or a curly quote: type a plain one."
      : "Correct that line.";
    const message = `${path}:${error.line}:${error.column}: not valid TOML: ${reason}. ${remedy}`;
    throw new AncError("config", "invalid-config", message);
  }
}

/** `[p6] domain_verbs` becomes `p6.domain_verbs`. In such a table, an empty list sets nothing. */
function flattened(tables: Record<string, object>): Written {
  const entries = Object.entries(tables).flatMap(([key, value]) => {
    if (isKey(key)) return [[key, value]];
    return Object.entries(value).flatMap(([inner, list]) => (list.length > 0 ? [[`${key}.${inner}`, list]] : []));
  });
  return Object.fromEntries(entries);
}

/** A path in a config file starts from the file's own folder. */
function anchored(values: Values, folder: string): Values {
  const from = (path: string | undefined): string | undefined => path && resolve(folder, path);
  return {
    ...values,
    command: values.command?.includes("/") ? from(values.command) : values.command,
    baseline: from(values.baseline),
    snapshot: from(values.snapshot),
    badge: from(values.badge),
  };
}

function assertDeclaredPathsExist(values: Values, file: string): void {
  for (const [key, path] of declaredPaths(values)) {
    if (existsSync(resolve(dirname(file), path))) continue;
    const message = `${file}: "${key}" names ${path}, which does not exist. It starts from this file's folder.`;
    throw new AncError("config", "invalid-config", message);
  }
}

function valuesOf(written: object, path: string, project: string | null): Values {
  const tables = validated<Record<string, object>>(CONFIG_SCHEMA, written, path);
  const values = toLayer(flattened(tables), { kind: "config", name: (key) => `"${key}" in ${path}` });
  if (project !== null) assertHarmless(values, path, project);
  assertDeclaredPathsExist(values, path);
  return withPathsFrom(anchored(values, dirname(path)), dirname(path), project !== null);
}

/** `project` is the folder whose own, and so untrusted, config this is; null for a file of the user's. */
export async function readConfig(path: string, project: string | null): Promise<Values> {
  if (project !== null) assertOwnFile(path, project);
  return valuesOf(await readToml(path), path, project);
}

/** As `readConfig`, but takes only the tables that are named after a principle, such as `[p6]`. */
export async function readTables(path: string, project: string | null): Promise<Values> {
  if (project !== null) assertOwnFile(path, project);
  const tables = Object.entries(await readToml(path)).filter(([key]) => /^p\d$/.test(key));
  return tables.length > 0 ? valuesOf(Object.fromEntries(tables), path, project) : {};
}
