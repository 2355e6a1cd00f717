import { AncError } from "../../base/errors.js";
import { readText } from "../../base/io/read-text.js";
import { packagePath } from "../../base/package-root.js";

/** Where a CI job clones anc from. Neither part holds anything that a shell would act on. */
export interface Source {
  url: string;
  ref: string | null;
}

const SOURCE = /^(?:git\+)?((?:git@|ssh:\/\/git@)?[\w/][\w.:/~%+-]*)(?:#(\w[\w./-]*))?$/;

function parseSource(text: string): Source | null {
  const [, url, ref = null] = SOURCE.exec(text.trim()) ?? [];
  return url === undefined ? null : { url, ref };
}

/** A runner has no SSH key, and cannot reach a path of this machine. */
export function sourceOfOrigin(origin: string): Source | null {
  const web = origin.replace(/^(?:git\+)?ssh:\/\/(?:[^@/]+@)?([^/:]+)(?::\d+)?\/|^[\w-]+@([^/:]+):/, "https://$1$2/");
  const source = parseSource(web);
  return source && /^https?:\/\//.test(source.url) ? source : null;
}

/** `given` is `--anc-source`. Without it, the source is the repository that this anc was built from. */
export async function sourceFor(given: string | undefined): Promise<Source | null> {
  if (given === undefined) return sourceOfOrigin(await readText(packagePath("dist/origin")).catch(() => ""));
  if (given === "none") return null;
  const source = parseSource(given);
  if (source) return source;
  const message =
    "--anc-source must be a git URL with no password, such as https://git.example.com/anc.git#v1. " +
    "Put one that needs a password in the CI variable ANC_REPOSITORY.";
  throw new AncError("usage", "invalid-value", message);
}
