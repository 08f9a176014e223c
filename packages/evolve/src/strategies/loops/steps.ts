// The step of a loop or a fold meets states that no table shows. So its candidates are told apart by
// their values on made-up states.
import { conditional, type Expression, evaluator, freeVariables } from "@pushvm/expression";
import type { Entry } from "../../bank/entry.ts";
import { bankFor } from "../../bank/leaves.ts";
import { nameOf, type Puzzle } from "../../bank/puzzle.ts";
import type { Work } from "../../data/meter.ts";
import { fingerprintOf, upTo } from "../../data/values.ts";

/** A value for each variable, in their order. */
export type State = unknown[];

export interface Formula {
  readonly expression: Expression;
  readonly cost: number;
  readonly of: (state: State) => unknown;
}

export interface Formulas {
  /** Those that give the goal's stack, the cheapest first. */
  readonly values: readonly Formula[];
  /** Those that give a truth value, likewise. */
  readonly tests: readonly Formula[];
  /** The short ones of each, for a step with a condition. Of two opposite tests, one is enough. */
  readonly conditions: readonly Formula[];
  readonly branches: readonly Formula[];
}

/** Each unit more about doubles the candidates. */
export const COST = { formula: 15, test: 9, condition: 8, branch: 11 };
export const STATES: readonly number[] = [3, 17, 0, 120, 1, -46, 9, 2, 305, -8, 71, 6, 4];

/** A variable with made-up values: those given, in an order that differs from variable to variable. */
export function madeUp(entry: Entry, place: number): Entry {
  const pool = [...new Set(entry.values)];
  const values = STATES.map(
    (_, row) => pool[((row * (place + 1) + 2 * place) % STATES.length) % pool.length],
  );
  return { ...entry, values };
}

export function* formulasOf(variables: readonly Entry[], puzzle: Puzzle): Work<Formulas> {
  const { language, meter, goal } = puzzle;
  const inputs = variables.map(madeUp);
  const bank = bankFor({ ...puzzle, inputs, goal: { stack: goal.stack, values: STATES } }, 0.3);
  yield* bank.growTo(COST.formula, meter.part(0.7));
  const names = variables.map(nameOf);
  const compiled = (entries: readonly Entry[]): Formula[] => {
    meter.charge(60 * entries.length);
    return entries.map(({ expression, cost }) => ({
      expression,
      cost,
      of: evaluator(expression, language, names),
    }));
  };
  const entries = bank
    .all("BOOLEAN")
    .filter(
      ({ cost, values }) => cost <= COST.test && values.includes(true) && values.includes(false),
    );
  const tests = compiled(entries);
  const seen = new Set<number>();
  const conditions = tests.filter(({ cost }, at) => {
    const { values } = entries[at] as Entry;
    seen.add(fingerprintOf(values.map((value) => !value)));
    return cost <= COST.condition && !seen.has(fingerprintOf(values));
  });
  const values = compiled(bank.all(goal.stack));
  return { values, tests, conditions, branches: values.filter(({ cost }) => cost <= COST.branch) };
}

export function byCost(formulas: readonly Formula[]): Formula[][] {
  return upTo(COST.formula + 1).map((cost) => formulas.filter((each) => each.cost === cost));
}

function either(test: Formula, yes: Formula, no: Formula, cost: number): Formula {
  return {
    get expression() {
      return conditional(test.expression, yes.expression, no.expression);
    },
    cost,
    of(state) {
      const holds = test.of(state);
      return holds === undefined ? undefined : (holds ? yes : no).of(state);
    },
  };
}

/**
 * The ways to change one variable, the cheapest first: a formula, or one of two by a condition. The
 * more that is `saved` on those, the sooner they come.
 */
export function* stepsOf(
  name: string,
  { values, conditions, branches: sides }: Formulas,
  saved: number,
): Generator<Formula> {
  const reading = new Set(values.filter(({ expression }) => freeVariables(expression).has(name)));
  const plain = byCost([...reading]);
  const branches = byCost(sides);
  for (let cost = 0; cost <= COST.condition + 2 * COST.branch - saved; cost++) {
    yield* plain[cost] ?? [];
    for (const test of conditions) {
      const left = cost + saved - test.cost;
      for (const yes of branches.slice(0, Math.max(left, 0)).flat()) {
        for (const no of branches[left - yes.cost] ?? []) {
          if (yes !== no && (reading.has(yes) || reading.has(no)))
            yield either(test, yes, no, cost);
        }
      }
    }
  }
}
