import { isAbsolute, resolve } from "node:path";
import { shellJoin } from "../../base/text/shell.js";
import type { Draft } from "../../checks/verdict.js";
import type { GatherContext } from "../../gather/context.js";
import { pastedFormOf } from "../../gather/probe/pasted.js";
import { shownPath } from "../../gather/target/program.js";
import { record } from "../../interpret/cases/record.js";
import { nodeAt } from "../../interpret/cases/roles.js";
import { storedCaseOf } from "../../interpret/faults/stored-case.js";
import { allNodes } from "../../interpret/tree/nodes.js";
import type { Facts } from "../../model/facts.js";
import type { Finding } from "../../model/scorecard.js";

/** As one would type them in the folder that anc was run in. */
export function targetWords({ settings: { path, command, run, bin, configFile } }: GatherContext): string[] {
  const shown = (file: string): string => shownPath(resolve(file), process.cwd(), true).replace(/^\.\/\.$/, ".");
  const near = (word: string): string => (isAbsolute(word) ? shown(word) : word);
  return [
    ...(command ? ["--command", near(command)] : [shown(path ?? ".")]),
    ...(run?.length ? ["--run", shellJoin(run.map(near))] : []),
    ...(bin ? ["--bin", bin] : []),
    ...(configFile ? ["--config", shown(configFile)] : []),
  ];
}

/** Gives each finding the case of its run, and the line that shows it again. */
export async function completed(
  drafts: readonly Draft[],
  { tree }: Partial<Facts>,
  context: GatherContext,
): Promise<Finding[]> {
  const { program, project } = context.target;
  const pasted = program && drafts.some(({ run }) => run) && pastedFormOf(program, project?.root, targetWords(context));
  const rootHelp = pasted ? [tree?.root.run ?? (await context.fact("help")).run] : [];
  const pages = pasted && tree ? allNodes(tree).flatMap(({ page, run }) => (page && run) || []) : [];
  return drafts.map(
    ({
      id,
      command,
      message,
      contradicts_help,
      run,
      ran = run?.command,
      ignored,
      excerpt,
      since,
      harm,
      fix,
      cause,
      also_in,
    }) => {
      const known = {
        id,
        command,
        message,
        contradicts_help,
        ...(since && { since }),
        ...(cause && { cause }),
        ...(also_in && { also_in }),
        ...(harm && { harm }),
        ...(fix && { fix }),
      };
      if (!run || !pasted) return { ...known, ran: null, reproduce: null, case: null };
      const path = command?.split(" ") ?? [];
      const node = tree && nodeAt(tree, path);
      const own = node?.page && node.run ? [node.run] : [];
      const recorded = "case" in run ? run : record("survey", run, { path });
      const stored = storedCaseOf(recorded, { id, ignored }, [...own, ...rootHelp, ...pages], pasted);
      return { ...known, ran, ...(excerpt && { excerpt }), ...stored };
    },
  );
}
