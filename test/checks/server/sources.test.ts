import { symlinkSync, truncateSync } from "node:fs";
import { join } from "node:path";
import { beforeEach, describe, expect, test } from "vitest";
import { stringify } from "yaml";
import { needsMode } from "../../gather/probe/support.js";
import { anc, folderWith, resultOf } from "../../support/anc.js";
import { checked } from "../../support/checked.js";
import { projectWith, servedFindings } from "../../support/client.js";

const json = (schema) => ({ responses: { 200: { description: "", content: { "application/json": { schema } } } } });
const PARCEL = { type: "object", required: ["id"], properties: { id: { type: "integer" }, label: { type: "string" } } };
const apiWith = (parcel) => ({
  openapi: "3.1.0",
  paths: {
    "/parcels": { get: json({ type: "array", items: parcel }) },
    "/parcels/{id}": { get: json(parcel), delete: { responses: { 204: { description: "" } } } },
  },
});
const API = apiWith(PARCEL);

const COMMANDS = {
  list: [
    "List the parcels",
    'for (const { id } of await call("GET", "/v1/parcels" + (has("--limit") ? "?limit=1" : ""))) console.log(id)',
    "  --limit N  Show at most so many",
  ],
  "show <ID>": ["Show a parcel", 'console.log((await call("GET", "/v1/parcels/" + operand)).label.trim())'],
  "delete <ID>": ["Delete a parcel", 'await call("DELETE", "/v1/parcels/" + operand)'],
};

const MOCK = `
const parcels = [{ id: 7, label: "box" }];
require("node:http").createServer(async (request, response) => {
  let body = "";
  for await (const chunk of request) body += chunk;
  if (request.method === "POST") parcels.push({ id: 8, label: body });
  const id = /\\d+$/.exec(request.url)?.[0];
  const found = id ? parcels.find((parcel) => parcel.id == id) : parcels;
  response.writeHead(found ? 200 : 404, { "content-type": "application/json" }).end(JSON.stringify(found ?? {}));
}).listen(process.env.PORT);`;

const REACH_ONLY = { only: ["p5-read-write-distinction"] };

describe("with a source of answers", () => {
  beforeEach((context) => needsMode(context, "bubblewrap"));

  test("the project's OpenAPI file is found, and a crash on what it allows is a finding", async () => {
    const files = {
      "api/openapi.yaml": stringify(apiWith({ $ref: "parts/parcel.json" })),
      "api/parts/parcel.json": JSON.stringify(PARCEL),
    };
    const scorecard = await checked(projectWith(COMMANDS, files), {
      only: ["p4-server-errors", "p7-limit"],
      timeout: 2,
    });
    expect(scorecard.run.exercise).toMatchObject({ reached: 3, contacted: 0 });
    // The stand-in does not cut its lists short, and that is not held against `list --limit 1`.
    expect(servedFindings(scorecard)).toMatchObject([
      { key: "p4-server-errors stack-trace show", message: expect.stringContaining("with only the required fields") },
    ]);
  });

  test("a request that it does not describe calls for a probe's answer, not for another file", async () => {
    const commands = { list: COMMANDS.list, count: ["Count the parcels", 'await call("GET", "/totals")'] };
    const project = projectWith(commands, { "openapi.json": JSON.stringify(API) });
    const { stdout } = await anc(["check", project, "--only", "p5-read-write-distinction"]);
    expect(stdout).toContain('args = ["count"]\n  answer = { status = 200');
    expect(stdout).not.toContain("[server]");
  });

  test("other checks run on the commands that it lets work", async () => {
    const commands = {
      list: ["List the parcels", 'await call("GET", "/parcels"); console.log("Three.")', "  --json  Print JSON"],
    };
    const scorecard = await checked(projectWith(commands, { "openapi.json": JSON.stringify(API) }), {
      only: ["p2-json-output"],
    });
    expect(servedFindings(scorecard)).toMatchObject([{ key: "p2-json-output not-json list" }]);
  });

  test("a write is met with a 500 after the look-up that comes before it", async () => {
    const commands = {
      "delete <ID>": ["Delete a parcel", 'await call("GET", "/parcels/1"); await sent("DELETE", "/parcels/1")'],
    };
    const scorecard = await checked(projectWith(commands, { "openapi.json": JSON.stringify(API) }), {
      only: ["p4-server-errors"],
      timeout: 2,
    });
    expect(servedFindings(scorecard)).toMatchObject([
      { id: "error-exits-zero", reproduce: expect.stringContaining("--answer 500 --after 1") },
    ]);
  });

  test("a HAR file answers what it recorded, also for another id", async () => {
    const entry = (path, value) => ({
      request: { method: "GET", url: `https://api.depot.test/v1/${path}` },
      response: {
        status: 200,
        content: { mimeType: "application/json", text: btoa(JSON.stringify(value)), encoding: "base64" },
      },
    });
    const har = JSON.stringify({
      log: { entries: [entry("parcels", [{ id: 7 }]), entry("parcels/9", { label: "box" })] },
    });
    const project = projectWith(COMMANDS, { "recorded.har": har, ".anc.toml": '[server]\nhar = "recorded.har"' });
    expect((await checked(project, REACH_ONLY)).run.exercise).toMatchObject({ reached: 2, contacted: 1 });
  });

  test("the project's own server answers, and each run finds it as the set-up left it", async () => {
    const commands = {
      ...COMMANDS,
      "add <NAME>": ["Add a parcel", 'await call("POST", "/v1/parcels", { body: operand })'],
    };
    const config = `[server]\nrun = ["node", "test/mock.js"]\n[world]\nenv = { DEPOT_TOKEN = "a" }
[[probe]]\nsetup = [["add", "crate"]]\nargs = ["show", "8"]\nstdout-contains = "crate"
[[probe]]\nargs = ["show", "8"]\nexit = 1`;
    const scorecard = await checked(projectWith(commands, { "test/mock.js": MOCK, ".anc.toml": config }), {
      only: ["p4-declared-outcomes"],
    });
    expect(resultOf(scorecard, "p4-declared-outcomes")).toMatchObject({ status: "pass" });
    expect(scorecard.run.exercise).toMatchObject({ reached: 4, probes: [{ worked: true }, { worked: true }] });
  });

  test.for([
    ['console.error("Error: no fixtures"); process.exit(3)', "exited 3 (Error: no fixtures)"],
    ['for (;;) require("node:fs").writeSync(1, "a".repeat(60000))', "printed without end"],
  ])("a server of the project's that does not start is an error that says why", async ([code, why]) => {
    const project = projectWith(COMMANDS, { "mock.js": code, ".anc.toml": '[server]\nrun = ["node", "mock.js"]' });
    await expect(checked(project, REACH_ONLY)).rejects.toThrow(`\`node mock.js\`, ${why}`);
  });

  test("a probe's own answer is given, with a credential that it did not have to declare", async () => {
    const config = `[[probe]]\nargs = ["show", "7"]\nanswer = { status = 200, body = '{"label":"box"}' }\nstdout-contains = "box"
[[probe]]\nargs = ["show", "7"]\nanswer = { status = 404, body = '{"message":"gone"}' }\nexit = 0`;
    const scorecard = await checked(projectWith(COMMANDS, { ".anc.toml": config }), { only: ["p4-declared-outcomes"] });
    expect(scorecard.run.exercise.probes).toMatchObject([{ worked: true }, { worked: false }]);
    expect(servedFindings(scorecard)).toMatchObject([
      { id: "outcome-differs", message: expect.stringContaining("got a 404") },
    ]);
  });

  test("a broken file that nobody named is a note, and stops no check", async () => {
    const { stdout, stderr } = await anc([
      "check",
      projectWith(COMMANDS, { "openapi.yaml": "a: [" }),
      "--only",
      "p5-force-yes",
      "--json",
    ]);
    expect(stderr).toContain("openapi.yaml:1: not valid YAML");
    expect(JSON.parse(stdout).run.exercise.contacted).toBe(3);
  });
});

describe("a file that the config names is refused, with the place", () => {
  const refusalOf = (key, name, content, prepare = () => {}) => {
    const project = projectWith(COMMANDS, { [name]: content, ".anc.toml": `[server]\n${key} = "${name}"` });
    prepare(project);
    return checked(project, REACH_ONLY).catch(({ message }) => message);
  };
  const referring = ($ref) => JSON.stringify(apiWith({ $ref }));
  const AT_THE_REF = /^api\.json, at paths\.\/parcels.*\.schema(?:\.items)?: the \$ref /;

  test.for([
    ["openapi", "api.yaml", "openapi: 3.0.0\npaths:\n  a: [\n  b: }", /^api\.yaml:4: not valid YAML/],
    ["openapi", "api.json", '{\n"openapi": "3.0.0",\n}', /^api\.json:3: not valid JSON/],
    ["openapi", "api.json", '{"swagger": "2.0"}', /^api\.json, at openapi: anc reads OpenAPI 3\.0 and 3\.1/],
    ["openapi", "api.json", '{"openapi": "3.0.3"}', /^api\.json, at paths: /],
    ["har", "a.har", '{"log": {"entries": [{"request": {}}]}}', /^a\.har, at log\.entries\.0\.request: /],
    ["har", "a.har", "[]", /^a\.har, at log\.entries: /],
  ])("%s %s, where it is %s", async ([key, name, content, message]) => {
    expect(await refusalOf(key, name, content)).toMatch(message);
  });

  test.for([
    ["#/components/schemas/Gone", "leads to nothing"],
    ["gone.json", "names no file inside the project"],
    ["../parcel.json", "leads outside the project"],
    ["/parcel.json", "leads outside the project"],
    ["https://api.depot.test/parcel.json", "leads outside the project"],
  ])("where it has the $ref %s", async ([reference, problem]) => {
    const message = await refusalOf("openapi", "api.json", referring(reference));
    expect(message).toMatch(AT_THE_REF);
    expect(message).toContain(problem);
  });

  test("where a $ref leads out through a link", async () => {
    const outside = folderWith({ "parcel.json": JSON.stringify(PARCEL) });
    const link = (project) => symlinkSync(outside, join(project, "parts"));
    expect(await refusalOf("openapi", "api.json", referring("parts/parcel.json"), link)).toContain(
      "names no file inside the project",
    );
  });

  test("where it is too large", async () => {
    const grow = (project) => truncateSync(join(project, "api.yaml"), 9 * 1024 * 1024);
    expect(await refusalOf("openapi", "api.yaml", "", grow)).toMatch(
      /^api\.yaml: it is too large: anc reads 8 MB of YAML/,
    );
  });

  test("where it lies outside the project", async () => {
    const project = projectWith(COMMANDS, { ".anc.toml": '[server]\nopenapi = "../api.json"' });
    await expect(checked(project, REACH_ONLY)).rejects.toThrow('"server.openapi" leads outside the project');
  });
});
