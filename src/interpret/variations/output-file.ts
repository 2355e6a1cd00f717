import type { Flag } from "../../model/help.js";
import { takesValue, valueKindOf } from "../cases/flag-values.js";
import { addedFlags, hasFlag, offeredWith, offersReaching } from "../cases/flags.js";
import { wasReached } from "../cases/reached.js";
import { passesWordsOn } from "../cases/roles.js";
import { COLOR_IS_THE_POINT } from "../output/terminal.js";
import { longName } from "../tree/meanings.js";
import { summaryOf } from "../tree/nodes.js";
import { distinctFlags } from "../tree/offers.js";
import { type Detector, variedFlagOf } from "./detector.js";
import { onTerminal, type Variation, varying, withOffer, withUntidyInput } from "./variation.js";

export const coloredFiles: Detector = {
  id: "color-in-file",
  kinds: ["output-file"],
  find(run) {
    const named = addedFlags(run.case).flatMap(({ value }) => value ?? []);
    const file = run.changes.find(({ path, colored }) => colored && named.includes(path));
    return file
      ? { did: `writes colour into ${file.path}`, excerpt: "", since: "0.3.0", cause: run.varied ?? undefined }
      : null;
  },
  unless: (run, node, scope) =>
    passesWordsOn(node) ||
    COLOR_IS_THE_POINT.test(`${run.args.join(" ")} ${summaryOf(node)} ${variedFlagOf(run, node, scope)?.description}`),
  shows: "files",
};

/** On a terminal, since a tool that colours its file has mostly asked stdout whether to. */
export const outputFile: Variation = {
  kinds: ["output-file"],
  most: 4,
  detectors: [coloredFiles],
  *vary(plain, node, { tree, proven }) {
    const writesFile = (flag: Flag): boolean =>
      takesValue({ node, flag }) &&
      valueKindOf(flag) === "output" &&
      !/dir|folder/i.test(`${longName(flag)} ${flag.value}`);
    const offers = proven && wasReached(plain) ? distinctFlags(offersReaching(tree, node, writesFile)) : [];
    const invocation = withUntidyInput(plain.case.invocation) ?? plain.case.invocation;
    for (const offer of offers.filter(({ flag }) => !hasFlag(invocation, flag)).slice(0, 2))
      yield* withOffer(varying(plain, "output-file", { invocation, ...onTerminal() }), offeredWith(offer, "out.txt"));
  },
};
