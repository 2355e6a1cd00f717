import type { Case } from "../../model/case.js";
import type { RecordedRun, Run } from "../../model/run.js";
import { invocationOf } from "./argv.js";

/** The case of a run that the survey made, in an empty world. */
function caseOfRun(kind: string, { args, streams, env }: Run, path: readonly string[]): Case {
  const invocation = invocationOf(args, path);
  return { kind, origin: "survey", invocation, world: {}, streams: streams === "pipes" ? undefined : streams, env };
}

/** A run of the survey, for the list that checks read. */
export function record(
  kind: string,
  run: Run,
  { path = [], varied = null, control = null }: Partial<Pick<RecordedRun, "path" | "varied" | "control">> = {},
): RecordedRun {
  const made = {
    ...caseOfRun(kind, run, path),
    varied: varied ?? undefined,
    control: control ? caseOfRun("control", control, path) : undefined,
  };
  return { env: {}, ...run, case: made, kind, origin: "survey", path, varied, control, again: null };
}
