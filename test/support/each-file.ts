import { afterAll, vi } from "vitest";
import { removeFolders } from "./anc.js";

// The files that one worker runs share their modules and their variables.
afterAll(() => {
  vi.unstubAllEnvs();
  removeFolders();
});
