import type { CommandNode, CommandTree } from "../../model/help.js";
import { CONNECTION_FAILED, WANTS_CREDENTIAL } from "../output/failures.js";
import { complaintOf, endingOf, succeeded } from "../output/proof.js";
import { textOf } from "../tree/nodes.js";
import type { Detector } from "../variations/detector.js";
import { anyOf, sequence, wording } from "../vocabulary/wording.js";

const CREDENTIAL =
  /(?:authenticat\w+|(?:to be )?(?:logged|signed) in|log-?in|token|api[ _-]?key|credentials?|\w+_(?:TOKEN|KEY))\b/;

export const NEEDS_CREDENTIAL = wording(
  anyOf([
    sequence([
      /(?<!not |n't |may )\b(?:requires?|needs?|must)(?: be| have| set)? (?:an? |your |the )?(?:\w+ )?/,
      CREDENTIAL,
    ]),
    sequence([CREDENTIAL, /[^.\n]{0,60}(?:\b(?:is|are) required\b(?! (?:for|if|when|to))|[[(]required[\])])/]),
  ]),
  {
    matches: ["Requires an API token.", "You must be logged in", "SHELF_TOKEN  Your token (required)"],
    rejects: ["Does not require a login", "--token  For private shelves", "A token is required for private shelves"],
  },
);

function needsCredential({ root }: CommandTree, node: CommandNode): boolean {
  const sentence = NEEDS_CREDENTIAL.lineIn(root.page?.text ?? "") ?? "";
  const namesOther = root.commands.some(
    ({ name }) => name !== node.path[0] && sentence.trimStart().startsWith(`${name} `),
  );
  return NEEDS_CREDENTIAL.test(textOf(node)) || (sentence !== "" && !namesOther);
}

export const connectsWithoutCredential: Detector = {
  id: "connects-first",
  kinds: ["plain"],
  find(run) {
    if (run.requests) return null;
    const isDeclared = run.origin === "network";
    const excerpt = CONNECTION_FAILED.lineIn(complaintOf(run));
    if (!isDeclared && (succeeded(run) || WANTS_CREDENTIAL.test(complaintOf(run)))) return null;
    if (!excerpt && !(isDeclared && run.ending !== "exited")) return null;
    const what = excerpt ? "reports a connection failure" : endingOf(run);
    return {
      did: `${what} when it has no credential and no network, and does not stop at the missing credential`,
      excerpt,
    };
  },
  unless(run, node, { tree }) {
    const isLogin = /^(?:log-?in|sign-?in|auth\w*|register|sign-?up)$/.test(node.name);
    const hasOne = run.args.some((word) => word.startsWith("--") && WANTS_CREDENTIAL.test(word));
    return run.origin !== "network" && (isLogin || hasOne || !needsCredential(tree, node));
  },
  failingMends: true,
};
