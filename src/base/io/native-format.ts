import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { oneLine } from "../text/control.js";

/** Why a file cannot be started. `cause` completes "Cannot run FILE: ...", and `remedy` is a sentence. */
export interface StartProblem {
  cause: string;
  remedy: string;
  hint?: string;
}

const ELF_MAGIC = "7f454c46";
const MACH_O_MAGIC = /^(cffaedfe|cefaedfe|cafebabe|cafebabf)/;
const WINDOWS_MAGIC = "4d5a";
/** A portable executable that is also a shell script, so that it starts everywhere. */
const POLYGLOT_MAGIC = "MZqFpD";
const ELF_HEADER_BYTES = 64;
const ELF_PROGRAM_TYPES = [2, 3];
const ELF_LOADER_SEGMENT = 3;
/** The ELF machine numbers that each processor runs. */
const ELF_MACHINES: Record<string, number[]> = { x64: [62, 3], arm64: [183, 40], ia32: [3], arm: [40] };
const HANDLERS = "/proc/sys/fs/binfmt_misc";
const REBUILD = "Build or install it for this machine.";

/** Linux can be taught other formats, which is how emulators and WSL start foreign programs. */
function hasRegisteredHandler(head: Buffer): boolean {
  try {
    return readdirSync(HANDLERS)
      .filter((name) => name !== "register")
      .some((name) => {
        const entry = /^enabled[\s\S]*\noffset (\d+)\nmagic (\w+)(?:\nmask (\w+))?/.exec(
          readFileSync(join(HANDLERS, name), "utf8"),
        );
        if (!entry) return false;
        const mask = Buffer.from(entry[3] ?? "", "hex");
        return Buffer.from(entry[2] ?? "", "hex").every(
          (byte, index) => ((byte ^ (head[Number(entry[1]) + index] ?? 0)) & (mask[index] ?? 0xff)) === 0,
        );
      });
  } catch {
    return false;
  }
}

/** The dynamic loader that a 64-bit little-endian program asks for, where the head of its file shows it. */
function loaderOf(head: Buffer): string | null {
  if (head[4] !== 2) return null;
  const [table, entryBytes, entries] = [Number(head.readBigUInt64LE(32)), head.readUInt16LE(54), head.readUInt16LE(56)];
  for (let index = 0, at = table; index < entries && at + 40 <= head.length; index++, at += entryBytes) {
    if (head.readUInt32LE(at) !== ELF_LOADER_SEGMENT) continue;
    const start = Number(head.readBigUInt64LE(at + 8));
    const end = start + Number(head.readBigUInt64LE(at + 32));
    return end <= head.length ? head.toString("utf8", start, end).replace(/\0+$/, "") : null;
  }
  return null;
}

function elfFault(head: Buffer): StartProblem | null {
  if (process.platform === "darwin") return { cause: "it is a Linux program", remedy: REBUILD };
  const machines = ELF_MACHINES[process.arch];
  if (!machines) return null;
  if (
    head.length < ELF_HEADER_BYTES ||
    !ELF_PROGRAM_TYPES.includes(head[5] === 2 ? head.readUInt16BE(16) : head.readUInt16LE(16))
  ) {
    return { cause: "it is damaged, or is not a whole program", remedy: "Build or install it again." };
  }
  if (!machines.includes(head.readUInt16LE(18))) return { cause: "it is built for another processor", remedy: REBUILD };
  const loader = loaderOf(head);
  if (!loader || existsSync(loader)) return null;
  return { cause: `its loader, ${oneLine(loader, 200)}, is not installed`, remedy: REBUILD };
}

function builtInFault(head: Buffer): StartProblem | null {
  const magic = head.toString("hex", 0, 4);
  if (magic === ELF_MAGIC) return elfFault(head);
  if (MACH_O_MAGIC.test(magic)) {
    return process.platform === "darwin" ? null : { cause: "it is a macOS program or a Java class", remedy: REBUILD };
  }
  if (head.toString("latin1", 0, POLYGLOT_MAGIC.length) === POLYGLOT_MAGIC) return null;
  if (magic.startsWith(WINDOWS_MAGIC)) {
    return process.platform === "win32" ? null : { cause: "it is a Windows program", remedy: REBUILD };
  }
  return {
    cause: "it is neither a compiled program nor a script with a #! line",
    remedy: 'Point at the program or its project folder, or say how to start it, as in --run "python3 tool.py".',
  };
}

/** Null when this system can load a file that starts with these bytes. */
export function nativeFault(head: Buffer): StartProblem | null {
  const fault = builtInFault(head);
  return fault && hasRegisteredHandler(head) ? null : fault;
}
