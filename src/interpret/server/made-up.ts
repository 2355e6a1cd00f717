import type { CommandNode, CommandTree, Flag } from "../../model/help.js";
import { credentialFor } from "../output/credential.js";
import { gist, isSwitch, longName } from "../tree/meanings.js";
import { ancestorsOf, flagsOn, textOf } from "../tree/nodes.js";
import { secretOf, suppliesSecret, takesLogin } from "../tree/secrets.js";
import { normalizeName, wordsOf } from "../vocabulary/names.js";
import { wording } from "../vocabulary/wording.js";

export const HOST = "api.anc.test";
/** The ways to write the stand-in's address. The last is for a client that trusts no authority but its own. */
export const ADDRESSES: readonly string[] = [`https://${HOST}`, HOST, `http://${HOST}`];
export const A_UUID = "00000000-0000-4000-8000-000000000001";

/** These and the next are tested on a normalized name. */
export const NAMES_CREDENTIAL = wording(
  /(?:^|-)(?:(?<!(?:page|next|max|sync|session)-)(?:\w*token|pat|jwt)|secret|password|passwd|pass|passphrase|api-?key|(?<=-)(?<!(?:public|private|ssh|gpg|tls|ssl|client|sort|cache|project|issue|space|access)-)key|secret-access-key)$/,
  {
    matches: ["shelf-token", "shelf-api-key", "shelf-key", "client-secret", "authtoken"],
    rejects: ["shelf-token-file", "shelf-public-key", "page-token", "key", "max-tokens"],
  },
);

/** The half of a pair of keys that only names the account, so that it is no fault to print it. */
export const NAMES_PUBLIC_KEY_HALF = wording(/(?<!secret-)access-key(?:-id)?$/, {
  matches: ["access-key", "shelf-access-key-id"],
  rejects: ["secret-access-key", "api-key"],
});

export const NAMES_ADDRESS = wording(
  /^(?!.*(?:proxy|redirect|callback|webhook|docs|database|db-|smtp|listen|bind))(?:.*-)?(?:\w*url|uri|endpoint|host|hostname|server|addr|address|domain|instance|api-base|api)$/,
  { matches: ["shelf-url", "host", "api-base", "baseurl"], rejects: ["https-proxy-url", "ghost", "redirect-uri"] },
);

/** What an account is told by, beside its credential. */
export const NAMES_SCOPE = wording(
  /(?:^|-)(?:org|organi[sz]ation|project|owner|repo|repository|workspace|account|team|tenant|app|application|site|space|region|zone|user|username|login|email|client|subdomain|access-key|bucket|cluster|service)(?:-(?:id|name|slug|key))?$/,
  { matches: ["shelf-org", "project-id", "user"], rejects: ["config", "project-dir"] },
);

/** A value for a variable, a flag or a question that a client needs; null for a name of no known kind. */
export function settingFor(name: string, placeholder = ""): string | null {
  const words = normalizeName(name);
  if (NAMES_CREDENTIAL.test(words)) return credentialFor(words);
  if (/e-?mail(?:-address)?$/.test(words)) return "alpha@example.com";
  if (NAMES_ADDRESS.test(words))
    return /(?:host|hostname|(?<!sub)domain)$/.test(words)
      ? HOST
      : /subdomain$/.test(words)
        ? "alpha"
        : (ADDRESSES[0] as string);
  if (!NAMES_SCOPE.test(words)) return null;
  if (/\w\W?\/\W?\w/.test(placeholder)) return "alpha/beta";
  return /-id$/.test(words) || /^\W*int/i.test(placeholder) ? "1" : "alpha";
}

/** Tested on a flag's name and placeholder, a colon, and its description. */
export const NAMES_A_PLACE = wording(
  /^[^:]*(?:file|path|dir|stdin|fd|cmd|command|helper|env\b)|\b(?:token|key|password|credentials?) file\b|\bpath (?:to|of)\b|: (?:a |the )?file\b/i,
  {
    matches: ["--token string: JWT token file", "--key-file PATH: The key"],
    rejects: ["--token T: Overrides the config file"],
  },
);

/** Whether the flag's value is a credential itself, and not the place of one. */
export function takesCredential(flag: Flag): boolean {
  const isOfFiles = /encrypt|sign|private|hmac|otp/.test(`${longName(flag)} ${secretOf(flag)}`);
  const isPlace = NAMES_A_PLACE.test(`${longName(flag)} ${flag.value}: ${gist(flag)}`);
  return !isSwitch(flag) && suppliesSecret(flag) && !isOfFiles && !isPlace;
}

export function settingForFlag(flag: Flag): string | null {
  if (isSwitch(flag) || flag.choices.length > 0) return null;
  const name = longName(flag);
  if (NAMES_PUBLIC_KEY_HALF.test(normalizeName(name))) return "alpha";
  if (takesCredential(flag)) return `${takesLogin(flag) ? "alpha:" : ""}${credentialFor(normalizeName(name))}`;
  if (NAMES_SCOPE.test(normalizeName(name)) && /^(?:\S+ ){0,3}url\b/i.test(gist(flag))) return ADDRESSES[0] as string;
  return NAMES_CREDENTIAL.test(normalizeName(name))
    ? null
    : settingFor(name, `${flag.value} ${/\S+\/\S+(?= format)/.exec(flag.description)?.[0] ?? ""}`);
}

/** For a question or a placeholder of several words: by the last of them that names a setting. */
export function settingAskedBy(text: string): string | null {
  const words = wordsOf(text.replace(/[[(].*|[^\w\s.-]/g, " "));
  return words.map((_, at) => settingFor(words.slice(0, at + 1).join("-"))).findLast(Boolean) ?? null;
}

/** The words in a text that look like the names of variables. */
export function variablesNamedIn(text: string): string[] {
  return [...new Set(text.match(/(?<![\w<-])[A-Z][A-Z\d]*(?:_[A-Z\d]+)+\b(?!>)/g))];
}

/** Those that the command's page or one above it names. */
export function variablesFor(tree: CommandTree, node: CommandNode): string[] {
  const pages = [node, ...ancestorsOf(tree, node)];
  const placeholders = pages.flatMap(flagsOn).map(({ value }) => value);
  const listed = pages.flatMap((page) => [
    ...(page.page?.variables ?? []),
    ...flagsOn(page).flatMap(({ env }) => env ?? []),
  ]);
  const inProse = pages
    .flatMap((page) => variablesNamedIn(textOf(page)))
    .filter((name) => !placeholders.includes(name));
  return [...new Set([...listed, ...inProse])].filter((name) => /^[A-Za-z_]\w*$/.test(name));
}

/** The loopback ports, and those of whole addresses, that the text names. */
export function portsNamedIn(text: string): number[] {
  const named = text.matchAll(
    /(?:localhost|127\.0\.0\.1|::1\]?|\.test|https?:\/\/[\w.-]+):(\d{2,5})\b|\bport[= ](\d{2,5})\b/g,
  );
  const ports = [...named].map((match) => Number(match[1] ?? match[2]));
  return [...new Set(ports)].filter((port) => port > 80 && port !== 443 && port < 48_000);
}
