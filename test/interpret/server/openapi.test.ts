import { Ajv2020 } from "ajv/dist/2020.js";
import fc from "fast-check";
import { expect, test } from "vitest";
import { openApiSource } from "../../../src/interpret/server/sources/openapi.js";

const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
const ok = (schema) => ({ responses: { 200: { content: { "application/json": { schema } } } } });

function replyTo(paths, path, { schemas = {}, method = "GET", ...wanted } = {}) {
  const content = { openapi: "3.1.0", servers: [{ url: "https://api.depot.test/v2" }], paths, components: { schemas } };
  const source = openApiSource("api.json", () => ({ content }));
  return source({ method, url: new URL(path, "https://a.test"), isMinimal: false, isLaterPage: false, ...wanted });
}

function sampled(schema, options) {
  const reply = replyTo({ "/parcels": { get: ok(schema) } }, "/parcels", options);
  return reply && JSON.parse(reply.body);
}

const PARCEL = {
  type: "object",
  required: ["id"],
  properties: { id: { type: "integer" }, label: { type: "string", example: "box" } },
};

test("a list has several rows, in full or with only what is required", () => {
  const list = { type: "array", items: PARCEL };
  expect(sampled(list)).toEqual([1, 2, 3].map((id) => ({ id, label: "box" })));
  expect(sampled(list, { isMinimal: true })).toEqual([{ id: 1 }, { id: 2 }, { id: 3 }]);
});

test("a field that another part of an allOf requires is given", () => {
  expect(
    sampled({ allOf: [ref("Parcel"), { required: ["label"] }] }, { schemas: { Parcel: PARCEL }, isMinimal: true }),
  ).toEqual({ id: 1, label: "box" });
});

test("no page follows, and one that is asked for all the same is empty", () => {
  const page = {
    required: ["next"],
    properties: {
      items: { type: "array", items: PARCEL },
      next: { type: ["string", "null"] },
      has_more: { type: "boolean" },
      cursor: { type: "string" },
    },
  };
  expect(sampled(page, { isLaterPage: true })).toEqual({ items: [], next: null, has_more: false });
});

test("a schema that holds itself ends, and one that multiplies stays small", () => {
  const Box = {
    required: ["id"],
    properties: { id: { type: "integer" }, parent: ref("Box"), boxes: { type: "array", items: ref("Box") } },
  };
  expect(sampled(ref("Box"), { schemas: { Box } })).toEqual({ id: 1, boxes: [] });
  const level = (depth) => ({
    properties: Object.fromEntries(
      [..."abcdefghijklmnop"].map((name) => [name, depth < 9 ? ref(`L${depth + 1}`) : { type: "string" }]),
    ),
  });
  const schemas = Object.fromEntries(Array.from({ length: 10 }, (_, depth) => [`L${depth}`, level(depth)]));
  expect(JSON.stringify(sampled(ref("L0"), { schemas })).length).toBeLessThan(500_000);
  expect(sampled({ type: "array", minItems: 1e9, items: PARCEL })).toBeNull();
});

test("no success is invented where the file describes none", () => {
  expect([sampled({ type: "object" }), sampled(undefined)]).toEqual([null, null]);
  expect(replyTo({ "/parcels": { get: { responses: { 200: {} } } } }, "/parcels")).toBeNull();
  expect(replyTo({ "/parcels": { get: ok(PARCEL) } }, "/depots")).toBeNull();
});

test("nor is the content of an archive", () => {
  const content = { "application/zip": { schema: { type: "string", format: "binary" } } };
  expect(replyTo({ "/parcels": { get: { responses: { 200: { content } } } } }, "/parcels")).toBeNull();
});

test("a field that is named like a time or an address holds one", () => {
  const { createdAt, html_url } = sampled({
    properties: { createdAt: { type: "string" }, html_url: { type: "string" } },
  });
  expect([Number.isNaN(Date.parse(createdAt)), URL.canParse(html_url)]).toEqual([false, true]);
});

test("a 204 has no body", () => {
  const reply = replyTo({ "/parcels/{id}": { delete: { responses: { 204: {} } } } }, "/v2/parcels/7", {
    method: "DELETE",
  });
  expect(reply).toEqual({ name: "openapi", status: 204 });
});

test("the most exact path is meant, and one with no fixed part only after a base that the file names", () => {
  const paths = {
    "/{name}": { get: ok({ const: "any" }) },
    "/parcels/{id}": { get: ok({ const: "one" }) },
    "/parcels/lost": { get: ok({ const: "lost" }) },
  };
  const bodies = ["/v2/parcels/lost", "/api/parcels/7", "/v2/depots", "/other/depots"].map(
    (path) => replyTo(paths, path)?.body,
  );
  expect(bodies).toEqual(['"lost"', '"one"', '"any"', undefined]);
});

test("each answer is one that its schema allows", () => {
  const leaf = fc.constantFrom(
    { type: "string", minLength: 9 },
    { type: "integer", minimum: 5 },
    { type: ["null", "boolean"] },
    { type: "string", enum: ["a", "b"] },
  );
  const { schema } = fc.letrec((tie) => ({
    schema: fc.oneof({ maxDepth: 4 }, leaf, tie("list"), tie("object"), tie("choice")),
    list: fc.record({ type: fc.constant("array"), items: tie("schema"), maxItems: fc.integer({ min: 0, max: 5 }) }),
    choice: fc.record({ anyOf: fc.tuple(fc.constant({ type: "null" }), tie("schema")) }),
    object: fc.record({
      type: fc.constant("object"),
      properties: fc.record({ a: tie("schema"), b: tie("schema") }),
      required: fc.subarray(["a", "b"]),
    }),
  }));
  const ajv = new Ajv2020({ strict: false });
  fc.assert(
    fc.property(schema, fc.boolean(), (made, isMinimal) => ajv.validate(made, sampled(made, { isMinimal }))),
    { seed: 21, numRuns: 150 },
  );
});
