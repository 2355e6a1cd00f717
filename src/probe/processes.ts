import { readdirSync, readFileSync, readlinkSync } from "node:fs";
import { attempt } from "./attempt.js";

/** /proc counts CPU time in hundredths of a second on every architecture that Node runs on. */
const CLOCK_TICK_MS = 10;

export interface ProcessInfo {
  pid: number;
  parent: number;
  session: number;
  state: string;
  /** With that of the children it has waited for. */
  cpuMs: number;
}

export function readProc(path: string): string {
  return attempt(() => readFileSync(`/proc/${path}`, "utf8")) ?? "";
}

/** The numbered entries of a folder in /proc; none on a system without it. */
export function listProc(path: string): number[] {
  return (attempt(() => readdirSync(`/proc/${path}`)) ?? []).map(Number).filter(Number.isInteger);
}

function statFields(path: string): string[] {
  const stat = readProc(`${path}/stat`);
  return stat.slice(stat.lastIndexOf(")") + 2).split(" ");
}

function infoOf(pid: number): ProcessInfo | null {
  const fields = statFields(String(pid));
  const [state, parent, , session] = fields;
  if (!state) return null;
  const ticks = fields.slice(11, 15).reduce((sum, field) => sum + Number(field), 0);
  return { pid, parent: Number(parent), session: Number(session), state, cpuMs: ticks * CLOCK_TICK_MS };
}

/** Whether a thread is on a CPU, queued for one, or waiting for the disk. */
export function isWorking({ pid }: ProcessInfo): boolean {
  return listProc(`${pid}/task`).some((thread) => /[RD]/.test(statFields(`${pid}/task/${thread}`)[0] ?? ""));
}

/** A negative `pid` names a process group. */
export function sendSignal(pid: number, signal: NodeJS.Signals): void {
  attempt(() => process.kill(pid, signal));
}

/** A daemon has left its parent and its session, but still has the probe's variables, folder or streams. */
function bearsTraceOf(folder: string, pid: number): boolean {
  const inside = `${folder}/`;
  const linksInside = (link: string) => attempt(() => readlinkSync(`/proc/${pid}/${link}`))?.startsWith(inside);
  return readProc(`${pid}/environ`).includes(`=${inside}`) || ["cwd", "fd/1", "fd/2"].some(linksInside);
}

/** Lists the processes that descend from the session leader `root`. */
export type Family = (root: number) => ProcessInfo[];

/** Call it before the probe starts: what runs already is never taken for one of the probe's processes. */
export function watchFamily(folder: string): Family {
  const strangers = new Set(listProc(""));
  const members = new Set<number>();
  return (root) => {
    const listed = listProc("").filter((pid) => !strangers.has(pid));
    const present = new Map(listed.flatMap((pid) => infoOf(pid) ?? []).map((info) => [info.pid, info]));
    for (const pid of members) if (!present.has(pid)) members.delete(pid);

    const belongs = (info: ProcessInfo | undefined): boolean => {
      if (!info || strangers.has(info.pid)) return false;
      const { pid, session, parent } = info;
      const related =
        members.has(pid) ||
        pid === root ||
        session === root ||
        members.has(session) ||
        belongs(present.get(parent)) ||
        bearsTraceOf(folder, pid);
      // In the middle of an exec a process shows no variables, so it is looked at again.
      if (related) members.add(pid);
      else if (info.state === "S") strangers.add(pid);
      return related;
    };
    return [...present.values()].filter(belongs);
  };
}
