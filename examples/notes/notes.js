#!/usr/bin/env node
// This program has faults on purpose. docs/walk-through.md finds them and mends one.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { parseArgs } from "node:util";

const STORE = "notes.json";
const COMMANDS = {
  add: { about: "Add a note", usage: "<text>", run: add },
  list: { about: "List the notes", usage: "[--json]", flag: "--json     Print JSON", run: list },
  delete: { about: "Delete a note", usage: "[--dry-run] <id>", flag: "--dry-run  Change nothing", run: remove },
};

const notes = existsSync(STORE) ? JSON.parse(readFileSync(STORE, "utf8")) : [];
const save = (kept) => writeFileSync(STORE, JSON.stringify(kept));

function fail(message, exitCode) {
  console.error(`notes: ${message}. Try notes --help.`);
  process.exitCode = exitCode;
}

function add(text) {
  if (!text) return fail("missing argument <text>", 2);
  const id = (notes.at(-1)?.id ?? 0) + 1;
  save([...notes, { id, text }]);
  console.log(`Added note ${id}.`);
}

function list(_, flags) {
  if (notes.length === 0) console.log("No notes yet.");
  else if (flags.json) console.log(JSON.stringify(notes));
  else for (const { id, text } of notes) console.log(`${id}  ${text}`);
}

function remove(id, flags) {
  if (!id) return fail("missing argument <id>", 2);
  const kept = notes.filter((note) => note.id !== Number(id));
  if (kept.length === notes.length) return fail(`there is no note ${id}`, 1);
  save(kept);
  console.log(`${flags["dry-run"] ? "Would delete" : "Deleted"} note ${id}.`);
}

function helpOf(name) {
  if (name) {
    const { about, usage, flag } = COMMANDS[name];
    return `${about}\n\nUsage: notes ${name} ${usage}\n\nOptions:\n${flag ? `  ${flag}\n` : ""}  --help     Print help`;
  }
  return `Keep short notes.

Usage: notes <command>

Commands:
${Object.entries(COMMANDS)
  .map(([command, { about }]) => `  ${command.padEnd(8)}${about}`)
  .join("\n")}

Options:
  -h, --help  Print help
  --version   Print the version

Examples:
  notes add milk
  notes list --json`;
}

const SWITCH = { type: "boolean" };
const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: { help: { ...SWITCH, short: "h" }, version: SWITCH, json: SWITCH, "dry-run": SWITCH },
});
const [name, operand] = positionals;
if (name && !Object.hasOwn(COMMANDS, name)) fail(`unknown command ${name}`, 2);
else if (flags.version) console.log("notes 1.0.0");
else if (flags.help || !name) console.log(helpOf(name));
else COMMANDS[name].run(operand, flags);
