import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { repoRoot } from "./support/anc.js";

const pages = ["README.md", "AGENTS.md", ...readdirSync(join(repoRoot, "docs")).map((name) => `docs/${name}`)].filter(
  (page) => page.endsWith(".md"),
);

const proseOf = (path) => readFileSync(path, "utf8").replace(/^ *```[\s\S]*?^ *```/gm, "");

function anchorsOf(path) {
  const titles = [...proseOf(path).matchAll(/^#+ (.*)/gm)].map(([, title]) => title);
  return titles.map((title) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );
}

test.for(pages)("every link in %s leads to a file, and to its heading", (page) => {
  const path = join(repoRoot, page);
  const broken = [...proseOf(path).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]+))?\)/g)].filter(([, file, anchor]) => {
    const target = file ? join(dirname(path), file) : path;
    return !existsSync(target) || (anchor && !anchorsOf(target).includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});
