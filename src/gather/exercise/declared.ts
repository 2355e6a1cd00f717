import { basename, relative } from "node:path";
import { isFolder } from "../../base/io/stat.js";
import { wasReached } from "../../interpret/cases/reached.js";
import { commandOf } from "../../interpret/tree/nodes.js";
import type { CommandTree } from "../../model/help.js";
import type { RecordedRun, RunKind } from "../../model/run.js";
import type { DeclaredProbe, ProbeKind } from "../../model/settings.js";
import type { GatherContext } from "../context.js";
import type { Subject } from "./reach.js";
import { Session, type Task } from "./session.js";
import { type Ground, groundWithFiles } from "./stage.js";
import { emptyState } from "./state.js";
import { TRIAL_ALLOWANCE, TRIALS, tasksOf, wantedAmong } from "./trials.js";

function groundOf({ target }: GatherContext, { files }: DeclaredProbe): Ground {
  const shown = files && (target.project ? relative(target.project.root, files) : basename(files));
  return groundWithFiles(files, files && isFolder(files) ? `${shown}/.` : (shown ?? ""));
}

function plainTask(context: GatherContext, tree: CommandTree, probe: DeclaredProbe, kind: RunKind): Task<Subject> {
  const invocation = { args: probe.args, origin: probe.kind, inputs: [], project: [] };
  const setting = { node: commandOf(tree, probe.args), invocation, ground: groundOf(context, probe) };
  return async (stage) => {
    const plain = await stage.make({ ...setting, kind, terminate: probe.kind === "long-running" });
    return { ...setting, plain, reached: wasReached(plain) };
  };
}

/** The user vouches for these, so they are outside the budget. In a proven sandbox every trial that fits is made on them. */
export async function runDeclared(context: GatherContext, everyTrial: boolean): Promise<RecordedRun[]> {
  const { probes, jsonProbe } = context.settings;
  if (probes.length === 0 && !jsonProbe?.length) return [];
  const [tree, prober] = [await context.fact("tree"), context.prober()];
  // Only a sandbox keeps a network probe off the network.
  const allowed = probes.filter(({ kind }) => kind !== "network" || prober.sandbox !== "none");
  // The user may have declared how to call a schema command that needs an argument.
  const printsSchema = ({ kind, args }: DeclaredProbe): boolean =>
    kind === "read" && args.some((word) => /^(?:--)?schemas?$/.test(word));
  const session = new Session(prober, tree, Number.POSITIVE_INFINITY);
  const subjects = await session.perform(
    allowed.map((probe) => plainTask(context, tree, probe, "plain")),
    1,
    1,
  );
  const others = [
    ...allowed.filter(printsSchema).map((probe) => plainTask(context, tree, probe, "schema")),
    ...(jsonProbe?.length ? [plainTask(context, tree, { kind: "read", args: jsonProbe }, "json")] : []),
  ];
  const surroundings = { tree, state: emptyState(), proven: everyTrial };
  const trials = subjects.flatMap((subject) => {
    const kind = subject?.invocation.origin as ProbeKind;
    const fitting = wantedAmong(TRIALS, context.wanted).filter(
      ({ declared }) => everyTrial || declared?.includes(kind),
    );
    return subject ? tasksOf(fitting, [subject], surroundings).flat() : [];
  });
  await session.perform([...others, ...trials], TRIAL_ALLOWANCE, 1);
  await session.confirm(1);
  return session.runs;
}
