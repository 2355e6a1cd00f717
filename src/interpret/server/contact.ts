import { type Case, isDeclared } from "../../model/case.js";
import type { CommandNode, CommandTree } from "../../model/help.js";
import type { RecordedRun } from "../../model/run.js";
import { replacing, toArgv, wordOf } from "../cases/argv.js";
import { stdinFor } from "../cases/detours.js";
import { candidatesFor, type Series } from "../cases/reach.js";
import { wasReached } from "../cases/reached.js";
import { ASKS_FOR_INPUT, repaired } from "../cases/repairs.js";
import { nodeAt } from "../cases/roles.js";
import { type Filling, SEEDED_WORDS } from "../cases/values.js";
import { LONGEST_ERROR } from "../output/errors.js";
import { printedLines } from "../output/excerpt.js";
import { WANTS_CREDENTIAL } from "../output/failures.js";
import { complaintOf, outputOf } from "../output/proof.js";
import { MISSING_ARGUMENT, PARSER_REFUSED } from "../output/refusal.js";
import { carriesCredential, failedRequestOf, gotSuccess, ownRequestsOf } from "../output/requests.js";
import { leaves } from "../tree/nodes.js";
import { findOffer } from "../tree/offers.js";
import { normalizeName } from "../vocabulary/names.js";
import { type Access, accessIn, NO_ACCESS, withAccess, withCredentialFlag, withServer } from "./access.js";
import {
  ACCESS_REPAIRS,
  giveScopeFlag,
  guessVariables,
  mayLackCredential,
  namesSetting,
  triedToConnect,
  withOwnAddresses,
} from "./access-repairs.js";
import { afterLogin, logsIn, withLoginWords } from "./login.js";
import { NAMES_CREDENTIAL, takesCredential, variablesFor } from "./made-up.js";
import { ANSWER_MARK } from "./replies.js";

const MOST_TRIES = 8;

/** It got as far as a request of its own, and did not then turn out to be called wrongly. */
export function madeContact(run: RecordedRun): boolean {
  const complaint = complaintOf(run);
  const isMiscalled =
    (MISSING_ARGUMENT.test(complaint) || PARSER_REFUSED.test(complaint)) && !outputOf(run).includes(ANSWER_MARK);
  return !run.hindrance && ownRequestsOf(run).length > 0 && !isMiscalled;
}

/** It did its work, and not by making light of a failure. */
export function workedWithServer(run: RecordedRun): boolean {
  return !run.hindrance && wasReached(run) && !failedRequestOf(run) && !asksForCredential(run);
}

function asksForCredential(run: RecordedRun): boolean {
  const isBrief = printedLines(outputOf(run)).length <= LONGEST_ERROR && ownRequestsOf(run).length === 0;
  const complaint = complaintOf(run);
  return (
    WANTS_CREDENTIAL.test(complaint) &&
    (!wasReached(run) || (isBrief && /\b(?:no|not|please|must|missing|required)\b/i.test(complaint)))
  );
}

/** The run shows that the command would get further with a server, a credential or an address. */
export function wantsServer(run: RecordedRun): boolean {
  return !run.terminated && (triedToConnect(run) || asksForCredential(run) || (!wasReached(run) && namesSetting(run)));
}

export function helpOffersCredential(tree: CommandTree): boolean {
  const hasVariable = variablesFor(tree, tree.root).some((name) => NAMES_CREDENTIAL.test(normalizeName(name)));
  return hasVariable || leaves(tree).some(logsIn) || findOffer(tree, takesCredential) !== null;
}

/** What a contact starts from, and adds to. */
export interface Contacts {
  access: Access;
  /** The commands that may be run to log in; none once that has been tried. */
  logins: readonly CommandNode[];
  examples: readonly Case[];
}

function keyOf({ invocation, world, stdin }: Case): string {
  return JSON.stringify([
    toArgv(invocation),
    invocation.project,
    invocation.operands,
    stdin,
    world.env ?? {},
    world.server,
    world.setup?.length ? world.setup : world.from?.setup,
  ]);
}

/** The project's own server, or a recording, knows only some ids. */
function withListedId(run: RecordedRun, { id }: Filling): Case | null {
  const { invocation } = run.case;
  const guess = invocation.operands.find((value) => typeof value === "string");
  return id && guess && failedRequestOf(run)?.status === 404
    ? { ...run.case, invocation: replacing(invocation, guess, wordOf(id)) }
    : null;
}

/** The command's examples and its synopsis, other than the sort that the run has tried. */
function otherCalls(run: RecordedRun, filling: Filling, { access, examples }: Contacts): Case[] {
  const { world, invocation } = run.case;
  return candidatesFor(filling, examples, "synopsis")
    .filter(({ origin }) => origin !== run.origin)
    .map((other) => {
      const made = { ...run.case, ...other, invocation: { ...other.invocation, project: invocation.project } };
      return { ...withAccess(made, filling, access, false), world };
    });
}

/** The ways that reach any command, now that it gets further than it did. */
function usualRepairs(run: RecordedRun, filling: Filling, known: Contacts): (Case | null)[] {
  const invocation = repaired(run, filling, true);
  const stdin = ASKS_FOR_INPUT.test(complaintOf(run)) ? stdinFor(filling, run) : null;
  return [
    invocation && { ...run.case, invocation },
    ...otherCalls(run, filling, known),
    stdin === null ? null : { ...run.case, stdin },
  ];
}

function nextTries(run: RecordedRun, filling: Filling, known: Contacts, isFurther: boolean): (Case | null)[] {
  const addressed = withOwnAddresses(run, known.examples);
  if (madeContact(run)) {
    // With every request answered, it is the call that is at fault.
    const isAnswered = ownRequestsOf(run).every(gotSuccess);
    return isAnswered ? [...addressed, ...usualRepairs(run, filling, known)] : [withListedId(run, filling)];
  }
  const forAccess = ACCESS_REPAIRS.map((repair) => repair(run, filling));
  const usual = isFurther ? usualRepairs(run, filling, known) : [];
  // An operand that is missing may be named like a flag.
  const isMiscalled =
    MISSING_ARGUMENT.test(complaintOf(run)) && !mayLackCredential(run) && !triedToConnect(run) && !namesSetting(run);
  return [
    ...(isMiscalled ? usual.slice(0, 1) : []),
    ...addressed,
    ...forAccess,
    ...usual.slice(0, 1),
    giveScopeFlag(run, filling),
    ...usual.slice(1),
    guessVariables(run, filling),
  ];
}

/**
 * Gives the command a server, credentials and settings, as its help and its errors ask, until it makes a request. Gives
 * the run that got furthest. `offline` is the run of `base`, where one was made.
 */
export function* contact(
  base: Case,
  offline: RecordedRun | null,
  filling: Filling,
  known: Contacts,
): Series<RecordedRun> {
  const keepsWords = isDeclared(base.origin);
  const isLogin =
    !keepsWords && (logsIn(filling.node) || filling.node.path.join() === known.access.login?.command.join());
  const given = withAccess(base, filling, isLogin ? { ...known.access, login: undefined } : known.access, keepsWords);
  const start = isLogin ? withLoginWords(given, filling) : given;
  const first =
    ((!offline || triedToConnect(offline) || start.world.server) &&
      withServer(start, offline ? complaintOf(offline) : "")) ||
    start;
  const tried = new Set([keyOf(base), keyOf(first)]);
  const isNew = (next: Case | null): next is Case =>
    next !== null &&
    !tried.has(keyOf(next)) &&
    (!keepsWords || toArgv(next.invocation).join() === toArgv(base.invocation).join());
  let run = offline && keyOf(first) === keyOf(base) ? { ...offline, case: first } : yield first;
  let best = run;
  for (let tries = 1; tries < MOST_TRIES && run.hindrance !== "no-server"; tries++) {
    if (workedWithServer(run) && !run.triedNetwork) break;
    let next = nextTries(run, filling, known, keyOf(run.case) !== keyOf(base)).find(isNew);
    if (!next && !madeContact(run) && mayLackCredential(run))
      next = (yield* afterLogin(run, filling.tree, known.logins)) ?? undefined;
    if (!next) break;
    tried.add(keyOf(next));
    run = yield next;
    if (madeContact(run) || !madeContact(best)) best = run;
  }
  if (!madeContact(best) || keepsWords || ownRequestsOf(best).some(carriesCredential)) return best;
  // It can do without a credential, but only one that it is given can be seen to leak.
  const signedIn = withCredentialFlag(best.case, filling);
  const again = signedIn && (yield signedIn);
  return again && madeContact(again) && (workedWithServer(again) || !workedWithServer(best)) ? again : best;
}

/** Runs a case whose words are the user's, with the credentials and the settings that it turns out to need. */
export function* withCredentials(made: Case, tree: CommandTree): Series<RecordedRun> {
  const filling = { tree, node: nodeAt(tree, made.invocation.command), word: SEEDED_WORDS[0], id: null };
  const known = { access: NO_ACCESS, logins: [], examples: [] };
  const run = yield* contact({ ...made, answer: undefined }, null, filling, known);
  return yield { ...made, world: madeContact(run) || workedWithServer(run) ? run.case.world : made.world };
}

/** A contact, and what it needed is kept for the commands after it. */
export function* scout(offline: RecordedRun, filling: Filling, known: Contacts): Series<RecordedRun> {
  const run = yield* contact(offline.case, offline, filling, known);
  if (madeContact(run)) known.access = accessIn(run.case, offline.case, filling);
  return run;
}
