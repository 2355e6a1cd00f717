import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import MarkdownIt from "markdown-it";
import { PLACES } from "../../../src/checks/fixes/recipe.js";
import { TO_FILL_IN } from "../../../src/interpret/placeholders.js";
import { folderWith, repoRoot } from "../../support/anc.js";

/** The steps of a printed plan: each with its title, its pieces of code, its confirming command and its score. */
export function stepsIn(markdown) {
  const steps = [];
  let text = "";
  const tokens = new MarkdownIt().parse(markdown, {});
  for (const [at, token] of tokens.entries()) {
    if (token.type === "heading_open" && token.tag === "h2") steps.push({ title: tokens[at + 1].content, pieces: [] });
    const step = steps.at(-1);
    if (!step) continue;
    if (token.type === "inline") text = token.content;
    if (token.type === "inline") step.score = Number(/scores (\d+)%/.exec(text)?.[1] ?? step.score);
    if (token.type !== "fence" || token.level > 0) continue;
    if (text === "Confirm") step.confirm = token.content.trim();
    else step.pieces.push({ where: text.replace(/:$/, ""), code: token.content.trimEnd() });
  }
  return steps;
}

/** With the project's own words where the plan asks for them. */
export function filledIn(text) {
  return text.replace(TO_FILL_IN.purpose, "It keeps notes.").replace(TO_FILL_IN.build, "There is nothing to build.");
}

/** A line of a plain program that marks a place. Code before the mark is what a recipe replaces. */
const MARK = /^([ \t]*)(.*?) *(?:\/\/|#) @(\w+)$/gm;
const DEFINED_ONCE = ["examples", "report"];

/** A copy of a program under test/fixtures/plain, and a reader who puts each piece of code where it says. */
export function plainProgram(framework) {
  const source = join(repoRoot, "test/fixtures/plain", framework);
  const folder = join(folderWith(), "notes");
  const placed = new Map();
  const write = (file, content) => {
    mkdirSync(dirname(join(folder, file)), { recursive: true });
    writeFileSync(join(folder, file), content);
  };

  function filled(template) {
    const text = template.replace(MARK, (_, indent, original, place) => {
      const codes = placed.get(place) ?? [];
      const replaces = original !== "" || DEFINED_ONCE.includes(place);
      const code = replaces ? (codes.at(-1) ?? original) : codes.join("\n");
      return code.replace(/^(?=.)/gm, indent);
    });
    // No one would import or depend on a thing twice.
    const listed = ["imports", "dependencies"].flatMap((place) => placed.get(place) ?? []).join("\n");
    const keyOf = (line) => line.trim().split(" = ")[0];
    const keys = new Set(listed.split("\n").map(keyOf).filter(Boolean));
    const lines = text.split("\n").map((line) => ({ line, key: keyOf(line) }));
    const isRepeated = ({ key }, at) => keys.has(key) && lines.slice(at + 1).some((later) => later.key === key);
    return lines
      .filter((line, at) => !isRepeated(line, at))
      .map(({ line }) => line)
      .join("\n");
  }

  function apply(pieces) {
    for (const { where, code } of pieces) {
      const [, file] = /^As the file (.+)/.exec(where) ?? [];
      const place = Object.keys(PLACES).find((key) => PLACES[key] === where);
      if (file) write(file, `${filledIn(code)}\n`);
      else placed.set(place, [...(placed.get(place) ?? []), code]);
    }
    const marked = new Set();
    for (const file of readdirSync(source, { recursive: true }).filter((name) => name.endsWith(".txt"))) {
      const template = readFileSync(join(source, file), "utf8");
      for (const [, , , place] of template.matchAll(MARK)) marked.add(place);
      write(file.replace(/\.txt$/, ""), filled(template));
    }
    const homeless = [...placed.keys()].filter((place) => !marked.has(place));
    if (homeless.length > 0) throw new Error(`The ${framework} program has no place for ${homeless}`);
  }

  apply([]);
  return { folder, apply };
}
