import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { inProject, verdictsOf } from "../gather/source/support.js";
import { anc, folderWith, resultOf } from "../support/anc.js";

/** `project` is a folder, or the files of one. */
async function verdictOf(id, project) {
  const [result] = await verdictsOf([id], project);
  if (result.status !== "skip") expect(result.proof).not.toEqual([]);
  return { ...result, at: result.locations.map(({ file, line }) => `${file}:${line}`) };
}

const statusOf = async (id, project) => (await verdictOf(id, project)).status;

/** A project in each language with these runtime dependencies and this main file. */
const rust = (dependencies, code = "fn main() {}") => ({
  "Cargo.toml": `[package]\nname = "notes"\n[dependencies]\n${dependencies.map((name) => `${name} = "1"\n`).join("")}`,
  "src/main.rs": code,
});
const python = (dependencies, code = "def main(): pass") => ({
  "pyproject.toml": `[project]\nname = "notes"\nscripts.notes = "notes.cli:main"\ndependencies = ${JSON.stringify(dependencies)}\n`,
  "notes/cli.py": code,
});
const go = (dependencies, code = "func main() {}") => ({
  "go.mod": `module example.com/notes\n\nrequire (\n${dependencies.map((name) => `\t${name} v1.0.0\n`).join("")})\n`,
  "main.go": `package main\n${code}`,
});
const node = (dependencies, code = "export {};", table = "dependencies") => ({
  "package.json": `{\n"name": "notes", "bin": "cli.js",\n"${table}": {\n${dependencies.map((name) => `"${name}": "1"`).join(",\n")}}}`,
  "cli.js": code,
});
const commander = (chain) => node(["commander"], `import { program } from "commander";\nprogram${chain};`);

describe("p1-non-interactive-source", () => {
  const id = "p1-non-interactive-source";

  test.each([
    [rust(["dialoguer"]), "Cargo.toml:4"],
    [python(["prompt_toolkit>=3"]), "pyproject.toml:4"],
    [go(["github.com/AlecAivazis/survey/v2"]), "go.mod:4"],
    [node(["@inquirer/confirm"]), "package.json:4"],
  ])("misses a prompt library that nothing gates, at its line (%#)", async (files, line) => {
    expect(await verdictOf(id, files)).toMatchObject({ status: "warn", at: [line], kinds: ["ungated-prompt-library"] });
  });

  test.each([
    rust(["dialoguer"], "use std::io::IsTerminal;\nfn main() { if std::io::stdin().is_terminal() {} }"),
    python(["questionary"], 'import argparse\nargparse.ArgumentParser().add_argument("--no-input")'),
    go(["github.com/manifoldco/promptui"], 'import "flag"\nvar yes = flag.Bool("yes", false, "")\nfunc main() {}'),
    node(["prompts"], "if (process.stdin.isTTY) ask();"),
    python(["questionary"], 'import argparse\nargparse.ArgumentParser().add_argument("--defaults")'),
    node(["prompts"], 'import { program } from "commander";\nprogram.option("--prompt");'),
    node(["prompts"], 'import { isCI } from "ci-info";'),
    node(["prompts"], 'import { program } from "commander";\nprogram.option("--interactive");'),
  ])("passes one that a flag or terminal test gates (%#)", async (files) => {
    expect(await statusOf(id, files)).toBe("pass");
  });

  test("a terminal test that only chooses colours gates no prompt", async () => {
    expect(await statusOf(id, node(["prompts"], "const useColor = process.stdout.isTTY;"))).toBe("warn");
  });

  test("a development dependency counts only when the program imports it", async () => {
    expect(await statusOf(id, node(["prompts"], undefined, "devDependencies"))).toBe("pass");
    expect(await statusOf(id, node(["prompts"], 'import prompts from "prompts";', "devDependencies"))).toBe("warn");
  });

  test("the dependencies of a package that the program does not use do not count", async () => {
    expect(await statusOf(id, { ...rust([]), "package.json": '{"dependencies":{"inquirer":"9"}}' })).toBe("pass");
  });

  test("never passes on a manifest that was not read", async () => {
    expect(await verdictOf(id, { ...rust([]), "package.json": "{" })).toMatchObject({
      status: "skip",
      evidence: expect.stringMatching(/^Could not be measured.*package\.json/),
    });
  });
});

test("p1-non-interactive-source does not miss a gate among flags that were not read", async () => {
  const modules = Object.fromEntries([..."abcdefghijklmnop"].map((name) => [`notes/${name}.py`, "x = 1"]));
  expect(await statusOf("p1-non-interactive-source", { ...python(["questionary"]), ...modules })).toBe("skip");
});

describe("p2-schema-file", () => {
  const id = "p2-schema-file";
  const withJson = (files) => ({ ...commander('.option("--json", "print JSON")'), ...files });
  const schema = (fields) => JSON.stringify({ type: "object", ...fields });

  test("does not apply with no JSON mode", async () => {
    expect(await statusOf(id, commander('.option("--all")'))).toBe("skip");
  });

  test.each([
    ["schema/list.json", schema()],
    ["docs/report.schema.json", schema({ $schema: "http://json-schema.org/draft-07/schema#", items: [{}] })],
    ["schema/run.json", schema({ description: "The output of a run, for each config file" })],
  ])("passes with %s", async (file, text) => {
    expect(await verdictOf(id, withJson({ [file]: text }))).toMatchObject({ status: "pass", at: [`${file}:1`] });
  });

  test.each([
    ["none", {}],
    ["only a config's", { "notes.schema.json": schema({ title: "Notes configuration" }) }],
    ["only one deep in the source that does not say what it is", { "src/json/schemas/notes.json": schema() }],
    ["only a release script's", { "scripts/changelog.schema.json": schema() }],
    ["only a test's", { "test/fixtures/a.schema.json": schema() }],
    ["only a dependency's", { "node_modules/x/schema/a.json": schema() }],
    ["only one that git ignores", { ".gitignore": "schema/\n", "schema/a.json": schema() }],
  ])("misses with %s, at the JSON flag", async (_, files) => {
    expect(await verdictOf(id, withJson(files))).toMatchObject({ status: "warn", at: ["cli.js:2"] });
  });

  test.each([
    ["{", "not valid JSON"],
    ['{"notes":[]}', "describes no JSON shape"],
    [schema({ type: "text" }), "not valid JSON Schema"],
  ])("misses with %s, and says what is wrong", async (text, fault) => {
    const verdict = await verdictOf(id, withJson({ "schema/output.json": text }));
    expect(verdict).toMatchObject({
      status: "warn",
      evidence: expect.stringContaining(fault),
      at: ["schema/output.json:1"],
      kinds: ["invalid-schema-file"],
    });
  });
});

describe("p4-error-module", () => {
  const id = "p4-error-module";

  test.each([
    [rust([]), "src/error/mod.rs", "#[derive(Debug, thiserror::Error)]\npub enum Error { A }"],
    [python([]), "notes/_exceptions.py", "class NotesError(Exception): pass"],
    [go([]), "store/errors.go", 'package store\nimport "errors"\nvar ErrGone = errors.New("gone")'],
    [node([]), "src/NotesError.ts", "export class NotesError extends Error {}"],
  ])("passes with an error module, and misses the same code in another (%#)", async (files, file, code) => {
    expect(await verdictOf(id, { ...files, [file]: code })).toMatchObject({ status: "pass", confidence: "high" });
    const other = file.replace(/_exceptions|NotesError|errors?/, "mirror");
    expect(await verdictOf(id, { ...files, [other]: code })).toMatchObject({
      status: "warn",
      locations: [{ file: other }],
      kinds: ["no-error-module"],
    });
  });

  test("error.rs is the module for errors even when another file defines one", async () => {
    const files = { ...rust([]), "src/error.rs": "pub struct Abort;", "src/store.rs": "enum StoreError { Gone }" };
    expect(await statusOf(id, files)).toBe("pass");
  });

  test.each(["src/error-handler.ts", "src/log-error.ts"])(
    "%s only handles errors, and is no such module",
    async (file) => {
      expect(await statusOf(id, { ...node([]), [file]: "export function report() {}" })).toBe("skip");
    },
  );

  test("a module that handles errors and also defines them is one", async () => {
    const files = { ...node([]), "src/errorHandle.ts": "export class NotesError extends Error {}" };
    expect(await statusOf(id, files)).toBe("pass");
  });

  test("a workspace package for errors counts only if the program uses it", async () => {
    const workspace = (dependencies) => ({
      "package.json": JSON.stringify({ name: "notes", bin: "cli.js", workspaces: ["packages/*"], dependencies }),
      "cli.js": "",
      "store.js": "",
      "packages/errors/package.json": '{"name":"failures"}',
      "packages/errors/src/index.ts": "export class NotesError extends Error {}",
    });
    expect(await statusOf(id, workspace({ failures: "*" }))).toBe("pass");
    expect(await statusOf(id, workspace({}))).toBe("skip");
  });

  test("does not apply to one source file, whatever its tests", async () => {
    expect(await statusOf(id, { ...python([]), "tests/test_errors.py": "" })).toBe("skip");
  });
});

describe("p5-dry-run", () => {
  const id = "p5-dry-run";

  test.each([
    ["pass", "Show the note, but do not write any files"],
    ["fail", "Save the note as a draft"],
  ])("--draft is a %s when its help says: %s", async (status, help) => {
    const code = `import { program } from "commander";\nprogram.command("add").option("--draft", "${help}");`;
    expect(await statusOf(id, node(["commander"], code))).toBe(status);
  });

  test.each([
    [
      "clap",
      rust(["clap"], "use clap::Subcommand;\n#[derive(Subcommand)]\nenum Command { Delete {\n/*FLAG*/ } }"),
      "#[arg(long)] dry_run: bool",
    ],
    [
      "click",
      python(["click"], "import click\n@click.group()\ndef cli(): pass\n@cli.command()\n#FLAG#\ndef delete(): pass"),
      '@click.option("--dry-run")',
    ],
    [
      "cobra",
      go(
        ["github.com/spf13/cobra"],
        'import "github.com/spf13/cobra"\nvar root = &cobra.Command{Use: "notes"}\nvar del = &cobra.Command{Use: "delete"}\nfunc main() { root.AddCommand(del)\n/*FLAG*/ }',
      ),
      'del.Flags().Bool("dry-run", false, "")',
    ],
    ["commander", commander('.command("delete <id>")/*FLAG*/'), '.option("--dry-run")'],
  ])("a %s command that writes fails without the flag, and passes with it", async (_, files, flag) => {
    expect(await verdictOf(id, files)).toMatchObject({
      status: "fail",
      evidence: expect.stringContaining("(delete)"),
      kinds: ["no-dry-run-flag"],
    });
    const flagged = Object.entries(files).map(([file, text]) => [file, text.replace(/\/\*FLAG\*\/|#FLAG#/, flag)]);
    expect(await statusOf(id, Object.fromEntries(flagged))).toBe("pass");
  });

  test.each([
    commander('.command("check-install")'),
    commander('.command("new", "Show what is new")'),
    commander('.command("write").description("Prompt for a long text")'),
    rust(["clap"], "#[derive(clap::Subcommand)]\nenum Command {\n/// Prints the hook for your profile\nInit }"),
    python([], 'sub = parser.add_subparsers()\nsub.add_parser("init", help="Generate the shell integration")'),
  ])("a command that is named like a write is none when its help says so (%#)", async (files) => {
    expect(await statusOf(id, files)).toBe("skip");
  });

  test("a command that asks and then writes is a write", async () => {
    expect(await statusOf(id, commander('.command("add", "Ask for a note and save it")'))).toBe("fail");
  });

  test("a broken sample outside a crate's source does not hold back the verdict", async () => {
    const files = rust(["clap"], "#[derive(clap::Subcommand)]\nenum Command { Delete }");
    const broken = Buffer.from([1, 2, 0, 0, 255, 0, 3]);
    expect(await statusOf(id, { ...files, "guide/snippet.rs": broken })).toBe("fail");
    expect(await statusOf(id, { ...files, "src/store.rs": broken })).toBe("skip");
  });

  test("the commands of another Go program in the module are not this one's", async () => {
    const commands =
      'package cli\nimport "github.com/spf13/cobra"\nfunc f() { root.AddCommand(&cobra.Command{Use: "delete"}) }';
    const files = { ...go(["github.com/spf13/cobra"]), "store/admin/main.go": "package main\nfunc main() {}" };
    expect(await statusOf(id, { ...files, "store/admin/internal/cli/cli.go": commands })).toBe("skip");
    expect(await statusOf(id, { ...files, "internal/cli/cli.go": commands })).toBe("fail");
  });

  test("does not apply when commands only read", async () => {
    expect(await statusOf(id, commander('.command("list")'))).toBe("skip");
  });
});

describe("p6-completions", () => {
  const id = "p6-completions";
  const yargs = (chain) => node(["yargs"], `import yargs from "yargs";\nyargs()${chain}.parse();`);
  const typer = (options) => python(["typer"], `import typer\napp = typer.Typer(${options})`);

  test.each([
    rust(["clap", "clap_complete"]),
    { ...rust([]), "Cargo.toml": '[package]\nname = "notes"\n[build-dependencies]\nclap_complete = "4"' },
    python(["click"]),
    typer(""),
    go(["github.com/spf13/cobra"]),
    yargs(".completion()"),
    commander('.command("completion <shell>")'),
    python([], 'import argparse\nargparse.ArgumentParser().add_argument("--print-completion")'),
    node(["@oclif/core", "@oclif/plugin-autocomplete"]),
    { ...node([]), "completions/notes.bash": "complete -F _notes notes" },
    { ...node([]), "scripts/zsh-completion.in": "#compdef notes" },
    { ...node([]), "contrib/zsh/_notes": "#compdef notes" },
    { ...node([]), "completions/bash/notes": "complete -o default -F _notes notes" },
  ])("passes with a generator or a script (%#)", async (files) => {
    expect(await statusOf(id, files)).toBe("pass");
  });

  test.each([
    [rust(["clap"]), "no-completions"],
    [python([], "import argparse"), "no-completions"],
    [typer("add_completion=False"), "completions-turned-off"],
    [go(["github.com/urfave/cli/v2"]), "no-completions"],
    [yargs(""), "no-completions"],
    [commander('.command("completion", "Send a prompt to the model")'), "no-completions"],
    [{ ...node([]), "completions/notes.bash": "# complete -F later", "shell/keys.fish": "bind x y" }, "no-completions"],
  ])("fails without (%#)", async (files, kind) => {
    expect(await verdictOf(id, files)).toMatchObject({ status: "fail", kinds: [kind] });
  });
});

test.each(["p1-non-interactive-source", "p6-completions", "p6-dependencies"])(
  "%s does not judge a C program by the manifests of its tools",
  async (id) => {
    const tools = {
      "package.json": '{"devDependencies":{"prettier":"3"}}',
      "requirements.txt": "sphinx",
      "python/setup.py": "setup()",
    };
    expect(await statusOf(id, { "main.c": "", ...tools })).toBe("skip");
  },
);

test("a shell program that npm only installs is not judged as JavaScript", async () => {
  const files = { "package.json": '{"name":"notes","bin":"bin/notes"}', "bin/notes": "#!/usr/bin/env bash\n" };
  expect(await statusOf("p6-dependencies", files)).toBe("skip");
  expect(await statusOf("p6-dependencies", { ...files, "bin/notes": "#!/usr/bin/env node\n" })).toBe("warn");
});

describe("p6-dependencies", () => {
  const id = "p6-dependencies";

  test.each([
    rust(["lexopt"]),
    python([], "from argparse import ArgumentParser"),
    go([], 'import "flag"\nfunc main() { flag.Parse() }'),
    node(["meow"]),
    { ...python([]), "Cargo.toml": rust(["clap"])["Cargo.toml"], "src/lib.rs": "" },
    node([], 'import { parseArgs } from "node:util";\nparseArgs({ options });'),
  ])("passes with a parser (%#)", async (files) => {
    expect(await statusOf(id, files)).toBe("pass");
  });

  test.each([
    rust(["serde"]),
    python(["clickhouse-driver"], "# import argparse"),
    go(["github.com/spf13/cobra v1.0.0 // indirect"]),
    node(["commander"], 'import { inspect } from "node:util";', "devDependencies"),
    { ...rust([]), "release.py": "import argparse" },
  ])("misses without one (%#)", async (files) => {
    expect(await statusOf(id, files)).toBe("warn");
  });
});

const GUIDE = "\n# Notes\n\nRun `make test`.\n";

describe("p6-agents-md", () => {
  const id = "p6-agents-md";

  test.each([
    [{ "AGENTS.md": GUIDE }, "pass", []],
    [{ "AGENTS.md": "See CONTRIBUTING.md" }, "pass", []],
    [{ "AGENTS.md": "構築と試験の方法" }, "pass", []],
    [{ "AGENTS.md": "x" }, "warn", ["empty-agents-md"]],
    [{ "AGENTS.md": "# Notes\n\n## Build and test\n\nTODO: write this down\n" }, "warn", ["empty-agents-md"]],
    [{ "AGENTS.md": "\uFEFF \r\n" }, "warn", ["empty-agents-md"]],
    [{ "docs/AGENTS.md": "# Notes" }, "warn", ["no-agents-md"]],
    [{ "CLAUDE.md": GUIDE }, "warn", ["agents-md-misnamed"]],
  ])("with %j gives %s", async (files, status, kinds) => {
    expect(await verdictOf(id, { Makefile: "", ...files })).toMatchObject({ status, kinds });
  });

  test("follows a link inside the project, and none out of it", async () => {
    const [inside, outside] = [folderWith({ "CLAUDE.md": GUIDE }), folderWith({ Makefile: "" })];
    symlinkSync("CLAUDE.md", join(inside, "AGENTS.md"));
    symlinkSync(join(inside, "CLAUDE.md"), join(outside, "AGENTS.md"));
    expect(await statusOf(id, inside)).toBe("pass");
    expect(await verdictOf(id, outside)).toMatchObject({
      status: "skip",
      evidence: expect.stringContaining("outside the project"),
    });
  });
});

describe("p8-bundle-exists", () => {
  const id = "p8-bundle-exists";
  const SKILL = "---\nname: notes\ndescription: Keeps notes.\n---\n";

  test.each([
    ["SKILL.md", SKILL],
    ["AGENTS.md", SKILL],
    ["skills/notes/SKILL.md", Buffer.from(`\uFEFF${SKILL.replaceAll("\n", "\r\n")}`, "utf16le")],
  ])("passes with %s, which is then a shipped skill", async (file, text) => {
    const root = folderWith({ [file]: text });
    expect(await verdictOf(id, root)).toMatchObject({ status: "pass", at: [`${file}:2`] });
    expect(await inProject(root, {}, (context) => context.fact("shippedSkills"))).toEqual([{ file, name: "notes" }]);
  });

  test.each([
    ["AGENTS.md", "# Notes", "AGENTS.md is no skill", [], "no-loadable-skill"],
    ["README.md", "# Notes", "There is no SKILL.md", [], "no-skill-bundle"],
    ["SKILL.md", "---\nname: notes\ndescription:\n---\n", "has no description", ["SKILL.md:3"], "broken-skill-file"],
    ["SKILL.md", "---\nname: notes\ndescription: a: b\n---\n", "does not parse", ["SKILL.md:3"], "broken-skill-file"],
    ["SKILL.md", "---\nname: x\ndescription: x\n---\n", "only a placeholder", ["SKILL.md:1"], "broken-skill-file"],
    [".claude/skills/release/SKILL.md", SKILL, "kept elsewhere", [], "no-loadable-skill"],
  ])("misses with %s (%#)", async (file, text, evidence, at, kind) => {
    expect(await verdictOf(id, { Makefile: "", [file]: text })).toMatchObject({
      status: "warn",
      evidence: expect.stringContaining(evidence),
      at,
      kinds: [kind],
    });
  });
});

describe("a whole run", () => {
  async function checked(files, ...flags) {
    const { stdout, stderr } = await anc(["check", folderWith(files), "--output", "json", ...flags]);
    return { scorecard: JSON.parse(stdout), stderr };
  }
  const layersOf = ({ results }) => [...new Set(results.map(({ layer }) => layer))].sort();

  test("on a program that is not built runs the other two layers, and says how to build it", async () => {
    const { scorecard } = await checked(rust(["clap"]));
    expect(layersOf(scorecard)).toEqual(["project", "source"]);
    expect(scorecard.advice).toMatchObject([{ id: "program-not-built", fix: expect.stringContaining("cargo build") }]);
  });

  test("in another language has the neutral checks, and the JSON mode that help shows", async () => {
    const script = "echo 'Usage: notes [options]\n\nOptions:\n  --json  Print the result as JSON'";
    const { scorecard } = await checked(
      { Makefile: "", "AGENTS.md": GUIDE, "notes.sh": script },
      "--run",
      "sh notes.sh",
    );
    const statuses = ["p6-agents-md", "p2-schema-file", "p6-dependencies", "p2-json-output"].map(
      (id) => resultOf(scorecard, id).status,
    );
    expect(statuses).toEqual(["pass", "warn", "skip", "pass"]);
    expect(scorecard.tool).toMatchObject({ name: "notes", binary: "notes.sh" });
  });

  test("takes the program's word for completions and a dry run that its source does not show", async () => {
    const help =
      "Usage: notes COMMAND\n\nCommands:\n  delete  Delete a note\n  completion  Print a bash completion script\n\nOptions:\n  --dry-run  Change nothing";
    const script = `[ "$1" = completion ] && [ "$2" != --help ] && echo 'complete -F _notes notes' || echo '${help}'`;
    const { scorecard } = await checked(
      { ...commander('.command("delete")'), "notes.sh": script },
      "--run",
      "sh notes.sh",
    );
    expect(["p6-completions", "p5-dry-run"].map((id) => resultOf(scorecard, id).status)).toEqual(["pass", "pass"]);
  });

  test("compiles a committed schema", async () => {
    const files = { ...commander('.option("--json")'), "schema/output.json": '{"type":"object"}' };
    expect(resultOf((await checked(files, "--source")).scorecard, "p2-schema-file").status).toBe("pass");
  });

  test("names a broken manifest, and checks the rest", async () => {
    const { scorecard } = await checked({
      "Cargo.toml": "[package",
      "src/main.rs": "fn main() { None::<u8>.unwrap(); }",
    });
    expect(scorecard.advice[0].message).toContain("Cargo.toml (it is not valid TOML at line 1");
    expect([resultOf(scorecard, "code-unwrap").status, scorecard.summary.error]).toEqual(["fail", 0]);
  });
});
