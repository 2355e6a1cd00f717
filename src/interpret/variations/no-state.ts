import { isInteractive } from "../cases/roles.js";
import { bare, type Variation, varying } from "./variation.js";

/** Before any set-up of anc's, where a new user starts. */
export const noState: Variation = {
  kinds: ["no-state"],
  piped: true,
  *vary(plain, _node, { worlds: { fresh } }) {
    const { invocation, world } = plain.case;
    if (JSON.stringify(world) !== JSON.stringify(fresh) || invocation.project?.length)
      yield varying(plain, "no-state", { invocation: { ...invocation, project: undefined }, world: fresh });
  },
};

export const noArguments: Variation = {
  kinds: ["no-state"],
  *vary(plain, node) {
    if (plain.args.length > node.path.length && !isInteractive(node))
      yield varying(plain, "no-state", { invocation: bare(plain.case.invocation) });
  },
};
