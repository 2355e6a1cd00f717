/** `--logLevel`, `LOG_LEVEL` and `log.level` all become `log-level`. */
export function normalizeName(name: string): string {
  return name
    .replace(/^[-+]+/, "")
    .replace(/([a-z0-9])([A-Z])/g, "$1-$2")
    .replace(/[_.:\s]+/g, "-")
    .toLowerCase();
}

export function wordsOf(name: string): string[] {
  return normalizeName(name).split("-").filter(Boolean);
}
