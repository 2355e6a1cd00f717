import { type Compared, compareReleases, type Side } from "../../app/compat/compat.js";
import { AncError } from "../../base/errors.js";
import { findOnPath, hasRunBit } from "../../base/io/search-path.js";
import { statOf } from "../../base/io/stat.js";
import { SCHEMA_VERSION } from "../../base/version.js";
import { breaksIn } from "../../model/compat.js";
import { type Anchor, anchorAt, findAnchor } from "../../report/anchor.js";
import { comparisonCommands } from "../../report/compat/github.js";
import { renderComparisonMarkdown } from "../../report/compat/markdown.js";
import { renderComparisonSarif } from "../../report/compat/sarif.js";
import { comparisonBlocks } from "../../report/compat/text.js";
import { renderJson, renderJsonLine } from "../../report/json.js";
import { page } from "../../report/text-layout.js";
import { readSnapshot } from "../../scorecard/snapshot-file.js";
import type { Call } from "../call.js";
import { EXIT, type ExitCode } from "../exit-codes.js";

/** A pipe, as in `<(git show …)`, is a snapshot too. Some file systems give every file the run bit. */
function isSnapshot(path: string): boolean {
  const stats = statOf(path);
  if (path === "-" || /\.json$/i.test(path)) return !stats?.isDirectory();
  return stats !== null && !stats.isDirectory() && !(stats.isFile() && hasRunBit(path));
}

async function sideOf(word: string, call: Call): Promise<Side> {
  if (isSnapshot(word)) return { snapshot: await readSnapshot(word) };
  if (statOf(word)) return { settings: await call.settingsFor({ path: word }) };
  if (!word.includes("/") && findOnPath(word)) return { settings: await call.settingsFor({ command: word }) };
  throw new AncError(
    "usage",
    "path-not-found",
    `'${word}' is no snapshot, program or project folder, and is not on PATH.`,
  );
}

function rendered({ comparison, tool, target }: Compared, { args: [, path], output }: Call): string {
  const anchor = (): Anchor =>
    target
      ? findAnchor(
          { target: target.described, tool: { name: tool, binary: target.program?.binary ?? null } },
          path ?? null,
        )
      : anchorAt(path as string);
  const { changes, ...summary } = comparison;
  const schema_version = SCHEMA_VERSION;
  switch (output.format) {
    case "json":
      return renderJson({ schema_version, tool, ...comparison });
    case "jsonl":
      return [...changes, { tool, ...summary }].map((line) => renderJsonLine({ schema_version, ...line })).join("");
    case "markdown":
      return renderComparisonMarkdown(comparison, tool);
    case "github":
      return page([comparisonCommands(comparison, anchor())]);
    case "sarif":
      return renderComparisonSarif(comparison, anchor());
    default:
      return page(comparisonBlocks(comparison, tool, output));
  }
}

export async function run(call: Call): Promise<ExitCode> {
  const [older = "", newer] = call.args;
  if (older === "-" && newer === "-")
    throw new AncError(
      "usage",
      "conflicting-options",
      "Only one snapshot can come from stdin. Give a file for the other.",
    );
  const old = await sideOf(older, call);
  const now = newer === undefined ? { settings: await call.targetSettings() } : await sideOf(newer, call);
  const compared = await compareReleases(old, now, call.output.hooks());
  call.output.endProgress();
  call.output.print(rendered(compared, call));
  return breaksIn(compared.comparison).length > 0 ? EXIT.fault : EXIT.ok;
}
