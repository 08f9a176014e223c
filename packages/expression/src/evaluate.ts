import type { Language } from "./language/language.ts";
import { operationNamed, sequenceNamed } from "./language/lookup.ts";
import type { Call, Expression, Filter, Fold, MapOver, While } from "./tree/expression.ts";

export interface EvaluateOptions {
  /** How many passes a `while` may make. Default 10,000. */
  readonly maxPasses?: number;
  /** Told of the call that leaves a row without a value. */
  readonly onNoValue?: (call: Call, args: readonly unknown[]) => void;
}

/** The inputs, followed by a slot for each bound variable. */
type Frame = unknown[];
type Closure = (frame: Frame) => unknown;
type Scope = readonly string[];

class Closures {
  constructor(
    private readonly language: Language,
    private readonly options: EvaluateOptions,
  ) {}

  of(expression: Expression, scope: Scope): Closure {
    switch (expression.kind) {
      case "variable": {
        const slot = scope.lastIndexOf(expression.name);
        if (slot < 0) throw new RangeError(`The variable ${expression.name} has no value`);
        return (frame) => frame[slot];
      }
      case "literal": {
        const { value } = expression;
        return () => value;
      }
      case "call":
        return this.call(expression, scope);
      case "if": {
        const test = this.of(expression.test, scope);
        const whenTrue = this.of(expression.whenTrue, scope);
        const whenFalse = this.of(expression.whenFalse, scope);
        return (frame) => {
          const holds = test(frame);
          return holds === undefined ? undefined : holds ? whenTrue(frame) : whenFalse(frame);
        };
      }
      case "let": {
        const value = this.of(expression.value, scope);
        const body = this.of(expression.body, [...scope, expression.name]);
        const slot = scope.length;
        return (frame) => {
          frame[slot] = value(frame);
          return frame[slot] === undefined ? undefined : body(frame);
        };
      }
      case "map":
      case "filter":
        return this.collecting(expression, scope);
      case "fold":
        return this.fold(expression, scope);
      case "while":
        return this.loop(expression, scope);
    }
  }

  private call(call: Call, scope: Scope): Closure {
    const { apply } = operationNamed(this.language, call.instruction);
    const args = call.args.map((arg) => this.of(arg, scope));
    const [first, second] = args as [Closure, Closure];
    const { onNoValue } = this.options;
    if (!onNoValue && args.length === 1) {
      return (frame) => {
        const a = first(frame);
        return a === undefined ? undefined : apply(a);
      };
    }
    if (!onNoValue && args.length === 2) {
      return (frame) => {
        const a = first(frame);
        const b = a === undefined ? undefined : second(frame);
        return b === undefined ? undefined : apply(a, b);
      };
    }
    return (frame) => {
      const values = allValues(args, frame);
      const result = values && apply(...values);
      if (values && result === undefined) onNoValue?.(call, values);
      return result;
    };
  }

  private collecting(walk: MapOver | Filter, scope: Scope): Closure {
    const { elements } = sequenceNamed(this.language, walk.over.stack);
    const { collect } = sequenceNamed(this.language, walk.stack);
    const over = this.of(walk.over, scope);
    const body = this.of(walk.body, [...scope, walk.item]);
    const slot = scope.length;
    return (frame) => {
      const sequence = over(frame);
      if (sequence === undefined) return undefined;
      const results = [];
      for (const element of elements(sequence)) {
        frame[slot] = element;
        const result = body(frame);
        if (result === undefined) return undefined;
        if (walk.kind === "map") results.push(result);
        else if (result) results.push(element);
      }
      return collect(results);
    };
  }

  private fold(fold: Fold, scope: Scope): Closure {
    const { elements } = sequenceNamed(this.language, fold.over.stack);
    const initial = this.of(fold.initial, scope);
    const over = this.of(fold.over, scope);
    const body = this.of(fold.body, [...scope, fold.state, fold.item]);
    const slot = scope.length;
    return (frame) => {
      let state = initial(frame);
      const sequence = state === undefined ? undefined : over(frame);
      if (sequence === undefined) return undefined;
      for (const element of elements(sequence)) {
        frame[slot] = state;
        frame[slot + 1] = element;
        state = body(frame);
        if (state === undefined) break;
      }
      return state;
    };
  }

  private loop(loop: While, scope: Scope): Closure {
    const inner = [...scope, ...loop.variables.map(({ name }) => name)];
    const initials = loop.variables.map(({ initial }) => this.of(initial, scope));
    const nexts = loop.variables.map(({ next }) => this.of(next, inner));
    const test = this.of(loop.test, inner);
    const result = this.of(loop.result, inner);
    const { maxPasses = 10_000 } = this.options;
    return (frame) => {
      let values = allValues(initials, frame);
      for (let passes = 0; values && passes <= maxPasses; passes++) {
        for (let index = 0; index < values.length; index++) {
          frame[scope.length + index] = values[index];
        }
        const goesOn = test(frame);
        if (!goesOn) return goesOn === undefined ? undefined : result(frame);
        values = allValues(nexts, frame);
      }
      return undefined;
    };
  }
}

function allValues(closures: readonly Closure[], frame: Frame): unknown[] | undefined {
  const values = [];
  for (const closure of closures) {
    const value = closure(frame);
    if (value === undefined) return undefined;
    values.push(value);
  }
  return values;
}

/**
 * Turns an expression into a function of a row, which holds the values of `inputs` in their order.
 * The function gives `undefined` where the expression has no value.
 */
export function evaluator(
  expression: Expression,
  language: Language,
  inputs: readonly string[],
  options: EvaluateOptions = {},
): (row: readonly unknown[]) => unknown {
  const closure = new Closures(language, options).of(expression, inputs);
  return (row) => closure(row.slice());
}
