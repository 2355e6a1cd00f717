import type { Example } from "../../interpret/cases/invocations.js";
import { idListedBy, type ListedId } from "../../interpret/cases/listed-id.js";
import { keepsRunning, lists, plays } from "../../interpret/cases/roles.js";
import { FRESH_WORD, SEEDED_WORDS } from "../../interpret/cases/values.js";
import { succeeded } from "../../interpret/output/proof.js";
import type { CommandNode } from "../../model/help.js";
import type { RecordedRun } from "../../model/run.js";
import { Approach, candidatesFor, type Subject } from "./reach.js";
import type { Session, Task } from "./session.js";
import { EMPTY_GROUND, type Ground } from "./stage.js";
import type { Surroundings } from "./trial.js";

/** How much of the budget may be spent once every command has had one run, and once the failed ones have had more. */
const FIRST_TRIES_SHARE = 0.55;
const RETRIES_SHARE = 0.65;
const MOST_RETRIES = 4;

interface Pursuit {
  node: CommandNode;
  ground: Ground;
  approach: Approach;
}

/** The first id that a list command beside it printed, or else that any did. */
function idFor(node: CommandNode, listings: readonly RecordedRun[]): ListedId | null {
  const isSibling = ({ path }: RecordedRun): boolean => path.slice(0, -1).join() === node.path.slice(0, -1).join();
  return [...listings.filter(isSibling), ...listings].map(idListedBy).find(Boolean) ?? null;
}

function tryNext({ node, ground, approach }: Pursuit, tries: number): Task {
  return async (stage) => {
    for (let made = 0; made < tries && approach.next; made++) {
      approach.note(
        await stage.make({ kind: "plain", node, invocation: approach.next, ground, terminate: keepsRunning(node) }),
      );
    }
  };
}

/** Finds an invocation for each command: the list commands first, since the others need the ids that they print. */
export async function findSubjects(
  session: Session,
  commands: readonly CommandNode[],
  examples: readonly Example[],
  { state, proven }: Surroundings,
): Promise<Subject[]> {
  const pursuits = new Map<CommandNode, Pursuit>();
  const tryOnce = (nodes: readonly CommandNode[], listings: readonly RecordedRun[]): Promise<unknown> => {
    const tasks = nodes.map((node) => {
      const isNew = plays("creates", node) || plays("starts", node) || plays("stores", node);
      const id = idFor(node, listings);
      const filling = { tree: session.tree, node, word: isNew ? FRESH_WORD : SEEDED_WORDS[0], id: id?.value ?? null };
      const candidates = candidatesFor(filling, examples).map((candidate) => ({ ...candidate, id }));
      const ground = state.starters.get(node) ?? (plays("starts", node) ? EMPTY_GROUND : state.seeded);
      const pursuit = { node, ground, approach: new Approach(filling, candidates, proven) };
      pursuits.set(node, pursuit);
      return tryNext(pursuit, 1);
    });
    return session.perform(tasks, 1, FIRST_TRIES_SHARE);
  };
  const listers = state.seeded === state.started ? [] : commands.filter(lists);
  await tryOnce(listers, []);
  const listings = listers.flatMap((node) => pursuits.get(node)?.approach.best?.plain ?? []).filter(succeeded);
  await tryOnce(
    commands.filter((node) => !listers.includes(node)),
    listings,
  );

  const begun = commands.flatMap((node) => pursuits.get(node) ?? []).filter(({ approach }) => approach.best);
  await session.perform(
    begun.map((pursuit) => tryNext(pursuit, MOST_RETRIES)),
    MOST_RETRIES,
    RETRIES_SHARE,
  );
  return begun.flatMap(({ node, ground, approach: { best } }) => (best ? [{ node, ground, ...best }] : []));
}
