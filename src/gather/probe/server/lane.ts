import type { Socket } from "node:dgram";
import { attempt } from "../system/attempt.js";
import type { Authority } from "./authority.js";
import { Listener } from "./listener.js";
import { answerNames } from "./names.js";
import { Network } from "./network.js";

const WEB_PORTS = [80, 443];
const DNS_PORT = 53;

/** A network with the stand-in in it. It has one probe at a time, so no probe sees another's answers. */
export class Lane {
  readonly network: Network;
  readonly listener: Listener;
  private names: Socket | null = null;

  /** `ports` are those beside 80 and 443. */
  constructor(
    programs: { bwrap: string; nsenter: string },
    authority: Authority,
    readonly ports: readonly number[],
  ) {
    this.network = new Network(programs.bwrap, programs.nsenter);
    this.listener = new Listener(authority);
  }

  async open(): Promise<void> {
    await this.network.open();
    this.names = await this.network.make("datagrams", DNS_PORT);
    answerNames(this.names);
    for (const port of new Set([...WEB_PORTS, ...this.ports]))
      this.listener.listenOn(await this.network.make("listener", port));
  }

  close(): void {
    attempt(() => this.names?.close());
    this.listener.close();
    this.network.close();
  }
}
