import { snapshotOf } from "../../app/compat/snapshot.js";
import { assertWritable, writeWhole } from "../../base/io/write-whole.js";
import { sizeOf } from "../../interpret/compat/conclude.js";
import { renderSnapshot } from "../../report/compat/snapshot.js";
import { leftOutSentence, sizeInWords } from "../../report/compat/words.js";
import { snapshotDocument } from "../../scorecard/snapshot-file.js";
import type { Call } from "../call.js";
import { EXIT, type ExitCode } from "../exit-codes.js";

export async function run({ options, output, dryRun, targetSettings }: Call<{ out?: string }>): Promise<ExitCode> {
  const file = options.out === "-" ? undefined : options.out;
  if (file) assertWritable(file);
  const snapshot = await snapshotOf(await targetSettings(), output.hooks());
  output.endProgress();
  if (!file) {
    if (output.format === "jsonl") output.foreignJson(snapshotDocument(snapshot));
    else output.print(renderSnapshot(snapshot));
    return EXIT.ok;
  }
  if (!dryRun) await writeWhole(file, renderSnapshot(snapshot));
  const [size, { left_out }] = [sizeOf(snapshot), snapshot];
  if (output.isJson) output.json({ action: "snapshot", path: file, dry_run: dryRun, ...size, left_out });
  else
    output.status(
      `${dryRun ? "Would write" : "Wrote"} ${file}: ${sizeInWords(size)}. ${leftOutSentence(left_out)}`.trim(),
    );
  return EXIT.ok;
}
