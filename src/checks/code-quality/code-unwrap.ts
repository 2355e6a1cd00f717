import { defineSourceCheck } from "../from-source/define.js";
import { judgeForbidden } from "../from-source/forbid.js";

export const unwrap = defineSourceCheck({
  id: "code-unwrap",
  label: "No .unwrap() in product code",
  covers: [],
  tier: "must",
  languages: ["rust"],
  appliesWhen: "there is Rust",
  passesWhen: "there is no `.unwrap()` outside tests",
  why: "A panic gives an agent a backtrace and exit code 101 in place of an error that it can act on.",
  fix: { any: "Return the error with ?, or use .expect() with the reason why it cannot fail." },
  judge: (source) => judgeForbidden(source, "rust", "unwrap", ".unwrap() call"),
});
