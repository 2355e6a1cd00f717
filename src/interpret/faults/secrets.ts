import type { Run } from "../../model/run.js";
import { isBadUsage } from "../cases/reached.js";
import { passesWordsOn } from "../cases/roles.js";
import { credentialIn, isCredential } from "../output/credential.js";
import { ownRequestsOf } from "../output/requests.js";
import { SERVER_KINDS } from "../server/trials.js";
import { summaryOf } from "../tree/nodes.js";
import type { Detector } from "../variations/detector.js";
import { wordsOf } from "../vocabulary/names.js";
import { wording } from "../vocabulary/wording.js";
import { showsAnyAnswer } from "./server-errors.js";

/** Tested on the words of a command's path, a colon, and its summary. */
export const PRINTS_CREDENTIAL = wording(
  /^[^:]*\b(?:tokens?|keys?|secrets?|credentials?|creds|passwords?|env|config\w*|settings|profiles?|context|curl)\b[^:]*:|: (?:print|show|output|display|get|export|reveal|dump|generate)s? .{0,40}\b(?:token|key|secret|credentials?|password|environment|config\w*|settings|curl|header)\b/i,
  { matches: ["auth token: Use it elsewhere", "reveal: Print the API key"], rejects: ["login: Log in with a token"] },
);

function shownIn({ stdout, stderr }: Run): string | null {
  return credentialIn(stderr) ?? credentialIn(stdout);
}

export const shownSecrets: Detector = {
  id: "secret-shown",
  kinds: [...SERVER_KINDS, "plain", "json", "dry-run"],
  find(run) {
    const excerpt = (run.requests || run.case.world.env) && shownIn(run);
    if (!excerpt) return null;
    const isNew = run.varied !== null && !(run.control && shownIn(run.control));
    const stream = credentialIn(run.stderr) ? "stderr" : "stdout";
    return {
      did: `prints the credential on ${stream}${isCredential(excerpt) ? "" : ", encoded or wrapped"}`,
      excerpt,
      cause: isNew ? (run.varied as string) : "always",
    };
  },
  unless(run, node, scope, { cause }) {
    const own = ownRequestsOf(run);
    const isTyped = run.args.some(isCredential);
    // A parser quotes the word that it refuses, and a client that takes no password in an address quotes the address.
    const isQuoted =
      own.length === 0 &&
      run.varied !== "--help" &&
      (isBadUsage(run) ? isTyped : run.kind === "secret" && run.varied === null);
    const isItsJob =
      (cause === "always" || run.kind !== "secret") &&
      PRINTS_CREDENTIAL.test(`${node.path.flatMap(wordsOf).join(" ")}: ${summaryOf(node)}`);
    return isQuoted || isItsJob || passesWordsOn(node) || (showsAnyAnswer(node, scope) && run.varied !== "--help");
  },
};
