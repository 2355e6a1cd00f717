export type { Scorecard } from "./scorecard/types.js";
