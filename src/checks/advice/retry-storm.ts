import { retryStorms } from "../../interpret/faults/server-requests.js";
import { adviceOn } from "../from-runs/advice.js";
import { defineAdvice } from "./define.js";

export const retryStorm = defineAdvice({
  id: "retry-storm",
  givenWhen: "a command answers a 429 by sending its request five times or more within half a second",
  needs: ["tree"],
  reads: retryStorms.kinds,
  advise: (scope) =>
    adviceOn(
      retryStorms,
      scope,
      "Wait as long as Retry-After says before you try again, and give up after a few tries.",
    ),
});
