import type { Probe, Run } from "../model/run.js";
import { describeProbe } from "./probe/describe.js";
import type { Prober } from "./probe/types.js";

/** What a probe showed when it was made. What is left out is as in a silent run that succeeded. */
export type Recording = (probe: Probe) => Partial<Run>;

/** Answers each probe from a recording, so that runs can be judged again with no process started. */
export function recordedProber(display: readonly string[], recording: Recording): Prober {
  const replay = (probe: Probe): Run => ({
    args: probe.args,
    streams: probe.streams ?? "pipes",
    command: describeProbe(display, probe),
    ...(probe.env && { env: probe.env }),
    ending: "exited",
    exitCode: 0,
    signal: null,
    stdout: "",
    stderr: "",
    changes: [],
    terminated: false,
    waitedOnTerminal: false,
    ...recording(probe),
  });
  return {
    sandbox: "none",
    started: 0,
    whyUnproven: async () => "The runs are replayed.",
    run: async (probe) => replay(probe),
    runInOneFolder: async (probes) => probes.map(replay),
    prepare: async (probes) => ({ runs: probes.map(replay), point: { id: 0 } }),
    close: async () => {},
  };
}
