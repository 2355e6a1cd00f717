import { mkdir } from "node:fs/promises";
import { dirname } from "node:path";
import { AncError, messageOf } from "../errors.js";

/** Writes the file whole or not at all, making its folder first. */
export async function writeWhole(path: string, content: string | Buffer): Promise<void> {
  const { default: writeFileAtomic } = await import("write-file-atomic");
  try {
    await mkdir(dirname(path), { recursive: true });
    await writeFileAtomic(path, content, { fsync: false });
  } catch (error) {
    throw new AncError("runtime", "write-failed", `Cannot write ${path}: ${messageOf(error)}. Choose another path.`);
  }
}
