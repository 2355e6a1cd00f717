import { AncError, messageOf, systemCode } from "../errors.js";

const SHORTAGES: Readonly<Record<string, string>> = {
  ENOSPC: "disk space",
  EDQUOT: "disk quota",
  EFBIG: "room under the limit on a file's size (ulimit -f)",
  EMFILE: "open files (ulimit -n)",
  ENFILE: "open files",
  ENOMEM: "memory",
};

/** Where the system refused because it has run out of something, the error that says so. That is no bug in anc. */
export function shortageBehind(error: unknown): AncError | null {
  const lacking = SHORTAGES[systemCode(error) ?? ""];
  if (!lacking) return null;
  const message = `This machine has run out of ${lacking}: ${messageOf(error)}. Make room, and run anc again.`;
  return new AncError("runtime", "out-of-resources", message);
}
