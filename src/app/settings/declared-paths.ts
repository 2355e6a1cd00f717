import { resolve } from "node:path";
import { type DeclaredProbe, type DeclaredWorld, PATH_KEYS, SERVER_PATH_KEYS } from "../../model/setting-tables.js";
import type { Values } from "./keys.js";

type Table = DeclaredWorld & Partial<DeclaredProbe>;

/** The `[world]` and each `[[probe]]`, by the name that an error gives it. */
export function declaredTables({ world, probe = [] }: Values): [name: string, table: Table][] {
  const probes = probe.map((table, index): [string, Table] => [`probe[${index}]`, table]);
  return world ? [["world", world], ...probes] : probes;
}

/** Each path in them, by its key. */
export function declaredPaths(values: Values): [key: string, path: string][] {
  const inTable = <Key extends string>(
    name: string,
    table: { [Name in Key]?: string },
    keys: readonly Key[],
  ): [string, string][] =>
    keys.flatMap((key): [string, string][] => (table[key] ? [[`${name}.${key}`, table[key]]] : []));
  return [
    ...declaredTables(values).flatMap(([name, table]) => inTable(name, table, PATH_KEYS)),
    ...inTable("server", values.server ?? {}, SERVER_PATH_KEYS),
  ];
}

/** Makes their paths absolute, starting from the folder. */
export function withPathsFrom(values: Values, folder: string, untrusted?: boolean): Values {
  const anchored = <Some extends Table>(table: Some): Some => ({
    ...table,
    ...Object.fromEntries(PATH_KEYS.flatMap((key) => (table[key] ? [[key, resolve(folder, table[key])]] : []))),
    ...(untrusted && (table.home || table.env || table.setup) && { untrusted }),
  });
  const { world, probe, server } = values;
  const [har, openapi] = [server?.har, server?.openapi].map((path) => path && resolve(folder, path));
  return {
    ...values,
    world: world ? anchored(world) : undefined,
    probe: probe?.map(anchored),
    server: server ? { ...server, har, openapi, folder: resolve(folder) } : undefined,
  };
}
