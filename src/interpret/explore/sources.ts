import type { Case } from "../../model/case.js";
import type { RecordedRun } from "../../model/run.js";
import { stdinFor } from "../cases/detours.js";
import { once, type Series } from "../cases/reach.js";
import type { Filling } from "../cases/values.js";
import type { Scope } from "../variations/detector.js";
import { withUntidyInput } from "../variations/variation.js";
import { furtherGrounds, type Ground, oddFileGround } from "./grounds.js";
import { oddInputsOf, otherFormatsOf } from "./odd-inputs.js";
import type { Option } from "./options.js";
import { slipsOn } from "./slips.js";
import { Sweep } from "./sweep.js";
import type { Richer } from "./trial.js";

/** Gives the next series of one command, or null while it has none. */
export type Source = () => Series | null;

/** The sources of a family take turns. */
export type Family = "odd" | "packs" | "slips" | "promises" | "pairs" | "alone" | "rest";

type Sources = [Family, Source][];

export interface Options {
  /** Those that no earlier command has. */
  fresh: readonly Option[];
  shared: readonly Option[];
}

interface Work {
  /** The sweep of the plain run. */
  plain: Sweep;
  sources: Sources;
}

/** So many of a command's slips come early. */
const FIRST_SLIPS = 30;
/** So do so many of the values that a flag lists. */
const FIRST_VALUES = { plain: 10, further: 2 };

function fromCases(cases: () => readonly Case[]): Source {
  let rest: Case[] | undefined;
  return () => {
    rest ??= [...cases()];
    const next = rest.shift();
    return next ? once(next) : null;
  };
}

function earlyPacksOf(sweep: Sweep | null): Series | null {
  return sweep?.nextPack(({ rank }) => rank < FIRST_VALUES.further) ?? null;
}

function richerInput(filling: Filling, base: RecordedRun): Richer | null {
  const { invocation, stdin } = base.case;
  const [untidy, piped] = [withUntidyInput(invocation), stdinFor(filling, base)];
  return untidy || piped ? { invocation: untidy ?? invocation, stdin: piped ?? stdin } : null;
}

/** Each odd input, and then flags on some of those that the command copes with. */
function ofOddInputs(base: RecordedRun, plain: Sweep, scope: Scope): Sources {
  const sources: Sources = [];
  const series = oddInputsOf(base).map(({ made, alsoWith }) => {
    if (alsoWith !== "flags") return once(made);
    let sweep: Sweep | null = null;
    sources.push(["pairs", () => earlyPacksOf(sweep)]);
    return (function* (): Series {
      const ground = oddFileGround(yield made);
      sweep = ground && new Sweep(ground, plain.options, scope, null, plain);
    })();
  });
  return [...sources, ["odd", () => series.shift() ?? null]];
}

function ofFurtherGround(ground: Ground, filling: Filling, plain: Sweep, scope: Scope): Sources {
  const { base, kind } = ground;
  const sweep = new Sweep(
    ground,
    plain.options,
    scope,
    kind === "flags-bad-input" ? null : richerInput(filling, base),
    plain,
  );
  const oddOnes = (): Case[] =>
    kind === "flags-json" ? oddInputsOf(base, kind).flatMap(({ made, alsoWith }) => (alsoWith ? made : [])) : [];
  return [
    ["promises", () => earlyPacksOf(sweep)],
    ["rest", () => sweep.nextPack() ?? sweep.nextRow() ?? sweep.nextAlone()],
    ["odd", fromCases(oddOnes)],
  ];
}

/** All that is tried on a command that works. */
export function sourcesFor(ground: Ground, filling: Filling, options: Options, scope: Scope): Work {
  const { base } = ground;
  const fresh = new Set(options.fresh);
  const plain = new Sweep(ground, [...fresh, ...options.shared], scope, richerInput(filling, base));
  const slips = (): Case[] => slipsOn(base, filling, options.fresh);
  const sources: Sources = [
    ...ofOddInputs(base, plain, scope),
    ["pairs", fromCases(() => otherFormatsOf(base, filling.node))],
    ["packs", () => plain.nextPack((option) => fresh.has(option) && option.rank < FIRST_VALUES.plain)],
    ["pairs", () => plain.nextPack() ?? plain.nextRow()],
    ["alone", () => plain.nextAlone()],
    ["slips", fromCases(() => slips().slice(0, FIRST_SLIPS))],
    ["alone", fromCases(() => slips().slice(FIRST_SLIPS))],
    ...furtherGrounds(base, scope).flatMap((further) => ofFurtherGround(further, filling, plain, scope)),
  ];
  return { plain, sources };
}

/** One that does not work gets packs and slips. They come early only if no other command is there to try. */
export function sourcesForUnreached(
  ground: Ground,
  filling: Filling,
  options: Options,
  scope: Scope,
  isFirst: boolean,
): Work {
  const plain = new Sweep(ground, [...options.fresh, ...options.shared], scope, null);
  const slips = fromCases(() => slipsOn(ground.base, filling, options.fresh));
  return {
    plain,
    sources: [
      [isFirst ? "packs" : "rest", () => plain.nextPack()],
      [isFirst ? "slips" : "rest", slips],
    ],
  };
}
