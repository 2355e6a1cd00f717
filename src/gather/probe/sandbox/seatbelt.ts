import { hasRunBit } from "../../../base/io/search-path.js";
import type { Mechanism } from "./mechanism.js";
import type { Layer } from "./view.js";

const SANDBOX_EXEC = "/usr/bin/sandbox-exec";

/**
 * Users and groups, logging, notifications, preferences, and the network's settings, without which Rust's HTTP clients
 * panic. The keychain, the clipboard and launchd's services are left out.
 */
const SERVICES = [
  "com.apple.system.opendirectoryd.libinfo",
  "com.apple.system.opendirectoryd.membership",
  "com.apple.system.logger",
  "com.apple.system.notification_center",
  "com.apple.logd",
  "com.apple.bsd.dirhelper",
  "com.apple.SystemConfiguration.configd",
  "com.apple.cfprefsd.daemon",
  "com.apple.cfprefsd.agent",
];
const DEVICES = ["/dev/null", "/dev/zero", "/dev/tty", "/dev/dtracehelper", "/dev/ptmx"];

function quoted(text: string): string {
  return `"${text.replace(/["\\]/g, "\\$&")}"`;
}

function filters(kind: string, values: readonly string[]): string {
  return values.map((value) => `(${kind} ${quoted(value)})`).join(" ");
}

/** Content only: a path cannot be resolved through folders whose existence is denied. */
function readRule({ path, kind }: Layer): string {
  return `(${kind === "shown" ? "allow" : "deny"} file-read-data ${filters("subpath", [path])})`;
}

/** Of the rules that match, the last decides. */
export function seatbeltProfile(layers: readonly Layer[], own: readonly string[], terminal: string | null): string {
  const ownFolders = filters("subpath", own);
  return [
    "(version 1)",
    "(deny default)",
    "(allow process-exec process-fork sysctl-read ipc-posix-sem file-read* pseudo-tty)",
    '(allow user-preference-read (preference-domain "kCFPreferencesAnyApplication"))',
    '(allow ipc-posix-shm-read* (ipc-posix-name-prefix "apple.cfprefs."))',
    "(allow system-socket (socket-domain AF_UNIX))",
    "(allow signal process-info* (target same-sandbox))",
    `(allow mach-lookup ${filters("global-name", SERVICES)})`,
    ...layers.map(readRule),
    `(allow file-read-data file-write* ${ownFolders})`,
    `(allow file-write-data file-ioctl (subpath "/dev/fd") ${filters("literal", [...DEVICES, terminal ?? []].flat())})`,
    // The extension marks a terminal that the program made itself, so the user's stays out of reach.
    '(allow file-write-data file-ioctl (require-all (regex #"^/dev/ttys[0-9]+$") (extension "com.apple.sandbox.pty")))',
    `(allow network-bind network-inbound network-outbound ${ownFolders})`,
    '(allow network-bind network-inbound (local ip "localhost:*"))',
  ].join("\n");
}

export const seatbelt: Mechanism = {
  name: "seatbelt",
  platform: "darwin",
  relocates: false,
  locate: () => (hasRunBit(SANDBOX_EXEC) ? SANDBOX_EXEC : null),
  whyMissing: `needs ${SANDBOX_EXEC}, which is missing`,
  advice: () => "It cannot start inside another sandbox: run anc from a plain terminal, or in a Linux virtual machine.",
  open(sandboxExec, view) {
    return ({ own, terminal }) => {
      const folders = own.map(({ path }) => path);
      return { words: [sandboxExec, "-p", seatbeltProfile(view.layers, folders, terminal)] };
    };
  },
};
