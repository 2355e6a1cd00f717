import { memoized } from "../../base/memoized.js";
import type { CommandTree } from "../../model/help.js";
import type { RecordedRun, Run } from "../../model/run.js";
import { pageOf } from "../help/answer.js";
import type { Visit } from "../output/prompts.js";
import { outputOf } from "../output/proof.js";

export const VISIT_KINDS = ["plain", "terminal", "keyboard"] as const;

const printedHelp = memoized((run: Run): boolean => pageOf(run, { tool: run.command, path: [] }) !== null);

export function visitsIn({ root }: CommandTree, runs: readonly RecordedRun[]): Visit[] {
  const visited = runs.filter(({ origin }) => origin === "survey" || origin === "read");
  return visited
    .filter(({ kind }) => kind === "plain")
    .flatMap((piped) => {
      const sibling = (kind: string): Run | undefined =>
        visited.find(
          (run) => run.kind === kind && run.origin === piped.origin && run.args.join() === piped.args.join(),
        );
      const terminal = sibling("terminal");
      const isRootPage = root.page !== null && outputOf(piped) === outputOf(root.run ?? piped);
      const isHelp = piped.origin === "survey" && (isRootPage || printedHelp(piped));
      return terminal ? [{ piped, terminal, keyboard: sibling("keyboard") ?? null, isHelp }] : [];
    });
}
