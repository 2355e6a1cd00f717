import { oneLine } from "../../base/text/control.js";
import type { Unreached } from "../../model/behavior.js";
import type { RecordedRun } from "../../model/run.js";
import { tomlList } from "../output/proof.js";
import { failedRequestOf } from "../output/requests.js";
import { madeContact } from "./contact.js";

/** For a command that lacked only an answer, or trust in the stand-in. `tries` are its runs, and `hasSource` is whether others got answers. */
export function whyUnanswered(tries: readonly RecordedRun[], hasSource: boolean): Unreached | null {
  const command = tries[0]?.path.join(" ") ?? "";
  const contact = tries.findLast(madeContact);
  if (contact && failedRequestOf(contact)?.answer === "unknown") {
    const mend = hasSource
      ? [
          "[[probe]]",
          `args = ${tomlList(contact.args.map((word) => oneLine(word)))}`,
          'answer = { status = 200, body = "<its answer>" }',
        ]
      : ["[server]", 'openapi = "<the description of its API>"'];
    return { command, error: "it made a request, to which anc knows no successful answer", mend };
  }
  if (contact || !tries.some(({ hindrance }) => hindrance === "certificate")) return null;
  const mend = ["[world]", 'env = { <the variable of its address> = "http://api.anc.test" }'];
  return { command, error: "it does not trust the stand-in server's certificate", mend };
}
