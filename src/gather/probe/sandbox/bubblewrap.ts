import { existsSync } from "node:fs";
import { findOnPath } from "../../../base/io/search-path.js";
import { readProc } from "../system/proc.js";
import type { Mechanism } from "./mechanism.js";
import { knownSockets } from "./sockets.js";
import type { Layer } from "./view.js";

const ISOLATION = ["--unshare-all", "--as-pid-1", "--die-with-parent", "--cap-drop", "ALL"];
const SYSTEM = ["--ro-bind", "/", "/", "--dev", "/dev", "--proc", "/proc"];

const INSTALLERS = {
  "apt-get": "apt-get install",
  dnf: "dnf install",
  apk: "apk add",
  pacman: "pacman -S",
  zypper: "zypper install",
};

function isRestrictedByAppArmor(): boolean {
  return readProc("sys/kernel/apparmor_restrict_unprivileged_userns").trim() === "1";
}

function installAdvice(): string {
  const [, install = INSTALLERS["apt-get"]] = Object.entries(INSTALLERS).find(([name]) => findOnPath(name)) ?? [];
  return `Install it: ${install} bubblewrap.`;
}

function namespaceAdvice(complaint: string): string {
  if (complaint.includes("RTM_NEWADDR") && !isRestrictedByAppArmor()) {
    return "It needs a network namespace with a loopback address, which gVisor does not give: use a plain container or a virtual machine.";
  }
  if (["/.dockerenv", "/run/.containerenv"].some(existsSync)) {
    return "It needs user namespaces, which a container refuses unless it is started with leave to make them.";
  }
  if (isRestrictedByAppArmor())
    return "AppArmor refuses it user namespaces: give bwrap a profile that allows `userns`.";
  return "It needs user namespaces: see that the sysctl user.max_user_namespaces is above 0.";
}

/** An emptied folder takes writes and forgets them, which suits programs that insist on /tmp or the account's home. */
function mountOf({ path, kind }: Layer, blank: string): string[] {
  if (kind === "shown") return ["--ro-bind-try", path, path];
  // What has gone since the check began cannot be covered.
  if (!existsSync(path)) return [];
  return kind === "hidden-folder" ? ["--tmpfs", path] : ["--ro-bind", blank, path];
}

/** The entrance makes it the owner of that network. In a user namespace below, it has its own ids again, and no say there. */
function sharingNetwork(): string[] {
  return ["--share-net", "--unshare-user", "--uid", String(process.getuid?.()), "--gid", String(process.getgid?.())];
}

export const bubblewrap: Mechanism = {
  name: "bubblewrap",
  platform: "linux",
  relocates: true,
  locate: () => findOnPath("bwrap"),
  whyMissing: "is not installed",
  advice: (complaint) => (complaint === null ? installAdvice() : namespaceAdvice(complaint)),
  open(bwrap, view, blank) {
    const links = view.links.flatMap(({ path, target }) => ["--symlink", target, path]);
    return ({ own, cwd, terminal, network }) => ({
      words: [
        ...(network?.entrance ?? []),
        bwrap,
        ...ISOLATION,
        ...(network ? sharingNetwork() : []),
        ...SYSTEM,
        ...view.layers.flatMap((layer) => mountOf(layer, blank)),
        ...links,
        // A read-only mount does not stop a connection to a socket on it.
        ...knownSockets().flatMap((socket) => (view.shows(socket) ? ["--ro-bind", blank, socket] : [])),
        ...(network?.files ?? []).flatMap(({ path, seenAs }) => ["--ro-bind", path, seenAs]),
        ...own.flatMap(({ path, seenAs }) => ["--bind", path, seenAs]),
        // A new session would lose the probe's own terminal. The user's is never within reach.
        ...(terminal === null ? ["--new-session"] : []),
        ...["--chdir", cwd, "--"],
      ],
    });
  },
};
