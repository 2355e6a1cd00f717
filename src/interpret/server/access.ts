import type { Case, GivenFlag, Invocation, World } from "../../model/case.js";
import type { CommandTree, Flag } from "../../model/help.js";
import { mapValues, wordOf } from "../cases/argv.js";
import { hasFlag, offeredWith, offersReaching, withFlag } from "../cases/flags.js";
import { nodeAt } from "../cases/roles.js";
import { DEAD_URL, type Filling } from "../cases/values.js";
import { isCredential } from "../output/credential.js";
import { longName } from "../tree/meanings.js";
import { offersTo } from "../tree/offers.js";
import { normalizeName } from "../vocabulary/names.js";
import {
  ADDRESSES,
  NAMES_ADDRESS,
  NAMES_CREDENTIAL,
  portsNamedIn,
  settingFor,
  settingForFlag,
  takesCredential,
  variablesFor,
} from "./made-up.js";

const MOST_PORTS = 6;

export type Command = Pick<Filling, "tree" | "node">;

/** What one command needed to get as far as a request. The others start with it. */
export interface Access extends Pick<World, "env" | "server"> {
  flags: readonly GivenFlag[];
  login?: Invocation;
}

export const NO_ACCESS: Access = { flags: [] };

/** A world to add to, which leaves the runs of the set-up as they were. */
export function layerOver(world: World): World {
  return world.setup?.length ? { from: world, env: world.env, server: world.server } : world;
}

/** Null where all of them are set already. What the config sets stays. */
export function withVariables(tried: Case, names: readonly string[], settingOf = settingFor): Case | null {
  const known = { ...tried.world.env, ...tried.env };
  const added = names.flatMap((name) => {
    const value = !Object.hasOwn(known, name) && settingOf(name);
    return value ? [[name, value]] : [];
  });
  return added.length > 0
    ? { ...tried, world: { ...tried.world, env: { ...tried.world.env, ...Object.fromEntries(added) } } }
    : null;
}

/** With the stand-in, also on the ports that the text names. Null where that is no change. */
export function withServer(tried: Case, text = ""): Case | null {
  const { server, env = {} } = tried.world;
  const given = [...tried.invocation.flags.map(({ value }) => value ?? ""), ...tried.invocation.operands].map(wordOf);
  const named = portsNamedIn([...given, ...Object.values(env), text].join("\n"));
  const ports = [...new Set([...(server?.ports ?? []), ...named])].slice(0, MOST_PORTS);
  if (server && ports.length === (server.ports?.length ?? 0)) return null;
  return {
    ...tried,
    world: { ...tried.world, server: ports.length > 0 ? { ports: ports.sort((a, b) => a - b) } : {} },
  };
}

/** With the first such flag that the command has and was not given. */
export function withSetting(tried: Case, { tree, node }: Command, test: (flag: Flag) => boolean): Case | null {
  const [offer] = offersTo(
    tree,
    node,
    (flag) => test(flag) && !hasFlag(tried.invocation, flag) && settingForFlag(flag) !== null,
  );
  return offer
    ? {
        ...tried,
        invocation: withFlag(tried.invocation, offeredWith(offer, settingForFlag(offer.flag) as string).given),
      }
    : null;
}

export function withCredentialVariables(tried: Case, { tree, node }: Command): Case | null {
  return withVariables(
    tried,
    variablesFor(tree, node).filter((name) => NAMES_CREDENTIAL.test(normalizeName(name))),
  );
}

export function hasCredentialFlag({ invocation }: Case): boolean {
  return invocation.flags.some(({ value }) => isCredential(wordOf(value ?? "")));
}

/** A token before a password, which needs a user's name too. */
export function withCredentialFlag(tried: Case, command: Command): Case | null {
  if (hasCredentialFlag(tried)) return null;
  const isPassword = (flag: Flag): boolean => /pass/.test(longName(flag));
  const withToken = withSetting(tried, command, (flag) => takesCredential(flag) && !isPassword(flag));
  const withPassword = withToken ? null : withSetting(tried, command, takesCredential);
  const isUser = (flag: Flag): boolean => /^--?user-?(?:name)?$/.test(longName(flag));
  return withToken ?? (withPassword && (withSetting(withPassword, command, isUser) ?? withPassword));
}

/** The world after a set-up that has the stand-in, and the credentials that the help names. */
export function afterServedSetUp(world: World, tree: CommandTree): World {
  const served = (world.setup ?? []).reduce((soFar, invocation): World => {
    const step: Case = { kind: "set-up", origin: "declared", invocation, world: soFar };
    const made = withServer(step) ?? step;
    return (withCredentialVariables(made, { tree, node: nodeAt(tree, invocation.command) }) ?? made).world;
  }, world);
  return served.setup ? { from: served, ...(served.env && { env: served.env }) } : world;
}

/** What anc had filled in for a credential or an address, where it knew no better, now fits. */
function withFittingValues({ tree, node }: Command, invocation: Invocation): Invocation {
  const flags = invocation.flags.map((given) => {
    const [offer] = offersTo(tree, node, ({ names }) => names.includes(given.name));
    const isAccess = offer && (takesCredential(offer.flag) || NAMES_ADDRESS.test(normalizeName(longName(offer.flag))));
    return { ...given, value: (isAccess && given.value !== undefined && settingForFlag(offer.flag)) || given.value };
  });
  return mapValues({ ...invocation, flags }, (value) => (value === DEAD_URL ? `${ADDRESSES[0]}/alpha` : value));
}

/** The case with all that is known to give access. The words of a declared probe stay as they are. */
export function withAccess(
  base: Case,
  command: Command,
  { env = {}, server, flags, login }: Access,
  keepsWords: boolean,
): Case {
  const layer = layerOver(base.world);
  const world = { ...layer, server: server ?? layer.server, ...(login && { setup: [login] }) };
  const shared = flags.flatMap((given) => {
    const [offer] = offersReaching(
      command.tree,
      command.node,
      (flag) => flag.names.includes(given.name) && !hasFlag(base.invocation, flag),
    );
    return offer ? { ...given, after: offer.node.path.length } : [];
  });
  const fitted = withFittingValues(command, base.invocation);
  const invocation = keepsWords ? base.invocation : { ...fitted, flags: [...shared, ...fitted.flags] };
  const made: Case = {
    kind: "contact",
    origin: base.origin,
    invocation,
    world,
    stdin: base.stdin,
    answer: base.answer,
  };
  const withKnown = withVariables(made, Object.keys(env), (name) => env[name] ?? null) ?? made;
  return withCredentialVariables(withKnown, command) ?? withKnown;
}

/** What a case that got as far as a request has for that, and others can use. */
export function accessIn({ world, invocation }: Case, base: Case, { tree, node }: Command): Access {
  const isSetting = ({ name, value }: GivenFlag): boolean =>
    value !== undefined &&
    offersTo(tree, node, (flag) => flag.names.includes(name) && settingForFlag(flag) !== null).some(
      (offer) => offer.node !== node || offer.flag.inherited || takesCredential(offer.flag),
    );
  const added = Object.entries(world.env ?? {}).filter(([name]) => !Object.hasOwn(base.world.env ?? {}, name));
  return {
    env: Object.fromEntries(added),
    server: world.server,
    flags: invocation.flags.filter(isSetting),
    login: world.setup?.[0],
  };
}
