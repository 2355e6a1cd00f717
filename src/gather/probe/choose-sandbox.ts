import { writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { AncError } from "../../base/errors.js";
import type { SandboxMode } from "../../model/settings.js";
import type { Program } from "../../model/target.js";
import type { Environment } from "./environment.js";
import { assertRoom } from "./folders/room.js";
import { Proof, whyUnusable } from "./proof.js";
import { bubblewrap } from "./sandbox/bubblewrap.js";
import { landlock } from "./sandbox/landlock.js";
import type { Enclose, Mechanism } from "./sandbox/mechanism.js";
import { seatbelt } from "./sandbox/seatbelt.js";
import { EVERYTHING, showing, type View, viewFor } from "./sandbox/view.js";

/** Best first. */
export const MECHANISMS: readonly Mechanism[] = [bubblewrap, landlock, seatbelt];

const PROOF_TRIES = 2;

export interface Sandbox extends Pick<Mechanism, "name" | "relocates"> {
  enclose: Enclose;
  /** What the program may read. */
  view: View;
  /** The same mechanism, for a program that needs another view. */
  open(view: View): Enclose;
  /** Why the better mechanisms are not used, and how to change that; null when there are none. */
  passedOver: string | null;
  /** Null for a real sandbox. */
  whyNone: string | null;
}

interface Setting {
  program: Program;
  env: Environment;
  root: string;
  /** anc's own files that the program has to see. */
  readable: readonly string[];
}

function noSandbox(whyNone: string): Sandbox {
  const enclose: Enclose = () => ({ words: [] });
  return { name: "none", relocates: false, enclose, view: EVERYTHING, open: () => enclose, passedOver: null, whyNone };
}

interface Failure {
  sentences: string;
  /** False where the mechanism is there and its proof broke, which is no reason to run a program bare. */
  isLacking: boolean;
}

/** Being installed is not enough: a mechanism may be refused what it needs, or hold less than it should. */
async function prove(mechanism: Mechanism, view: View, root: string): Promise<Sandbox["open"] | Failure> {
  const lacking = (clause: string, complaint: string | null): Failure => ({
    sentences: `${mechanism.name} ${clause}. ${mechanism.advice(complaint)}`,
    isLacking: true,
  });
  const executable = mechanism.locate();
  if (executable === null) return lacking(mechanism.whyMissing, null);
  const blank = join(root, "blank");
  writeFileSync(blank, "");
  const open = (shown: View): Enclose => mechanism.open(executable, shown, blank);

  for (let tries = 1; ; tries++) {
    const proof = new Proof(root);
    const { leaks, complaint } = await proof.run(open(showing(view, proof.needs)));
    if (leaks.length > 0) return lacking(`let a test program ${leaks.join(", ")}`, "");
    if (complaint === null) return open;
    assertRoom(dirname(root));
    const refusal = await whyUnusable(open(EVERYTHING), root);
    if (refusal !== null) return lacking(`does not work here (${refusal})`, refusal);
    if (tries === PROOF_TRIES) {
      return {
        sentences: `${mechanism.name} is installed, but its proof did not finish (${complaint}).`,
        isLacking: false,
      };
    }
  }
}

async function firstProven(mechanisms: readonly Mechanism[], view: View, root: string): Promise<Sandbox> {
  const failures: Failure[] = [];
  for (const mechanism of mechanisms.filter(({ platform }) => platform === process.platform)) {
    const result = await prove(mechanism, view, root);
    if (typeof result === "function") {
      const { name, relocates } = mechanism;
      const passedOver = failures.map(({ sentences }) => sentences).join(" ") || null;
      return { name, relocates, enclose: result(view), view, open: result, passedOver, whyNone: null };
    }
    failures.push(result);
  }
  if (failures.length === 0) return noSandbox(`anc has no sandbox for ${process.platform}. Run it on Linux or macOS.`);
  const reasons = failures.map(({ sentences }) => sentences).join(" ");
  if (failures.every(({ isLacking }) => isLacking)) return noSandbox(`No sandbox works here. ${reasons}`);
  const message = `anc could not prove a sandbox, so it ran nothing. ${reasons} Try again, or pass --sandbox off to run the program without one.`;
  throw new AncError("runtime", "sandbox-unavailable", message);
}

export async function chooseSandbox(
  mode: SandboxMode,
  { program, env, ...files }: Setting,
  mechanisms = MECHANISMS,
): Promise<Sandbox> {
  if (mode === "off") return noSandbox("The sandbox is turned off. Leave out --sandbox off.");
  const sandbox = await firstProven(mechanisms, viewFor(program, env, files), files.root);
  if (sandbox.whyNone === null || mode === "auto") return sandbox;
  const message = `${sandbox.whyNone} To go on without one, pass --sandbox auto in place of --sandbox require.`;
  throw new AncError("runtime", "sandbox-unavailable", message);
}
