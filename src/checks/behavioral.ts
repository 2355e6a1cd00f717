import type { Check } from "./define.js";

export const BEHAVIORAL_CHECKS: readonly Check[] = [];
