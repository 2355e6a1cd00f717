import { expect, test } from "vitest";
import { scorecardOf } from "../../support/anc.js";
import { page, print, shelf } from "../../support/programs.js";

const help = page({ flags: ["--json  Print JSON"] });
const version = print("shelf 1.0");
const longHelp = page({
  flags: Array.from({ length: 400 }, (_, n) => `--rack${n}  Look for the book on rack ${n} too`),
});
const sound = { "--help": help, "-h": help, "--version": version, "--json": print('{"books": []}') };
const node = (code) => `exec "${process.execPath}" -e '${code}'`;
const megabyte = 'process.stdout.write(JSON.stringify(["x".repeat(1e6)]))';

const FAULTS = {
  "help-side-effects": [{ "--version": `: >shelf.db; ${version}` }, /`shelf --version` created shelf\.db/],
  "help-too-long": [{ "--help": longHelp, "-h": longHelp }, /`shelf --help` \(about 4,\d{3}\).*four characters/],
  "waits-on-stdin": [{ "--version": `cat >/dev/null; ${version}` }, /`shelf --version` does not end/],
  "truncated-when-piped": [{ "--json": node(`${megabyte}; process.exit()`) }, /of its 1000004 bytes/],
  "json-wrapped": [
    { "--json": `echo '{"title": "${"long ".repeat(12)}"}' | fold -w "\${COLUMNS:-80}"` },
    /COLUMNS=40 shelf --json/,
  ],
};

const check = (answers) =>
  scorecardOf([shelf({ ...sound, ...answers }).path, "--probe=--json", "--timeout", "2", "--exercise", "off"]);

test.each(Object.keys(FAULTS))("%s is given, and alone", async (id) => {
  const [answers, message] = FAULTS[id];
  expect((await check(answers)).advice).toMatchObject([
    { id, message: expect.stringMatching(message), fix: expect.any(String) },
  ]);
});

test("a long page with a short form, and long output that drains, earn no advice", async () => {
  expect((await check({ "--help": longHelp, "--json": node(megabyte) })).advice).toEqual([]);
});
