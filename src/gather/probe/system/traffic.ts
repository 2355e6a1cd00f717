import { readProc } from "./proc.js";

/** A packet with no route, a refused connection, and a datagram that nothing took, as a look-up of a name ends. */
const DEAD_ENDS = ["OutNoRoutes", "AttemptFails", "NoPorts"];

/** Whether anything in the process's network has tried to reach what is not there. */
export function metDeadEnd(pid: number): boolean {
  // Each protocol has a line of names, and then one of counts.
  const rows = readProc(`${pid}/net/snmp`)
    .split("\n")
    .map((line) => line.split(" "));
  return rows.some((names, row) =>
    names.some((name, at) => DEAD_ENDS.includes(name) && Number(rows[row + 1]?.[at]) > 0),
  );
}
