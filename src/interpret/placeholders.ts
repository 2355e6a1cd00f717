/** What the plan's AGENTS.md has in the place of the project's own words. */
export const TO_FILL_IN = {
  purpose: "What it does, in a sentence.",
  build: "The commands that build it and run its tests.",
};

/** Whether a text only stands in for one: it has next to no words beside its headings, or is a template as it came. */
export function isPlaceholder(text: string, fewestWords = 3): boolean {
  const body = text.replace(/<!--[\s\S]*?-->|^#+ .*$|^\W*(?:TODO|TBD|FIXME|lorem ipsum)\b.*$/gim, "");
  const isLink = /[\w-]\.(?:md|rst|txt)\b/.test(body);
  // Some scripts put no space between words.
  const words = new Set(body.toLowerCase().match(/[a-z]{2,}|\p{L}(?<![a-z])/gu));
  return (words.size < fewestWords && !isLink) || Object.values(TO_FILL_IN).every((line) => text.includes(line));
}
