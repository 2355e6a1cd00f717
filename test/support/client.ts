import { join } from "node:path";
import { folderWith } from "./anc.js";

const PRELUDE = `
const fs = require("node:fs");
const words = process.argv.slice(2);
const has = (flag) => words.includes(flag);
const valueOf = (flag) => (has(flag) ? words[words.indexOf(flag) + 1] : undefined);
const [command, operand] = words.filter((word, at) => !word.startsWith("-") && !/^--(?:token|\\w+-key|url|timeout|project|limit)$/.test(words[at - 1] ?? ""));
const fail = (why, code = 1) => (fs.writeSync(2, "error: " + why + "\\n"), process.exit(code));
const key = () => process.env.DEPOT_TOKEN ?? fail("DEPOT_TOKEN is not set");

/** Node's own client starts in half the time that fetch takes. */
const send = (method, address, { body, headers = { authorization: "Bearer " + key() }, signal } = {}) =>
  new Promise((done, broken) => {
    const url = new URL(address, "https://api.depot.test");
    const request = require("node:" + url.protocol.slice(0, -1)).request(url, { method, headers, signal }, (answer) => {
      let text = "";
      answer.on("data", (chunk) => (text += chunk)).on("error", broken);
      answer.on("end", () => done({ status: answer.statusCode, text, isJson: /json/.test(answer.headers["content-type"]) }));
    });
    request.on("error", broken).end(body);
  });
const sent = (...given) => send(...given).catch((error) => fail("could not connect: " + error.message));

/** Sends, and reports each failure as it should. */
async function call(...given) {
  const { status, text, isJson } = await sent(...given);
  if (status >= 400) fail("the server answered " + status);
  if (text && !isJson) fail("the answer is not JSON");
  return text && JSON.parse(text);
}`;

/**
 * The source of a client of an API. Each command is `[summary, code, more]`, under its synopsis; `more` ends its help page.
 * `call` is a sound request, and `send` a bare one.
 */
export function clientSource(commands, { rootMore = "" } = {}) {
  const entries = Object.entries(commands).map(([synopsis, [summary, code, more = ""]]) => {
    const page = `${summary}\n\nUsage: depot ${synopsis} [OPTIONS]\n\nOptions:\n  -h, --help  Print help\n${more}`;
    return { name: synopsis.split(" ")[0], summary, code, page };
  });
  const rows = entries.map(({ name, summary }) => `  ${name.padEnd(14)}${summary}\n`).join("");
  const root = `Keep parcels.\n\nUsage: depot <COMMAND>\n\nCommands:\n${rows}${rootMore}`;
  const table = entries.map(({ name, page, code }) => `"${name}": [${JSON.stringify(page)}, async () => { ${code} }],`);
  return `#!/usr/bin/env node\n${PRELUDE}
const [page, work] = { ${table.join("\n")} }[command] ?? [${JSON.stringify(root)}];
if (has("--version")) console.log("depot 1.0.0");
else if (words.some((word) => word.startsWith("--anc"))) fail("unknown flag", 2);
else if (command && !work) fail("unknown command " + command, 2);
else if (has("--help") || has("-h") || !work) console.log(page);
else work();
`;
}

export function clientWith(commands, options) {
  return join(folderWith({ depot: clientSource(commands, options) }), "depot");
}

/** A project whose program is such a client. */
export function projectWith(commands, files = {}) {
  const manifest = JSON.stringify({ name: "depot", version: "1.0.0", bin: { depot: "depot" } });
  return folderWith({ "package.json": manifest, depot: clientSource(commands), ...files });
}

/** Each finding that a run with the stand-in server showed, as `check kind command`. */
export function servedFindings({ results, advice }) {
  return [...results, ...advice].flatMap(({ id: check, findings = [] }) =>
    findings
      .filter((finding) => finding.case?.world.server)
      .map((finding) => ({ ...finding, key: `${check} ${finding.id} ${finding.command}` })),
  );
}
