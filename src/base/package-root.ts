import { join } from "node:path";
import { fileURLToPath } from "node:url";

/** A path inside anc's own package. This code runs two folders down: in src/base or dist/bundle. */
export function packagePath(...segments: string[]): string {
  return join(fileURLToPath(import.meta.url), "../../..", ...segments);
}
