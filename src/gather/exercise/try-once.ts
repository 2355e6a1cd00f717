import { AncError } from "../../base/errors.js";
import { invocationIn, invocationOf } from "../../interpret/cases/argv.js";
import { once } from "../../interpret/cases/reach.js";
import { isCredential } from "../../interpret/output/credential.js";
import { layerOver, withServer } from "../../interpret/server/access.js";
import { withCredentials } from "../../interpret/server/contact.js";
import type { Start } from "../../interpret/server/try-line.js";
import type { Case, World } from "../../model/case.js";
import type { RecordedRun } from "../../model/run.js";
import type { Serving } from "../../model/server.js";
import type { GatherContext } from "../context.js";
import { worldOf } from "./declared.js";
import { DeclaredFiles } from "./declared-files.js";
import { caseRunner } from "./run-case.js";
import { Runner } from "./runner.js";

/** The one run that the user asks for. */
export interface Attempt extends Serving {
  args: readonly string[];
  env: Readonly<Record<string, string>>;
  start?: Start;
}

/** Makes the run with the stand-in server, in a proven sandbox and nowhere else. */
export async function tryOnce(
  context: GatherContext,
  { args, env, start, ports, answer, after }: Attempt,
): Promise<RecordedRun> {
  const { settings, prober } = context;
  const problem = await prober().whyUnproven();
  if (problem !== null)
    throw new AncError("runtime", "sandbox-unavailable", `anc try runs a program only in a sandbox. ${problem}`);
  const declared = new DeclaredFiles(context);
  // A finding's line has all that its run had, and reading the help of a large tool takes a while.
  const isWhole = start !== undefined || [...args, ...Object.values(env)].some(isCredential);
  const tree = isWhole && !(settings.world && !start) ? null : await context.fact("tree");
  const below: World =
    start?.world ?? (tree && !start ? layerOver(worldOf(settings.world ?? {}, {}, tree, declared)) : {});
  const given: Case = {
    kind: "plain",
    origin: "declared",
    invocation: { ...(tree ? invocationIn(tree, args) : invocationOf(args, [])), project: start?.project },
    world: { ...below, env: { ...below.env, ...env }, server: { ports } },
    stdin: start?.stdin,
    answer,
    after,
  };
  const made = withServer(given) ?? given;
  const runs = await new Runner(caseRunner(prober(), declared)).run([
    tree && !isWhole ? withCredentials(made, tree) : once(made),
  ]);
  const run = runs.at(-1) as RecordedRun;
  if (run.hindrance === "no-server") throw new AncError("runtime", "stand-in-unavailable", run.stderr);
  return run;
}
