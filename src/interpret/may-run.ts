import type { CommandNode } from "../model/help.js";
import type { Settings } from "../model/settings.js";
import { type Conduct, conductOf } from "./tree/conduct.js";
import { isUnder } from "./tree/skips.js";

/** What the user allows, and whether a sandbox is proven to hold what a command does. */
export interface Leeway extends Pick<Settings, "exercise" | "skipCommands"> {
  proven: boolean;
}

/**
 * How sure it is that a command will answer a request for help rather than do its work.
 * - `untested`: nothing says that it will.
 * - `last-resort`: as `untested`, but the tool has no more harmless command to try.
 * - `likely`: the root's page says that its commands do, or one was seen to.
 * - `sure`: the commands beside it were seen to, or the request goes to a `help` command.
 */
export type HelpOutlook = "untested" | "last-resort" | "likely" | "sure";

export type Request =
  | { kind: "help"; outlook: HelpOutlook }
  /** `parserStops`: the root was seen to stop at an unknown flag. */
  | { kind: "bad-flag"; parserStops: boolean }
  | { kind: "bad-value" }
  | { kind: "exercise" };

const TOO_RISKY_TO_ASK: Readonly<Record<HelpOutlook, readonly Conduct[]>> = {
  untested: ["writes", "keeps-running", "reaches-out", "destroys"],
  "last-resort": ["reaches-out", "destroys"],
  likely: ["destroys"],
  sure: [],
};

/** Whether anc may make a run of that kind on the command. Declared probes and the bare root are always run. */
export function mayRun(request: Request, node: CommandNode, leeway: Leeway): boolean {
  const skipped = leeway.skipCommands.some((name) => isUnder(name, node));
  if (leeway.proven && leeway.exercise === "auto" && !skipped) return true;
  const isRoot = node.path.length === 0;
  const conduct = conductOf(node);
  if (request.kind === "help") return isRoot || !TOO_RISKY_TO_ASK[request.outlook].includes(conduct);
  if (skipped) return false;
  switch (request.kind) {
    case "bad-flag":
      return isRoot || conduct === "reads" || (conduct === "unknown" && node.page !== null && request.parserStops);
    case "bad-value":
      return isRoot || conduct === "reads";
    case "exercise":
      return leeway.exercise === "reads" && conduct === "reads";
  }
}
