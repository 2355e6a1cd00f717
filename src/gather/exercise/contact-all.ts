import { distinctBy } from "../../base/group-by.js";
import { idFor, once, type Series } from "../../interpret/cases/reach.js";
import { wasReached } from "../../interpret/cases/reached.js";
import { lists, nodeAt, reads } from "../../interpret/cases/roles.js";
import { SEEDED_WORDS } from "../../interpret/cases/values.js";
import { ownRequestsOf } from "../../interpret/output/requests.js";
import { NO_ACCESS } from "../../interpret/server/access.js";
import {
  type Contacts,
  contact,
  helpOffersCredential,
  madeContact,
  scout,
  wantsServer,
  workedWithServer,
} from "../../interpret/server/contact.js";
import { logsIn } from "../../interpret/server/login.js";
import type { Tried } from "../../interpret/variations/variation.js";
import { isDeclared } from "../../model/case.js";
import type { CommandNode } from "../../model/help.js";
import type { RecordedRun } from "../../model/run.js";
import type { Runner } from "./runner.js";

/** How much of the stand-in's budget may be spent on getting commands as far as a request. */
const SHARE = 0.55;
/** So many commands go first, one after another, until one has found the way in. */
const MOST_SCOUTS = 4;
const RUNS_OF_A_SCOUT = 16;
/** Every command has a few tries before any has more. */
const ALLOWANCES = [2, 8];

export interface Contacted {
  /** For each command that made a request, the run that got furthest. */
  contacts: RecordedRun[];
  /** The plain runs of the commands that did their work only now. */
  reached: RecordedRun[];
}

function nameOf({ path }: RecordedRun): string {
  return path.join(" ");
}

/** Gives each command that wants them a server and credentials. `tried` has the furthest runs so far, the declared first. */
export async function contactAll(
  runner: Runner,
  { tree, examples }: Pick<Tried, "tree" | "examples">,
  commands: readonly CommandNode[],
  tried: readonly RecordedRun[],
): Promise<Contacted> {
  const served = tried.filter(madeContact);
  const offline = distinctBy([...served, ...tried.filter((run) => !run.requests && !run.terminated)], nameOf).filter(
    (run) => !run.requests,
  );
  const nodeOf = (run: RecordedRun): CommandNode => nodeAt(tree, run.path);
  const known: Contacts = { access: NO_ACCESS, logins: commands, examples };
  const results = new Map<RecordedRun, RecordedRun>();
  const listings = (): RecordedRun[] =>
    offline.flatMap((base) => results.get(base) ?? []).filter((run) => lists(nodeOf(run)) && workedWithServer(run));
  function* contacting(base: RecordedRun, isScout: boolean): Series {
    const node = nodeOf(base);
    const filling = { tree, node, word: SEEDED_WORDS[0], id: idFor(node, listings()) };
    results.set(base, yield* isScout ? scout(base, filling, known) : contact(base.case, base, filling, known));
  }

  const isOffered = offline.some((run) => !wasReached(run)) && helpOffersCredential(tree);
  const wanting = offline.filter((run) => wantsServer(run) || (isOffered && !wasReached(run)));
  const promise = (run: RecordedRun): number =>
    [
      wantsServer(run),
      !wasReached(run),
      lists(nodeOf(run)),
      reads(nodeOf(run)),
      run.args.length === run.path.length,
    ].filter(Boolean).length;
  const scouts = wanting
    .filter((run) => !logsIn(nodeOf(run)) && !isDeclared(run.origin))
    .sort((a, b) => promise(b) - promise(a));
  for (const base of scouts.slice(0, MOST_SCOUTS)) {
    await runner.run([contacting(base, true)], RUNS_OF_A_SCOUT, SHARE);
    if (results.get(base)?.hindrance === "no-server") return { contacts: served, reached: [] };
    if (known.access !== NO_ACCESS) break;
  }
  const isClient = known.access !== NO_ACCESS;
  if (isClient || scouts.length > 0) known.logins = [];
  const isSettled = (run: RecordedRun): boolean =>
    results.has(run) && (!isClient || madeContact(results.get(run) as RecordedRun));
  const rest = offline.filter((run) => !isSettled(run) && (wanting.includes(run) || (isClient && !wasReached(run))));
  // The others need the ids that the lists print.
  for (const group of [rest.filter((run) => lists(nodeOf(run))), rest.filter((run) => !lists(nodeOf(run)))]) {
    const series = group.map((base) => contacting(base, false));
    for (const allowance of ALLOWANCES) await runner.run(series, allowance, SHARE);
  }

  const furthest = offline.flatMap((base) => results.get(base) ?? []);
  const isNewlyReached = (base: RecordedRun): boolean => {
    const run = results.get(base);
    return run?.kind === "contact" && workedWithServer(run) && (!wasReached(base) || ownRequestsOf(run).length > 0);
  };
  const promoted = offline
    .filter(isNewlyReached)
    .map((base) => once({ ...(results.get(base) as RecordedRun).case, kind: "plain" }));
  return { contacts: [...served, ...furthest.filter(madeContact)], reached: await runner.run(promoted, 1) };
}
