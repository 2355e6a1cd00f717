import { type CheckOptions, RUN_SETTINGS, type Settings } from "../../model/settings.js";
import { validated } from "./config-errors.js";
import { withPathsFrom } from "./declared-paths.js";
import { FLAG_KEYS, keyOf } from "./keys.js";
import { mergeLayers, toLayer } from "./layer.js";
import { settingsOf, withConfigFiles } from "./load.js";
import { schemaOf } from "./schema.js";
import { variableLayer } from "./typed.js";

const NAMES = [...Object.keys(RUN_SETTINGS), "config"];

const OPTIONS_SCHEMA = {
  type: "object",
  title: "an object",
  additionalProperties: false,
  properties: { path: { type: "string" }, ...Object.fromEntries(NAMES.map((name) => [name, schemaOf(keyOf(name))])) },
};

export async function settingsFromOptions(asGiven: CheckOptions): Promise<Settings> {
  const options = validated<CheckOptions>(OPTIONS_SCHEMA, asGiven, "check(options)");
  const written = Object.fromEntries(Object.entries(options).map(([name, value]) => [keyOf(name), value]));
  const given = withPathsFrom(toLayer(written, { kind: "usage", name: (key) => `"${key}"` }), process.cwd());
  const keys = NAMES.map(keyOf).filter((key) => FLAG_KEYS.includes(key));
  const variables = variableLayer(process.env, keys);
  return settingsOf(await withConfigFiles(mergeLayers([given, variables]), { readsProject: true }), given);
}
