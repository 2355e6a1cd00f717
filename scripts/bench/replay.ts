import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { basename, delimiter, join } from "node:path";
import { shellJoin } from "../../src/base/text/shell.js";
import type { Task } from "./measure.js";
import { lazily } from "./row.js";

/** A run that is still going by then serves or waits. Replayed, it gets the second that anc gives a server. */
const HANGING_MS = 5000;

interface Recorded {
  /** The sandbox's options, and the program's words. */
  sandbox: string[];
  program: string[];
  variables: string[];
  /** A copy of its folders as it found them. */
  folders: string;
}

/** Stands in for bwrap, and notes how each probe is started. */
function recorder(bwrap: string, runs: string): string {
  return `#!/bin/sh
case "$*" in *anc-launcher*)
  run=$(mktemp -d ${shellJoin([join(runs, "XXXXXX")])})
  printf '%s\\0' "$@" >"$run/words"; env -0 >"$run/variables"; cp -a .. "$run/folders"
esac
exec ${shellJoin([bwrap])} "$@"
`;
}

function record(check: Task, bwrap: string, folder: string): Recorded[] {
  const [bin, runs] = [join(folder, "bin"), join(folder, "runs")];
  for (const path of [bin, runs]) mkdirSync(path);
  writeFileSync(join(bin, "bwrap"), recorder(bwrap, runs), { mode: 0o755 });
  const [file = "", ...args] = check.argv();
  const env = { ...process.env, PATH: bin + delimiter + process.env.PATH };
  const { stdout } = spawnSync(file, args, { cwd: folder, env, encoding: "utf8", maxBuffer: Number.POSITIVE_INFINITY });
  const { probes } = JSON.parse(stdout).run;
  const names = readdirSync(runs);
  if (names.length !== probes) throw new Error(`${names.length} of ${probes} runs were recorded in bubblewrap`);

  return names.map((name) => {
    const read = (part: string): string[] =>
      readFileSync(join(runs, name, part), "utf8")
        .split("\0")
        .slice(0, -1);
    const words = read("words");
    // anc's launcher stands between the first two, and the probe's own variables follow its name.
    const sandboxEnd = words.indexOf("--") + 1;
    const launcherEnd = words.indexOf("--", sandboxEnd);
    const program = words.slice(launcherEnd + 1);
    const ownVariables = words.slice(words.indexOf("anc-launcher", sandboxEnd) + 1, launcherEnd);
    const sandbox = words.slice(0, sandboxEnd);
    return {
      sandbox,
      program,
      variables: [...read("variables"), ...ownVariables],
      folders: join(runs, name, "folders"),
    };
  });
}

/** Writes a script that makes the run again, in a fresh copy of its folders. */
function stage(run: Recorded, starter: readonly string[], folder: string): string {
  const copy = mkdtempSync(join(folder, "copy-"));
  const [blank, script] = [join(copy, "blank"), join(copy, "run")];
  cpSync(run.folders, copy, { recursive: true, verbatimSymlinks: true });
  writeFileSync(blank, "");
  const sandbox = run.sandbox.map((word, index) => {
    const option = run.sandbox[index - 1];
    if (option === "--bind") return join(copy, basename(word));
    return option === "--ro-bind" && basename(word) === "blank" ? blank : word;
  });
  const command = shellJoin([...starter, ...sandbox, ...run.program]);
  writeFileSync(script, `export ${shellJoin(run.variables)}\nexec ${command} </dev/null >/dev/null 2>&1\n`);
  return script;
}

/**
 * Starts Node once, and then, from `xargs -P`, every run that `check` makes: the same words, variables, sandbox and
 * files, with none of anc's work. The output is dropped, and the copies are made before the clock starts.
 */
export function sameRuns(check: Task, bwrap: string, parent: string): Task {
  const prepared = lazily(() => {
    const folder = mkdtempSync(join(parent, "replay-"));
    const runs = record(check, bwrap, folder).map((run) => {
      const trial = spawnSync("/bin/sh", [stage(run, [bwrap], folder)], { env: {}, timeout: HANGING_MS });
      return { run, starter: trial.error ? ["timeout", "1", bwrap] : [bwrap] };
    });
    return { folder, runs };
  });
  return {
    argv() {
      const { folder, runs } = prepared();
      const list = join(folder, "scripts");
      writeFileSync(list, runs.map(({ run, starter }) => stage(run, starter, folder)).join("\0"));
      const script = `"$1" -e 0; env -i xargs -0 -n 1 -P ${availableParallelism()} /bin/sh <"$2"`;
      return ["/bin/sh", "-c", script, "replay", process.execPath, list];
    },
    verify(_stdout, exitCode) {
      // xargs gives 123 when a run failed, as many are meant to. With any other code it has stopped early.
      if (exitCode !== 0 && exitCode !== 123) throw new Error(`xargs ended with ${exitCode}`);
    },
  };
}
