import type { Asked, Reply, Source } from "../../../model/server.js";
import { isObject } from "../../output/json.js";
import { BrokenFile } from "./broken-file.js";
import { followReferences, type Load, type Resolve } from "./references.js";
import { sampleOfSchema } from "./schema-sample.js";

interface Route {
  pattern: RegExp;
  /** How much of the path is fixed. Of two routes that fit, the one with more is meant. */
  fixed: number;
  operations: Record<string, unknown>;
}

function fieldsOf(value: unknown): Record<string, unknown> {
  return isObject(value) ? value : {};
}

/** A client may put any base before the path. Only a path with no fixed part has to follow one that the file names. */
function routeOf(template: string, item: unknown, bases: readonly string[]): Route {
  const escaped = (text: string): string => text.replace(/[^\w/-]/g, "\\$&");
  const parts = template.replace(/\/$|[?#].*/, "").split(/\{[^}]*\}/);
  const fixed = parts.join("").replaceAll("/", "").length;
  const start = fixed > 0 ? "" : `^(?:${bases.map(escaped).join("|")})`;
  return { pattern: new RegExp(`${start}${parts.map(escaped).join("[^/]+")}/?$`), fixed, operations: fieldsOf(item) };
}

function exampleIn({ example, examples }: Record<string, unknown>, resolve: Resolve): { value: unknown } | null {
  const value = example ?? fieldsOf(resolve(Object.values(fieldsOf(examples))[0])).value;
  return value === undefined ? null : { value };
}

function replyFrom(operation: unknown, asked: Asked, resolve: Resolve): Reply | null {
  const responses = fieldsOf(fieldsOf(operation).responses);
  const code = Object.keys(responses).find((key) => /^2(?:\d\d|XX)$/i.test(key));
  if (code === undefined) return null;
  const status = Number(code) || 200;
  const kinds = Object.entries(fieldsOf(fieldsOf(resolve(responses[code])).content));
  const [type, described] = kinds.find(([name]) => /json|^\*/.test(name)) ?? kinds[0] ?? [];
  // A read whose answer has no described content does have some.
  if (status === 204 || type === undefined)
    return status === 204 || asked.method !== "GET" ? { name: "openapi", status } : null;
  const media = fieldsOf(described);
  const isJson = /json|^\*/.test(type);
  // Any word will do for text, but none for an archive or an image.
  const sampled = isJson || /^text\/(?:plain|html)/.test(type) ? sampleOfSchema(media.schema, resolve, asked) : null;
  const made = sampled ?? exampleIn(media, resolve);
  if (!made || (!isJson && typeof made.value !== "string")) return null;
  const body = isJson ? JSON.stringify(made.value) : String(made.value);
  return { name: "openapi", status, body, headers: { "content-type": type.includes("*") ? "application/json" : type } };
}

/** Answers each request with the first success that the file describes for it. */
export function openApiSource(file: string, load: Load): Source {
  const document = fieldsOf(load(file)?.content);
  if (!/^3\.[01](?:\.|$)|^3$/.test(String(document.openapi)))
    throw new BrokenFile(
      file,
      ["openapi"],
      "anc reads OpenAPI 3.0 and 3.1, and this file does not say that it is either",
    );
  if (!isObject(document.paths)) throw new BrokenFile(file, ["paths"], "it must be a table of the API's paths");
  const resolve = followReferences(file, "paths", document.paths, load);
  const servers = Array.isArray(document.servers) ? document.servers : [];
  const bases = ["", ...servers.map((server) => String(fieldsOf(server).url).replace(/^[^/]*\/\/[^/]*|\/$/g, ""))];
  const routes = Object.entries(document.paths)
    .filter(([template]) => template.startsWith("/"))
    .map(([template, item]) => routeOf(template, resolve(item), bases))
    .sort((a, b) => b.fixed - a.fixed);
  return (asked) => {
    const method = asked.method.toLowerCase();
    const route = routes.find(({ pattern, operations }) => operations[method] && pattern.test(asked.url.pathname));
    return route ? replyFrom(route.operations[method], asked, resolve) : null;
  };
}
