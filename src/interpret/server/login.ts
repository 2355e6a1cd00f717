import type { Case, Invocation, Value } from "../../model/case.js";
import type { CommandNode, CommandTree } from "../../model/help.js";
import type { RecordedRun, Run } from "../../model/run.js";
import { invocationIn } from "../cases/argv.js";
import { hasFlag, withFlag } from "../cases/flags.js";
import { fromSynopsis } from "../cases/invocations.js";
import type { Series } from "../cases/reach.js";
import { commandAskedFor } from "../cases/repairs.js";
import { nodeAt } from "../cases/roles.js";
import { synopsisOf } from "../cases/synopsis.js";
import { SEEDED_WORDS } from "../cases/values.js";
import { credentialFor, isCredential } from "../output/credential.js";
import { complaintOf, succeeded } from "../output/proof.js";
import { failedRequestOf, ownRequestsOf } from "../output/requests.js";
import { isSwitch, longName } from "../tree/meanings.js";
import { flagsOn } from "../tree/nodes.js";
import { suppliesSecret } from "../tree/secrets.js";
import { isLoginCommand } from "../vocabulary/verbs.js";
import { wording } from "../vocabulary/wording.js";
import { type Command, hasCredentialFlag, NO_ACCESS, withAccess, withCredentialFlag, withServer } from "./access.js";
import { ACCESS_REPAIRS } from "./access-repairs.js";
import { settingAskedBy } from "./made-up.js";

const MOST_TRIES = 7;

const TOKEN = credentialFor("session");
const ACCOUNT = { id: 1, name: "alpha", username: "alpha", email: "alpha@example.com" };
/** The one success that anc makes up, for a login that has the server confirm it. No check reads the run that gets it. */
const WELCOME = {
  status: 200,
  body: JSON.stringify({ token: TOKEN, access_token: TOKEN, token_type: "bearer", expires_in: 86_400, ...ACCOUNT }),
};

export const STORES_CREDENTIAL = wording(
  /^(?:auth|configure|(?:\w+ )?authori[sz]e(?:-\w+)?|(?:\w+ )?(?:set|add)[ -](?:token|(?:api-?)?key))$/,
  {
    matches: ["configure", "auth set-token"],
    rejects: ["auth status", "add"],
  },
);

export function logsIn({ name, path }: CommandNode): boolean {
  return isLoginCommand(name) || STORES_CREDENTIAL.test(path.join(" "));
}

/** The call as the error spells it, as in "Run `shelf config set token <value>`", with its last word filled in. */
function callIn(run: Run, tree: CommandTree, { path }: CommandNode): Invocation | null {
  const rest = complaintOf(run).split(path.join(" ")).at(-1) ?? "";
  const words = /^((?: [\w.-]+)+) (?:<[^>]+>|[A-Z_]{3,}\b)/.exec(rest)?.[1]?.trim().split(" ");
  const value = words && settingAskedBy(words.join(" "));
  return value ? invocationIn(tree, [...path, ...words, value]) : null;
}

/** A login is there to be given a credential: as an operand, by a flag, or on stdin. */
export function withLoginWords(made: Case, command: Command): Case {
  const { node } = command;
  const { operands: slots } = synopsisOf(node);
  const settings = slots.map(({ name }) =>
    /^key$/i.test(name) && slots.length === 1 ? credentialFor(name) : settingAskedBy(name),
  );
  const operands = settings.map((setting, at) => setting ?? made.invocation.operands[at]);
  const gap = operands.indexOf(undefined);
  const invocation = { ...made.invocation, operands: operands.slice(0, gap < 0 ? undefined : gap) as Value[] };
  const filled = settings.some(Boolean) ? { ...made, invocation } : made;
  if (settings.some((setting) => isCredential(setting ?? "")) || hasCredentialFlag(filled)) return filled;
  const piped = flagsOn(node).find(
    (flag) => isSwitch(flag) && suppliesSecret(flag) && !hasFlag(filled.invocation, flag),
  );
  const piping = piped && {
    ...filled,
    invocation: withFlag(filled.invocation, { name: longName(piped), after: node.path.length }),
    stdin: `${credentialFor("stdin")}\n`,
  };
  return withCredentialFlag(filled, command) ?? piping ?? filled;
}

function firstTry(failed: RecordedRun, command: Command): Case {
  const spelled = callIn(failed, command.tree, command.node);
  const invocation = spelled ?? (fromSynopsis({ ...command, word: SEEDED_WORDS[0], id: null }).at(-1) as Invocation);
  const made = withAccess(
    { ...failed.case, origin: "synopsis", stdin: undefined, invocation },
    command,
    NO_ACCESS,
    spelled !== null,
  );
  const served = { ...(withServer(made) ?? made), kind: "login" };
  return spelled ? served : withLoginWords(served, command);
}

/** Runs the tool's login with a made-up credential. Gives the failed case in the world that this leaves, or null. */
export function* afterLogin(
  failed: RecordedRun,
  tree: CommandTree,
  commands: readonly CommandNode[],
): Series<Case | null> {
  const own = nodeAt(tree, failed.path);
  const asked = commandAskedFor(tree, own, failed);
  const node = asked && commands.includes(asked) ? asked : commands.find(logsIn);
  if (!node || node === own || failed.case.world.setup) return null;
  let tried: Case | null | undefined = firstTry(failed, { tree, node });
  for (let tries = 0; tried && tries < MOST_TRIES; tries++) {
    const run: RecordedRun = yield tried;
    const { world, invocation, stdin, answer } = run.case;
    const isRefused = failedRequestOf(run) !== null;
    if (succeeded(run) && !isRefused && run.changes.length > 0)
      return { ...failed.case, world: { ...world, setup: [{ ...invocation, stdin, answer }] } };
    if (run.ending === "timed-out" || (answer && ownRequestsOf(run).length > 0)) return null;
    tried = isRefused
      ? { ...run.case, answer: WELCOME }
      : ACCESS_REPAIRS.map((repair) => repair(run, { tree, node })).find(Boolean);
  }
  return null;
}
