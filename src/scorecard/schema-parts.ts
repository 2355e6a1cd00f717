export type Schema = Record<string, unknown>;

export const text = (description: string): Schema => ({ description, type: "string" });
export const textOrNull = (description: string): Schema => ({ description, type: ["string", "null"] });
export const whole = (description: string, minimum = 0): Schema => ({ description, type: "integer", minimum });
export const toggle = (description: string): Schema => ({ description, type: "boolean" });
export const oneOf = (description: string, values: readonly unknown[]): Schema => ({ description, enum: values });
export const listOf = (description: string, items: Schema): Schema => ({ description, type: "array", items });

/** `optional` keys are those that a scorecard may lack, as one of the Rust tool or of an earlier release does. */
export function record(
  description: string,
  required: Record<string, Schema>,
  optional: Record<string, Schema> = {},
): Schema {
  return { description, type: "object", required: Object.keys(required), properties: { ...required, ...optional } };
}
