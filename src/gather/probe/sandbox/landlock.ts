import { constants } from "node:fs";
import { join } from "node:path";
import { findOnPath, hasRunBit } from "../../../base/io/search-path.js";
import { packagePath } from "../../../base/package-root.js";
import { entriesOf, isWithin } from "../system/paths.js";
import type { Mechanism } from "./mechanism.js";
import { filterSettings, KNOWS_SYSTEM_CALLS } from "./system-calls.js";
import type { View } from "./view.js";

const HELPER = packagePath("src/gather/probe/sandbox/landlock.pl");
const SYSTEM_PERL = "/usr/bin/perl";
const DEVICES = ["null", "zero", "full", "random", "urandom", "tty"].map((name) => `/dev/${name}`);

/**
 * Landlock can only grant, and a grant covers all below it. So a folder that holds something hidden is granted entry by
 * entry. It may still be listed, unless that would list a home.
 */
function grants(path: string, view: View): string[] {
  if (path === "/dev") return [];
  if (!view.layers.some((layer) => layer.kind !== "shown" && isWithin(path, layer.path))) return [`read=${path}`];
  if (!view.shows(path)) return [];
  const entries = entriesOf(path).filter((entry) => !entry.isSymbolicLink());
  const listing = path === "/" || view.homes.some((home) => isWithin(path, home)) ? [] : [`list=${path}`];
  return [...listing, ...entries.flatMap(({ name }) => grants(join(path, name), view))];
}

export const landlock: Mechanism = {
  name: "landlock",
  platform: "linux",
  relocates: false,
  locate: () => (KNOWS_SYSTEM_CALLS ? (findOnPath("perl") ?? [SYSTEM_PERL].find(hasRunBit) ?? null) : null),
  whyMissing: KNOWS_SYSTEM_CALLS ? "needs perl, which is not installed" : `is not supported on ${process.arch}`,
  advice(complaint) {
    if (!KNOWS_SYSTEM_CALLS) return "It works on x86-64 and arm64.";
    if (complaint === null) return "Install perl.";
    if (/^seccomp: .*busy/i.test(complaint)) {
      return "Another program already supervises system calls here, as WSL2 does with networkingMode=mirrored. Use bubblewrap, or set networkingMode=nat in .wslconfig.";
    }
    if (/not implemented/i.test(complaint)) {
      return "This kernel has no Landlock, as under gVisor, WSL1 and Linux before 5.13, or a container's filter hides it. Use bubblewrap, or a virtual machine.";
    }
    return "It needs /proc, and Linux 5.19 or later with landlock among its security modules (the lsm= boot option).";
  },
  open(perl, view, blank) {
    const shown = view.layers.flatMap(({ path, kind }) => (kind === "shown" ? path : []));
    const settings = [
      ...filterSettings(view.blanked.length > 0),
      `no-follow=${constants.O_NOFOLLOW}`,
      `blank=${blank}`,
      ...view.blanked.map((path) => `blanked=${path}`),
      ...["/", ...shown].flatMap((path) => grants(path, view)),
      ...DEVICES.map((path) => `device=${path}`),
    ];
    return ({ own }) => ({
      words: [perl, HELPER, ...settings, ...own.map(({ path }) => `own=${path}`), "--"],
      // Else perl complains, on the probe's stderr, of a locale that is not installed.
      env: { PERL_BADLANG: "0" },
    });
  },
};
