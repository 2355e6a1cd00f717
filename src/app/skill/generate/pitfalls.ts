import type { Scorecard } from "../../../model/scorecard.js";
import { spans } from "./text.js";

/** What a miss or a piece of advice means for an agent that has to use the tool as it is. The worst come first. */
const PITFALLS: Record<string, string> = {
  "p1-non-interactive":
    "It can prompt or take over the terminal, as it may with no arguments. Never run it bare, and set a time limit.",
  "p1-flag-existence": "It can prompt, and no flag turns that off. Give every answer as an argument.",
  "waits-on-stdin": "It waits on an open stdin, even for help. Always redirect stdin.",
  "p4-bad-args":
    "An unknown flag is not cleanly refused. Check spellings in the references, and do not take exit 0 as proof.",
  "p5-read-write-distinction": "A command's name may not show that it writes. Read its summary first.",
  "p5-idempotency": "A write is not safe to repeat. Look at the state before you retry one.",
  "truncated-when-piped": "Output can be cut short in a pipe. Redirect it to a file, then read the file.",
  "json-wrapped": "JSON is wrapped to the screen's width, which breaks it. Set `COLUMNS=10000`.",
  "p1-secret-non-leaky-path": "A secret passed as a flag shows in process lists and logs. Never print such a command.",
  "p1-headless-auth-behavioral": "Logging in needs a browser. Ask the user to log in.",
  "p6-no-pager-behavioral": "It can start a pager. Set `PAGER=cat`.",
  "p2-stderr-diagnostics": "Errors can go to stdout. Check the exit code before you parse the output.",
  "p4-json-error-output": "Usage errors are plain text, also in JSON mode. Check the exit code before you parse.",
  "p2-structured-exit-codes": "Bad usage has no exit code of its own. Read the message to tell it from a failure.",
  "p6-no-color-behavioral": "Output can hold colour codes where none were wanted. Strip them before you parse it.",
  "p6-sigpipe": "It reports a crash when its reader closes early, as `head` does. Save the output to a file instead.",
  "p6-global-flags-behavioral": "Some global flags work only before the subcommand. Put them first.",
  "p7-limit": "Some lists have no limit flag. Narrow the query, or save the output to a file.",
  "p7-auto-verbosity": "Progress output reaches pipes. Keep stderr apart from stdout.",
  "p7-timeout-behavioral": "It can run long and has no timeout flag. Set a time limit yourself.",
  "p6-sigterm-behavioral":
    "It does not end cleanly on SIGTERM. After you stop it, look for leftover processes and files.",
  "help-side-effects": "Even a help or version run writes a file in the working folder.",
  "help-too-long": "Its help is long. Search the references instead of printing it.",
  "stale-example": "Some examples in its help use commands or flags that it does not list; they are left out here.",
};

/** The same for the kinds of fault that only an exercised command shows. */
const FAULTS: Record<string, string> = {
  "dry-run-writes": "A dry run writes all the same. Work on a copy",
  "error-exits-zero": "An error can end in exit 0. Read the output too",
  "unknown-flag-accepted": "An unknown flag ends in exit 0. Check spellings in the references",
  "unknown-command-accepted": "An unknown command ends in exit 0. Check spellings in the references",
  "missing-file-accepted": "A file that is not there ends in exit 0. Check that it exists first",
  "missing-config-ignored": "A settings file that is not there is passed over. Check that it exists first",
  "prompts-despite-flag": "It prompts on a terminal despite its flag. Close stdin",
  "flag-refused": "The help lists a flag that is refused",
  "error-not-json": "A failure is plain text, also in JSON mode. Check the exit code before you parse",
  "stack-trace": "Bad input can end in a stack trace. Its last line has the cause",
};

const NAMES_ROOM = 60;

function faultsIn({ results, run }: Scorecard): string[] {
  const findings = run.exercise.run > 0 ? results.flatMap((result) => result.findings) : [];
  return Object.entries(FAULTS).flatMap(([kind, pitfall]) => {
    const found = findings.filter(({ id }) => id === kind);
    const commands = [...new Set(found.flatMap(({ command }) => command ?? []))];
    return found.length > 0
      ? `${pitfall}${commands.length > 0 ? ` (seen in ${spans(commands, NAMES_ROOM)})` : ""}.`
      : [];
  });
}

export function pitfallsOf(scorecard: Scorecard): string[] {
  const { results, advice } = scorecard;
  const misses = results.filter(({ status }) => status === "fail" || status === "warn");
  const found = new Set([...misses, ...advice].map(({ id }) => id));
  // That check has many kinds of fault, and the runs tell them apart.
  if (scorecard.run.exercise.run > 0) found.delete("p4-bad-args");
  // With no JSON mode there is nothing to warn of; a miss at high confidence comes from a run.
  const brokenJson = misses.some(({ id, confidence }) => id === "p2-json-output" && confidence === "high");
  return [
    ...(brokenJson ? ["Its JSON mode can print other text on stdout too. Do not assume that the output parses."] : []),
    ...faultsIn(scorecard),
    ...Object.entries(PITFALLS).flatMap(([id, pitfall]) => (found.has(id) ? [pitfall] : [])),
  ];
}
