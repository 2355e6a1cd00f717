import { parse } from "smol-toml";
import { readText } from "../io/read-text.js";
import type { Values } from "./keys.js";
import { toLayer, type Written } from "./layer.js";

export async function readConfig(path: string, _projectFolder?: string): Promise<Values> {
  return toLayer(parse(await readText(path)) as Written, { kind: "config", name: (key) => `"${key}" in ${path}` });
}
