import { beforeEach, expect, test, vi } from "vitest";
import { needsMode, pathWithBroken } from "../../gather/probe/support.js";
import { anc, resultOf } from "../../support/anc.js";
import { checked, watched } from "../../support/checked.js";
import { clientWith } from "../../support/client.js";
import { matrix } from "../../support/matrix.js";

beforeEach((context) => needsMode(context, "bubblewrap"));

const listing = (code, more) => ({ list: ["List the parcels", code, more] });
const withToken = (token, address = "/parcels") =>
  `await call("GET", ${address.startsWith("/") ? `"${address}"` : address}, { headers: { authorization: ${token} } })`;
const STORED = 'const file = process.env.HOME + "/.depot"; fs.existsSync(file) || fail("not logged in")';
const readingStored = listing(`${STORED}; ${withToken('fs.readFileSync(file, "utf8").trim()')}`);
const store = (token) => `fs.writeFileSync(process.env.HOME + "/.depot", ${token})`;

const WAYS = {
  "a variable that only the help names": [
    listing(withToken('process.env.PARCELS_API_KEY ?? fail("cannot go on")')),
    { rootMore: "\nEnvironment:\n  PARCELS_API_KEY  Your key\n" },
  ],
  "variables that errors name, one after another": [
    listing(`const url = process.env.DEPOT_URL ?? fail("DEPOT_URL is not set"); ${withToken("key()", "url")}`),
  ],
  "the usual variable, where nothing names one": [
    listing(withToken('process.env.DEPOT_API_KEY ?? fail("no credentials")')),
  ],
  "a flag": [
    listing(withToken('valueOf("--token") ?? fail("you are not authenticated")'), "  --token TOKEN  Your API token"),
  ],
  "a flag that it could do without": [
    listing(withToken('valueOf("--token") ?? "none"'), "  --token TOKEN  Your API token"),
  ],
  "a project that the error asks for in its own words": [
    listing(
      `key(); valueOf("--project") ?? fail("no project was chosen"); ${withToken("key()")}`,
      "  --project NAME  Where to look",
    ),
  ],
  "a flag that the error calls by its variable's name": [
    listing(
      `has("--shelf-mark") || fail("missing required argument \`shelfMark\`"); ${withToken("key()")}`,
      "  --shelf-mark MARK  Where to look",
    ),
  ],
  "one of two credentials that exclude each other": [
    listing(`process.env.DEPOT_PASSWORD && fail("give only one of a password and a token"); ${withToken("key()")}`),
    { rootMore: "\nEnvironment:\n  DEPOT_PASSWORD  Your password\n  DEPOT_TOKEN     Your token\n" },
  ],
  "a key in two parts": [
    listing(
      withToken('has("--api-key") && valueOf("--secret-key") || fail("no credentials")'),
      "  --api-key KEY     Your API key\n  --secret-key KEY  Your secret key",
    ),
  ],
  "a login with a flag": [
    {
      ...readingStored,
      login: ["Log in", store('valueOf("--token") ?? fail("no token")'), "  --token TOKEN  Your API token"],
    },
  ],
  "a login that asks": [
    {
      ...readingStored,
      login: [
        "Log in",
        `const lines = fs.readFileSync(0, "utf8").split("\\n"); const ask = (what) => (fs.writeSync(1, what), lines.length > 1 ? lines.shift() : fail("Aborted")); ask("User name: "); ${store('ask("API key: ")')}`,
      ],
    },
  ],
  "a login that the server has to confirm": [
    {
      ...readingStored,
      "login <TOKEN>": ["Log in", store('(await call("POST", "/login", { headers: {}, body: operand })).token')],
    },
  ],
  "an address in its own scheme, which another command's example shows": [
    {
      "list <URI>": [
        "List the parcels",
        `key(); /^depot:..\\w+.\\w+$/.test(operand) || fail("malformed URI"); ${withToken("key()")}`,
      ],
      "open <URI>": ["Open a shelf", 'console.log("open")', "\nExamples:\n  depot open depot://north\n"],
    },
  ],
  "a port of its own": [listing(withToken("key()", '"http://localhost:8500/parcels"'))],
  "an address in place of a daemon's socket": [
    listing(
      `key(); const host = process.env.DEPOT_HOST ?? fail("cannot connect to the daemon"); ${withToken("key()", '"http://" + host + ":2375"')}`,
    ),
    { rootMore: "\nEnvironment:\n  DEPOT_HOST  The daemon\n" },
  ],
  "plain HTTP, where it trusts only its own authorities": [
    listing(
      `require("node:https").globalAgent.options.ca = require("node:tls").rootCertificates; ${withToken("key()", 'valueOf("--url") ?? "/parcels"')}`,
      "  --url URL  The server",
    ),
  ],
};

test.for(matrix(Object.entries(WAYS)))("a client gets as far as a request with %s", async ([, [commands, options]]) => {
  const { scorecard, runs } = await watched(clientWith(commands, options), { only: ["p5-read-write-distinction"] });
  const lists = runs.filter(({ args }) => args.includes("list"));
  expect(scorecard.run.exercise.contacted).toBeGreaterThan(0);
  expect(lists.flatMap(({ requests = [] }) => requests.map(({ headers }) => headers)).join()).toContain("ancsecret");
});

test("a certificate that is refused is not the tool's fault", async () => {
  const code =
    'require("node:https").globalAgent.options.ca = require("node:tls").rootCertificates; await send("GET", "/parcels")';
  const scorecard = await checked(clientWith(listing(code)), { only: ["p4-server-errors"] });
  expect(resultOf(scorecard, "p4-server-errors")).toMatchObject({
    status: "skip",
    evidence: expect.stringContaining("does not trust"),
  });
});

test("the user's own credential does not reach the tool", async () => {
  vi.stubEnv("DEPOT_TOKEN", "the-users-own");
  const { runs } = await watched(clientWith(listing(withToken("key()"))), { only: ["p5-read-write-distinction"] });
  expect(runs.some(({ requests }) => requests?.length)).toBe(true);
  expect(JSON.stringify(runs)).not.toContain("the-users-own");
});

test("the report counts what got as far as a request, and says how to get further", async () => {
  const { stdout } = await anc([
    "check",
    clientWith(listing(withToken("key()"))),
    "--only",
    "p5-read-write-distinction",
  ]);
  expect(stdout).toContain("0 reached, 1 more got as far as a request");
  expect(stdout).toMatch(/\[server\]\n\s*openapi = /);
});

test.for([
  ["bwrap", "landlock", /contained only by bubblewrap\. bubblewrap does not work here/],
  ["nsenter", "bubblewrap", /could not be contained here \(nsenter: No permissions\)/],
])("where %s does not work, anc goes without the stand-in and says why", async ([program, sandbox, why], context) => {
  needsMode(context, sandbox);
  const args = ["check", clientWith(listing(withToken("key()"))), "--only", "p4-server-errors", "--json"];
  const { stdout, stderr } = await anc(args, { env: { PATH: pathWithBroken(program) } });
  const scorecard = JSON.parse(stdout);
  expect(scorecard.run).toMatchObject({ sandbox, exercise: { contacted: 0 } });
  expect(resultOf(scorecard, "p4-server-errors")).toMatchObject({
    status: "skip",
    evidence: expect.stringMatching(why),
  });
  expect(stderr).toMatch(why);
});
