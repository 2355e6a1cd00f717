import { mkdirSync } from "node:fs";
import { join } from "node:path";
import pLimit from "p-limit";
import { messageOf } from "../../base/errors.js";
import { findOnPath } from "../../base/io/search-path.js";
import type { Sandbox } from "./choose-sandbox.js";
import { LaunchError } from "./launcher.js";
import { Proof } from "./proof.js";
import { bubblewrap } from "./sandbox/bubblewrap.js";
import type { SharedNetwork } from "./sandbox/mechanism.js";
import { showing } from "./sandbox/view.js";
import type { Authority } from "./server/authority.js";
import { Lane } from "./server/lane.js";
import { type Trust, writeTrust } from "./server/trust.js";

/** Each has a small process. A probe that only waits gives up its job slot, but not its lane. */
const MOST_LANES = 10;
const NEEDS_NSENTER = "The stand-in server needs nsenter. Install it: it is in the package util-linux.";

interface Parts {
  programs: { bwrap: string; nsenter: string };
  authority: Authority;
  trust: Trust;
}

/** A lane that a probe may use, and what leads the probe into it. */
export interface Place {
  lane: Lane;
  network: SharedNetwork;
  env: Trust["env"];
}

/** Landlock and Seatbelt give a probe no network of its own, so a port that they opened would be open for any address. */
function needsBubblewrap({ passedOver, whyNone }: Sandbox): string {
  const remedy = whyNone ?? passedOver ?? "Run anc on Linux.";
  return `The stand-in server is contained only by bubblewrap. ${remedy}`;
}

/** anc's own server for one program. Nothing of it is made until a probe needs it. */
export class StandIn {
  private readonly lanes = new Set<Lane>();
  private readonly idle: Lane[] = [];
  private readonly inTurn = pLimit(MOST_LANES);
  private started: Promise<Parts | string> | null = null;
  private closed = false;

  constructor(
    private readonly sandbox: Sandbox,
    private readonly root: string,
  ) {}

  /** Null once it is proven to be contained. Otherwise why it is not, and what to do, in whole sentences. */
  async whyMissing(): Promise<string | null> {
    this.started ??= this.start();
    const parts = await this.started;
    return typeof parts === "string" ? parts : null;
  }

  /** Only for when `whyMissing` has given null. */
  use<Result>(ports: readonly number[], task: (place: Place) => Promise<Result>): Promise<Result> {
    return this.inTurn(async () => {
      const parts = (await this.started) as Parts;
      const lane = await this.take(parts, ports).catch((error) => Promise.reject(new LaunchError(messageOf(error))));
      try {
        return await task(placeIn(lane, parts));
      } finally {
        if (this.lanes.has(lane)) this.idle.push(lane);
      }
    });
  }

  /** For a lane that may still hold something of its last probe. */
  retire(lane: Lane): void {
    this.lanes.delete(lane);
    lane.close();
  }

  close(): void {
    this.closed = true;
    for (const lane of this.lanes) this.retire(lane);
  }

  private async take({ programs, authority }: Parts, ports: readonly number[]): Promise<Lane> {
    if (this.closed) throw new Error("the stand-in is closed");
    const at = this.idle.findIndex((lane) => lane.ports.join() === ports.join());
    if (at >= 0) return this.idle.splice(at, 1)[0] as Lane;
    const unused = this.lanes.size >= MOST_LANES && this.idle.shift();
    if (unused) this.retire(unused);
    const lane = new Lane(programs, authority, ports);
    this.lanes.add(lane);
    await lane.open();
    return lane;
  }

  private async start(): Promise<Parts | string> {
    const [bwrap, nsenter] = [bubblewrap.locate(), findOnPath("nsenter")];
    if (!bwrap || this.sandbox.name !== bubblewrap.name) return needsBubblewrap(this.sandbox);
    if (!nsenter) return NEEDS_NSENTER;
    try {
      const authority = await (await import("./server/authority.js")).createAuthority();
      const folder = join(this.root, "stand-in");
      mkdirSync(folder);
      const parts = { programs: { bwrap, nsenter }, authority, trust: writeTrust(folder, authority) };
      const lane = await this.take(parts, []);
      await this.prove(placeIn(lane, parts).network);
      this.idle.push(lane);
      return parts;
    } catch (error) {
      for (const lane of this.lanes) this.retire(lane);
      return `The stand-in server could not be contained here (${messageOf(error)}). It needs bubblewrap and nsenter, with leave to make one user namespace inside another.`;
    }
  }

  /** The proof that the sandbox had to pass, made again in the network that it now shares with anc's server. */
  private async prove(network: SharedNetwork): Promise<void> {
    const proof = new Proof(this.root);
    const enclose = this.sandbox.open(showing(this.sandbox.view, proof.needs));
    const { leaks, complaint } = await proof.run((probe) => enclose({ ...probe, network }));
    if (leaks.length > 0) throw new Error(`a test program could ${leaks.join(", ")}`);
    if (complaint !== null) throw new Error(complaint);
  }
}

function placeIn(lane: Lane, { trust }: Parts): Place {
  return { lane, network: { entrance: lane.network.entrance, files: trust.files }, env: trust.env };
}
