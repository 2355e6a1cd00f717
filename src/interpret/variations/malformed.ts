import type { Sample } from "../../model/case.js";
import { replacing, samplesOf } from "../cases/argv.js";
import { configFlagFor, hasFlag, offeredWith } from "../cases/flags.js";
import { wasReached } from "../cases/reached.js";
import { malformed } from "../worlds/samples.js";
import { type Variation, varying, withOffer } from "./variation.js";

export const malformedFile: Variation = {
  kinds: ["malformed-file"],
  *vary(plain) {
    const { invocation, world } = plain.case;
    const file = samplesOf({ ...invocation, project: [] }, world.setup).find(malformed);
    const broken = file && wasReached(plain) && malformed(file);
    if (broken) yield varying(plain, "malformed-file", { invocation: replacing(invocation, file, broken) });
  },
};

export const malformedConfig: Variation = {
  kinds: ["malformed-file"],
  most: 2,
  *vary(plain, node, { tree }) {
    const offer = wasReached(plain) && configFlagFor(tree, node);
    if (!offer || hasFlag(plain.case.invocation, offer.flag)) return;
    const extension = /\b(?:toml|json|ya?ml)\b/i.exec(offer.flag.description)?.[0].toLowerCase() ?? "json";
    const file = malformed({ path: `broken.${extension}` }) as Sample;
    yield* withOffer(varying(plain, "malformed-file"), offeredWith(offer, file));
  },
};
