import { groupBy } from "../../base/group-by.js";
import type { RecordedRun } from "../../model/run.js";
import type { Share } from "../../model/scorecard.js";
import { wordOf } from "../cases/argv.js";
import type { Series } from "../cases/reach.js";
import { wasReached } from "../cases/reached.js";
import { nodeAt } from "../cases/roles.js";
import { type Filling, SEEDED_WORDS } from "../cases/values.js";
import type { Scope } from "../variations/detector.js";
import { type Ground, plainGround } from "./grounds.js";
import { hidesOthers, type Option, optionsFor } from "./options.js";
import { type Family, type Options, type Source, sourcesFor, sourcesForUnreached } from "./sources.js";
import type { Sweep } from "./sweep.js";

/** The families of a tier take turns, and a later tier gets the runs that those before it have no use for. */
const TIERS: readonly (readonly Family[])[] = [
  ["odd", "packs", "slips", "packs", "promises"],
  ["pairs", "alone", "pairs"],
  ["rest"],
];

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
      if (ground) this.add(ground, filling, { fresh, shared }, scope);
      else this.unswept += all.length;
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

  private add(ground: Ground, filling: Filling, options: Options, scope: Scope): void {
    const { plain, sources } = wasReached(ground.base)
      ? sourcesFor(ground, filling, options, scope)
      : sourcesForUnreached(ground, filling, options, scope, this.sweeps.length === 0);
    this.sweeps.push(plain);
    for (const [family, source] of sources) this.sources.set(family, [...(this.sources.get(family) ?? []), source]);
  }
}
