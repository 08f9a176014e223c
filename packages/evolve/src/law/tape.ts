// A law on whole columns. Parts without an unknown are computed once; the rest forwards for the
// values, and then backwards for the derivative by every unknown at once.
import {
  type Expression,
  evaluator,
  freeVariables,
  type Language,
  size,
  substitute,
} from "@pushvm/expression";
import type { Series } from "../regression/series.ts";
import { CHOICE, type Operator, operatorOf } from "./operators.ts";

/** An expression of floats, in which the variables `unknowns` are to be fitted. */
export interface Law {
  readonly expression: Expression;
  readonly unknowns: readonly string[];
  /** The variables of the inputs, in the order of a row. */
  readonly inputs: readonly string[];
  readonly language: Language;
}

/** An unknown, an operator on earlier nodes, or with neither a fixed column. */
export interface Node {
  readonly unknown?: number;
  readonly operator?: Operator;
  readonly args: readonly Node[];
  readonly values: Series;
  /** How the result responds to this node on each row. A fixed column has none. */
  readonly response?: Series;
}

const MOST_NODES = 5000;

export function compute({ operator, args, values }: Node): void {
  const { at } = operator as Operator;
  const [a = values, b = a, c = a] = args.map((each) => each.values);
  for (let row = 0; row < values.length; row++) {
    const value = at(a[row] as number, b[row] as number, c[row] as number);
    // A program has no value where a float overflows.
    values[row] = Number.isFinite(value) ? value : Number.NaN;
  }
}

function passBack({ operator, args, values, response }: Node): void {
  const [a = values, b = a] = args.map((each) => each.values);
  for (const [at, { response: into }] of args.entries()) {
    const slope = operator?.slopes[at];
    if (!into || !slope || !response) continue;
    for (let row = 0; row < into.length; row++) {
      const local = slope(a[row] as number, b[row] as number, values[row] as number);
      const change = (response[row] as number) * local;
      // Such as that of a root at 0, or of a branch that is not taken.
      if (Number.isFinite(change)) into[row] = (into[row] as number) + change;
    }
  }
}

export class Tape {
  readonly root: Node;
  private readonly unknowns: readonly Node[];
  private readonly steps: Node[] = [];

  /** Throws a `RangeError` if an unknown stands where it cannot be fitted. */
  constructor(
    private readonly law: Law,
    private readonly rows: readonly (readonly unknown[])[],
  ) {
    this.unknowns = law.unknowns.map((_, unknown) => ({ unknown, args: [], ...this.blanks() }));
    this.root = this.nodeOf(law.expression);
  }

  /** The work of one pass. */
  get cost(): number {
    return (this.steps.length + this.unknowns.length) * (this.rows.length + 20);
  }

  /** They last until the next call. */
  valuesAt(constants: readonly number[]): Series {
    for (const [at, { values }] of this.unknowns.entries()) values.fill(constants[at] as number);
    for (const step of this.steps) compute(step);
    return this.root.values;
  }

  /** For each unknown, the weighted derivative of the last values. They last until the next call. */
  slopes(weights: Series): Series[] {
    for (const { response } of [...this.unknowns, ...this.steps]) response?.fill(0);
    this.root.response?.set(weights);
    for (const step of this.steps.toReversed()) passBack(step);
    return this.unknowns.map(({ response }) => response as Series);
  }

  private blanks(): Pick<Node, "values" | "response"> {
    const { length } = this.rows;
    return { values: new Float64Array(length), response: new Float64Array(length) };
  }

  private nodeOf(expression: Expression): Node {
    const { unknowns, inputs, language } = this.law;
    const unknown = unknowns.find((name) => freeVariables(expression).has(name));
    if (unknown === undefined) {
      const evaluate = evaluator(expression, language, inputs);
      return { args: [], values: Float64Array.from(this.rows, (row) => Number(evaluate(row))) };
    }
    switch (expression.kind) {
      case "variable":
        return this.unknowns[unknowns.indexOf(unknown)] as Node;
      case "let": {
        const whole = substitute(expression.body, new Map([[expression.name, expression.value]]));
        if (size(whole) > MOST_NODES) throw new RangeError("The rule is too large to be fitted");
        return this.nodeOf(whole);
      }
      case "if":
        return this.step(CHOICE, [expression.test, expression.whenTrue, expression.whenFalse]);
      case "call": {
        const operation = language.operations.get(expression.instruction);
        const operator = operation && operatorOf(operation);
        if (operator) return this.step(operator, expression.args);
      }
    }
    throw new RangeError(
      `${unknown} cannot be fitted: only arithmetic and "if" may stand around it`,
    );
  }

  private step(operator: Operator, args: readonly Expression[]): Node {
    const node = { operator, args: args.map((each) => this.nodeOf(each)), ...this.blanks() };
    this.steps.push(node);
    return node;
  }
}
