import { hashOf } from "../base/hash.js";
import { keyPath, schemaErrors } from "../base/io/validate.js";
import { oneLine } from "../base/text/control.js";
import { shellJoin } from "../base/text/shell.js";
import { isSample, toArgv } from "../interpret/cases/argv.js";
import { sampleOutside } from "../interpret/cases/contents.js";
import { sortedBy } from "../interpret/compat/surface.js";
import { isObject } from "../interpret/output/json.js";
import type { Case, Sample, Value, World } from "../model/case.js";
import { type Outcome, SNAPSHOT_VERSION, type Snapshot, type SnapshotCase } from "../model/snapshot.js";
import { SNAPSHOT_SCHEMA } from "./snapshot-schema.js";
import { invalid, parseStored, readStored, type StoredKind, unsupportedVersion } from "./stored-file.js";

const SNAPSHOT: StoredKind = { noun: "snapshot", makeOne: "anc snapshot . --out anc-snapshot.json" };
const NAME_LENGTH = 6;

/** Cases share their worlds and their samples, so each of those stands once, under a name. */
interface StoredSnapshot extends Omit<Snapshot, "cases"> {
  schema_version: string;
  cases: (Omit<Case, "world"> & Outcome & { run: string; world?: string })[];
  worlds: Record<string, World>;
  samples: Record<string, Sample>;
}

/** A copy of plain data, with whatever `swap` gives in the place of an object. */
function swapping<Data>(data: Data, swap: (member: Record<string, unknown>, key: string) => unknown, key = ""): Data {
  if (Array.isArray(data)) return data.map((item) => swapping(item, swap)) as Data;
  // The names of variables are the user's, and may be any word.
  if (!isObject(data) || key === "env") return data;
  const copy = (): object =>
    Object.fromEntries(Object.entries(data).map(([name, member]) => [name, swapping(member, swap, name)]));
  return (swap(data, key) ?? copy()) as Data;
}

/** A name depends on nothing but the content, so that one new case changes no other line. */
function namer<Entry>(): { nameOf(label: string, entry: Entry): string; table(): Record<string, Entry> } {
  const entries = new Map<string, Entry>();
  return {
    nameOf(label, entry) {
      const name = `${label} ${hashOf(entry).slice(0, NAME_LENGTH)}`;
      entries.set(name, entry);
      return name;
    },
    table: () => Object.fromEntries(sortedBy([...entries], ([name]) => name)),
  };
}

export function snapshotDocument({ tool, commands, variables, cases, left_out }: Snapshot): object {
  const [samples, worlds] = [namer<Sample>(), namer<World>()];
  const named = <Data>(data: Data): Data =>
    swapping(data, (member) => {
      const value = member as unknown as Value;
      return isSample(value) ? { sample: samples.nameOf(value.path, value) } : undefined;
    });
  const worldName = (world: World): string | undefined => {
    const steps = new Set(world.setup?.map(({ command }) => command.join(" ")));
    const label = steps.size > 0 ? `after ${[...steps].join(", ")}` : "world";
    return JSON.stringify(world) === "{}" ? undefined : worlds.nameOf(label, named(world));
  };
  const stored = cases.map(({ case: { kind, origin, invocation, world, ...rest }, outcome }) => ({
    ...{ run: shellJoin(toArgv(invocation)), kind, origin, world: worldName(world) },
    ...outcome,
    ...{ invocation: named(invocation), ...rest },
  }));
  const tables = { worlds: worlds.table(), samples: samples.table() };
  return { schema_version: SNAPSHOT_VERSION, tool, commands, variables, cases: stored, left_out, ...tables };
}

function casesOf({ cases, worlds, samples }: StoredSnapshot, name: string): SnapshotCase[] {
  const entryOf = <Entry>(table: Record<string, Entry>, key: string, noun: string): Entry => {
    if (Object.hasOwn(table, key)) return table[key] as Entry;
    throw invalid(SNAPSHOT, name, `a case names the ${noun} "${oneLine(key, 80)}", which it does not have`);
  };
  const filled = <Data>(data: Data): Data =>
    swapping(data, (member, key) =>
      typeof member.sample === "string" && key !== "headers" ? entryOf(samples, member.sample, "sample") : undefined,
    );
  return cases.map(({ kind, origin, invocation, world, stdin, env, answer, after, varied, ...rest }) => {
    const start = world === undefined ? {} : filled(entryOf(worlds, world, "world"));
    const made = { kind, origin, invocation: filled(invocation), world: start, stdin, env, answer, after, varied };
    const outside = sampleOutside(made);
    if (outside !== undefined)
      throw invalid(SNAPSHOT, name, `a case has a file outside its own folder, ${oneLine(outside, 200)}`);
    const { exit, failure, result, stdout_json, stderr_json, prompts, deprecation } = rest;
    return { case: made, outcome: { exit, failure, result, stdout_json, stderr_json, prompts, deprecation } };
  });
}

/** `name` is for errors. */
export function parseSnapshot(text: string, name: string): Snapshot {
  const document = parseStored(SNAPSHOT, text, name);
  if (isObject(document) && "results" in document) throw invalid(SNAPSHOT, name, "it is a scorecard");
  const version = isObject(document) ? document.schema_version : undefined;
  if (version !== undefined && version !== SNAPSHOT_VERSION)
    throw unsupportedVersion(SNAPSHOT, name, version, `"${SNAPSHOT_VERSION}"`);
  const [error] = schemaErrors(SNAPSHOT_SCHEMA, document);
  if (error) throw invalid(SNAPSHOT, name, oneLine(`${keyPath(error.instancePath) || "it"} ${error.message}`, 300));
  const stored = document as StoredSnapshot;
  const { tool, commands, variables, left_out } = stored;
  return { tool, commands, variables, cases: casesOf(stored, name), left_out };
}

/** `-` reads stdin. */
export function readSnapshot(path: string): Promise<Snapshot> {
  return readStored(SNAPSHOT, path, parseSnapshot);
}
