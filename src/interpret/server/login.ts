import { plainText } from "../../base/text/control.js";
import type { Case, Invocation } from "../../model/case.js";
import type { CommandNode, CommandTree } from "../../model/help.js";
import type { RecordedRun, Run } from "../../model/run.js";
import { invocationIn } from "../cases/argv.js";
import { fromSynopsis } from "../cases/invocations.js";
import type { Series } from "../cases/reach.js";
import { commandAskedFor } from "../cases/repairs.js";
import { nodeAt } from "../cases/roles.js";
import { synopsisOf } from "../cases/synopsis.js";
import { SEEDED_WORDS } from "../cases/values.js";
import { credentialFor } from "../output/credential.js";
import { complaintOf, succeeded } from "../output/proof.js";
import { ownRequestsOf } from "../output/requests.js";
import { YES_OR_NO } from "../output/terminal.js";
import { isSwitch, longName } from "../tree/meanings.js";
import { flagsOn } from "../tree/nodes.js";
import { suppliesSecret } from "../tree/secrets.js";
import { wordsOf } from "../vocabulary/names.js";
import { isLoginCommand } from "../vocabulary/verbs.js";
import { wording } from "../vocabulary/wording.js";
import { NO_ACCESS, withAccess, withCredentialFlag, withServer } from "./access.js";
import { ACCESS_REPAIRS } from "./access-repairs.js";
import { settingFor } from "./made-up.js";

const MOST_TRIES = 6;

export const STORES_CREDENTIAL = wording(/^(?:auth|configure|(?:\w+ )?(?:set|add)[ -](?:token|(?:api-?)?key))$/, {
  matches: ["configure", "auth set-token"],
  rejects: ["auth status", "add"],
});

export function logsIn({ name, path }: CommandNode): boolean {
  return isLoginCommand(name) || STORES_CREDENTIAL.test(path.join(" "));
}

/** By the last word, or pair of words, that names a setting. */
function settingAskedBy(text: string): string | null {
  const words = wordsOf(text.replace(/[[(].*|[^\w\s.-]/g, " "));
  return words.map((_, at) => settingFor(words.slice(0, at + 1).join("-"))).findLast(Boolean) ?? null;
}

/** The call as the error spells it, as in "Run `shelf config set token <value>`", with its last word filled in. */
function callIn(run: Run, tree: CommandTree, { path }: CommandNode): Invocation | null {
  const rest = complaintOf(run).split(path.join(" ")).at(-1) ?? "";
  const words = /^((?: [\w.-]+)+) (?:<[^>]+>|[A-Z_]{3,}\b)/.exec(rest)?.[1]?.trim().split(" ");
  const value = words && settingAskedBy(words.join(" "));
  return value ? invocationIn(tree, [...path, ...words, value]) : null;
}

function firstTry(failed: RecordedRun, tree: CommandTree, node: CommandNode): Case {
  const filled = fromSynopsis({ tree, node, word: SEEDED_WORDS[0], id: null }).at(-1) as Invocation;
  const given = synopsisOf(node).operands.map(
    ({ name }, at) =>
      (/^key$/i.test(name) && synopsisOf(node).operands.length === 1 ? credentialFor(name) : settingFor(name)) ??
      filled.operands[at],
  );
  const operands = given.slice(
    0,
    given.includes(undefined) ? given.indexOf(undefined) : undefined,
  ) as Invocation["operands"];
  const spelled = callIn(failed, tree, node);
  const start: Case = {
    ...failed.case,
    origin: "synopsis",
    stdin: undefined,
    invocation: spelled ?? { ...filled, operands },
  };
  const made = withAccess(start, { tree, node }, NO_ACCESS, spelled !== null);
  const served = withServer(made) ?? made;
  if (spelled) return served;
  const fromStdin = flagsOn(node).find((flag) => isSwitch(flag) && suppliesSecret(flag));
  const piping = fromStdin && {
    ...served.invocation,
    flags: [...served.invocation.flags, { name: longName(fromStdin), after: node.path.length }],
    stdin: `${credentialFor("stdin")}\n`,
  };
  return withCredentialFlag(served, { tree, node }) ?? (piping ? { ...served, invocation: piping } : served);
}

function questionsIn({ stdout, stderr }: Run): string[] {
  const asked = (text: string): string[] =>
    plainText(text)
      .split(/Traceback|Aborted/, 1)[0]
      ?.match(/[A-Za-z][^\n:?]{1,80}?(?:[[(][^\n]{0,60}?[\])])?[:?] (?=$|\n|[A-Z])/g) ?? [];
  return [stdout, stderr].flatMap(asked).filter((question) => !/error|warning/i.test(question));
}

/** With one more line on stdin, for the question that the run before did not get to. */
function answering(run: RecordedRun, answered: Set<string>): Case | null {
  const question = questionsIn(run).find((one) => !answered.has(one));
  if (!question) return null;
  answered.add(question);
  const hasDefault = /\[[^\]]+\][:?] $/.test(question);
  const answer = YES_OR_NO.test(question) ? "y" : hasDefault ? "" : (settingAskedBy(question) ?? SEEDED_WORDS[0]);
  const { invocation } = run.case;
  return { ...run.case, invocation: { ...invocation, stdin: `${invocation.stdin ?? ""}${answer}\n` } };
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
  const answered = new Set<string>();
  let tried: Case | null | undefined = firstTry(failed, tree, node);
  for (let tries = 0; tried && tries < MOST_TRIES; tries++) {
    const run: RecordedRun = yield tried;
    const { world, invocation } = run.case;
    if (succeeded(run) && run.changes.length > 0) return { ...failed.case, world: { ...world, setup: [invocation] } };
    // It has the server confirm the credential, and anc invents no success.
    if (ownRequestsOf(run).length > 0 || run.ending === "timed-out") return null;
    tried = answering(run, answered) ?? ACCESS_REPAIRS.map((repair) => repair(run, { tree, node })).find(Boolean);
  }
  return null;
}
