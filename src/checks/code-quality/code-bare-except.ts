import { defineSourceCheck } from "../from-source/define.js";
import { judgeForbidden } from "../from-source/forbid.js";

export const bareExcept = defineSourceCheck({
  id: "code-bare-except",
  label: "No bare except",
  covers: [],
  tier: "must",
  languages: ["python"],
  appliesWhen: "there is Python",
  passesWhen: "there is no bare `except:`",
  why: "A bare except also catches KeyboardInterrupt and SystemExit, so the tool cannot be stopped and hides its failures.",
  fix: { any: "Name the exceptions that you expect, or at the least write except Exception." },
  judge: (source) => judgeForbidden(source, "python", "bare-except", "bare except clause"),
});
