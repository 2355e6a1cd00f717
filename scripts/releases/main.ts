import { join } from "node:path";
import { Command } from "commander";
import { execa } from "execa";
import { parse } from "yaml";
import { messageOf } from "../../src/base/errors.js";
import { readText } from "../../src/base/io/read-text.js";
import { writeWhole } from "../../src/base/io/write-whole.js";
import { packagePath } from "../../src/base/package-root.js";
import { oneLine } from "../../src/base/text/control.js";
import type { Comparison } from "../../src/model/compat.js";
import { changesAt } from "../../src/report/compat/words.js";
import { findOrInstall } from "../accuracy/install.js";
import type { Release } from "../accuracy/labels.js";

/** corpus/releases.yaml explains the fields. */
interface Pair extends Omit<Release, "version"> {
  id: string;
  old: string;
  new: string;
  break?: string;
}

const LINE_LENGTH = 200;

async function programOf(pair: Pair, version: string): Promise<string> {
  const found = await findOrInstall({ ...pair, version }, () => console.error(`installing ${pair.package} ${version}`));
  if (found.version !== version) throw new Error(`${pair.package} ${version} cannot be installed`);
  return join(found.folder, pair.command);
}

async function compare(pair: Pair, reports: string): Promise<string[]> {
  const programs = [await programOf(pair, pair.old), await programOf(pair, pair.new)];
  const args = [packagePath("dist", "cli.js"), "compat", ...programs, "--output", "json"];
  const { stdout, stderr } = await execa(process.execPath, args, { reject: false });
  if (stdout === "") throw new Error(stderr);
  await writeWhole(join(reports, `${pair.id}.json`), stdout);
  const comparison: Comparison = JSON.parse(stdout);
  const breaks = changesAt("breaking", comparison, pair.command);
  return [
    `${comparison.bump}, from ${comparison.compared.cases} cases`,
    ...breaks.map(({ commands, message }) => `${message} (${commands.join(", ")})`),
  ];
}

async function main(names: string[], { reports }: { reports: string }): Promise<void> {
  // Every value is text, so that version 1.10 does not become the number 1.1.
  const samples: Record<string, Pair[]> = parse(await readText(packagePath("corpus", "releases.yaml")), {
    schema: "failsafe",
  });
  const pairs = Object.entries(samples).flatMap(([sample, all]) =>
    all.filter(({ id }) => names.length === 0 || names.includes(sample) || names.includes(id)),
  );
  if (pairs.length === 0) throw new Error(`corpus/releases.yaml has no sample or pair called ${names.join(" or ")}.`);
  for (const pair of pairs) {
    console.log(`${pair.id}: ${pair.break ?? "a patch release"}`);
    const lines = await compare(pair, reports).catch((error: unknown) => {
      process.exitCode = 1;
      return [`error: ${messageOf(error)}`];
    });
    for (const line of lines) console.log(`  ${oneLine(line, LINE_LENGTH)}`);
  }
}

await new Command("npm run releases --")
  .description(
    "Run the built anc on pairs of real releases, and print each changelog's break above those that anc names.",
  )
  .argument("[names...]", "samples or pairs of corpus/releases.yaml (default: all)")
  .option("--reports <dir>", "keep each JSON report there", packagePath(".cache", "releases"))
  .action(main)
  .parseAsync()
  .catch((error: unknown) => {
    console.error(messageOf(error));
    process.exitCode = 1;
  });
