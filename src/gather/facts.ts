import { SERVER_KINDS } from "../interpret/server/trials.js";
import { VARIATIONS } from "../interpret/variations/index.js";
import type { Facts } from "../model/facts.js";
import type { RecordedRun, RunHooks } from "../model/run.js";
import type { Settings } from "../model/settings.js";
import type { Target } from "../model/target.js";
import { BEHAVIOR_GATHERERS } from "./behavior/gatherers.js";
import { SURVEY } from "./behavior/survey.js";
import type { GatherContext, Gatherers } from "./context.js";
import { EXERCISE_GATHERERS } from "./exercise/gatherers.js";
import type { Prober } from "./probe/types.js";
import { SKILL_GATHERERS } from "./skill/gatherers.js";
import { sourceFor } from "./source-of-answers.js";

const LIGHT_GATHERERS = { ...BEHAVIOR_GATHERERS, ...EXERCISE_GATHERERS, ...SKILL_GATHERERS };

/** The readers of source and manifests are heavy, and a check of a bare program never needs them. */
async function gathererOf<Name extends keyof Facts>(name: Name): Promise<Gatherers<Facts>[Name]> {
  const gatherers =
    name in LIGHT_GATHERERS
      ? LIGHT_GATHERERS
      : {
          ...(await import("./project/gatherers.js")).PROJECT_GATHERERS,
          ...(await import("./source/gatherers.js")).SOURCE_GATHERERS,
        };
  return (gatherers as Gatherers<Facts>)[name];
}

export function createContext(
  target: Target,
  settings: Settings,
  prober: Prober | null,
  hooks: RunHooks,
  wanted: readonly string[] = [...VARIATIONS.flatMap(({ kinds }) => kinds), ...SERVER_KINDS],
): GatherContext {
  const surveyed = new Map<string, Promise<RecordedRun[]> | undefined>();
  const gathered = new Map<keyof Facts, Promise<unknown>>();
  const context: GatherContext = {
    target,
    settings,
    prober() {
      if (!prober) throw new Error("a fact about the program was asked for, but no program is being run");
      return prober;
    },
    fact<Name extends keyof Facts>(name: Name) {
      const fact = gathered.get(name) ?? gathererOf(name).then((gather) => gather(context));
      gathered.set(name, fact);
      return fact as Promise<Facts[Name]>;
    },
    wanted: new Set(wanted),
    async runs(kinds) {
      if (kinds.length === 0) return [];
      for (const kind of kinds) if (!surveyed.has(kind)) surveyed.set(kind, SURVEY[kind]?.(context));
      const exercised = context.fact("exercise").then(({ runs }) => runs.filter(({ kind }) => kinds.includes(kind)));
      return (await Promise.all([...new Set(kinds)].map((kind) => surveyed.get(kind) ?? []).concat(exercised))).flat();
    },
    stage: (name, runsLeft) => hooks.onStage?.(name, runsLeft),
    notify: (message) => hooks.onNotice?.(message),
  };
  return context;
}

async function openProber(target: Target, settings: Settings, hooks: RunHooks): Promise<Prober | null> {
  const { program } = target;
  if (!program) return null;
  const { run, folder = process.cwd() } = settings.server ?? {};
  const [{ createProber }, { createLimiter }] = await Promise.all([
    import("./probe/prober.js"),
    import("./probe/limiter.js"),
  ]);
  return createProber(program, {
    sandbox: settings.sandbox,
    timeout: settings.timeout,
    passEnv: settings.passEnv,
    limiter: hooks.limiter ?? createLimiter(settings.jobs),
    mock: run && { run, folder },
    source: await sourceFor(target, settings, hooks),
    onRun: hooks.onRun,
    onStart: hooks.onStart,
  });
}

/** Gives `work` the target's facts, and ends every probe when it is over. */
export async function withFacts<Result>(
  target: Target,
  settings: Settings,
  hooks: RunHooks,
  work: (context: GatherContext) => Promise<Result>,
  wanted?: readonly string[],
): Promise<Result> {
  const prober = await openProber(target, settings, hooks);
  try {
    return await work(createContext(target, settings, prober, hooks, wanted));
  } finally {
    await prober?.close();
  }
}

export async function gatherFacts<Name extends keyof Facts>(
  context: GatherContext,
  names: readonly Name[],
): Promise<Pick<Facts, Name>> {
  const entries = await Promise.all(names.map(async (name) => [name, await context.fact(name)] as const));
  return Object.fromEntries(entries) as Pick<Facts, Name>;
}
