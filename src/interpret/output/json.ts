function parse(text: string): { value: unknown } | null {
  try {
    return { value: JSON.parse(text) };
  } catch {
    return null;
  }
}

/** The one JSON document, or the JSON Lines, that make up the whole text; null when anything else is in it. */
export function jsonValuesIn(text: string): unknown[] | null {
  const whole = parse(text);
  if (whole) return [whole.value];
  const lines = text.split("\n").filter((line) => line.trim());
  const values: unknown[] = [];
  for (const line of lines) {
    const parsed = parse(line);
    if (!parsed) return null;
    values.push(parsed.value);
  }
  return values.length > 0 ? values : null;
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** The first line that keeps the text from being JSON. */
export function firstNonJsonLine(text: string): string {
  const lines = text.split("\n").filter((line) => line.trim());
  return lines.find((line) => !/^\s*(?:[{}[\]"]|-?\d+,?$|true|false|null)/.test(line)) ?? lines[0] ?? "";
}

/** JSON, JSON Lines, or several indented documents one after another, which `jq` reads as well. */
export function jsonDocumentsIn(text: string): unknown[] | null {
  const values = jsonValuesIn(text);
  if (values) return values;
  const parts = text.split(/(?<=^[}\]])\n(?=[{[])/m).map(parse);
  return parts.every((part) => part !== null) ? parts.map(({ value }) => value) : null;
}

export function isJsonStream(text: string): boolean {
  return jsonDocumentsIn(text) !== null;
}

/** The last object, alone or in an array, in text that may have other lines before it. */
export function lastObjectIn(text: string): Record<string, unknown> | null {
  const starts = [...text.slice(0, 100_000).matchAll(/^(?:\{|\[\s*\{)/gm)].map(({ index }) => index).slice(-20);
  const candidates = [text, ...starts.flatMap((at) => [text.slice(at), text.slice(at).split("\n", 1)[0] ?? ""])];
  return candidates.flatMap((candidate) => parse(candidate)?.value).findLast(isObject) ?? null;
}

/** The object that stdout holds, if it reports an error. */
export function errorObjectIn(stdout: string): Record<string, unknown> | null {
  const [value, ...more] = jsonValuesIn(stdout) ?? [];
  if (!isObject(value) || more.length > 0) return null;
  const { error, status } = value;
  return (typeof error === "string" && error !== "") || isObject(error) || status === "error" ? value : null;
}
