import type { Case } from "../../model/case.js";
import type { RecordedRun } from "../../model/run.js";
import { withFlagLast, withoutFlags } from "../cases/flags.js";
import type { Series } from "../cases/reach.js";
import { newCrashes } from "../faults/explored-endings.js";
import { EXPLORING_DETECTORS } from "../faults/index.js";
import { refusedFlags } from "../faults/refused-flags.js";
import { causeOfCrash } from "../output/crash.js";
import { complaintOf } from "../output/proof.js";
import { isNamedIn } from "../output/rejection.js";
import { without } from "../variations/churn.js";
import type { Scope } from "../variations/detector.js";
import { varying } from "../variations/variation.js";
import { fewest } from "./fewest.js";
import type { Ground } from "./grounds.js";
import { type Option, withOptions } from "./options.js";
import { Pairs } from "./pairs.js";

/** More than these in an error are a list of what the tool takes. */
const MOST_BLAMED = 2;

const [HELD, STUCK, REFUSED] = ["held", "stuck", "refused"];

/** An input that gives the command more to do. */
export type Richer = Pick<Case, "invocation" | "stdin">;

interface Attempt {
  outcome: string;
  run: RecordedRun;
}

/** What has been learnt from adding options to one ground. */
export class Trial {
  /** In a run that went as the base did. */
  readonly held = new Set<Option>();
  /** Refused by themselves, or the cause of a fault. */
  readonly failed = new Set<Option>();
  /** In a run with no other. */
  readonly alone = new Set<Option>();
  /** In one run that held, or that failed for the two of them. */
  readonly met = new Pairs<Option>();
  readonly clashes = new Pairs<Option>();
  /** The ground's base, or the same with a richer input. */
  private base: RecordedRun;

  constructor(
    readonly ground: Ground,
    private readonly options: readonly Option[],
    private readonly scope: Scope,
  ) {
    this.base = ground.base;
  }

  /** Most flags act on what a tool finds or changes, so they are tried on an input that gives it something. */
  opening({ invocation, stdin }: Richer): Series {
    return this.open(varying(this.base, this.ground.kind, { invocation, stdin, varied: "an untidy file" }));
  }

  /** Tries them together. Where that goes wrong, it finds the fewest that are to blame, and goes on without one of them. */
  *together(options: readonly Option[]): Series {
    const outcomes = new Map<string, Attempt>();
    const attempt = this.attempt.bind(this, outcomes);
    for (let rest = options; rest.length > 0; ) {
      const { outcome, run } = yield* attempt(rest);
      // Each further try might take as long as the time limit.
      if (outcome === HELD || (outcome === STUCK && rest.length > 1)) return;
      const shows = function* (some: readonly Option[]): Series<boolean> {
        return (yield* attempt(some)).outcome === outcome;
      };
      const named = rest.filter(({ given }) => isNamedIn(complaintOf(run), given));
      const isNamedRightly = named.length > 0 && named.length <= MOST_BLAMED && (yield* shows(named));
      const blamed = yield* fewest(isNamedRightly ? named : rest, shows);
      if (yield* shows(blamed)) yield* this.blame(blamed, outcome);
      rest = rest.filter((option) => option !== blamed.at(-1));
    }
  }

  private *open(richer: Case): Series {
    const run = yield richer;
    if (this.outcomeOf(run) === HELD) this.base = run;
  }

  private *blame(blamed: readonly Option[], outcome: string): Series {
    const [only, ...others] = blamed as [Option, ...Option[]];
    if (others.length === 0) this.failed.add(only);
    if (others.length === 1) for (const pairs of [this.met, this.clashes]) pairs.addAll(blamed);
    if (outcome === REFUSED || outcome === STUCK) return;
    if (outcome.startsWith(refusedFlags.id)) {
      const invocation = withFlagLast(withoutFlags(this.base.case.invocation, [only.flag]), only.given);
      if (invocation) yield varying(this.base, this.ground.kind, { invocation });
    } else if (this.base !== this.ground.base) yield this.caseOf(blamed, this.ground.base);
  }

  private caseOf(options: readonly Option[], base = this.base): Case {
    const { invocation, varied } = base.case;
    const kept = /^(?:flags-bad-input|odd-file)$/.test(this.ground.kind) ? varied : undefined;
    return varying(base, this.ground.kind, { invocation: withOptions(invocation, options), varied: kept });
  }

  /** In the order of the page, so that a set of options is one case. */
  private *attempt(known: Map<string, Attempt>, some: readonly Option[]): Series<Attempt> {
    const places = some.map((option) => this.options.indexOf(option)).sort((a, b) => a - b);
    const earlier = known.get(places.join());
    if (earlier) return earlier;
    const run = yield this.caseOf(places.map((at) => this.options[at] as Option));
    const result = { outcome: this.outcomeOf(run), run };
    known.set(places.join(), result);
    if (some.length === 1) this.alone.add(some[0] as Option);
    if (result.outcome !== HELD) return result;
    for (const option of some) this.held.add(option);
    this.met.addAll(some);
    return result;
  }

  /** A fault is named by its kind, and a crash by its cause too. What would excuse it is not asked until it is shrunk. */
  private outcomeOf(run: RecordedRun): string {
    if (run.ending !== "exited") return STUCK;
    const [fault] = EXPLORING_DETECTORS.flatMap(
      ({ id, kinds, find, ignores }) =>
        (kinds.includes(run.kind) && !run.hindrance && find(without(run, ignores?.(run, this.scope))) && id) || [],
    );
    if (fault) return fault === newCrashes.id ? `${fault} ${causeOfCrash(run)}` : fault;
    return this.ground.holds(run) ? HELD : REFUSED;
  }
}
