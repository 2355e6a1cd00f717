import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { needsMode } from "./gather/probe/support.js";
import { anc, folderWith, repoRoot } from "./support/anc.js";

const textOf = (path) => readFileSync(join(repoRoot, path), "utf8");

/** The arguments of each `anc` in a page's console blocks, with the lines that the page shows below it. */
function transcriptsIn(page) {
  return [...page.matchAll(/^```console\n\$ .*npx anc (.*)\n([\s\S]*?)^```/gm)].map(([, line, output]) => ({
    args: [...line.split(" "), "--timeout=30"],
    shown: output.split("\n").filter((text) => !["", "…"].includes(text) && !text.includes(" probes in ")),
  }));
}

function editedAsIn(page) {
  const [, removed, added] = /^```diff\n-(.*)\n\+(.*)\n```/m.exec(page);
  return textOf("examples/notes/notes.js").replace(removed, added);
}

async function expectAsShown({ args, shown }, cwd) {
  expect((await anc(args, { cwd })).stdout.split("\n")).toEqual(expect.arrayContaining(shown));
}

test("the README's first command prints what the README shows", async (context) => {
  needsMode(context, "require");
  await expectAsShown(transcriptsIn(textOf("README.md"))[0], repoRoot);
});

test("it shows a real finding where there is no sandbox, too", async () => {
  const [{ args }] = transcriptsIn(textOf("README.md"));
  const { stdout } = await anc([...args, "--sandbox=off"], { cwd: repoRoot });
  expect(stdout).toContain("Given an unknown flag, it exited 1 with a stack trace.");
});

test("the walk-through finds a fault, mends it, and ends in a gate that holds it", async (context) => {
  needsMode(context, "require");
  const cwd = folderWith();
  cpSync(join(repoRoot, "examples"), join(cwd, "examples"), { recursive: true });
  const page = textOf("docs/walk-through.md");
  const [found, replayed, gated] = transcriptsIn(page);
  const [program, faulty] = [join(cwd, "examples/notes/notes.js"), textOf("examples/notes/notes.js")];
  await expectAsShown(found, cwd);
  writeFileSync(program, editedAsIn(page));
  await expectAsShown(replayed, cwd);
  await anc(/^npx anc (init .*)/m.exec(page)[1].split(" "), { cwd });
  await expectAsShown(gated, cwd);
  writeFileSync(program, faulty);
  expect(await anc(gated.args, { cwd })).toMatchObject({
    exitCode: 2,
    stdout: expect.stringContaining("p2-json-output got worse"),
  });
});

test("the page on breaking changes shows what its edit gives", async (context) => {
  needsMode(context, "require");
  const cwd = folderWith();
  cpSync(join(repoRoot, "examples"), join(cwd, "examples"), { recursive: true });
  const page = textOf("docs/compat.md");
  await anc([.../^npx anc (snapshot .*)/m.exec(page)[1].split(" "), "--timeout=30"], { cwd });
  writeFileSync(join(cwd, "examples/notes/notes.js"), editedAsIn(page));
  await expectAsShown(transcriptsIn(page)[0], cwd);
});
