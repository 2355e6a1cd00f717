import type { Check } from "./define.js";

export const SOURCE_CHECKS: readonly Check[] = [];
