import { TO_FILL_IN } from "../../interpret/placeholders.js";
import type { Code } from "./recipe.js";
import type { RecipeId } from "./recipes.js";

/** The code of the recipes in one framework. */
export type Cookbook = Partial<Record<RecipeId, Code>>;

/** Recipes that are the same in every framework. */
export const FILES: Cookbook = {
  schemaFile: {
    schemaFile: `
{
  "$schema": "https://json-schema.org/draft/2020-12/schema",
  "title": "The output of mytool --json",
  "type": "object",
  "required": ["data"],
  "properties": { "data": { "type": "array", "items": { "type": "object" } } }
}`,
  },
  agentsGuide: {
    agentsFile: `
# mytool

${TO_FILL_IN.purpose} Run \`mytool --help\` for its commands, flags and exit codes.

## Build and test

${TO_FILL_IN.build}`,
  },
};
