import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { availableParallelism, cpus, loadavg, release, tmpdir, type } from "node:os";
import { join, resolve } from "node:path";
import { Command, InvalidArgumentError } from "commander";
import { onExit } from "signal-exit";
import { messageOf } from "../../src/base/errors.js";
import { exerciseRows } from "./exercise-rows.js";
import { compareOnLeaderboard } from "./leaderboard.js";
import { type Result, Stopwatch } from "./measure.js";
import { parserRows } from "./parser-rows.js";
import { misbehavingRows, programRows } from "./program-rows.js";
import { ANC, type Row } from "./row.js";
import { serverRows } from "./server-rows.js";
import { siteRows } from "./site-rows.js";
import { sourceRows } from "./source-rows.js";
import { LIMIT_TITLES, RATIO_TITLES, tableHead, tableLine } from "./table.js";

const DEFAULT_RUNS = 5;
/** For the timed runs of one row. */
const BUDGET_MS = 15_000;

interface Options {
  peer?: string;
  earlier?: string;
  runs?: number;
  all?: boolean;
}

function parseRuns(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError("Give a whole number, 1 or more.");
  return Number(text);
}

function peerVersion(peer: string): string {
  const { status, stdout } = spawnSync(peer, ["--version"], { encoding: "utf8" });
  if (status !== 0) throw new Error(`Cannot run ${peer}. Give --peer the path of the Rust tool's executable.`);
  return stdout.trim();
}

function describeMachine(peer: string | undefined): string {
  const machine = `${availableParallelism()} cores (${cpus()[0]?.model}), load ${loadavg()[0]?.toFixed(1)} at the start`;
  return `${machine}; ${type()} ${release()}; Node ${process.version}${peer ? `; peer: ${peerVersion(peer)}` : ""}.`;
}

function select(rows: Row[], names: string[], all = false): Row[] {
  const matches = ({ id }: Row, name: string) => `${id}-`.startsWith(`${name}-`);
  const unknown = names.find((name) => !rows.some((row) => matches(row, name)));
  if (unknown)
    throw new Error(`No row is called ${unknown}. The rows: ${[...new Set(rows.map(({ id }) => id))].join(", ")}.`);
  return rows.filter((row) => (names.length === 0 ? all || !row.extra : names.some((name) => matches(row, name))));
}

function measure({ work, against, runs }: Row, stopwatch: Stopwatch, exactRuns?: number): Result {
  if (!against) return stopwatch.slowestOf(work, runs ?? 1);
  return stopwatch.sideBySide(
    work,
    against.task,
    exactRuns ?? runs ?? DEFAULT_RUNS,
    exactRuns ? Number.POSITIVE_INFINITY : BUDGET_MS,
  );
}

async function run(names: string[], options: Options): Promise<void> {
  if (!existsSync(ANC)) throw new Error("anc is not built. Run npm run build.");
  const folder = mkdtempSync(join(tmpdir(), "bench-anc-"));
  onExit(() => rmSync(folder, { recursive: true, force: true }));
  if (options.earlier) return compareOnLeaderboard(resolve(process.env.INIT_CWD ?? ".", options.earlier), folder);
  const setting = { folder, peer: options.peer && resolve(process.env.INIT_CWD ?? ".", options.peer) };
  const all = [programRows, exerciseRows, sourceRows, parserRows, siteRows, misbehavingRows, serverRows].flatMap(
    (rowsOf) => rowsOf(setting),
  );
  const rows = select(all, names, options.all);
  console.log(describeMachine(setting.peer));

  const stopwatch = new Stopwatch(folder);
  const notes = rows.flatMap(({ id, lacks }) => (lacks ? [`- ${id} was not measured: ${lacks}.`] : []));
  let titles: string[] = [];
  for (const row of rows.filter(({ lacks }) => !lacks)) {
    const wanted = row.against ? RATIO_TITLES : LIMIT_TITLES;
    if (titles !== wanted) console.log(`\n${tableHead(wanted)}`);
    titles = wanted;
    try {
      console.log(tableLine(row, measure(row, stopwatch, options.runs)));
    } catch (error) {
      notes.push(`- ${row.id} failed: ${messageOf(error)}`);
      process.exitCode = 1;
    }
    // Measuring is synchronous; this lets an interrupt through.
    await new Promise(setImmediate);
  }
  if (notes.length > 0) console.log(`\n${notes.join("\n")}`);
}

try {
  await new Command("npm run bench --")
    .description("Measure the built anc against its limits and print Markdown tables. Exits 1 if a row cannot be run.")
    .argument(
      "[rows...]",
      "only these rows or groups: version, black, peer, cost (or cost-gh), flags, steady, source, scale, parser, site, misbehaving, server",
    )
    .option("--peer <path>", "the Rust tool (the crate agentnative, 0.7), for the row that compares with it")
    .option("--earlier <path>", "in place of the rows, time the leaderboard's tools against this dist/cli.js")
    .option("--runs <count>", "timed runs of each side of a ratio (default: up to 41, as fit in 15 s)", parseRuns)
    .option(
      "--all",
      "also the slow rows: each language, two million lines, more steady rows, misbehaving targets one at a time",
    )
    .action(run)
    .parseAsync();
} catch (error) {
  console.error(messageOf(error));
  process.exitCode = 1;
}
