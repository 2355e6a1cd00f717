import { describe, expect, test } from "vitest";
import { resultOf } from "../support/anc.js";
import { checked } from "../support/checked.js";
import { page, print, shelf } from "../support/programs.js";

const VERSION = "echo shelf 1.4.2";

async function judge(id, answers) {
  const program = shelf({ "--help": page({}), "--version": VERSION, ...answers });
  const result = resultOf(await checked(program.path, { only: [id], sandbox: "off" }), id);
  return { ...result, kinds: result.findings.map((found) => found.id), calls: program.calls() };
}

describe("p3-version-short", () => {
  const goStyle = print("Usage of shelf:\n  -output string\n    \twhere to write\n  -version\n    \tprint the version");

  test.each([
    ["an unlisted -V", { "-V": VERSION }],
    ["a listed -v", { "--help": page({ flags: ["-v, --version  Print version"] }), "-v": VERSION }],
    ["Go's -version", { "--help": goStyle, "-version": VERSION }],
  ])("%s passes", async (_, answers) => {
    expect((await judge("p3-version-short", answers)).status).toBe("pass");
  });

  test("a -v that prints some other number misses, and -version is not tried on a parser of letters", async () => {
    const result = await judge("p3-version-short", { "-v": "echo loaded in 0.25 s" });
    expect(result).toMatchObject({ status: "warn", kinds: ["no-short-version-flag"] });
    expect(result.calls).not.toContain("-version");
  });

  test("letters that the help gives other meanings are not run", async () => {
    const flags = ["-v, --vacuum  Shrink the database", "-V, --verify  Check each book"];
    const result = await judge("p3-version-short", { "--help": page({ flags }) });
    expect(result).toMatchObject({ status: "warn", kinds: ["no-short-version-flag"] });
    expect(result.calls.filter((call) => /^-v$/i.test(call))).toEqual([]);
  });
});

describe("p3-unprefixed-command-list", () => {
  const listing = (commands, more = "") =>
    judge("p3-unprefixed-command-list", { "--help": page({ usage: "<COMMAND>", commands, more }) });

  test("entries behind the program's name miss, each with a finding", async () => {
    const result = await listing(["shelf list       List the books", "shelf add <isbn>  Add a book"]);
    expect(result).toMatchObject({ status: "warn", kinds: ["prefixed-command-entry", "prefixed-command-entry"] });
    expect(result.findings.map(({ command }) => command)).toEqual(["list", "add"]);
  });

  test("examples that start with that name are no entries", async () => {
    const examples = "Examples:\n  shelf list   # List the books\n  shelf add 123";
    expect((await listing(["list  List the books", "add   Add a book"], examples)).status).toBe("pass");
  });

  test("it does not apply without subcommands", async () => {
    expect((await judge("p3-unprefixed-command-list", {})).evidence).toMatch(/^Not applicable/);
  });
});
