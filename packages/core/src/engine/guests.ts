/**
 * What stands between the machine and a function that a plugin wrote. The function may give code that
 * another machine numbered, run other machines, or keep what it was handed; none of that may change a
 * result. Most functions only compute on their arguments, need none of this, and are called directly.
 */
import type { Dialect } from "../dialect/dialect.ts";
import type { Operation, Run } from "../dialect/operation.ts";
import type { StackType } from "../plugin/stack-type.ts";
import { admit, holdsCode } from "./admit.ts";
import { LentStack } from "./lent-stack.ts";
import type { ItemStack } from "./stack.ts";
import type { State } from "./state.ts";

/** Only an item's own package knows when it is changed in place or freed. */
export function borrows(operation: Operation, { name }: StackType, dialect: Dialect): boolean {
  const { freeze } = dialect.types[dialect.stackIndex(name)] as StackType;
  return freeze !== undefined && !dialect.isOwnStack(operation, name);
}

/**
 * A guest's function, wrapped if its declaration calls for that. `lends` is false for a caller that hands
 * it no stack of a machine's own.
 */
export function guarded(operation: Operation, dialect: Dialect, lends = true): Run {
  const { takes, keeps = 0, gives } = operation.declaration;
  const reaches = lends ? (operation.declaration.reaches ?? []) : [];
  const isBorrowed = (type: StackType): boolean => borrows(operation, type, dialect);
  let run = operation.declaration.run as Run;
  if ([...takes, ...gives].some(({ standIn }) => standIn)) run = onPlainValues(run, takes, gives);
  if (gives.some(holdsCode)) run = adoptingResults(run, gives);
  for (const [index, type] of reaches.entries()) {
    const popped = [...takes.keys()].filter((at) => at >= keeps && takes[at]?.name === type.name);
    run = lendingStack(run, takes.length + index, popped, isBorrowed(type));
  }
  if (takes.some(isBorrowed)) run = freezingArguments(run, takes, takes.map(isBorrowed));
  return run;
}

/** Turns the items of stacks that the guest knows only by name into plain values, and back. */
function onPlainValues(run: Run, takes: readonly StackType[], gives: readonly StackType[]): Run {
  return (...inputs) => {
    const state = inputs.at(-1) as State;
    for (const [position, type] of takes.entries()) {
      if (type.standIn) inputs[position] = state.stack(type).type.toValue(inputs[position]);
    }
    const outcome = run(...inputs);
    if (outcome === undefined || gives.length === 0) return outcome;
    const results = gives.map((type, position) => {
      const result = gives.length === 1 ? outcome : (outcome as unknown[])[position];
      if (!type.standIn) return result;
      const loaded = state.stack(type).type;
      const item = loaded.fromValue(result);
      if (item !== undefined) state.allocate(loaded.sizeOf?.(item) ?? 0);
      return item;
    });
    if (gives.length === 1) return results[0];
    return results.includes(undefined) ? undefined : results;
  };
}

function adoptingResults(run: Run, gives: readonly StackType[]): Run {
  return (...inputs) => {
    const state = inputs.at(-1) as State;
    const outcome = run(...inputs);
    if (outcome === undefined) return undefined;
    if (gives.length === 1) return state.adopt(outcome);
    return gives.map((type, position) => admit(type, (outcome as unknown[])[position], state));
  };
}

function freezingArguments(run: Run, takes: readonly StackType[], borrowed: boolean[]): Run {
  return (...inputs) => {
    const state = inputs.at(-1) as State;
    for (const [position, type] of takes.entries()) {
      if (borrowed[position])
        inputs[position] = state.frozen(state.stack(type).type, inputs[position]);
    }
    return run(...inputs);
  };
}

/** `position` is the stack's place among the inputs, and `popped` are those of its arguments. */
function lendingStack(run: Run, position: number, popped: number[], freezes: boolean): Run {
  return (...inputs) => {
    const loan = new LentStack(inputs[position] as ItemStack, inputs.at(-1) as State, freezes);
    inputs[position] = loan;
    try {
      return run(...inputs);
    } finally {
      loan.end(inputs, popped);
    }
  };
}
