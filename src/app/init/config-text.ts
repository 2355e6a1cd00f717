import { stringify } from "smol-toml";
import { oneLine } from "../../base/text/control.js";
import type { Program } from "../../model/target.js";
import { type Key, SETTINGS, type Values } from "../settings/keys.js";

const HEAD = "# Settings for anc, the agent-readiness linter. `anc schema config` lists every key.";

const TABLE_SAMPLES = `# What every run starts from, for commands that anc cannot get going by itself:
# [world]
# env = { SITE = "test" }
# setup = [["init"]]

# Where the stand-in server gets the successful answers of a web API:
# [server]
# run = ["node", "test/mock.js"]

# A run that you vouch for, and how it must end:
# [[probe]]
# kind = "read"
# args = ["list", "--json"]
# exit = 0

# A miss that you accept. It leaves the gate, and stays in the score:
# [[waiver]]
# check = "p7-quiet"
# reason = "it prints no progress"`;

function entry(key: string, value: unknown): string {
  return stringify({ [key]: value }).trim();
}

/** A `.anc.toml` that sets `chosen`, and shows in comments the settings that a project most often wants. */
export function configText(program: Program, chosen: Values): string {
  const samples: Values = {
    run: program.display,
    "audit-profile": "posix-utility",
    "skip-commands": ["db migrate"],
    exclude: ["generated/**"],
  };
  const { probe, ...plain } = { ...samples, ...chosen };
  const keys = Object.entries(plain).map(([key, value]) => {
    const line = key in chosen ? entry(key, value) : `# ${oneLine(entry(key, value))}`;
    return `# ${SETTINGS[key as Key].help.replace(/; (?:repeatable|separate with commas)$/, "")}\n${line}`;
  });
  return `${[HEAD, ...keys, ...(probe ? [entry("probe", probe)] : []), TABLE_SAMPLES].join("\n\n")}\n`;
}
