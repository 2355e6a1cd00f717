const HEAD = "Usage: tool [OPTIONS] <COMMAND>\n\n";

/** Each shape is a heading and its n-th piece. */
export const PAGE_SHAPES = {
  flags: [
    "Options:\n",
    (n: number) =>
      `      --setting-${n} <MODE>\n          Sets how part ${n} is handled\n          [default: auto] [possible values: auto, never] [env: TOOL_${n}]\n`,
  ],
  commands: ["Commands:\n", (n: number) => `  action-${n}, a${n}    Does thing number ${n} to the records\n`],
  sections: [
    "",
    (n: number) =>
      `Group ${n} options:\n  --pick-${n} FILE  Reads FILE, or stdin for -\n\nExamples:\n  $ tool --pick-${n} in.txt\n\nSome prose on part ${n}.\n\n`,
  ],
  "one-line": ["Options:\n  --all  ", (n: number) => `[--flag-${n} <a|b> (or {c,d} `],
} as const;

export type PageShape = keyof typeof PAGE_SHAPES;

export function helpPage(shape: PageShape, bytes: number): string {
  const [heading, piece] = PAGE_SHAPES[shape];
  const pieces = [HEAD, heading];
  for (let n = 0, size = 0; size < bytes; n++) {
    pieces.push(piece(n));
    size += piece(n).length;
  }
  return pieces.join("");
}
