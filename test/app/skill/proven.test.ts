import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { execa } from "execa";
import { beforeAll, expect, test } from "vitest";
import { release } from "../../fixtures/releases.js";
import { needsMode, pathWithBroken } from "../../gather/probe/support.js";
import { anc, folderWith } from "../../support/anc.js";
import { clientWith } from "../../support/client.js";

async function skillOf(program, options) {
  const out = join(folderWith(), "skill");
  const { exitCode, stderr } = await anc(["skill", "generate", program, "--out", out], options);
  expect(exitCode, stderr).toBe(0);
  const names = readdirSync(out, { recursive: true }).filter((name) => name.endsWith(".md"));
  const pages = Object.fromEntries(names.map((name) => [name, readFileSync(join(out, name), "utf8")]));
  return { out, stderr, pages, text: pages["SKILL.md"] };
}

const blocksIn = (page) => [...page.matchAll(/^```sh\n(.*?)^```/gms)].map(([, lines]) => lines);

function typed(blocks, program) {
  const env = { HOME: folderWith(), PATH: `${dirname(program)}:${process.env.PATH}` };
  return execa("sh", ["-ec", blocks.join("")], { cwd: folderWith(), env, reject: false });
}

const program = release();
let skill = null;
beforeAll(async () => {
  skill = await skillOf(program);
});

test.each([
  ["what the tool is for", "description: Keep track of books."],
  ["the set-up", /Set-up:\n\n```sh\n# Start a shelf\. Writes\.\nshelf init\n/],
  ["a command with its operand", /# Add a book \(<TITLE>\)\. Writes\.\nshelf add alpha\n/i],
  ["the shape of the output", "Prints JSON: {books: [{lent_to, pages: number, title: string}], total: number"],
  ["what destroys", /# Remove a book.* Destroys data\.\nshelf remove alpha\n/],
  ["the exit codes that were seen", /- 2: bad usage\n- 3: .*not found/],
])("the skill gives %s", (_, due) => expect(skill.text).toMatch(due));

test("every line of SKILL.md runs as written, and so does each example of the references after the set-up", async () => {
  const [setUp, ...main] = blocksIn(skill.text);
  const examples = Object.entries(skill.pages).flatMap(([name, page]) => (name === "SKILL.md" ? [] : blocksIn(page)));
  expect(examples.length).toBeGreaterThan(5);
  for (const blocks of [main, ...examples.map((example) => [example])]) {
    const { exitCode, stderr } = await typed([setUp, ...blocks], program);
    expect(exitCode, `${blocks}${stderr}`).toBe(0);
  }
});

test("it lints clean, is current for --check, and has the same bytes when it is written again", async () => {
  const { stdout } = await anc(["skill", "lint", skill.out, "--against", program, "--json"]);
  expect(JSON.parse(stdout).findings.filter(({ id }) => !/name/.test(id))).toEqual([]);
  expect((await anc(["skill", "generate", program, "--out", skill.out, "--check"])).exitCode).toBe(0);
  expect((await skillOf(release())).pages).toEqual(skill.pages);
});

test("a run outranks the help: a broken command gets no line, and JSON that no page promises is named", async () => {
  const { pages, text } = await skillOf(
    release(
      ['export) cat "$store" ;;', 'export) echo "Traceback (most recent call last):" >&2; exit 1 ;;'],
      ['echo "3 books"', `echo '{"books":3}'`],
    ),
  );
  expect(Object.values(pages).flatMap(blocksIn).join("")).not.toContain("shelf export");
  expect(text).toMatch(/stack trace.*\(seen in `export`\)/);
  expect(text).toContain("JSON is the default (on `count`)");
});

test("a command that only adds something is no part of the set-up", async () => {
  const { text } = await skillOf(
    release(
      ['init) : >"$store"', 'init) echo alpha >"$store"'],
      ['echo "$title" >>"$store"', 'echo "$title" >>"$store.wishes"'],
    ),
  );
  const [setUp, main] = blocksIn(text);
  expect([setUp, main]).toEqual([expect.stringMatching(/^#.*\nshelf init\n$/), expect.stringContaining("shelf add")]);
});

test("an operand that the command passed over is left out", async () => {
  const passing = ["count)\n", `count)\n  [ -z "$title" ] || echo "Ignoring '$title'" >&2\n`];
  const { pages } = await skillOf(release(passing));
  expect(
    blocksIn(pages["references/command-count.md"])
      .join("")
      .match(/^shelf.*/gm),
  ).toEqual(["shelf count --json", "shelf count"]);
});

test("a search's exit code for no match is given", async () => {
  const script = `#!/bin/sh\ncase $1 in -h | --help) printf 'Search a file.\\n\\nUsage: seek <PATTERN> <FILE>\\n' ;; *) grep "$@" ;; esac`;
  expect((await skillOf(join(folderWith({ seek: script }), "seek"))).text).toMatch(/^- 1: an answer .* no match$/m);
});

test("a filter is given input", async () => {
  const script = `#!/bin/sh\ncase $1 in -h | --help) printf 'Shout text.\\n\\nUsage: shout [OPTIONS]\\n' ;; *) tr a-z A-Z ;; esac`;
  const { text } = await skillOf(join(folderWith({ shout: script }), "shout"));
  expect(text).toContain(`printf '%s\\n' '{"name":"alpha"}' | shout\n`);
});

test("the help's examples for a server are marked as not run", async (context) => {
  needsMode(context, "bubblewrap");
  const list = ["List the parcels", 'console.log(await call("GET", "/parcels"))', "\nExamples:\n  depot list\n"];
  const { pages } = await skillOf(clientWith({ list, hello: ["Print a greeting", 'console.log("hello")'] }));
  expect(pages["references/command-list.md"]).toContain("were not run:\n\n```text\ndepot list\n");
  expect(Object.values(pages).flatMap(blocksIn).join("")).not.toContain("depot list");
});

test("with no sandbox it is made from the help, and says so", async () => {
  const { stderr, text } = await skillOf(program, { env: { PATH: pathWithBroken("bwrap", "perl") } });
  expect(stderr).toContain("the skill is made from the help");
  expect(text).not.toContain("Lines that work");
});
