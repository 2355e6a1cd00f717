import { groupBy } from "../../base/group-by.js";
import type { Case } from "../../model/case.js";
import type { RecordedRun } from "../../model/run.js";
import type { Share } from "../../model/scorecard.js";
import { wordOf } from "../cases/argv.js";
import { stdinFor } from "../cases/detours.js";
import { once, type Series } from "../cases/reach.js";
import { wasReached } from "../cases/reached.js";
import { nodeAt } from "../cases/roles.js";
import { type Filling, SEEDED_WORDS } from "../cases/values.js";
import type { Scope } from "../variations/detector.js";
import { withUntidyInput } from "../variations/variation.js";
import { furtherGrounds, type Ground, oddFileGround, plainGround } from "./grounds.js";
import { oddInputsOf, otherFormatsOf } from "./odd-inputs.js";
import { hidesOthers, type Option, optionsFor } from "./options.js";
import { slipsOn } from "./slips.js";
import { Sweep } from "./sweep.js";

/** Gives the next series of one command, or null while it has none. */
type Source = () => Series | null;

type Family = "odd" | "packs" | "slips" | "promises" | "pairs" | "alone" | "rest";

/** The families of a tier take turns, and a later tier gets the runs that those before it have no use for. */
const TIERS: readonly (readonly Family[])[] = [
  ["odd", "packs", "slips", "packs", "promises"],
  ["pairs", "alone", "pairs"],
  ["rest"],
];

/** So many of a command's slips are in the first tier. */
const FIRST_SLIPS = 30;
/** So are so many of the values that a flag lists. */
const FIRST_VALUES = { plain: 10, further: 2 };

const TRIED_WITH_FLAGS = /^a file that is (?:empty|not UTF-8|cut short)$|^an empty folder$|one binary file$/;

function fromCases(cases: () => readonly Case[]): Source {
  let rest: Iterator<Case> | undefined;
  return () => {
    rest ??= cases()[Symbol.iterator]();
    const { done, value } = rest.next();
    return done ? null : once(value);
  };
}

/** Decides which flags, slips and odd files to try next. What it gives depends on the runs' outcomes, never on their timing. */
export class Explorer {
  private readonly sources = new Map<Family, Source[]>();
  private readonly sweeps: Sweep[] = [];
  /** How many options the commands have that give nothing to start from. */
  private unswept = 0;
  private turn = 0;

  /** `bases` has the furthest run of each command. */
  constructor(bases: readonly RecordedRun[], scope: Scope) {
    const seen = new Set<string>();
    for (const base of [...bases.filter(wasReached), ...bases.filter((run) => !wasReached(run))]) {
      const filling = { tree: scope.tree, node: nodeAt(scope.tree, base.path), word: SEEDED_WORDS[0], id: null };
      // Most commands handle a flag that they share in one place, so its turn on each further command comes late.
      const keyOf = ({ flag, given }: Option): string =>
        `${given.name} ${wordOf(given.value ?? "")} ${flag.description}`;
      const all = optionsFor(filling, base.case.invocation);
      const fresh = all.filter((option) => !seen.has(keyOf(option)));
      const shared = all.filter((option) => seen.has(keyOf(option)));
      const ground = plainGround(base);
      if (!ground) this.unswept += all.length;
      else if (wasReached(base)) this.addReached(ground, filling, fresh, shared, scope);
      else
        this.addUnreached(
          new Sweep(ground, [...fresh, ...shared], scope, null),
          fresh.length > 0 && this.sweeps.length === 0,
        );
      if (ground) for (const option of fresh) seen.add(keyOf(option));
    }
  }

  /** Null when all is tried, or the rest waits for a series that is under way. */
  next(): Series | null {
    for (const tier of TIERS) {
      for (let tries = 0; tries < tier.length; tries++) {
        const series = this.nextOf(tier[this.turn++ % tier.length] as Family);
        if (series) return series;
      }
    }
    return null;
  }

  /** A pair counts until one of its two is known to be refused, or unless one would hide the other. */
  shares(): { flags: Share; pairs: Share } {
    const [flags, pairs] = [
      { tried: 0, of: this.unswept },
      { tried: 0, of: 0 },
    ];
    const among = ({ length }: readonly unknown[]): number => (length * (length - 1)) / 2;
    for (const { options, trial } of this.sweeps) {
      flags.of += options.length;
      flags.tried += new Set([...trial.held, ...trial.alone]).size;
      const open = options.filter((option) => !trial.failed.has(option) && !hidesOthers(option.flag));
      const ofOneFlag = [...groupBy(open, ({ given }) => given.name).values()];
      pairs.of += among(open) - ofOneFlag.reduce((sum, values) => sum + among(values), 0);
      pairs.tried += trial.met.countAmong(new Set(open));
    }
    return { flags, pairs };
  }

  /** The commands take turns. */
  private nextOf(family: Family): Series | null {
    const sources = this.sources.get(family) ?? [];
    for (let tries = 0; tries < sources.length; tries++) {
      const source = sources.shift() as Source;
      sources.push(source);
      const series = source();
      if (series) return series;
    }
    return null;
  }

  private add(family: Family, source: Source): void {
    this.sources.set(family, [...(this.sources.get(family) ?? []), source]);
  }

  private addUnreached(sweep: Sweep, isFirst: boolean): void {
    this.sweeps.push(sweep);
    this.add(isFirst ? "packs" : "rest", () => sweep.nextPack());
  }

  private addOddInputs(base: RecordedRun, plain: Sweep, scope: Scope): void {
    const series = oddInputsOf(base).map((odd) => {
      if (!TRIED_WITH_FLAGS.test(odd.varied ?? "") || odd.varied?.includes("folder")) return once(odd);
      let sweep: Sweep | null = null;
      this.add("pairs", () => sweep?.nextPack(({ rank }) => rank < FIRST_VALUES.further) ?? null);
      return (function* (): Series {
        const ground = oddFileGround(yield odd);
        sweep = ground && new Sweep(ground, plain.options, scope, null, plain);
      })();
    });
    this.add("odd", () => series.shift() ?? null);
  }

  private addReached(ground: Ground, filling: Filling, fresh: Option[], shared: Option[], scope: Scope): void {
    const { base } = ground;
    const richer = ({ case: { invocation, stdin } }: RecordedRun): Pick<Case, "invocation" | "stdin"> | null => {
      const [untidy, piped] = [withUntidyInput(invocation), stdinFor(filling, base)];
      return untidy || piped ? { invocation: untidy ?? invocation, stdin: piped ?? stdin } : null;
    };
    const options = [...fresh, ...shared];
    const isFresh = new Set(fresh);
    const plain = new Sweep(ground, options, scope, richer(base));
    this.sweeps.push(plain);
    this.addOddInputs(base, plain, scope);
    this.add(
      "pairs",
      fromCases(() => otherFormatsOf(base, filling.node)),
    );
    this.add("packs", () => plain.nextPack((option) => isFresh.has(option) && option.rank < FIRST_VALUES.plain));
    this.add("pairs", () => plain.nextPack() ?? plain.nextRow());
    this.add("alone", () => plain.nextAlone());
    this.add(
      "slips",
      fromCases(() => slipsOn(base, filling, fresh).slice(0, FIRST_SLIPS)),
    );
    this.add(
      "alone",
      fromCases(() => slipsOn(base, filling, fresh).slice(FIRST_SLIPS)),
    );
    for (const further of furtherGrounds(base, scope)) {
      const sweep = new Sweep(
        further,
        options,
        scope,
        further.kind === "flags-bad-input" ? null : richer(further.base),
        plain,
      );
      this.add("promises", () => sweep.nextPack(({ rank }) => rank < FIRST_VALUES.further));
      this.add("rest", () => sweep.nextPack() ?? sweep.nextRow() ?? sweep.nextAlone());
      if (further.kind === "flags-json")
        this.add(
          "odd",
          fromCases(() =>
            oddInputsOf(further.base, further.kind).filter(({ varied = "" }) => TRIED_WITH_FLAGS.test(varied)),
          ),
        );
    }
  }
}
