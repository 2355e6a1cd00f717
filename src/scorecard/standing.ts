import type { Group } from "../spec/principles.js";
import { summarize } from "./score.js";
import type { CheckResult } from "./types.js";

/** How a tool did on one principle. */
export interface Standing {
  passed: number;
  judged: number;
  /** The worst verdict; `skip` when nothing was judged. */
  status: "pass" | "warn" | "fail" | "skip";
}

export function standingOn(group: Group, results: readonly CheckResult[]): Standing {
  const { pass, warn, fail } = summarize(results.filter((result) => result.group === group));
  const status = fail > 0 ? "fail" : warn > 0 ? "warn" : pass > 0 ? "pass" : "skip";
  return { passed: pass, judged: pass + warn + fail, status };
}

/** "3/4", or a dash when nothing was judged. */
export function fractionOf({ passed, judged }: Standing): string {
  return judged === 0 ? "–" : `${passed}/${judged}`;
}
