import { describe, expect, test } from "vitest";
import { needsMode } from "../gather/probe/support.js";
import { anc } from "../support/anc.js";
import { clientWith } from "../support/client.js";

const client = () =>
  clientWith({
    "add <NAME>": [
      "Add a parcel",
      'console.log("\\x1b[2J" + words.join(" ")); await call("POST", "/parcels", { body: operand })',
    ],
    show: [
      "Show the note",
      'console.log(fs.readFileSync("note.txt", "utf8"), process.env.SITE, fs.readFileSync(0, "utf8"))',
    ],
  });

describe("anc try", () => {
  test("gives a credential, passes on the words after --, and shows the requests and the output as text", async (context) => {
    needsMode(context, "bubblewrap");
    const { stdout, exitCode } = await anc([
      "try",
      client(),
      "--answer",
      "500",
      "--",
      "add",
      "box",
      "--json",
      "--quiet",
    ]);
    expect(stdout).toMatch(/^\$ DEPOT_TOKEN=ancsecret\w+ depot add box --json --quiet\n/);
    expect(stdout).toContain("requests:\n  POST https://api.depot.test/parcels got a 500\n    box\n");
    expect(stdout).toContain(
      "stdout:\n  ^[[2Jadd box --json --quiet\n\nstderr:\n  error: the server answered 500\n\nIt exited 1.\n",
    );
    expect(exitCode).toBe(0);
  });

  test("takes an answer of the user's, and prints JSON", async (context) => {
    needsMode(context, "bubblewrap");
    const args = [
      "try",
      client(),
      "--json",
      "--answer",
      '{"status":201,"body":"{}"}',
      "--env",
      "DEPOT_TOKEN=mine",
      "--",
      "add",
      "box",
    ];
    expect(JSON.parse((await anc(args)).stdout)).toMatchObject({
      exit_code: 0,
      requests: [{ method: "POST", headers: { authorization: "Bearer mine" }, body: "box", status: 201 }],
    });
  });

  test("starts from the files and the input that a finding's line gives", async (context) => {
    needsMode(context, "bubblewrap");
    const start = JSON.stringify({ project: [{ path: "note.txt", lines: ["a note"] }], stdin: "piped" });
    const { stdout } = await anc(["try", client(), "--json", "--env", "SITE=a=b", "--start", start, "--", "show"]);
    expect(JSON.parse(stdout)).toMatchObject({ stdout: "a note\n a=b piped\n", requests: [] });
  });

  test("runs nothing without a sandbox", async () => {
    const { stderr, exitCode } = await anc(["try", client(), "--sandbox", "off", "--", "add", "box"]);
    expect([exitCode, stderr]).toEqual([1, expect.stringContaining("only in a sandbox")]);
  });

  test.for([
    ["--answer", "200", "a status from 400 to 599"],
    ["--answer", '{"status":9}', "a status from 400 to 599"],
    ["--port", "70000", "from 1 to 65535"],
    ["--after", "x", "a whole number"],
    ["--env", "SITE", "NAME=VALUE"],
    ["--start", '{"world":7}', "reproduce line"],
  ])("refuses %s %s", async ([flag, value, expected]) => {
    const { stderr, exitCode } = await anc(["try", client(), flag, value]);
    expect([exitCode, stderr]).toEqual([2, expect.stringContaining(expected)]);
  });
});
