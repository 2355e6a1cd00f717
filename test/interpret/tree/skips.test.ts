import { expect, test } from "vitest";
import { commandMeantBy, whyUnmatched } from "../../../src/interpret/tree/skips.js";

const node = (line, more = {}) => {
  const path = line.split(" ").filter(Boolean);
  return { name: path.at(-1) ?? "shelf", path, aliases: [], commands: [], unread: false, page: { usage: [] }, ...more };
};
const commands = [
  node("database", { aliases: ["db"], commands: [node("database delete", { aliases: ["rm"] })] }),
  node("shelf", { commands: [node("shelf clear")] }),
  node("apps:create"),
  node("cloud", { unread: true }),
];
const tree = { tool: "shelf", root: node("", { commands }) };

test.each([
  ["DB  rm", "database delete"],
  ["Shelf db", "database"],
  ["shelf clear", "shelf clear"],
  ["shelf shelf clear", "shelf clear"],
  ["apps", "apps"],
  ["cloud wipe", "cloud wipe"],
])("`%s` means `%s`", (name, meant) => {
  expect([commandMeantBy(tree, name), whyUnmatched(tree, name)]).toEqual([meant, null]);
});

test("a name that matches nothing gets the nearest", () => {
  expect(whyUnmatched(tree, "db delet")).toContain("The nearest is 'database delete'.");
  expect(whyUnmatched({ tool: "shelf", root: node("") }, "list")).toContain("Its help lists none.");
});
