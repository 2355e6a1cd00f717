import { closeSync, lstatSync, openSync, readSync, realpathSync, statSync } from "node:fs";
import { homedir, tmpdir, userInfo } from "node:os";
import { delimiter, dirname, isAbsolute, join, relative } from "node:path";
import type { Program } from "../target/types.js";
import { attempt } from "./attempt.js";
import type { Environment } from "./environment.js";
import { readProc } from "./processes.js";

const RUNTIME_FOLDERS = ["/run", "/var/run"];
const TEMP_FOLDERS = ["/tmp", "/var/tmp"];
/** Relative to the home. Hiding all of it would break the many programs that are installed there. */
const CREDENTIALS = `
  .config .ssh .gnupg .pki .password-store .local/share/keyrings .mozilla .Xauthority
  .aws .azure .oci .kube .docker .boto .s3cfg .vault-token .terraformrc .terraform.d/credentials.tfrc.json
  .pulumi/credentials.json .netrc .git-credentials .gitconfig .env .pgpass .my.cnf
  .npmrc .yarnrc .yarnrc.yml .pypirc .cargo/credentials .cargo/credentials.toml .gem/credentials .composer/auth.json
  .m2/settings.xml .gradle/gradle.properties .cache/huggingface/token
  .claude.json .claude/.credentials.json .codex/auth.json .gemini/oauth_creds.json
  .bash_history .zsh_history .local/share/fish/fish_history`
  .trim()
  .split(/\s+/);
const SYSTEM_CREDENTIALS = ["/etc/shadow", "/etc/gshadow", "/etc/ssl/private"];
const WRAPPER_BYTES = 8192;

function realPaths(paths: readonly string[]): string[] {
  return [...new Set(paths.flatMap((path) => attempt(() => realpathSync.native(path)) ?? []))];
}

function isWithin(folder: string, path: string): boolean {
  return path === folder || path.startsWith(`${folder}/`);
}

/** A wrapper script names its interpreter and the real program, which may be in another folder. */
function pathsNamedIn(file: string): string[] {
  const head = Buffer.alloc(WRAPPER_BYTES);
  attempt(() => {
    if (!statSync(file).isFile()) return;
    const fd = openSync(file, "r");
    readSync(fd, head);
    closeSync(fd);
  });
  const text = head.toString();
  return text.startsWith("#!") ? (text.match(/(?<=["'])\/[^"'\n]+|\/[^\s"':;)\0]+/g) ?? []) : [];
}

/** The entries directly in `folder` that lead to any of `needed`. */
function entriesLeadingTo(folder: string, needed: readonly string[]): string[] {
  const inside = needed.filter((path) => path !== folder && isWithin(folder, path));
  return [...new Set(inside.map((path) => join(folder, relative(folder, path).replace(/\/.*/s, ""))))];
}

/** A read-only mount does not stop a connection to a socket on it. */
function listeningSockets(): string[] {
  const paths = [...readProc("net/unix").matchAll(/^(?:\S+ +){7}(\/.*)$/gm)].map(([, path]) => String(path));
  return realPaths([...new Set(paths)]).filter((path) => attempt(() => lstatSync(path).isSocket()));
}

/**
 * Gives bubblewrap's arguments that hide daemons' sockets, other programs' temporary files and known credential files,
 * but keep in view what the program needs in order to start. Sockets come and go, so they are listed for each probe.
 */
export function maskingMounts(program: Program, env: Environment): () => string[] {
  const withRealPaths = (paths: string[]) => [...paths, ...realPaths(paths)];
  const files = withRealPaths(program.argv.filter((word) => isAbsolute(word)));
  const variables = Object.values(env).flatMap((value) => value.split(delimiter).filter((word) => isAbsolute(word)));
  const needed = [...files, ...withRealPaths([...program.folders, ...variables])];
  const mentioned = withRealPaths(files.flatMap(pathsNamedIn));

  const homes = realPaths([homedir(), attempt(() => userInfo().homedir) ?? homedir()]);
  const secrets = realPaths([
    ...homes.flatMap((home) => CREDENTIALS.map((name) => join(home, name))),
    ...SYSTEM_CREDENTIALS,
  ]);
  const programFolders = [...files.map(dirname), ...realPaths(program.folders)];
  const temps = realPaths([...TEMP_FOLDERS, tmpdir()]).filter(
    (temp) => ![...programFolders, ...homes, "/"].includes(temp),
  );

  const mounts: string[] = [];
  const layers: { path: string; visible: boolean }[] = [];
  const isVisible = (path: string) => layers.findLast((layer) => isWithin(layer.path, path))?.visible ?? true;
  const hide = (path: string, except: readonly string[]) => {
    if (!isVisible(path)) return;
    const isFolder = attempt(() => statSync(path).isDirectory());
    mounts.push(...(isFolder ? ["--tmpfs", path] : ["--ro-bind", "/dev/null", path]));
    layers.push({ path, visible: false });
    for (const entry of entriesLeadingTo(path, except)) {
      mounts.push("--ro-bind-try", entry, entry);
      layers.push({ path: entry, visible: true });
    }
  };
  for (const folder of realPaths(RUNTIME_FOLDERS)) hide(folder, needed);
  for (const folder of temps) hide(folder, [...needed, ...mentioned]);
  for (const path of secrets) hide(path, needed);

  return () => [
    ...mounts,
    ...listeningSockets()
      .filter(isVisible)
      .flatMap((socket) => ["--ro-bind", "/dev/null", socket]),
  ];
}
