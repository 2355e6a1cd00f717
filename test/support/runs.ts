import { invocationOf } from "../../src/interpret/cases/argv.js";

/**
 * A recorded run as plain data, for the pure functions that read one. What is left out is as in a silent run that
 * succeeded. `control` is given as the part in which it differs from such a run.
 */
export function runOf(kind, line, { path = [], origin = "synopsis", control, outcome, ...seen } = {}) {
  const args = line.split(" ").filter(Boolean);
  return {
    args,
    command: ["shelf", ...args].join(" "),
    streams: "pipes",
    ending: "exited",
    exitCode: 0,
    signal: null,
    stdout: "",
    stderr: "",
    changes: [],
    terminated: false,
    waitedOnTerminal: false,
    case: { kind, origin, invocation: invocationOf(args, path), world: {}, outcome },
    kind,
    origin,
    path,
    env: {},
    varied: null,
    control: control ? runOf("plain", line, { path, ...control }) : null,
    again: null,
    ...seen,
  };
}
