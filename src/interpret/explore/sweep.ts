import type { Series } from "../cases/reach.js";
import type { Scope } from "../variations/detector.js";
import type { Ground } from "./grounds.js";
import { hidesOthers, type Option } from "./options.js";
import { Pairs, rowOf } from "./pairs.js";
import { type Richer, Trial } from "./trial.js";

/** How many options are first tried in one run. More would hide each other; fewer would cost runs. */
const PACK_SIZE = 6;
const ROW_SIZE = { least: 4, most: 16 };

/** Deals a command's options out to the series of one ground: in packs, in rows that close their pairs, and one by one. */
export class Sweep {
  readonly trial: Trial;
  private readonly undealt: Set<Option>;
  private readonly planned = new Set<readonly Option[]>();
  /** The pairs of rows that had their turn. A row that hangs closes none, and must not come again. */
  private readonly spent = new Pairs<Option>();
  private readonly dealtAlone = new Set<Option>();
  private opening: Series | null = null;
  private isOpening = false;

  /** A further ground gets only the options that held on the `plain` one. */
  constructor(
    ground: Ground,
    readonly options: readonly Option[],
    scope: Scope,
    richer: Richer | null,
    private readonly plain?: Sweep,
  ) {
    this.trial = new Trial(ground, options, scope);
    this.undealt = new Set(options.filter(({ flag }) => ground.fits(flag)));
    this.opening = richer && this.trial.opening(richer);
  }

  get isThrough(): boolean {
    return this.undealt.size === 0 && this.planned.size === 0;
  }

  /** Null while none that `isDue` is there to deal. Others may fill the pack. */
  nextPack(isDue: (option: Option) => boolean = () => true): Series | null {
    if (this.opening) return this.open(this.opening);
    if (this.isOpening) return null;
    const { plain } = this;
    const isLoner = (option: Option): boolean => (plain ? hidesOthers(option.flag) : option.isLoner);
    const pack: Option[] = [];
    for (const option of this.undealt) {
      if (plain && !plain.trial.held.has(option)) continue;
      if (pack.length === 0 ? !isDue(option) : isLoner(option) || pack.some((other) => this.clash(option, other)))
        continue;
      pack.push(option);
      if (isLoner(option) || pack.length === PACK_SIZE) break;
    }
    const couldFill = plain && !plain.isThrough && pack.length < PACK_SIZE && !pack.some(isLoner);
    return pack.length > 0 && !couldFill ? this.deal(pack) : null;
  }

  nextRow(): Series | null {
    const items = this.combinable();
    const isOpen = (one: Option, other: Option): boolean =>
      !this.trial.met.has(one, other) && !this.spent.has(one, other) && !planned.has(one, other);
    const planned = new Pairs<Option>();
    for (const row of this.planned) planned.addAll(row);
    const most = Math.min(Math.max(ROW_SIZE.least, Math.ceil(items.length / 2)), ROW_SIZE.most);
    const row =
      (this.plain ?? this).undealt.size > 0 ? [] : rowOf(items, most, isOpen, (one, other) => this.clash(one, other));
    return row.length > 0 ? this.deal(row) : null;
  }

  /** In a pack, one option may have hidden what another does. */
  nextAlone(): Series | null {
    const { alone } = this.trial;
    const isDue = (option: Option): boolean =>
      !alone.has(option) &&
      !this.dealtAlone.has(option) &&
      !this.undealt.has(option) &&
      this.trial.ground.fits(option.flag);
    const option = this.options.find((one) => isDue(one) && ![...this.planned].some((row) => row.includes(one)));
    if (option) this.dealtAlone.add(option);
    return option ? this.deal([option]) : null;
  }

  private combinable(): Option[] {
    const { held, failed } = this.trial;
    return this.options.filter((option) => held.has(option) && !failed.has(option) && !hidesOthers(option.flag));
  }

  private clash(one: Option, other: Option): boolean {
    return one.flag === other.flag || [this, this.plain].some((sweep) => sweep?.trial.clashes.has(one, other));
  }

  private open(opening: Series): Series {
    [this.opening, this.isOpening] = [null, true];
    return this.following(opening, () => {
      this.isOpening = false;
    });
  }

  private deal(options: readonly Option[]): Series {
    for (const option of options) this.undealt.delete(option);
    this.planned.add(options);
    return this.following(this.trial.together(options), () => {
      this.planned.delete(options);
      const isStuck = !options.some((option) => this.trial.met.has(options[0] as Option, option));
      this.spent.addAll(isStuck ? options : options.slice(0, 2));
    });
  }

  private *following(series: Series, after: () => void): Series {
    yield* series;
    after();
  }
}
