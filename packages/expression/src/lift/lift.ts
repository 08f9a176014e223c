// From a Push program to expressions, by running it on stacks of expressions.
//
// The promise: on a row where every output has a value, the program gives those values. A call that
// declines changes the depth of the stacks, so it can spoil an output that does not use its result.
// Such a call is dropped only if a run in which it declines gives the same outputs. Otherwise the
// outputs require it to have a value.
import { instructionsOf } from "../language/lookup.ts";
import { needs } from "../tidy/strictness.ts";
import { type Terms, TooLarge } from "../tidy/terms.ts";
import type { Expression } from "../tree/expression.ts";
import { freeVariables } from "../tree/walk.ts";
import { joinLoops } from "./join-loops.ts";
import { loopHandlers } from "./loop-handlers.ts";
import { witness } from "./loops.ts";
import { type Item, readProgram, value } from "./program.ts";
import { Run, type Setting, type Strategy } from "./run.ts";
import { stackHandlers } from "./stack-handlers.ts";
import { type Assumption, combine, State, Unliftable } from "./state.ts";

export interface Liftable {
  readonly program: string;
  readonly inputs: readonly { readonly stack: string; readonly binding: string }[];
  /** Of two on one stack, the later is the top. */
  readonly outputs: readonly { readonly stack: string }[];
  /** The instructions that declined or wrapped on a training row: see `reliesOn`. */
  readonly relies?: readonly string[];
}

export interface Lifted {
  readonly outputs: readonly Expression[];
  /** The outputs have no value where one of these has none. */
  readonly required: readonly Expression[];
}

const STRATEGIES: readonly Strategy[] = [
  { forks: false, peels: false },
  { forks: true, peels: false },
  { forks: false, peels: true },
  { forks: true, peels: true },
];
const MAX_STEPS = 30_000;
const MAX_TRIAL_RUNS = 48;

function unlessUnliftable<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (thrown) {
    if (thrown instanceof Unliftable || thrown instanceof TooLarge) return undefined;
    throw thrown;
  }
}

/** The outputs, and the assumptions that they do not vouch for. */
function runOnce(model: Liftable, program: Item, setting: Setting, strategy: Strategy) {
  const { terms } = setting;
  const start = new State();
  for (const { stack, binding } of model.inputs) {
    start.bindings.set(binding.toUpperCase(), value(terms.variable(stack, binding)));
  }
  start.pile("CODE").items.push(program);
  start.exec.items.push(program);
  const assumptions = new Set<Assumption>();
  const outputs = combine<Expression[] | undefined>(
    new Run(setting, strategy).run(start),
    (state) => {
      for (const each of state.assumptions) assumptions.add(each);
      const found = state.peek(model.outputs.map(({ stack }) => stack));
      if (found) return found as Expression[];
      if (!state.excuse) throw new Unliftable("An output is missing");
      assumptions.add({ needed: state.excuse, facts: state.facts });
      return undefined;
    },
    (test, a, b) => a.map((each, index) => terms.conditional(test, each, b[index] as Expression)),
  );
  if (!outputs) throw new Unliftable("An output is always missing");
  const open = [...assumptions].filter(
    ({ needed, facts }) =>
      needed.kind !== "literal" && !outputs.some((output) => needs(output, needed, facts)),
  );
  return { outputs, open };
}

function liftWith(model: Liftable, program: Item, setting: Setting, strategy: Strategy): Lifted {
  const { terms } = setting;
  const { outputs, open } = runOnce(model, program, setting, strategy);
  let trials = MAX_TRIAL_RUNS;
  const isHarmless = ({ needed }: Assumption, others: ReadonlySet<Expression>): boolean => {
    if (needed.kind !== "call" || others.has(needed) || trials-- <= 0) return false;
    const declining = new Set(others).add(needed);
    const trial = unlessUnliftable(() =>
      runOnce(model, program, { ...setting, declining }, strategy),
    );
    return (
      trial?.outputs.every((output, index) => output === outputs[index]) === true &&
      trial.open.every((each) => isHarmless(each, declining))
    );
  };
  const required: Expression[] = [];
  for (const assumption of open.toReversed()) {
    const { needed, facts } = assumption;
    if (required.some((each) => needs(each, needed, facts))) continue;
    if (!isHarmless(assumption, new Set())) required.unshift(witness(terms, assumption));
  }
  // A loop that no expression can say leaves a variable that nothing binds.
  const names = [...outputs, ...required].flatMap((each) => [...freeVariables(each)]);
  if (names.some((name) => name.startsWith("#"))) throw new Unliftable("A loop is too tangled");
  return { outputs: outputs.map((output) => joinLoops(terms, output)), required };
}

/** Gives `undefined` if no expression says what the program does. Throws if it has a syntax error. */
export function lift(model: Liftable, terms: Terms): Lifted | undefined {
  const { language } = terms;
  const scratch = language.machine.clone();
  const program = readProgram(model.program, scratch, terms);
  const setting = {
    terms,
    scratch,
    relies: new Set(model.relies),
    declining: new Set<Expression>(),
    instructions: new Map(instructionsOf(language.machine).map((info) => [info.name, info])),
    handlers: new Map([...stackHandlers(scratch.stacks), ...loopHandlers(language)]),
  };
  for (const strategy of STRATEGIES) {
    const fuel = { steps: MAX_STEPS };
    const lifted = unlessUnliftable(() => liftWith(model, program, { ...setting, fuel }, strategy));
    if (lifted) return lifted;
  }
  return undefined;
}
