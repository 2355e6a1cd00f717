import { resolve } from "node:path";
import { isPresent } from "../../base/io/stat.js";
import { shellJoin } from "../../base/text/shell.js";
import { CONNECTION_FAILED, DISTRUSTS_CERTIFICATE } from "../../interpret/output/failures.js";
import type { Hindrance } from "../../model/run.js";
import type { Serving as Terms } from "../../model/server.js";
import type { Sandbox } from "./choose-sandbox.js";
import type { Environment } from "./environment.js";
import type { Execution, Outcome, Plan } from "./execution.js";
import type { Workspace, Workspaces } from "./folders/workspace.js";
import { MOCK_PATIENCE, MOCK_PORT, MockServer, type Write } from "./mock-server.js";
import { Pace } from "./pace.js";
import type { Enclose } from "./sandbox/mechanism.js";
import { viewFor } from "./sandbox/view.js";
import { Visit } from "./server/visit.js";
import { type Place, StandIn } from "./stand-in.js";
import type { ProberOptions } from "./types.js";

const MOST_KEPT = 50;
/** Every run is kept until the check ends, so a program that has made this many requests has fewer kept. */
const MANY_REQUESTS = 10_000;
const FEWER_KEPT = 8;

/** What a prober lends. */
export interface Means {
  sandbox: Sandbox;
  root: string;
  env: Environment;
  options: ProberOptions;
  workspaces: Workspaces;
  /** Starts a program in the workspace's folders, and sees to it that it ends with the prober. */
  start(workspace: Workspace, plan: Pick<Plan, "argv" | "enclose"> & Partial<Plan>): Execution;
}

/** Makes a run with the stand-in listening, and adds what the stand-in saw. */
export type Serve = (terms: Terms, run: (place: Place) => Promise<Outcome>) => Promise<Outcome>;

function hindranceIn({ requests, handshakes, isSpoiled }: Visit, outcome: Outcome): Hindrance | undefined {
  if (isSpoiled) return "no-answer";
  const said = `${outcome.stderr.slice(-4000)}\n${outcome.stdout.slice(-4000)}`;
  // Some clients refuse a certificate by hanging up, as one does that ends in the middle of an update check.
  const hasGivenUp = requests.length === 0 && (handshakes.has("refused") || CONNECTION_FAILED.test(said));
  if (handshakes.has("started") && (hasGivenUp || DISTRUSTS_CERTIFICATE.test(said))) return "certificate";
  // To a client, a server's refusal is "permission denied" too.
  const wasRefused = requests.some(({ status }) => status === 401 || status === 403);
  return outcome.hindrance === "refusal" && wasRefused ? undefined : outcome.hindrance;
}

/** Gives probes the stand-in server, with the project's sources or its own server behind it. */
export class Serving {
  private readonly standIn: StandIn;
  private mockEnclosure: Enclose | null = null;
  private kept = 0;

  constructor(private readonly means: Means) {
    this.standIn = new StandIn(means.sandbox, means.root);
  }

  whyMissing(): Promise<string | null> {
    return this.standIn.whyMissing();
  }

  close(): void {
    this.standIn.close();
  }

  /** For runs that share a folder. `earlier` is what their set-up wrote to the project's server; the result has theirs too. */
  during<Result>(
    { ports = [], answer, after }: Terms,
    earlier: readonly Write[],
    work: (serve: Serve) => Promise<Result>,
  ): Promise<{ result: Result; writes: readonly Write[] }> {
    return this.standIn.use(ports, async (place) => {
      const needsMock = answer === undefined || Boolean(after);
      const { mock, source } = this.means.options;
      const workspace = mock && needsMock ? this.means.workspaces.take() : null;
      const server = mock && workspace && this.startMock(mock, workspace, place);
      let isClean = true;
      try {
        await server?.ready(this.means.options.timeout * 1000 * MOCK_PATIENCE.start, earlier);
        const shared = { source: (await source?.()) ?? null, forward: server ? server.forward.bind(server) : null };
        const result = await work(async (terms, run) => {
          const visit = new Visit({
            ...terms,
            ...shared,
            mostKept: this.kept < MANY_REQUESTS ? MOST_KEPT : FEWER_KEPT,
          });
          place.lane.listener.receiver = visit;
          const outcome = await run(place);
          isClean = (await place.lane.listener.drain()) && isClean;
          this.kept += visit.requests.length;
          return { ...outcome, hindrance: hindranceIn(visit, outcome), requests: visit.requests };
        });
        return { result, writes: server?.writes ?? earlier };
      } finally {
        place.lane.listener.receiver = null;
        await server?.stop();
        if (workspace) {
          workspace.takeChanges();
          this.means.workspaces.release(workspace);
        }
        if (!isClean) this.standIn.retire(place.lane);
      }
    });
  }

  /** It gets a sandbox of its own in the probe's network, and sees its project read-only. */
  private startMock(
    { run, folder }: NonNullable<ProberOptions["mock"]>,
    workspace: Workspace,
    { lane, network }: Place,
  ): MockServer {
    const { sandbox, env, root, options } = this.means;
    const files = run.map((word) => resolve(folder, word)).filter(isPresent);
    const view = (): Sandbox["view"] => viewFor({ argv: files, folders: [folder] }, env, { root, readable: [] });
    const enclose = this.mockEnclosure ?? sandbox.open(view());
    this.mockEnclosure = enclose;
    const execution = this.means.start(workspace, {
      argv: run,
      ownEnv: { PORT: String(MOCK_PORT) },
      enclose: (terminal) => enclose({ own: workspace.own, cwd: folder, terminal, network }),
      pace: new Pace(options.timeout * 1000 * MOCK_PATIENCE.life),
    });
    return new MockServer(execution, lane.network, shellJoin(run));
  }
}
