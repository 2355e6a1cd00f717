import { findOrInstall } from "../accuracy/install.js";
import type { LabelledTool } from "../accuracy/labels.js";
import { runAnc } from "../accuracy/run-anc.js";
import type { Peer } from "./peer.js";

async function secondsOf(task: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await task();
  return (performance.now() - start) / 1000;
}

/** A row of the table in docs/accuracy.md. The three take turns after a warm-up, so that a drift hits them alike. */
export async function timingRow(tool: LabelledTool, peer: Peer, runs: number): Promise<string> {
  const { command } = tool;
  const { folder } = await findOrInstall(tool, () => console.error(`installing ${tool.package}`));
  const anc = (...args: string[]) => runAnc(["check", "--command", command, "--output", "json", ...args], folder);
  const tasks = [() => anc("--exercise", "off"), () => anc(), () => peer.check(command, folder)];
  const times = tasks.map((): number[] => []);
  await anc("--exercise", "off");
  for (let turn = 0; turn < runs; turn += 1) {
    for (const [index, task] of tasks.entries()) times[index]?.push(await secondsOf(task));
  }
  const [off = 0, exercised = 0, theirs = 0] = times.map((each) => each.sort((a, b) => a - b)[Math.floor(runs / 2)]);
  const figure = (seconds: number): string => `${seconds.toFixed(2)} s (${(seconds / theirs).toFixed(2)}x)`;
  return `| \`${command}\` | ${theirs.toFixed(2)} s | ${figure(off)} | ${figure(exercised)} |`;
}
