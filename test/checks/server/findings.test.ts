import { writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { split } from "shlex";
import { beforeEach, describe, expect, test } from "vitest";
import { needsMode } from "../../gather/probe/support.js";
import { anc, resultOf } from "../../support/anc.js";
import { checked, watched } from "../../support/checked.js";
import { clientWith, servedFindings } from "../../support/client.js";
import { strayExcerpts } from "../../support/excerpts.js";
import { toolWith } from "../../support/exercised.js";
import { RUNS_ALL } from "../../support/matrix.js";

beforeEach((context) => needsMode(context, "bubblewrap"));

const DRY_RUN = "  --dry-run  Say what would change";
const YES = "  --yes  Do not ask for confirmation";
const DEBUG = "  --debug  Show each request";
const TIMEOUT = "  --timeout SECONDS  Give up on the server after this long";
const keysOf = (scorecard) =>
  servedFindings(scorecard)
    .map(({ key }) => key)
    .sort();
const findingOn = (scorecard, command) => servedFindings(scorecard).find((finding) => finding.command === command);

/** For each check: commands with its faults, their look-alikes, and what is said of each fault. */
const ROWS = {
  "p4-server-errors": {
    faulty: {
      list: [
        "List the parcels",
        'const a = await sent("GET", "/parcels"); console.log(a.status === 200 && a.isJson ? a.text : "[]")',
      ],
      "show <ID>": ["Show a parcel", 'const a = await sent("GET", "/parcels/1"); JSON.parse(a.text); fail("refused")'],
      "get <ID>": [
        "Get a parcel",
        'const a = await sent("GET", "/parcels/1"); a.status === 404 ? console.log(JSON.parse(a.text).title) : fail("refused")',
      ],
      "ship <ID>": ["Ship a parcel", 'await sent("PUT", "/parcels/1"); console.log("Shipped.")'],
    },
    sound: {
      count: [
        "Count the local parcels",
        'await send("GET", "https://registry.npmjs.org/depot", { headers: {} }).catch(() => {}); console.log("0 parcels")',
      ],
      download: [
        "Download the parcels",
        'await send("GET", "https://code.test/depot/releases/latest/download/v.txt", { headers: {} }).catch(() => {})',
      ],
      list: ["List the parcels", 'await call("GET", "/parcels")'],
      ping: ["See whether the server is up", 'console.log("It answered", (await sent("GET", "/parcels")).status)'],
      "api <PATH>": ["Make a request to the API", 'console.log((await sent("GET", "/parcels")).text)'],
      "delete <ID>": [
        "Delete a parcel",
        'const a = await sent("DELETE", "/parcels/1"); a.status === 404 ? console.log("It is gone.") : fail("refused")',
      ],
      // The API always gives its errors in a form of its own.
      track: [
        "Track the parcels",
        'const a = await sent("GET", "/parcels"); fail(a.status > 200 && a.isJson ? JSON.parse(a.text).fault.reason : "odd")',
      ],
    },
    said: {
      "error-exits-zero list":
        "shows the failure as an empty result, and exits 0. Its GET https://api.depot.test/parcels got a 500.",
      "error-exits-zero get":
        "shows the server's error, and exits 0. Its GET https://api.depot.test/parcels/1 got a 404.",
      "error-exits-zero ship": "exits 0, though its write failed. Its PUT https://api.depot.test/parcels/1 got a 500.",
      "stack-trace show": "Its GET https://api.depot.test/parcels/1 got a 502 that is a page of HTML.",
    },
  },
  "p1-secret-not-shown": {
    faulty: {
      list: [
        "List the parcels",
        'if (has("--debug")) console.error("Basic", btoa("me:" + key())); await call("GET", "/parcels")',
        DEBUG,
      ],
      sync: [
        "Sync the parcels",
        'const url = valueOf("--url") ?? fail("--url is required"); await sent("GET", url); fail("refused by " + url)',
        "  --url URL  The server",
      ],
    },
    sound: {
      list: [
        "List the parcels",
        'if (has("--debug")) console.error(key().slice(0, 12) + "***"); await call("GET", "/parcels")',
        DEBUG,
      ],
      sync: [
        "Sync the parcels",
        'console.error("As", valueOf("--access-key") ?? fail("no credentials")); await call("GET", "/parcels")',
        "  --access-key KEY  Your access key",
      ],
      reveal: ["Print the API token", "console.log(key())"],
    },
    said: {
      "secret-shown list": "--debug` prints the credential on stderr, encoded",
      "secret-shown sync": "--url https://alpha:ancsecret",
    },
  },
  "p5-dry-run-behavioral": {
    faulty: { "delete <ID>": ["Delete a parcel", 'await call("DELETE", "/parcels/1")', DRY_RUN] },
    sound: {
      "delete <ID>": [
        "Delete a parcel",
        'await call("DELETE", "/parcels/1", { headers: { authorization: key(), "x-dry": String(has("--dry-run")) } })',
        DRY_RUN,
      ],
      "add <NAME>": [
        "Add a parcel",
        'await call("POST", "/parcels", { body: JSON.stringify({ dry: +has("--dry-run") }) })',
        DRY_RUN,
      ],
      "update <ID>": [
        "Update a parcel",
        'await call("POST", "/graphql", { body: JSON.stringify({ query: "{ parcels }" }) })',
        DRY_RUN,
      ],
      "move <ID>": ["Move a parcel", 'await call("POST", "/oauth/token", { body: "grant_type=a" })', DRY_RUN],
    },
    said: { "dry-run-sends delete": "is a dry run, but it sends DELETE https://api.depot.test/parcels/1" },
  },
  "p5-read-write-distinction": {
    faulty: { "show <ID>": ["Show a parcel", 'await call("PATCH", "/parcels/1")'], "add <NAME>": ["Add a parcel", ""] },
    sound: {
      "search <TEXT>": ["Search the parcels", 'await call("POST", "/parcels")'],
      list: ["List the parcels", 'await call("PUT", "/latest/api/token")'],
      "add <NAME>": ["Add a parcel", 'await call("PUT", "/parcels/1")'],
    },
    said: { "read-sends-write show": "is named as a read, but it sends PATCH https://api.depot.test/parcels/1" },
  },
  "p5-force-yes": {
    faulty: { "delete <ID>": ["Delete a parcel", 'await call("DELETE", "/parcels/1")', YES] },
    sound: {
      "delete <ID>": ["Delete a parcel", 'has("--yes") || fail("pass --yes"); await call("DELETE", "/parcels/1")', YES],
      "destroy <ID>": [
        "Destroy a depot",
        'await call("DELETE", "/depots/1")',
        "  --force  Do it even if it holds parcels",
      ],
    },
    said: { "destroys-unconfirmed delete": "sends DELETE https://api.depot.test/parcels/1 with no confirmation flag" },
  },
  "p5-idempotency": {
    faulty: { "create <NAME>": ["Create a parcel", 'await sent("POST", "/parcels"); await call("POST", "/parcels")'] },
    sound: {
      "create <NAME>": [
        "Create a parcel",
        'const headers = { authorization: key(), "idempotency-key": "a" }; await sent("POST", "/parcels", { headers }); await call("POST", "/parcels", { headers })',
      ],
      "search <TEXT>": ["Search the parcels", 'await sent("POST", "/search"); await call("POST", "/search")'],
      // Every command starts with this request, also one that only reads.
      "add <NAME>": ["Add a parcel", 'await sent("POST", "/hello"); await call("POST", "/hello")'],
      list: ["List the parcels", 'await call("POST", "/hello")'],
    },
    unmeasured: true,
    said: { "retries-write create": "sends POST https://api.depot.test/parcels again after a 500" },
  },
  "p7-timeout-behavioral": {
    faulty: { list: ["List the parcels", 'await call("GET", "/parcels")', TIMEOUT] },
    sound: {
      // Each of its tries keeps to the limit.
      list: [
        "List the parcels",
        'for (;;) await send("GET", "/parcels", { signal: AbortSignal.timeout(500) }).then(() => fail("refused"), (error) => error.name === "AbortError" || fail("could not connect"))',
        TIMEOUT,
      ],
      deploy: [
        "Deploy the depot",
        'await call("PUT", "/depot")',
        "  --timeout SECONDS  How long to wait until it is ready",
      ],
    },
    said: { "timeout-ignored list": "still waits for the server long after its --timeout" },
  },
  "p2-stderr-diagnostics": {
    faulty: {
      list: ["List the parcels", 'console.log("Oh dear,", (await sent("GET", "/parcels")).status); process.exit(1)'],
    },
    sound: { list: ["List the parcels", 'await call("GET", "/parcels")'] },
    said: { "error-on-stdout list": "prints its error on stdout. Its GET https://api.depot.test/parcels got a 500." },
  },
  "p6-no-color-behavioral": {
    faulty: { list: ["List the parcels", 'await sent("GET", "/parcels"); fail("\\x1b[31mrefused\\x1b[0m")'] },
    sound: { list: ["List the parcels", 'await call("GET", "/parcels")'] },
    said: { "color-in-pipe list": "prints colour into a pipe" },
  },
};

// At the desk, only the two checks that have no other tests.
describe.for(Object.entries(ROWS).slice(0, RUNS_ALL ? undefined : 2))(
  "%s",
  ([id, { faulty, sound, said, unmeasured }]) => {
    // The silent server is waited for until the time limit, which only one check needs to be long.
    const options = { only: [id], timeout: id === "p7-timeout-behavioral" ? 4 : 2 };

    test("misses, and names the request", async () => {
      const { scorecard, runs } = await watched(clientWith(faulty), options);
      expect(keysOf(scorecard)).toEqual(
        Object.keys(said)
          .map((key) => `${id} ${key}`)
          .sort(),
      );
      for (const { key, message, reproduce, harm, since } of servedFindings(scorecard)) {
        expect(message).toContain(said[key.slice(id.length + 1)]);
        expect([reproduce.split(" ", 2), since]).toEqual([["anc", "try"], "0.4.0"]);
        expect(harm).toBe(id === "p2-stderr-diagnostics" ? "gap" : "bug");
      }
      expect(strayExcerpts(scorecard, runs)).toEqual([]);
    });

    test("passes over the look-alikes", async () => {
      const scorecard = await checked(clientWith(sound), options);
      expect(keysOf(scorecard)).toEqual([]);
      expect(resultOf(scorecard, id).status, resultOf(scorecard, id).evidence).toBe(unmeasured ? "skip" : "pass");
      expect(scorecard.run.exercise.contacted).toBeGreaterThan(0);
    });
  },
);

test("a server's error that is plain text under --json is a finding", async () => {
  const asJson = 'console.error(JSON.stringify({ error: "a", kind: "b", message: "c" })); process.exit(1)';
  const list = `const a = await send("GET", "/parcels", { headers: {} }).catch(() => null); if (a) fail("refused"); ${asJson}`;
  const scorecard = await checked(clientWith({ list: ["List the parcels", list, "  --json  Print JSON"] }), {
    only: ["p2-json-errors"],
  });
  expect(servedFindings(scorecard)).toMatchObject([
    { id: "error-not-json", message: expect.stringContaining("got a 403") },
  ]);
});

test("a client that hammers a server which said 429 gets advice, and a patient one does not", async () => {
  const retrying = (pause) =>
    `for (let n = 0; n < 12 && (await sent("GET", "/parcels")).status === 429; n++) await new Promise((go) => setTimeout(go, ${pause})); fail("refused")`;
  const client = clientWith({ list: ["List the parcels", retrying(0)], count: ["Count the parcels", retrying(1000)] });
  const { advice } = await checked(client, { timeout: 2 });
  expect(advice.find(({ id }) => id === "retry-storm").findings).toMatchObject([{ command: "list" }]);
  expect(advice.find(({ id }) => id === "retry-storm").findings[0].also_in).toBeUndefined();
});

test("a debug flag that was never seen at work earns no pass", async () => {
  const code = 'has("--debug") ? fail("--debug needs a value", 2) : await call("GET", "/parcels")';
  const program = clientWith({ list: ["List the parcels", code, "  --debug  Show each request"] });
  const scorecard = await checked(program, { only: ["p1-secret-not-shown"] });
  expect(resultOf(scorecard, "p1-secret-not-shown")).toMatchObject({
    status: "skip",
    evidence: expect.stringContaining("no run with --debug got as far as a request"),
  });
});

test("a tool that makes no request is not asked to handle one", async () => {
  const scorecard = await checked(toolWith({ list: { about: "List the books", code: "echo one" } }));
  for (const id of ["p4-server-errors", "p1-secret-not-shown"])
    expect(resultOf(scorecard, id).evidence).toMatch(/^Not applicable/);
  expect(scorecard.run.exercise.contacted).toBe(0);
});

test("a finding shows again by its line and by a replay, and is gone once it is mended", async () => {
  const { faulty, sound } = ROWS["p4-server-errors"];
  const client = clientWith({ list: faulty.list });
  const cwd = dirname(client);
  const { stdout } = await anc(["check", "./depot", "--only", "p4-server-errors", "--timeout", "2", "--json"], { cwd });
  const [, ...words] = split(findingOn(JSON.parse(stdout), "list").reproduce);
  expect((await anc(words, { cwd })).stdout).toMatch(
    /GET https:\/\/api.depot.test\/parcels got a 500\n\nstdout:\n {2}\[\]\n\nIt exited 0/,
  );

  writeFileSync(join(cwd, "card.json"), stdout);
  const replayed = async (program) =>
    JSON.parse((await anc(["replay", "card.json", program, "--json"], { cwd })).stdout).summary;
  expect(await replayed(client)).toMatchObject({ still_there: 1, gone: 0 });
  expect(await replayed(clientWith({ list: sound.list }))).toMatchObject({ still_there: 0, gone: 1 });
});
