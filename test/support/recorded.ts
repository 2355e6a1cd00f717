import { judge } from "../../src/app/check/judge.js";
import { findCheck } from "../../src/checks/index.js";
import { createContext } from "../../src/gather/facts.js";
import { recordedProber } from "../../src/gather/recorded-prober.js";
import { DEFAULT_SETTINGS } from "../../src/model/settings.js";

/**
 * A program known only by its recorded answers, each under its arguments: the text on stdout, or a part of a run.
 * It rejects any other arguments. `answers` may also be a function of the probe. No process is started.
 */
export function recorded(answers, { name = "shelf", ...settings } = {}) {
  const calls = [];
  const prober = recordedProber([name], (probe) => {
    const line = probe.args.join(" ");
    calls.push(line);
    const answer = typeof answers === "function" ? answers(probe) : answers[line];
    if (answer === undefined) return { exitCode: 2, stderr: `error: unknown argument ${line}. Try ${name} --help.\n` };
    return typeof answer === "string" ? { stdout: answer } : answer;
  });
  const program = { name, binary: name, argv: [name], display: [name], folders: [], framework: null };
  const described = { kind: "command", path: null, command: name };
  const target = { described, name, program, programProblem: null, notices: [], project: null };
  const context = createContext(target, { ...DEFAULT_SETTINGS, ...settings }, prober, {});
  return {
    calls,
    context,
    tree: () => context.fact("tree"),
    resultOf: async (id) => (await judge(findCheck(id), context)).result,
  };
}
