import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Scorecard } from "../../src/model/scorecard.js";
import type { Task } from "./measure.js";
import { check, lazily, needing, type Row, type Setting } from "./row.js";

const HELP = "List parcels.\n\nUsage: depot <COMMAND>\n\nCommands:\n  list  List the parcels";
const ADDRESS = "http://api.depot.test/parcels";

const ENDLESS_SERVER = `require("node:http").createServer((_, answer) => {
  const pour = () => { while (answer.write(Buffer.alloc(65536, "x"))); };
  answer.on("drain", pour);
  pour();
}).listen(process.env.PORT, "127.0.0.1");`;

const ENDLESS_READ = `require("node:http").get("${ADDRESS}", (answer) => answer.resume());
process.exitCode = 1;`;

const MANY_CONNECTIONS = `for (let at = 0; at < 5000; at++)
  require("node:http").get("${ADDRESS}", { agent: false }, (answer) => answer.resume()).on("error", () => {});
process.exitCode = 1;`;

interface Misuse {
  id: string;
  title: string;
  /** What the client's one command does, in shell. */
  line: string;
  files?: Record<string, string>;
}

const MISUSES: readonly Misuse[] = [
  {
    id: "flood",
    title: "a project's server whose answer never ends",
    line: `node "$(dirname "$0")/read.cjs"`,
    files: {
      "read.cjs": ENDLESS_READ,
      "mock.cjs": ENDLESS_SERVER,
      ".anc.toml": 'run = ["./depot"]\n[server]\nrun = ["node", "mock.cjs"]\n',
    },
  },
  {
    id: "upload",
    title: "a client that sends all that it can for 3 s in each run",
    line: `curl -fsS --max-time 3 -T - ${ADDRESS} < /dev/zero`,
  },
  {
    id: "connections",
    title: "a client that opens 5,000 connections in each run",
    line: `node "$(dirname "$0")/many.cjs"`,
    files: { "many.cjs": MANY_CONNECTIONS },
  },
];

/** A check counts only if the client got as far as the stand-in. */
function checkOf({ id, line, files }: Misuse, folder: string): Task {
  const project = lazily(() => {
    const path = join(folder, `server-${id}`);
    const program = `#!/bin/sh\ncase $* in list) ${line} ;; *) echo "${HELP}" ;; esac\n`;
    mkdirSync(path);
    for (const [name, text] of Object.entries({ depot: program, ".anc.toml": 'run = ["./depot"]\n', ...files }))
      writeFileSync(join(path, name), text, { mode: 0o755 });
    return path;
  });
  const task = check(() => [project(), "--binary", "--sandbox", "require"]);
  return {
    ...task,
    verify(stdout, exitCode) {
      task.verify?.(stdout, exitCode);
      const { run }: Scorecard = JSON.parse(stdout);
      if (run.exercise?.contacted !== 1) throw new Error("the client made no request");
    },
  };
}

export function serverRows({ folder }: Setting): Row[] {
  return MISUSES.map((misuse) => ({
    id: `server-${misuse.id}`,
    title: misuse.title,
    work: checkOf(misuse, folder),
    limits: { megabytes: 300 },
    ...needing("bwrap", "nsenter", "curl"),
  }));
}
