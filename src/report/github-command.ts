import { plainText } from "../base/text/control.js";
import type { Spot } from "./anchor.js";

function escapeData(text: string): string {
  // Line ends go first: plainText would turn a carriage return into a line feed.
  return plainText(text.replace(/[%\r\n]/g, encodeURIComponent));
}

function escapeProperty(text: string): string {
  return escapeData(text).replace(/[:,]/g, encodeURIComponent);
}

/** One line that GitHub shows as an annotation. */
export function workflowCommand(
  level: "error" | "warning" | "notice",
  title: string,
  message: string,
  spot?: Spot,
): string {
  const place = spot ? `file=${escapeProperty(spot.path)},line=${spot.line},col=${spot.column},` : "";
  return `::${level} ${place}title=${escapeProperty(title)}::${escapeData(message)}`;
}
