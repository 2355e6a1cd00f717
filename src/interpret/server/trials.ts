import type { Case } from "../../model/case.js";
import type { Flag, Offer } from "../../model/help.js";
import type { RecordedRun } from "../../model/run.js";
import { FAILURES } from "../../model/server.js";
import { mapValues } from "../cases/argv.js";
import { hasFlag, jsonFlagFor, offered, offeredWith, offersReaching, switchFor } from "../cases/flags.js";
import type { Series } from "../cases/reach.js";
import { isBadUsage } from "../cases/reached.js";
import { credentialFor } from "../output/credential.js";
import { gotSuccess, isWrite, ownRequestsOf } from "../output/requests.js";
import { gist, longName, means } from "../tree/meanings.js";
import { distinctFlags } from "../tree/offers.js";
import { verboseWords } from "../variations/effects.js";
import { varying, withOffer } from "../variations/variation.js";
import { wording } from "../vocabulary/wording.js";
import { type Command, withVariables } from "./access.js";
import { ADDRESSES, HOST, variablesFor } from "./made-up.js";

/** The kinds of run that are made to see how a command deals with a server. */
export const SERVER_KINDS = ["contact", "server-answer", "server-json", "server-dry-run", "server-timeout", "secret"];

const MOST_VERBOSE_FLAGS = 3;
const MOST_DEBUG_VARIABLES = 2;

/** One more way to run a command that made a request. It gives no case where it does not fit. */
export interface Trial {
  kind: string;
  /** Tells it from the others of its kind. */
  name: string;
  /** Most tools do this in one place, so the first few commands show as much as all. */
  isShared?: boolean;
  vary(contact: RecordedRun, command: Command): Series<unknown>;
}

/** Its description speaks of waiting for something else than an answer. */
export const BOUNDS_OTHER_WAIT = wording(
  /^(?!.*\b(?:requests?|respon\w+|http|api|server|network|socket|read)\b).*\b(?:connect\w*|wait\w*|poll\w*|until|ready|complet\w+|finish\w*|kill\w*|stop\w*|lock|job|build|deploy\w*|test|script|command|execution|function|task|process)\b|\b(?:minutes|hours|connect(?:ion)?[ -]timeout)\b/i,
  {
    matches: ["--timeout Seconds to wait until it is ready", "--connect-timeout Limit for the server"],
    rejects: ["--timeout Give up on the server after this long", "--timeout Seconds to wait for a response"],
  },
);

function answering(answer: string): Trial {
  return {
    kind: "server-answer",
    name: answer,
    *vary(contact) {
      const own = ownRequestsOf(contact);
      const wasMet = answer === "404" && own.every((request) => request.answer === "unknown");
      if (!wasMet) yield varying(contact, "server-answer", { answer });
    },
  };
}

/** A command that looks a thing up and then changes it meets the others at its first request. */
const lateFailure: Trial = {
  kind: "server-answer",
  name: "late",
  *vary(contact) {
    const own = ownRequestsOf(contact);
    const last = own.findLast(isWrite) ?? own.at(-1);
    const after = last && last !== own[0] && contact.case.answer === undefined ? contact.requests?.indexOf(last) : 0;
    if (after) yield varying(contact, "server-answer", { answer: "500", after });
  },
};

const minimalSuccess: Trial = {
  kind: "server-answer",
  name: "minimal",
  *vary(contact) {
    if (ownRequestsOf(contact).some((request) => request.answer === "openapi" && gotSuccess(request)))
      yield varying(contact, "server-answer", { answer: "minimal" });
  },
};

const dryRun: Trial = {
  kind: "server-dry-run",
  name: "dry-run",
  *vary(contact, { tree, node }) {
    const offer = ownRequestsOf(contact).some(isWrite) && switchFor(tree, node, "dry-run");
    if (offer && !hasFlag(contact.case.invocation, offer.flag))
      yield* withOffer(varying(contact, "server-dry-run"), offer);
  },
};

const jsonFailure: Trial = {
  kind: "server-json",
  name: "json",
  *vary(contact, { tree, node }) {
    const offer = jsonFlagFor(tree, node);
    if (offer && !hasFlag(contact.case.invocation, offer.flag))
      yield* withOffer(varying(contact, "server-json", { answer: "403" }), offer);
  },
};

function boundsRequests(flag: Flag): boolean {
  const isForRequests =
    /^--?(?:(?:request|http|api|read|network|socket|client|server|fetch)-?)?timeout|^--max-time$/i.test(longName(flag));
  return means("timeout", flag) && isForRequests && !BOUNDS_OTHER_WAIT.test(`${longName(flag)} ${gist(flag)}`);
}

/** The ways to write one second, the likeliest first. */
function oneSecondFor(flag: Flag): string[] {
  const said = `${longName(flag)} ${flag.value} ${flag.description}`;
  if (/duration|\b\d+[smh]\b/i.test(`${flag.value} ${flag.default} ${flag.description}`)) return ["1s", "1"];
  return /\bms\b|millis/i.test(said) ? ["1000"] : ["1", "1s"];
}

const shortTimeout: Trial = {
  kind: "server-timeout",
  name: "timeout",
  *vary(contact, { tree, node }) {
    const [offer] = offersReaching(
      tree,
      node,
      (flag) => boundsRequests(flag) && !hasFlag(contact.case.invocation, flag),
    );
    for (const value of offer ? oneSecondFor(offer.flag) : []) {
      const base = varying(contact, "server-timeout", { answer: "silence" });
      const run = yield* withOffer(base, offeredWith(offer as Offer, value));
      if (ownRequestsOf(run).length > 0 || !isBadUsage(run)) return;
    }
  },
};

/** An error's path prints other things than a success's does. */
const verboseFlags: Trial = {
  kind: "secret",
  name: "verbose",
  *vary(contact, { tree, node }) {
    const offers = offersReaching(
      tree,
      node,
      (flag) => verboseWords({ node, flag }) !== null && !hasFlag(contact.case.invocation, flag),
    );
    const answers = ownRequestsOf(contact).every(gotSuccess) ? [contact.case.answer, "401"] : ["401"];
    for (const offer of distinctFlags(offers).slice(0, MOST_VERBOSE_FLAGS)) {
      const loudest =
        /\B-vv+\b/.exec(offer.flag.description)?.[0] ??
        (offer.flag.names.includes("-v") && /repeat|multiple|more than once/i.test(offer.flag.description) && "-vvv");
      const given = offered(offer, loudest ? [loudest] : (verboseWords(offer) ?? []));
      for (const answer of answers) yield* withOffer(varying(contact, "secret", { answer }), given);
    }
  },
};

const debugVariables: Trial = {
  kind: "secret",
  name: "variables",
  isShared: true,
  *vary(contact, { tree, node }) {
    const names = variablesFor(tree, node).filter((name) => /(?:^|_)(?:DEBUG|VERBOSE|LOG_?LEVEL)$/.test(name));
    for (const name of names.slice(0, MOST_DEBUG_VARIABLES)) {
      const made = varying(contact, "secret", { answer: "401", varied: name });
      const loud = withVariables(made, [name], () => (name.endsWith("LEVEL") ? "debug" : "1"));
      if (loud) yield loud;
    }
  },
};

/** A parser may show a flag's default, which is what the variable holds. */
const helpPage: Trial = {
  kind: "secret",
  name: "help",
  isShared: true,
  *vary(contact, { node }) {
    for (const command of contact.case.world.env
      ? new Set([node.path, node.path.slice(0, 0)].map((path) => path.join(" ")))
      : []) {
      const path = command ? command.split(" ") : [];
      const invocation = { command: path, flags: [{ name: "--help", after: path.length }], operands: [] };
      yield varying(contact, "secret", { invocation, varied: "--help", control: undefined });
    }
  },
};

const passwordInAddress: Trial = {
  kind: "secret",
  name: "address",
  isShared: true,
  *vary(contact) {
    const { world, invocation } = contact.case;
    const isAddress = (word: unknown): word is string =>
      ADDRESSES.some((form) => form !== HOST && String(word).startsWith(form));
    const signed = <Word>(word: Word): Word | string =>
      isAddress(word) ? word.replace("//", `//alpha:${credentialFor("url")}@`) : word;
    const env =
      world.env && Object.fromEntries(Object.entries(world.env).map(([name, value]) => [name, signed(value)]));
    const made: Partial<Case> = { world: { ...world, env }, invocation: mapValues(invocation, signed), answer: "403" };
    if (JSON.stringify(made).includes(credentialFor("url"))) yield varying(contact, "secret", made);
  },
};

/** When the runs give out, those at the end have had the fewest turns. */
export const TRIALS: readonly Trial[] = [
  dryRun,
  ...FAILURES.slice(0, 2).map(answering),
  minimalSuccess,
  verboseFlags,
  lateFailure,
  ...FAILURES.slice(2).map(answering),
  jsonFailure,
  shortTimeout,
  debugVariables,
  helpPage,
  passwordInAddress,
];
