import { basename } from "node:path";
import { AncError } from "../../base/errors.js";
import { isFolder } from "../../base/io/stat.js";
import { oneLine } from "../../base/text/control.js";
import { type DeclaredProbe, PATH_KEYS } from "../../model/setting-tables.js";
import type { GatherContext } from "../context.js";
import { shownPath } from "../target/program.js";
import { readOutputSchema } from "./output-schema.js";

/** The files that the settings declare, under the names that cases give them. No case can reach another file. */
export class DeclaredFiles {
  /** They name a source of answers, and the sandbox is one that can have the stand-in server. */
  readonly hasServer: boolean;
  private readonly names = new Map<string, string>();
  private readonly schemas = new Map<string, ReturnType<typeof readOutputSchema>>();

  constructor({ target, settings, prober }: GatherContext) {
    this.hasServer = settings.server !== null && prober().sandbox === "bubblewrap";
    const tables: Partial<DeclaredProbe>[] = [settings.world ?? {}, ...settings.probes];
    const paths = tables.flatMap((table) => PATH_KEYS.flatMap((key) => table[key] ?? []));
    for (const path of new Set(paths)) {
      const name = shownPath(path, target.project?.root ?? process.cwd()) + (isFolder(path) ? "/" : "");
      this.names.set(path, [...this.names.values()].includes(name) ? `${this.names.size}/${name}` : name);
    }
  }

  nameOf(path: string): string {
    return this.names.get(path) as string;
  }

  /** A scorecard that was made in another folder has more or less of the path. */
  private find(name: string): string | undefined {
    const named = (test: (own: string) => boolean): string[] =>
      [...this.names].flatMap(([path, own]) => (test(own) ? path : []));
    const [exact, alike] = [named((own) => own === name), named((own) => basename(own) === basename(name))];
    return exact[0] ?? (alike.length === 1 ? alike[0] : undefined);
  }

  has(name: string): boolean {
    return this.find(name) !== undefined;
  }

  pathOf(name: string): string {
    const path = this.find(name);
    if (path) return path;
    const message = `A case needs ${oneLine(name)}, which the config does not declare. Use the config that the scorecard was made with.`;
    throw new AncError("config", "undeclared-file", message);
  }

  schemaOf(name: string): ReturnType<typeof readOutputSchema> {
    const schema = this.schemas.get(name) ?? readOutputSchema(this.pathOf(name), name);
    this.schemas.set(name, schema);
    return schema;
  }
}
