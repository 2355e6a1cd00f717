import { describe, expect, it } from "vitest";
import { PAGES, pantry, pantryScript } from "../../app/skill/tools.js";
import { folderWith } from "../../support/anc.js";
import { checked } from "../../support/checked.js";

async function adviceOf(target, id) {
  const { advice } = await checked(target);
  return advice.filter((given) => given.id === id).map(({ message }) => message);
}

describe("stale-example", () => {
  it("is not given for sound examples, nor for a shortcut that one of them defines", async () => {
    expect(await adviceOf(pantry(), "stale-example")).toEqual([]);
  });

  it("names the page, the example and the nearest flag", async () => {
    const program = pantry({ ...PAGES, list: PAGES.list.replace("--limit 5", "--limt 5") });
    expect(await adviceOf(program, "stale-example")).toEqual([
      "`pantry list --help` shows `pantry list --json --limt 5`, but `pantry list` lists no flag `--limt`; the nearest is `--limit`.",
    ]);
  });
});

describe("skill-problem", () => {
  const projectWith = (path, invocation) =>
    folderWith({
      "package.json": JSON.stringify({ name: "pantry", bin: "pantry" }),
      pantry: pantryScript(),
      [path]: `---\nname: pantry\ndescription: Keeps jars.\n---\n\nRun \`${invocation}\`.\n`,
    });

  it("is not given for a sound skill, whatever the project's folder is called", async () => {
    expect(await adviceOf(projectWith("SKILL.md", "pantry list --json"), "skill-problem")).toEqual([]);
  });

  it("names the line of a command that the program lacks", async () => {
    expect(await adviceOf(projectWith("skills/pantry/SKILL.md", "pantry lst"), "skill-problem")).toEqual([
      expect.stringContaining("skills/pantry/SKILL.md:6: `pantry` lists no command `lst`; the nearest is `list`."),
    ]);
  });
});
