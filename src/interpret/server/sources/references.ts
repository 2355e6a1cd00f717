import { oneLine } from "../../../base/text/control.js";
import { isObject } from "../../output/json.js";
import { BrokenFile } from "./broken-file.js";

const MOST_HOPS = 32;
/** What stands below these keys is data, in which `$ref` is a word like any other. */
const HOLDS_DATA = /^(?:example|value|x-.*)$/;

/** Gives the parsed content of a file by its path from the project, or null if the project has no such file. */
export type Load = (path: string) => { content: unknown } | null;

/** Gives what a `$ref` stands for, and any other value as it is. */
export type Resolve = (value: unknown) => unknown;

interface Spot {
  value: unknown;
  file: string;
  key?: string;
  parent?: Spot;
}

function keysTo({ key, parent }: Spot): string[] {
  const keys = key === undefined ? [] : [key];
  for (let above = parent; above?.key !== undefined; above = above.parent) keys.unshift(above.key);
  return keys;
}

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** Starts with `../` where it leaves the project. */
function pathBeside(file: string, path: string): string {
  const names = file.split("/").slice(0, -1);
  for (const name of path.split("/").filter((part) => part !== "." && part !== "")) {
    if (name === ".." && names.length > 0 && names.at(-1) !== "..") names.pop();
    else names.push(name);
  }
  return names.join("/");
}

function targetOf(reference: string, from: Spot, load: Load): Spot {
  const broken = (problem: string): BrokenFile =>
    new BrokenFile(from.file, keysTo(from), `the $ref ${oneLine(reference, 200)} ${problem}`);
  const [path = "", pointer = ""] = reference.split("#", 2).map(decoded);
  const file = path === "" ? from.file : pathBeside(from.file, path);
  if (/^(?:[a-z][\w+.-]*:|\/)/i.test(path) || file.startsWith("../")) throw broken("leads outside the project");
  const loaded = load(file);
  if (!loaded) throw broken("names no file inside the project");
  let spot: Spot = { value: loaded.content, file };
  for (const key of pointer
    .split("/")
    .slice(1)
    .map((part) => part.replaceAll("~1", "/").replaceAll("~0", "~"))) {
    const { value } = spot;
    if (typeof value !== "object" || value === null || !Object.hasOwn(value, key)) throw broken("leads to nothing");
    spot = { value: (value as Record<string, unknown>)[key], file, key, parent: spot };
  }
  return spot;
}

/** Follows every `$ref` below a key of the file, so that a broken one is reported before any run. */
export function followReferences(file: string, key: string, value: unknown, load: Load): Resolve {
  const targets = new Map<unknown, unknown>();
  const seen = new Set<unknown>();
  const open: Spot[] = [{ value, file, key }];
  for (let spot = open.pop(); spot; spot = open.pop()) {
    const { value: node } = spot;
    if (typeof node !== "object" || node === null || seen.has(node)) continue;
    seen.add(node);
    if (isObject(node) && typeof node.$ref === "string") {
      const target = targetOf(node.$ref, spot, load);
      targets.set(node, target.value);
      open.push(target);
    }
    for (const [name, child] of Object.entries(node)) {
      if (spot.key === "properties" || !HOLDS_DATA.test(name))
        open.push({ value: child, file: spot.file, key: name, parent: spot });
    }
  }
  return (start) => {
    let reached = start;
    for (let hops = 0; hops < MOST_HOPS && targets.has(reached); hops++) reached = targets.get(reached);
    return reached;
  };
}
