import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { chmodSync, cpSync, readdirSync, realpathSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { beforeEach, describe, expect, onTestFinished, test } from "vitest";
import { anc, folderWith, repoRoot } from "../../support/anc.js";
import { onlyInCi } from "../../support/matrix.js";
import { isInstalled } from "../../support/terminal.js";
import { needsMode, PATIENTLY, proberOf, processesWith } from "./support.js";

beforeEach((context) => needsMode(context, "bubblewrap"));

const nodeProber = (options) => proberOf([process.execPath, "-e"], { sandbox: "bubblewrap", ...options });
const FETCH = 'fetch("https://api.depot.test/parcels").then((answer) => console.log(answer.status))';

test("only a run that tries the network is marked for it", async () => {
  const prober = await nodeProber();
  const sources = ["0", `${FETCH}.catch(() => {})`, 'require("net").connect(8500, "127.0.0.1").on("error", () => {})'];
  const runs = await Promise.all(sources.map((source) => prober.run({ args: [source] })));
  expect(runs.map(({ triedNetwork }) => triedNetwork)).toEqual([undefined, true, true]);
});

test("probes that run at once get only their own answers", async () => {
  const prober = await nodeProber();
  const answers = ["401", "403", "404", "429", "500", "502"];
  const runs = await Promise.all(answers.map((answer) => prober.run({ args: [FETCH], server: { answer } })));
  expect(runs.map(({ stdout }) => stdout.trim())).toEqual(answers);
  expect(runs.map(({ requests }) => requests.map(({ answer }) => answer))).toEqual(answers.map((answer) => [answer]));
});

test("an answer that is cut short breaks off, and silence lasts", async () => {
  const prober = await nodeProber();
  const args = [
    'fetch("http://a.test", { signal: AbortSignal.timeout(1500) }).then((a) => a.text()).catch((e) => console.log(e.name))',
  ];
  const runs = await Promise.all(["cut", "silence"].map((answer) => prober.run({ args, server: { answer } })));
  expect(runs.map(({ stdout }) => stdout.trim())).toEqual(["TypeError", "TimeoutError"]);
});

test("a server on the machine's loopback stays out of reach, also on a port where the stand-in listens", async () => {
  let wasReached = false;
  const own = createServer((socket) => {
    wasReached = true;
    socket.destroy();
  });
  await once(own.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => own.close());
  const { port } = own.address();
  const args = [
    `fetch("http://127.0.0.1:${port}").then((a) => console.log(a.status), (e) => console.log(e.cause.code))`,
  ];
  const prober = await nodeProber();
  const runs = await Promise.all([{}, { ports: [port] }].map((server) => prober.run({ args, server })));
  expect([...runs.map(({ stdout }) => stdout.trim()), wasReached]).toEqual(["ECONNREFUSED", "404", false]);
});

test("a probe has its own ids, no capability, and only a loopback address", async () => {
  const source = `console.log(process.getuid(), Object.keys(require("os").networkInterfaces()).join(), /CapEff:\\s*(\\w+)/.exec(require("fs").readFileSync("/proc/self/status", "utf8"))[1])`;
  const { stdout } = await (await nodeProber()).run({ args: [source], server: {} });
  expect(stdout.trim()).toBe(`${process.getuid()} lo 0000000000000000`);
});

test("a sandbox that would let a probe out of the stand-in's network is not used", async () => {
  // It starts the sandbox where anc itself is, and so on the machine's own loopback.
  const nsenter = '#!/bin/sh\nwhile [ "$1" != -- ]; do shift; done; shift; exec "$@"\n';
  const program = join(folderWith({ depot: "#!/bin/sh\necho ran\n" }), "depot");
  const { stdout, stderr, exitCode } = await anc(["try", program], {
    env: { PATH: `${folderWith({ nsenter })}:${process.env.PATH}` },
  });
  expect(stderr).toContain("a test program could connect to a loopback port");
  expect([exitCode, stdout]).toEqual([1, ""]);
});

describe("anc keeps little", () => {
  test("of a large body and of many requests", async () => {
    const source = `(async () => { await fetch("http://a.test", { method: "PUT", body: Buffer.alloc(50e6, "a") }); for (let n = 0; n < 80; n++) await fetch("http://a.test"); console.log("done") })()`;
    const { stdout, requests } = await (await nodeProber()).run({ args: [source], server: {} });
    expect([stdout, requests.length, requests[0].body.length]).toEqual(["done\n", 50, 2000]);
  });

  test("of many connections, and none of them reaches the next run", async () => {
    const source = `let closed = 0; for (let n = 0; n < 400; n++) require("net").connect(80, "127.0.0.1").on("error", () => {}).on("close", () => ++closed === 200 && process.exit()).resume().write("GET / HTTP/1.1\\r\\n\\r\\n")`;
    const prober = await nodeProber({ jobs: 1 });
    expect(await prober.run({ args: [source], server: { answer: "silence" } })).toMatchObject({ exitCode: 0 });
    expect((await prober.run({ args: [FETCH], server: {} })).requests).toHaveLength(1);
  });
});

test("Ctrl-C in mid-run leaves no process and no folder", async () => {
  const mark = `mark-${process.pid}-${Date.now()}`;
  const project = folderWith({
    depot: `#!/usr/bin/env node\nfetch("https://a.test").then(() => require("child_process").spawnSync("sh", ["-c", "sleep 600 # waiting-" + process.argv[2]]))`,
    "mock.js": 'require("http").createServer((_, response) => response.end()).listen(process.env.PORT)',
    "anc.toml": `[server]\nrun = ["node", "mock.js", "${mark}"]`,
  });
  const TMPDIR = folderWith();
  const running = anc(["try", "./depot", "--config", "anc.toml", "--timeout", "600", "--start", "{}", "--", mark], {
    cwd: project,
    env: { TMPDIR },
  });
  await expect.poll(() => processesWith(`waiting-${mark}`), PATIENTLY).not.toEqual([]);
  const children = execFileSync("ps", ["-o", "pid=", "--ppid", String(running.pid)], { encoding: "utf8" }).match(
    /\d+/g,
  );
  running.kill("SIGINT");
  await running;
  await expect.poll(() => processesWith(mark), PATIENTLY).toEqual([]);
  await expect.poll(() => readdirSync("/proc").filter((pid) => children.includes(pid)), PATIENTLY).toEqual([]);
  expect(readdirSync(TMPDIR)).toEqual([]);
});

describe("for a user who is not root, HTTPS reaches the stand-in from", () => {
  const ADDRESS = "https://api.depot.test/parcels";
  const NOBODY = 65534;
  const CLIENTS = {
    node: () => `#!/bin/sh\nexec ./node -e 'fetch("${ADDRESS}").then((answer) => console.log(answer.status))'`,
    curl: () => `#!/bin/sh\nexec curl -s -o /dev/null -w '%{http_code}\\n' ${ADDRESS}`,
    python3: () =>
      `#!/usr/bin/env python3\nimport http.client\nc = http.client.HTTPSConnection("api.depot.test")\nc.request("GET", "/parcels")\nprint(c.getresponse().status)`,
    go(folder) {
      const source = `package main\nimport ("fmt"; "net/http")\nfunc main() { answer, problem := http.Get("${ADDRESS}"); if problem != nil { panic(problem) }; fmt.Println(answer.StatusCode) }`;
      execFileSync("go", ["build", "-o", join(folder, "built"), "main.go"], { cwd: folderWith({ "main.go": source }) });
      return "#!/bin/sh\nexec ./built";
    },
  };

  test.for(Object.keys(CLIENTS))("%s", async (runtime, context) => {
    onlyInCi(context);
    context.skip(!isInstalled(runtime), `needs ${runtime}`);
    // Root's checkout and its Node may be closed to others.
    const folder = folderWith();
    for (const part of ["dist", "package.json"]) cpSync(join(repoRoot, part), join(folder, part), { recursive: true });
    cpSync(realpathSync(process.execPath), join(folder, "node"));
    const source = CLIENTS[runtime](folder).replace("exec ./", `exec ${folder}/`);
    cpSync(join(folderWith({ depot: source }), "depot"), join(folder, "depot"));
    chmodSync(folder, 0o755);
    const user = process.getuid() === 0 ? { uid: NOBODY, gid: NOBODY } : {};
    const args = ["dist/cli.js", "try", "./depot", "--answer", "429", "--start", "{}", "--timeout", "60", "--json"];
    const printed = execFileSync(join(folder, "node"), args, {
      cwd: folder,
      env: { PATH: "/usr/bin:/bin", HOME: join(folder, "home") },
      ...user,
    });
    expect(JSON.parse(printed)).toMatchObject({
      stdout: "429\n",
      requests: [{ method: "GET", url: ADDRESS, status: 429 }],
    });
  });
});
