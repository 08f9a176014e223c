// A pure instruction on expressions. The machine would carry on after one that declines, with the
// arguments still on their stacks. An expression has no value there instead, so the state assumes
// that it does not happen, unless the program is known to rely on it.
import type { Machine, Plugin } from "@pushvm/core";
import type { Operation } from "../language/language.ts";
import { onMachine } from "../language/on-machine.ts";
import { sameValue } from "../language/snippets.ts";
import { wraps } from "../language/wrapping.ts";
import type { Terms } from "../tidy/terms.ts";
import type { Expression } from "../tree/expression.ts";
import type { Choice } from "./session.ts";
import { type State, Unliftable } from "./state.ts";

export interface Operating {
  readonly terms: Terms;
  readonly scratch: Machine<Plugin>;
  /** The instructions on whose declining or wrapping the program relies. */
  readonly relies: ReadonlySet<string>;
  /** Calls that are taken to decline, to see whether that would matter. */
  readonly declining: ReadonlySet<Expression>;
}

export function operate(
  state: State,
  operation: Operation,
  args: readonly Expression[],
  { terms, scratch, relies, declining }: Operating,
): Choice | undefined {
  const { instruction, takes, keeps, gives, notation } = operation;
  const succeed = (on: State, result: Expression): undefined => {
    on.drop(takes.slice(keeps));
    on.push(result);
  };
  const result = terms.call(instruction, ...args);
  const constants = args.flatMap((arg) => (arg.kind === "literal" ? [arg.value] : []));
  if (constants.length === args.length) {
    if (operation.apply(...constants) !== undefined) return succeed(state, result);
    const wrapped = onMachine(operation, scratch)(...constants);
    return wrapped === undefined ? undefined : succeed(state, terms.literal(gives, wrapped));
  }

  const [position = -1, refused] = notation?.declinesOn ?? [];
  const decider = args[position];
  if (decider?.kind === "literal" && sameValue(decider.value, refused)) return undefined;
  if (declining.has(result)) return undefined;
  const isUndecided = decider !== undefined && decider.kind !== "literal";
  const mayDeclineOtherwise =
    !notation || notation.partial || (notation.overflows && !wraps(instruction));
  const go = (on: State, mayDecline: boolean | undefined): undefined => {
    if (mayDecline && result.kind === "call" && !args.includes(result)) on.assume(result);
    succeed(on, result);
  };
  if (!relies.has(instruction)) return go(state, isUndecided || mayDeclineOtherwise);
  if (!decider) throw new Unliftable(`The program relies on ${instruction} having no value`);
  if (!isUndecided) return go(state, mayDeclineOtherwise);
  return {
    test: terms.call(`${decider.stack}.=`, decider, terms.literal(decider.stack, refused)),
    whenTrue: (branch) => {
      branch.excuse = result;
    },
    whenFalse: (branch) => go(branch, mayDeclineOtherwise),
  };
}
