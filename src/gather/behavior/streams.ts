import { record } from "../../interpret/cases/record.js";
import { outputOf } from "../../interpret/output/proof.js";
import { UNKNOWN_FLAG } from "../../interpret/output/rejection.js";
import { colorIn, MARKING_PAGER, openQuestionIn, wasPaged } from "../../interpret/output/terminal.js";
import type { Probe, RecordedRun, Run } from "../../model/run.js";
import type { GatherContext } from "../context.js";
import { bareProbe, onTerminal, withKeyboard } from "./probes.js";
import { askRoot } from "./root-help.js";

const HELP = ["--help"];

async function make(
  context: GatherContext,
  kind: string,
  probe: Probe,
  control: Run | null = null,
): Promise<RecordedRun> {
  return record(kind, await context.prober().run(probe), { control });
}

/** "Name: Hello" could be a prompt that met the end of its input, or plain output. An error message is neither. */
function mayHavePrompted(run: Run): boolean {
  const isMessage = /\b(?:error|fatal|usage|warn(?:ing)?|invalid|missing|required)\b/i;
  const lines = outputOf(run).split("\n").slice(0, 5);
  const looksLikeOne =
    openQuestionIn(run.stdout) !== null || lines.some((line) => /[?:>] /.test(line) && !isMessage.test(line));
  return run.ending === "exited" && looksLikeOne;
}

export async function surveyKeyboard(context: GatherContext): Promise<RecordedRun[]> {
  const [{ run: piped, page }, terminal] = await Promise.all([
    askRoot(context, []),
    context.prober().run(bareProbe("terminal")),
  ]);
  const isInDoubt = !page && (mayHavePrompted(terminal) || openQuestionIn(piped.stderr));
  return isInDoubt ? [await make(context, "keyboard", withKeyboard([]), piped)] : [];
}

/** The bare run, the help and a rejection. */
export async function surveyTerminal(context: GatherContext): Promise<RecordedRun[]> {
  const unpaged = async (args: string[]): Promise<RecordedRun> => {
    const run = await make(context, "terminal", onTerminal(args));
    // A tool may see that a pager is set and leave its colours out, so the marking pager proves nothing about them.
    return wasPaged(run) ? make(context, "terminal", onTerminal(args, { PAGER: "cat" })) : run;
  };
  return Promise.all([make(context, "terminal", bareProbe("terminal")), unpaged(HELP), unpaged([UNKNOWN_FLAG])]);
}

/** Under `NO_COLOR=1` and under `TERM=dumb`, where the help or a rejection had colour on a terminal. */
export async function surveyNoColor(context: GatherContext): Promise<RecordedRun[]> {
  const colored = (await surveyTerminal(context)).filter((run) => run.args.length > 0 && colorIn(run));
  const requests: Record<string, string>[] = [{ NO_COLOR: "1" }, { TERM: "dumb" }];
  return Promise.all(
    colored.flatMap((run) =>
      requests.map((env) => make(context, "no-color", onTerminal(run.args, { PAGER: "cat", ...env }), run)),
    ),
  );
}

/** A run that starts the pager on a terminal is made again through a pipe, and with an empty `PAGER`. */
export async function surveyPager(context: GatherContext): Promise<RecordedRun[]> {
  const terminal = await make(context, "pager", onTerminal(HELP));
  if (!wasPaged(terminal)) return [];
  const others = [{ args: HELP, env: { PAGER: MARKING_PAGER } }, onTerminal(HELP, { PAGER: "" })];
  return [terminal, ...(await Promise.all(others.map((probe) => make(context, "pager", probe))))];
}

export async function surveyClosedStdout(context: GatherContext): Promise<RecordedRun[]> {
  const [closed, { run }] = await Promise.all([
    context.prober().run({ args: HELP, streams: "closed-stdout" }),
    context.fact("help"),
  ]);
  return [record("closed-stdout", closed, { control: run })];
}

export async function surveyOpenStdin(context: GatherContext): Promise<RecordedRun[]> {
  const answers = await Promise.all([context.fact("help"), context.fact("version")]);
  return Promise.all(
    answers.map(({ run }) => make(context, "open-stdin", { args: run.args, streams: "open-stdin" }, run)),
  );
}
