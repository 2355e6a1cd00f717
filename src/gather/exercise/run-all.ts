import { distinctBy } from "../../base/group-by.js";
import { setUp } from "../../interpret/cases/seed.js";
import type { Leeway } from "../../interpret/may-run.js";
import { layerOver, withServer } from "../../interpret/server/access.js";
import type { Exercise } from "../../model/behavior.js";
import type { Case } from "../../model/case.js";
import type { CommandNode } from "../../model/help.js";
import type { ExerciseSummary } from "../../model/scorecard.js";
import type { DeclaredProbe } from "../../model/setting-tables.js";
import type { GatherContext } from "../context.js";
import { exerciseCommands } from "./commands.js";
import { caseOfProbe, runProbes, worldOf } from "./declared.js";
import { DeclaredFiles } from "./declared-files.js";
import { sharedCaseRunner } from "./run-case.js";
import { Runner } from "./runner.js";

/** How many times `--max-runs` the stand-in server's runs may take. Each command meets nine failures. */
const SERVER_BUDGET = 2;

const WITHHELD = `The "env", "home" and "setup" of a project's own config apply only in a sandbox, so the probes that need them are not run.`;

/** The runs of the declared world's set-up, then of the declared probes, and then of the commands. */
export async function runAll(
  context: GatherContext,
  commands: readonly CommandNode[],
  leeway: Leeway,
): Promise<Pick<Exercise, "runs" | "leftOut" | "groundwork"> & Pick<ExerciseSummary, "flags" | "pairs">> {
  const { settings, prober } = context;
  const tree = await context.fact("tree");
  const declared = new DeclaredFiles(context);
  const shared = settings.world ?? {};
  const isWithheld =
    [shared, ...settings.probes].some(({ untrusted }) => untrusted) && (await prober().whyUnproven()) !== null;
  if (isWithheld) context.notify(WITHHELD);
  const world = worldOf(isWithheld && shared.untrusted ? { files: shared.files } : shared, {}, tree, declared);
  // Only a sandbox keeps a network probe off the network.
  const mayRun = ({ kind, untrusted }: DeclaredProbe): boolean =>
    (kind !== "network" || prober().sandbox !== "none") && !(isWithheld && (untrusted || shared.untrusted));
  const isServed = ({ origin, answer }: Case): boolean =>
    answer !== undefined || (declared.hasServer && origin !== "network" && origin !== "long-running");
  const probes = settings.probes
    .filter(mayRun)
    .map((probe) => caseOfProbe(probe, worldOf(probe, world, tree, declared), tree, declared))
    .map((made) => (isServed(made) ? (withServer({ ...made, world: layerOver(made.world) }) ?? made) : made));
  if (settings.jsonProbe?.length)
    probes.push({ ...caseOfProbe({ kind: "read", args: settings.jsonProbe }, world, tree, declared), kind: "json" });

  const runCase = sharedCaseRunner(context);
  const [own, budgeted] = [new Runner(runCase), new Runner(runCase, settings.maxRuns)];
  const server = new Runner(runCase, settings.maxRuns * SERVER_BUDGET);
  await own.run([...(commands.length > 0 ? [world] : []), ...probes.map((probe) => probe.world)].map(setUp));
  const probed = runProbes(context, own, world, probes, leeway.proven && leeway.exercise === "auto").then(
    () => own.runs,
  );
  const [, shares] = await Promise.all([
    probed,
    commands.length > 0 ? exerciseCommands(context, { local: budgeted, server }, world, commands, leeway, probed) : {},
  ]);
  // Worlds that start alike share the runs of their set-up.
  const setUps = distinctBy(
    own.runs.filter(({ kind }) => kind === "set-up"),
    (run) => JSON.stringify(run.case),
  );
  const runs = [...setUps, ...own.runs.filter(({ kind }) => kind !== "set-up"), ...budgeted.runs, ...server.runs];
  return { runs, leftOut: [...budgeted.notRun, ...server.notRun], ...shares };
}
