import { asksForInput, awaitsAnswer, entersFullScreen, MARKING_PAGER } from "../../interpret/output/terminal.js";
import type { Probe } from "../../model/run.js";
import type { Streams } from "../../model/streams.js";

/** On a terminal, with a pager that shows that it ran and waits for nobody. */
export function onTerminal(args: readonly string[], env: Probe["env"] = {}): Probe {
  return { args, streams: "terminal", env: { PAGER: MARKING_PAGER, ...env }, stopWhen: entersFullScreen };
}

/** The program with no arguments. */
export function bareProbe(streams: Extract<Streams, "pipes" | "terminal">): Probe {
  return { ...(streams === "pipes" ? { args: [] } : onTerminal([])), stopWhen: asksForInput };
}

/** With the terminal as stdin too, where a real prompt waits for its answer. */
export function withKeyboard(args: readonly string[]): Probe {
  return { ...onTerminal(args), streams: "full-terminal", stopWhen: awaitsAnswer };
}
