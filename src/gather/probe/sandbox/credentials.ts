import { existsSync, lstatSync, type Stats } from "node:fs";
import { homedir, userInfo } from "node:os";
import { join } from "node:path";
import { isFile } from "../../../base/io/stat.js";
import { attempt } from "../system/attempt.js";
import { entriesOf } from "../system/paths.js";

function names(list: string): string[] {
  return list.trim().split(/\s+/);
}

/** What holds credentials wherever it lies, in a home or a project. A name that also serves for other data is not here. */
const ANYWHERE = names(`
  .ssh .gnupg .password-store .aws .azure .oci .kube .docker/config.json .dockercfg .boto .s3cfg .vault-token
  .terraformrc .terraform.d/credentials.tfrc.json .pulumi/credentials.json .netrc _netrc .pgpass .my.cnf .htpasswd
  .git-credentials .gitconfig .git/config .git/config.worktree .git/credentials .git/FETCH_HEAD .hg/hgrc
  .npmrc etc/npmrc .yarnrc .yarnrc.yml .pypirc .cargo/credentials .cargo/credentials.toml .gem/credentials .bundle/config
  .composer/auth.json .m2/settings.xml .gradle/gradle.properties .sentryclirc .streamlit/secrets.toml config/master.key
  .secrets .secrets.toml .flaskenv local.settings.json id_rsa id_dsa id_ecdsa id_ed25519
  .claude.json .claude/.credentials.json .claude/settings.local.json .codex/auth.json .gemini/oauth_creds.json`);

/** Files of variables, and Terraform's, which hold secrets in plain text. */
const SECRET_FILE = /^\.(?:env(?:rc)?|dev\.vars)(?:[.-].+)?$|.\.(?:env|tfvars|tfvars\.json|tfstate|tfstate\.backup)$/;
/** Committed on purpose, and a program may copy one. */
const TEMPLATE = /\b(?:example|sample|template|dist|defaults|schema)\b/;

/** The home is hidden as a whole. These stay hidden also inside a part of it that a program needs. */
const IN_HOME = [
  ...ANYWHERE,
  ...names(`
    .config .pki .local/share/keyrings .mozilla .Xauthority .docker .cache/huggingface/token .env
    .bashrc .bash_profile .profile .zshrc .zshenv .bash_history .zsh_history .local/share/fish/fish_history`),
];

const BY_FIRST_NAME = new Map<string, string[]>();
for (const path of ANYWHERE) {
  const [first = path] = path.split("/");
  BY_FIRST_NAME.set(first, [...(BY_FIRST_NAME.get(first) ?? []), path]);
}

const IN_SYSTEM = ["/etc/shadow", "/etc/gshadow", "/etc/ssl/private"];

/** Variables that move a credential file or folder out of its usual place. */
const RELOCATING = [
  "XDG_CONFIG_HOME",
  "GNUPGHOME",
  "GH_CONFIG_DIR",
  "DOCKER_CONFIG",
  "KUBECONFIG",
  "AWS_SHARED_CREDENTIALS_FILE",
  "AWS_WEB_IDENTITY_TOKEN_FILE",
  "GOOGLE_APPLICATION_CREDENTIALS",
  "NPM_CONFIG_USERCONFIG",
  "NETRC",
];

/** What service accounts have for a home. */
const SYSTEM_FOLDER = /^\/(?:s?bin|dev|etc|proc|var|usr(?:\/s?bin|\/local)?)?\/?$/;
const OTHERS_MAY_READ = 0o004;

/** `HOME` need not be the account's home. */
export function homeFolders(): string[] {
  return [homedir(), attempt(() => userInfo().homedir) ?? homedir()].filter((home) => !SYSTEM_FOLDER.test(home));
}

function isOurs({ uid, gid }: Stats): boolean {
  return uid === process.geteuid?.() || (process.getgroups?.().includes(gid) ?? false);
}

function isEmptyFile(stats: Stats): boolean {
  return stats.isFile() && stats.size === 0;
}

/** What this user may read and others may not. Each is one more mount in every probe. */
export function closedToOthers(folder: string, depth: number): string[] {
  return entriesOf(folder).flatMap((entry) => {
    const path = join(folder, entry.name);
    const stats = entry.isSymbolicLink() ? null : attempt(() => lstatSync(path));
    if (stats && !(stats.mode & OTHERS_MAY_READ)) return isOurs(stats) && !isEmptyFile(stats) ? path : [];
    return entry.isDirectory() && depth > 1 ? closedToOthers(path, depth - 1) : [];
  });
}

/** Root keeps no capability in a sandbox, but it still owns the system's keys and logs. */
export function rootOnlyPaths(): string[] {
  return process.geteuid?.() === 0 ? ["/etc", "/var"].flatMap((folder) => closedToOthers(folder, 2)) : [];
}

/** Where credentials are commonly kept; most of these paths do not exist. */
export function credentialPaths(): string[] {
  return [
    ...[...new Set(homeFolders())].flatMap((home) => IN_HOME.map((name) => join(home, name))),
    ...IN_SYSTEM,
    ...RELOCATING.flatMap((name) => process.env[name] || []),
  ];
}

/** The credentials that an entry of a folder is, or holds. */
export function credentialsAt(folder: string, name: string): string[] {
  if (SECRET_FILE.test(name)) return TEMPLATE.test(name) ? [] : [join(folder, name)].filter(isFile);
  return (BY_FIRST_NAME.get(name) ?? []).map((path) => join(folder, path)).filter(existsSync);
}
