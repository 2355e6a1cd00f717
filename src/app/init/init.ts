import { join, relative, resolve } from "node:path";
import { AncError } from "../../base/errors.js";
import { isInside, landingOf } from "../../base/io/paths.js";
import { foldersUpToRepository } from "../../base/io/repository.js";
import { isFile, isPresent, pathWithin } from "../../base/io/stat.js";
import { assertWritable, writeWhole } from "../../base/io/write-whole.js";
import { shellJoin } from "../../base/text/shell.js";
import { resolveTarget } from "../../gather/target/resolve.js";
import type { RunHooks } from "../../model/run.js";
import type { Scorecard } from "../../model/scorecard.js";
import type { Settings } from "../../model/settings.js";
import type { Program, Target } from "../../model/target.js";
import { renderSnapshot } from "../../report/compat/snapshot.js";
import { renderScorecard } from "../../report/json.js";
import { readScorecard } from "../../scorecard/read.js";
import { runCheck } from "../check/run-check.js";
import { snapshotOf } from "../compat/snapshot.js";
import type { Values } from "../settings/keys.js";
import { PROJECT_CONFIG } from "../settings/load.js";
import { shareOut } from "./chosen.js";
import { configText } from "./config-text.js";
import { type Host, hostOf, jobFileFor } from "./host.js";
import { BASELINE_FILE, type Job, SNAPSHOT_FILE } from "./job.js";
import { sourceFor } from "./source.js";

interface InitRequest {
  settings: Settings;
  /** What the flags alone set. */
  typed: Values;
  /** Absent: the one that the repository uses. */
  ci?: Host | "none";
  /** Absent: where this anc came from. */
  ancSource?: string;
  dryRun: boolean;
  hooks: RunHooks;
}

export interface InitOutcome {
  program: Program;
  ci: Host | "none";
  /** Paths start from the current folder. */
  files: { path: string; status: "written" | "planned" | "kept" }[];
  /** Null in a dry run that found none. */
  baseline: Scorecard | null;
  /** What is left for the user to do, one sentence each. */
  todo: string[];
}

async function findProgram(settings: Settings, path: string): Promise<Target & { program: Program }> {
  if (isFile(path)) {
    const message = `anc init takes a project's folder, and ${path} is a file. Name the program with --run.`;
    throw new AncError("usage", "not-a-project", message, shellJoin(["anc", "init", "--run", path]));
  }
  const { program, ...target } = await resolveTarget(settings);
  if (program) return { ...target, program };
  const { id = "no-program", message = "No program was found.", fix = "" } = target.programProblem ?? {};
  throw new AncError("runtime", id, `${message} ${fix}`.trim());
}

/** The project may be someone else's, with a link where a folder should be. */
function assertMayCreate(file: string, repository: string): void {
  if (!isInside(repository, landingOf(file))) {
    throw new AncError("runtime", "write-failed", `Cannot write ${file}: a link leads out of the repository.`);
  }
  assertWritable(file);
}

function dependsOnAnc({ project }: Target): boolean {
  const dependencies = project?.manifests.packages.flatMap((each) => each.dependencies) ?? [];
  return dependencies.some(({ name, language }) => name === "anc" && language === "typescript");
}

/** Writes whichever of the config, the baseline, the snapshot and the CI job are missing. A dry run also runs nothing. */
export async function initProject({ typed, dryRun, hooks, ...request }: InitRequest): Promise<InitOutcome> {
  const path = request.settings.path ?? ".";
  // As the job will have it: `anc check .` sets a config's `command` aside.
  const settings = { ...request.settings, path, command: null };
  const source = await sourceFor(request.ancSource);
  const target = await findProgram(settings, path);
  const root = landingOf(resolve(path));
  const repository = foldersUpToRepository(root)?.at(-1) ?? root;
  const folder = pathWithin(repository, root) ?? ".";
  const name = folder === "." ? "anc" : `anc-${folder.replace(/[^\w-]+/g, "-")}`;
  const ci = request.ci ?? (await hostOf(repository));
  const jobFile = ci === "none" ? null : await jobFileFor(ci, repository, name);

  const [configPath, baselinePath, snapshotPath] = [PROJECT_CONFIG, BASELINE_FILE, SNAPSHOT_FILE].map((file) =>
    join(root, file),
  ) as [string, string, string];
  const jobPath = jobFile && join(repository, jobFile.path);
  const paths = [configPath, baselinePath, snapshotPath, ...(jobPath ? [jobPath] : [])];
  const missing = paths.filter((file) => !isPresent(file));
  for (const file of missing) assertMayCreate(file, repository);

  const { file: chosen, flags } = shareOut(typed, root, !missing.includes(configPath));
  const record = async (): Promise<Scorecard | null> =>
    dryRun ? null : (await runCheck(settings, ["check", ".", ...flags], hooks)).scorecard;
  const baseline = await (missing.includes(baselinePath) ? record() : readScorecard(baselinePath));
  const job: Job = {
    name,
    folder,
    language: target.project?.manifests.packages[0]?.language ?? null,
    build: target.program.build ?? null,
    dependsOnAnc: dependsOnAnc(target),
    source,
    exercises: (baseline?.run.exercise.run ?? 0) > 0,
    flags,
  };
  if (baseline && !dryRun) {
    // A job with no sandbox could not run a snapshot's cases.
    const canRun = job.exercises && baseline.run.sandbox !== "none";
    const recording = canRun ? settings : { ...settings, exercise: "off" as const };
    const snapshot = missing.includes(snapshotPath) ? renderSnapshot(await snapshotOf(recording, hooks)) : "";
    const contents = [configText(target.program, chosen), renderScorecard(baseline), snapshot, jobFile?.render(job)];
    for (const file of missing) await writeWhole(file, contents[paths.indexOf(file)] ?? "");
  }

  const isNewJob = missing.includes(jobPath ?? "");
  const todo = [
    jobFile?.todo,
    jobPath &&
      !isNewJob &&
      missing.includes(snapshotPath) &&
      `To stop breaking changes, add --snapshot ${SNAPSHOT_FILE} to the job's anc check.`,
    isNewJob &&
      !job.dependsOnAnc &&
      !source &&
      "Set the CI variable ANC_REPOSITORY to anc's git URL. Pull requests from forks get no variables; for those, remove the job and run anc init --anc-source URL.",
    isNewJob && job.build === null && "If the program must be built or installed, add that step to the job.",
  ];
  return {
    program: target.program,
    ci,
    files: paths.map((file) => ({
      path: relative(process.cwd(), file),
      status: !missing.includes(file) ? "kept" : dryRun ? "planned" : "written",
    })),
    baseline,
    todo: todo.flatMap((sentence) => sentence || []),
  };
}
