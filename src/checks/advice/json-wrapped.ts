import { wrappedJson } from "../../interpret/variations/json.js";
import { adviceOn } from "../from-runs/advice.js";
import { defineAdvice } from "./define.js";

export const jsonWrapped = defineAdvice({
  id: "json-wrapped",
  givenWhen: "a command's JSON stops parsing under `COLUMNS=40`",
  needs: ["tree"],
  reads: ["narrow"],
  advise: (scope) =>
    adviceOn(wrappedJson, scope, "Write JSON straight to stdout, not through a console that wraps lines."),
});
