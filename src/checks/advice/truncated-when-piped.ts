import { truncatedOutput } from "../../interpret/variations/readers.js";
import { adviceOn } from "../from-runs/advice.js";
import { defineAdvice } from "./define.js";

export const truncatedWhenPiped = defineAdvice({
  id: "truncated-when-piped",
  givenWhen: "a read gives less through a pipe with a late reader than into a file",
  needs: ["tree"],
  reads: ["late-reader"],
  advise: (scope) =>
    adviceOn(
      truncatedOutput,
      scope,
      "Let stdout drain before the process ends. In Node, set process.exitCode and do not call process.exit().",
    ),
});
