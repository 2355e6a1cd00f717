import type { Site } from "../../source/types.js";
import { absent, defineSourceCheck } from "../from-source/define.js";
import { contextOf, isAboutSignIn } from "../from-source/sites.js";
import { pointingAt, shownBy, unlessUnread } from "../from-source/support.js";
import { miss, pass } from "../verdict.js";

const SIDELINE = /^(debug|pprof|profil(e|er|ing)|callback|retry|port|lock|spinner|spin)$/;

/** A server for a login's redirect or a profiler, or a loop that retries, ends with the work that it serves. */
function isSideline(site: Site): boolean {
  return isAboutSignIn(site) || contextOf(site).some((word) => SIDELINE.test(word));
}

export const sigterm = defineSourceCheck({
  id: "p6-sigterm",
  label: "Long-running code handles SIGTERM",
  covers: ["p6-must-sigterm"],
  appliesWhen: "the source serves, watches or loops until stopped",
  passesWhen: "it handles SIGTERM, or its server library does",
  why: "An agent's runner stops a tool with SIGTERM, which by default leaves locks and half-written files behind.",
  fix: {
    any: "Handle SIGTERM as you do Ctrl-C: finish or undo the work in hand, release locks, then exit.",
    rust: "tokio::signal::unix::signal(SignalKind::terminate()), or the ctrlc crate with its `termination` feature",
    python: "signal.signal(signal.SIGTERM, stop)",
    go: "signal.NotifyContext(ctx, os.Interrupt, syscall.SIGTERM)",
    typescript: 'process.once("SIGTERM", stop)',
  },
  judge(source) {
    const running = source.sites["long-running"].filter((site) => !isSideline(site));
    if (running.length === 0) return absent(source, "the source does not serve, watch or loop until stopped");
    const handlers = source.sites.sigterm;
    const handled = new Set(handlers.map(({ language }) => language));
    const exposed = running.filter(
      ({ language, traits }) => !handled.has(language) && !traits.includes("handles-sigterm"),
    );
    if (exposed.length === 0) return pass("high", shownBy([...handlers, ...running]));
    return unlessUnread(
      source,
      miss("medium", "This code runs until it is stopped, and nothing handles SIGTERM.", pointingAt(exposed)),
    );
  },
});
