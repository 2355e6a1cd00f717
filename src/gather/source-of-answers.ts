import { isFolder, realPathOf } from "../base/io/stat.js";
import type { RunHooks } from "../model/run.js";
import type { Source } from "../model/server.js";
import type { Settings } from "../model/settings.js";
import type { Target } from "../model/target.js";

// The parsers are slow to load, and most programs make no request.
const files = () => import("./answer-files.js");

/** A file that the config names is read at once, so that a broken one stops the check before it has begun. */
export async function sourceFor(
  { project }: Target,
  { server, path }: Settings,
  { onNotice = () => {} }: RunHooks,
): Promise<() => Promise<Source | null>> {
  if (server?.har || server?.openapi) {
    const source = (await files()).declaredSource(server);
    return async () => source;
  }
  // A folder with no manifest is no project, and may have the file all the same.
  const folder = server?.run ? null : (project?.root ?? (path && isFolder(path) ? realPathOf(path) : null));
  let found: Promise<Source | null> | undefined;
  return async () => {
    if (folder) found ??= files().then(({ foundSource }) => foundSource(folder, onNotice));
    return found ?? null;
  };
}
