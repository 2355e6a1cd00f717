import type { Check } from "./define.js";

export const PROJECT_CHECKS: readonly Check[] = [];
