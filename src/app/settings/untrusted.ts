import { existsSync, readdirSync, statSync } from "node:fs";
import { isAbsolute, join, relative, resolve, sep } from "node:path";
import { AncError } from "../../base/errors.js";
import { isInside, landingOf, withExtension } from "../../base/io/paths.js";
import { namesPlace, pathsIn } from "../../base/io/places.js";
import { oneLine } from "../../base/text/control.js";
import { declaredPaths, declaredTables } from "./declared-paths.js";
import { KEYS, SETTINGS, type Values } from "./keys.js";

const LARGEST_CONFIG_BYTES = 1024 * 1024;

function leadsOutside(root: string, path: string): boolean {
  // Node cancels a `..` against the name before it, while the system first follows that name if it is a link.
  const readings = [resolve(root, path), isAbsolute(path) ? path : root + sep + path];
  return readings.some((reading) => !isInside(root, landingOf(reading)));
}

/** The file itself could be a link to a secret, which an error would quote, or to a device that never ends. */
export function assertOwnFile(file: string, project: string): void {
  const landing = landingOf(file);
  const refuse = (problem: string): AncError =>
    new AncError("config", "untrusted-config", `${file} ${problem}. Replace it, or name another file with --config.`);
  if (!isInside(landingOf(project), landing)) throw refuse("is a link that leads outside the project");
  if (!existsSync(landing)) return;
  const stats = statSync(landing);
  if (!stats.isFile()) throw refuse("is not a regular file");
  if (stats.size > LARGEST_CONFIG_BYTES) throw refuse("is larger than 1 MB");
}

/** The links in a folder that is to be copied for a probe, relative to `root`. */
function linksIn(root: string, folder: string): string[] {
  if (!existsSync(folder) || !statSync(folder).isDirectory()) return [];
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    return entry.isSymbolicLink() ? [relative(root, path)] : entry.isDirectory() ? linksIn(root, path) : [];
  });
}

function* pathsOf(values: Values, root: string): Generator<[key: string, paths: readonly (string | undefined)[]]> {
  const { command, run = [], bin, baseline, snapshot, badge, exclude = [], waiver = [] } = values;
  yield ["command", [command]];
  yield ["run", pathsIn(run)];
  for (const key of ["p2.json_probe", "p2.schema_command"] as const) {
    yield [key, pathsIn(values[key] ?? []).filter(namesPlace)];
  }
  yield ["server.run", pathsIn(values.server?.run ?? [])];
  yield ["bin", [bin]];
  yield ["baseline", [baseline]];
  yield ["snapshot", [snapshot]];
  yield ["badge", badge ? [badge, withExtension(badge, ".json")] : []];
  yield ["exclude", exclude.filter((glob) => glob.split("/").includes(".."))];
  for (const [index, { paths = [] }] of waiver.entries()) yield [`waiver[${index}].paths`, paths];
  for (const [name, { args = [], setup = [] }] of declaredTables(values)) {
    yield [`${name}.args`, pathsIn(args).filter(namesPlace)];
    yield [`${name}.setup`, pathsIn(setup.flat()).filter(namesPlace)];
  }
  for (const [key, path] of declaredPaths(values)) {
    yield [key, [path]];
    // Reached only once the folder itself is known to be inside the project.
    yield [key, linksIn(root, resolve(root, path))];
  }
}

/** A checked project may describe itself, but may not loosen what contains it or reach beyond its folder. */
export function assertHarmless(values: Values, file: string, project: string): void {
  const refuse = (message: string): AncError => new AncError("config", "untrusted-config", `${file}: ${message}`);
  for (const key of KEYS) {
    const [value, { projectMay }] = [values[key], SETTINGS[key]];
    if (value === undefined || !projectMay || projectMay.includes(String(value))) continue;
    const [setting, flag] =
      projectMay.length > 0 ? [`"${key}" to "${value}"`, `--${key} ${value}`] : [`"${key}"`, `--${key}`];
    throw refuse(`a project's own config cannot set ${setting}. Remove it, and pass ${flag} instead.`);
  }

  const root = landingOf(project);
  for (const [name, paths] of pathsOf(values, root)) {
    const escaping = paths.find((path) => path && leadsOutside(root, path));
    if (escaping === undefined) continue;
    const remedy = "Keep it inside, or give it by a flag or in a file of your own with --config.";
    throw refuse(`"${name}" leads outside the project: ${oneLine(escaping, 200)}. ${remedy}`);
  }
  if (values.badge && !landingOf(resolve(root, values.badge)).endsWith(".svg")) {
    throw refuse(`"badge" must name an .svg file, so that it cannot replace a file of another kind.`);
  }
}
