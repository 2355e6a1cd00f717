import { chmodSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { listSourceFiles } from "../../../src/gather/source/files/walk.js";
import { anc, folderWith, resultOf } from "../../support/anc.js";
import { go, node, python, rust, sourceOf, verdictOf } from "./support.js";

const utf16 = (text) => Buffer.from(text, "utf16le");
const crlf = (text) => text.replaceAll("\n", "\r\n");

describe.each([
  ["code-unwrap", rust(""), "src/main.rs", '// café\nfn f() { g("é", a.unwrap()); }\n', "2:17"],
  ["p4-exit-codes", python(""), "notes/cli.py", '# café\nname = "é"; sys.exit(3)\n', "2:13"],
  ["p4-exit-codes", go(""), "main.go", 'package main // café\nfunc main() { g("é"); os.Exit(3) }\n', "2:23"],
  ["code-empty-catch", node(""), "src/cli.ts", '// café\ntry { g("é"); } catch {}\n', "2:17"],
])("%s in $2", (id, project, path, code, place) => {
  test("has one place, counted in characters, however the file was saved", async () => {
    const savings = [
      code,
      code.replaceAll("é", "😀"),
      `\uFEFF${code}`,
      crlf(code),
      Buffer.from(code, "latin1"),
      utf16(`\uFEFF${crlf(code)}`),
      utf16(`\uFEFF${code}`).swap16(),
    ];
    for (const saved of savings)
      expect((await verdictOf(id, { ...project, [path]: saved })).at).toEqual([`${path}:${place}`]);
  });
});

describe("a file that was not read", () => {
  const withStore = (store) => ({ ...python("pass"), "notes/store.py": store });
  const expectUnread = async (project, reason) => {
    expect(await verdictOf("code-bare-except", project)).toMatchObject({
      status: "skip",
      evidence: expect.stringMatching(reason),
    });
  };

  test.each([
    [/store.py \(it does not parse at line 1/, "def broken(:\n    pass\n"],
    [/store.py \(it does not parse/, "this is @@ not ?? Python $$"],
    [/store.py \(it is not text/, Buffer.from([1, 2, 0, 0, 255, 0, 3])],
    [/store.py \(it is larger than the limit of 8 MB/, "x = 1\n".repeat(1_500_000)],
  ])("keeps a check from passing: %s", (reason, store) => expectUnread(withStore(store), reason));

  test("keeps a check from passing when it may not be read", async () => {
    const root = folderWith(withStore("pass"));
    chmodSync(join(root, "notes/store.py"), 0);
    chmodSync(root, 0o755);
    // Root may read any file, so it becomes another user, once the rules are loaded from the checkout.
    const user = process.geteuid();
    await sourceOf(withStore("pass"));
    if (user === 0) process.seteuid(65534);
    await expectUnread(root, /store.py \(permission denied/).finally(() => process.seteuid(user));
  });

  test.each([
    [rust("fn main() {}", { store: "fn broken( {\n" })],
    [go("", { store: "func f() {\n\tg()\n" })],
    [node("run();", { store: "function f() {\n  g();\n" })],
  ])("is found in each language %#", async (project) => {
    expect((await sourceOf(project)).unread).toMatchObject([{ path: expect.stringContaining("store") }]);
  });

  test("is named, and the rest is still checked", async () => {
    const project = python("import argparse\ntry:\n    argparse.ArgumentParser()\nexcept:\n    pass", {
      store: "x = (1,\n",
    });
    const { stdout, stderr } = await anc(["check", folderWith(project), "--source", "--json"]);
    const statusOf = (id) => resultOf(JSON.parse(stdout), id).status;
    expect(stderr).toContain("Could not read notes/store.py");
    expect(["code-bare-except", "p4-error-types", "p4-sys-exit"].map(statusOf)).toEqual(["fail", "warn", "skip"]);
  });

  test("does not hold back the checks of another language", async () => {
    expect((await verdictOf("code-unwrap", { ...withStore("x = (1,\n"), ...rust("fn main() {}") })).status).toBe(
      "pass",
    );
  });
});

test("syntax that is newer than the grammar leaves a file read", async () => {
  const project = {
    ...rust('unsafe extern "C" {\n    pub safe fn f();\n}\nfn g() -> impl Sized + use<> { run(async |x| h(&raw)) }'),
    ...node(
      'if (using) run(using);\nexport type * from "./a.js";\nexport type Pair<in out T> = { first: T; second: T; swap(): Pair<T> };',
    ),
  };
  expect((await sourceOf(project)).unread).toEqual([]);
});

test("link loops end, a file is read once, and a link that leads out or nowhere is named", async () => {
  const root = folderWith(python("pass"));
  symlinkSync("..", join(root, "notes/up"));
  symlinkSync("cli.py", join(root, "notes/again.py"));
  symlinkSync("self.py", join(root, "notes/self.py"));
  symlinkSync(join(folderWith({ "far.py": "pass" }), "far.py"), join(root, "notes/far.py"));
  const { files, unread } = await sourceOf(root);
  expect(files.map(({ path }) => path)).toEqual(["notes/cli.py"]);
  expect(unread).toMatchObject([
    { path: "notes/far.py", reason: "it is a link that leads out of the project" },
    { path: "notes/self.py", reason: "it is a link that leads nowhere" },
  ]);
});

test("too many files are refused before any is read", async () => {
  const root = folderWith(python("pass", { a: "pass", b: "pass" }));
  const options = { root, exclude: [], includeTests: false, entryFiles: [], mainFiles: [], maxFiles: 3 };
  await expect(listSourceFiles(options)).rejects.toThrow(/more than 3 source files/);
});

test("text output shows file:line:column with the line, and counts the rest", async () => {
  const calls = Array.from({ length: 30 }, (_, index) => `    read(${index}).unwrap();\n`).join("");
  const { stdout } = await anc(["check", folderWith(rust(`fn main() {\n${calls}}`)), "--source", "--only=code-unwrap"]);
  expect(stdout).toMatch(/src\/main\.rs:2:13.*read\(0\)\.unwrap\(\);/);
  expect(stdout).toMatch(/ of 30/);
  expect(stdout).not.toContain("read(29)");
});
