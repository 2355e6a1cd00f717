import type { Invocation } from "../../model/case.js";
import type { RecordedRun, Run } from "../../model/run.js";
import { inputsOf, replacing } from "../cases/argv.js";
import { type OfferedFlag, switchFor, withFlag } from "../cases/flags.js";
import { fileOperandOf } from "../cases/invocations.js";
import type { Series } from "../cases/reach.js";
import { wasReached } from "../cases/reached.js";
import { passesWordsOn } from "../cases/roles.js";
import { PROGRESS_BAR, progressLinesIn } from "../output/progress.js";
import { gist, isSwitch, longName } from "../tree/meanings.js";
import { flagsOn } from "../tree/nodes.js";
import { FILE_NAME } from "../vocabulary/file-endings.js";
import { wording } from "../vocabulary/wording.js";
import { extensionOf } from "../worlds/formats.js";
import { folderSample } from "../worlds/samples.js";
import { type Detector, variedFlagOf } from "./detector.js";
import { type Variation, varying, withLargeSamples, withOffer } from "./variation.js";

export const SILENCES_ONE_THING = wording(
  /\b(?:warnings?|headers?|banner|summary|ids?|names|errors? messages?|exit (?:code|status)|repeat|twice|less|quieter)\b/i,
  { matches: ["Only print IDs", "Be quieter; repeat for silence"], rejects: ["Print only results and errors"] },
);

export const talksDespiteQuiet: Detector = {
  id: "quiet-still-talks",
  kinds: ["quiet"],
  find(run) {
    const lines = run.exitCode === run.control?.exitCode ? progressLinesIn(run) : [];
    return lines.length > 0
      ? { did: "still prints its progress", excerpt: lines.join("\n"), contradictsHelp: true }
      : null;
  },
  unless(run, node, scope) {
    const flag = variedFlagOf(run, node, scope);
    if (!flag || passesWordsOn(node) || SILENCES_ONE_THING.test(gist(flag))) return true;
    const [before, after] = [progressLinesIn(run.control as Run), progressLinesIn(run)];
    const promisesSilence = /\b(?:only|all|any|nothing|progress)\b/i.test(gist(flag));
    return after.length < before.length && !promisesSilence && !after.some((line) => PROGRESS_BAR.test(line));
  },
};

/** Progress shows only on work of some size, so the samples are large. */
function* quietly(plain: RecordedRun, invocation: Invocation, offer: OfferedFlag | null): Series {
  const canGrow = wasReached(plain) && inputsOf(invocation).length > 0;
  const control = canGrow ? yield varying(plain, "large", { invocation: withLargeSamples(invocation) }) : plain;
  if (offer && control.ending === "exited" && progressLinesIn(control).length > 0)
    yield* withOffer(varying(control, "quiet"), offer);
}

export const quiet: Variation = {
  rank: "promise",
  kinds: ["large", "quiet"],
  piped: true,
  detectors: [talksDespiteQuiet],
  needsNoReach: true,
  vary: (plain, node, { tree }) => quietly(plain, plain.case.invocation, switchFor(tree, node, "quiet")),
};

/** Some commands count files, and show no progress on one file of any size. They get a folder, where that may be. */
export const quietOnManyFiles: Variation = {
  kinds: ["large", "quiet"],
  *vary(plain, node, { tree }) {
    const offer = wasReached(plain) && switchFor(tree, node, "quiet");
    const { file, operand } = fileOperandOf(node, plain.case.invocation) ?? {};
    if (!offer || !file || !FILE_NAME.test(file.path) || !/director|folder/i.test(operand?.description ?? "")) return;
    const onFolder = replacing(plain.case.invocation, file, folderSample("samples", extensionOf(file.path)));
    const recursive = { name: "--recursive", after: node.path.length };
    const canRecurse = flagsOn(node).some((flag) => longName(flag) === recursive.name && isSwitch(flag));
    yield* quietly(plain, canRecurse ? withFlag(onFolder, recursive) : onFolder, offer);
  },
};
