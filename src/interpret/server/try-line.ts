import { shellJoin } from "../../base/text/shell.js";
import type { Case, Sample, World } from "../../model/case.js";
import type { Pasted } from "../../model/target.js";
import { samplesOf, toArgv } from "../cases/argv.js";

/** What `anc try --start` takes: all that a run starts from, other than its variables and its ports. */
export interface Start {
  world?: World;
  project?: readonly Sample[];
  stdin?: string;
}

/** The call of `anc try` that makes the case's run. */
export function toTryLine(
  { world, invocation, stdin = invocation.stdin, env, answer = invocation.answer, after }: Case,
  { target }: Pasted,
): string {
  const { env: variables, server, ...rest } = world;
  const samples = samplesOf(invocation, world.setup);
  const start: Start = {
    ...(Object.values(rest).some((part) => part !== undefined) && { world: rest }),
    ...(samples.length > 0 && { project: samples }),
    ...(stdin !== undefined && { stdin }),
  };
  return shellJoin([
    ...["anc", "try", ...target],
    ...(answer === undefined ? [] : ["--answer", typeof answer === "string" ? answer : JSON.stringify(answer)]),
    ...(after ? ["--after", String(after)] : []),
    ...Object.entries({ ...variables, ...env }).flatMap(([name, value]) => ["--env", `${name}=${value}`]),
    ...(server?.ports ?? []).flatMap((port) => ["--port", String(port)]),
    ...(Object.keys(start).length > 0 ? ["--start", JSON.stringify(start)] : []),
    ...["--", ...toArgv(invocation)],
  ]);
}
