// Makes expressions that are simplified as they are built, and of which equal ones are one object. So
// `===` compares them, and a program that doubles its work forty times still makes forty nodes.
import type { Language } from "../language/language.ts";
import { instructionsOf, operationNamed, stackNotation } from "../language/lookup.ts";
import { sameValue } from "../language/snippets.ts";
import { call, conditional, literal, variable } from "../tree/build.ts";
import type { Call, Expression, Fold, Variable } from "../tree/expression.ts";
import { children, freeVariables, mapChildren } from "../tree/walk.ts";
import { is, isCall, rewrite } from "./rules.ts";

/** Thrown for an expression that nobody could read, and that might overflow the call stack. */
export class TooLarge extends RangeError {
  constructor() {
    super("The expression is too large");
  }
}

const MAX_DEPTH = 600;

/** A constant stays unfolded where its value is this much longer: `sqrt(2)`, `range(0, 100)`. */
const SPARE_CHARACTERS = 8;

export class Terms {
  private readonly byKey = new Map<string, Expression>();
  private readonly facts = new Map<Expression, { id: number; depth: number }>();
  private readonly concatenations: ReadonlySet<string>;

  constructor(readonly language: Language) {
    const joining = instructionsOf(language.machine).filter(({ usage }) => usage?.concatenates);
    this.concatenations = new Set(joining.map(({ name }) => name));
  }

  variable(stack: string, name: string): Variable {
    return this.unique(variable(stack, name));
  }

  literal(stack: string, value: unknown): Expression {
    return this.unique(literal(stack, value));
  }

  call(instruction: string, ...args: Expression[]): Expression {
    const node = call(operationNamed(this.language, instruction), ...args);
    const simpler = this.folded(node) ?? rewrite(node, this.concatenations.has(instruction), this);
    return simpler ?? this.unique(node);
  }

  conditional(test: Expression, whenTrue: Expression, whenFalse: Expression): Expression {
    if (test.kind === "literal") return test.value ? whenTrue : whenFalse;
    if (isCall(test, "BOOLEAN.NOT")) {
      return this.conditional(test.args[0] as Expression, whenFalse, whenTrue);
    }
    const yes = whenTrue.kind === "if" && whenTrue.test === test ? whenTrue.whenTrue : whenTrue;
    const no = whenFalse.kind === "if" && whenFalse.test === test ? whenFalse.whenFalse : whenFalse;
    if (yes === no) return yes;
    if (is(yes, true) && is(no, false)) return test;
    if (is(yes, false) && is(no, true)) return this.call("BOOLEAN.NOT", test);
    return this.unique(conditional(test, yes, no));
  }

  /** `body`, but with no value where `needed` has none. */
  requiring(needed: Expression, body: Expression): Expression {
    return this.unique({ kind: "let", stack: body.stack, name: "", value: needed, body });
  }

  /** Builds any node whose children were made here. */
  node(node: Expression): Expression {
    switch (node.kind) {
      case "variable":
        return this.variable(node.stack, node.name);
      case "literal":
        return this.literal(node.stack, node.value);
      case "call":
        return this.call(node.instruction, ...node.args);
      case "if":
        return this.conditional(node.test, node.whenTrue, node.whenFalse);
      case "fold":
        return this.collecting(node) ?? this.unique(node);
      case "filter":
        return is(node.body, true) ? node.over : this.unique(node);
      case "map": {
        const isCopy = node.body.kind === "variable" && node.body.name === node.item;
        return isCopy && node.stack === node.over.stack ? node.over : this.unique(node);
      }
      default:
        return this.unique(node);
    }
  }

  /** A function that replaces free variables. No two loops bind the same name, so none is captured. */
  substitution(values: ReadonlyMap<string, Expression>): (expression: Expression) => Expression {
    const done = new Map<Expression, Expression>();
    const replace = (expression: Expression): Expression => {
      if (![...freeVariables(expression)].some((name) => values.has(name))) return expression;
      if (expression.kind === "variable") return values.get(expression.name) as Expression;
      if (!done.has(expression)) done.set(expression, this.node(mapChildren(expression, inChild)));
      return done.get(expression) as Expression;
    };
    const inChild = (child: Expression, bound: readonly string[]): Expression =>
      bound.some((name) => values.has(name))
        ? this.substitution(new Map([...values].filter(([name]) => !bound.includes(name))))(child)
        : replace(child);
    return replace;
  }

  private folded({ instruction, args, stack }: Call): Expression | undefined {
    const values = args.map((arg) => (arg.kind === "literal" ? arg.value : undefined));
    if (values.includes(undefined)) return undefined;
    const value = operationNamed(this.language, instruction).apply(...values);
    if (value === undefined || (stack === "FLOAT" && values.includes(Math.PI))) return undefined;
    const isShort =
      JSON.stringify(value).length <= JSON.stringify(values).length + SPARE_CHARACTERS;
    return isShort ? this.literal(stack, value) : undefined;
  }

  /** A fold that only appends to an empty sequence is a map, a filter, or a map of a filter. */
  private collecting({ stack, over, item, state, initial, body }: Fold): Expression | undefined {
    const append = stackNotation(this.language, stack)?.sequence?.append;
    const empty = this.language.sequences.get(stack)?.collect([]);
    if (!append || initial.kind !== "literal" || !sameValue(initial.value, empty)) return undefined;
    const soFar = this.variable(stack, state);
    const test = body.kind !== "if" ? undefined : body.test;
    const isNegated = body.kind === "if" && body.whenTrue === soFar;
    const [step, otherwise] =
      body.kind !== "if"
        ? [body, soFar]
        : [isNegated ? body.whenFalse : body.whenTrue, isNegated ? soFar : body.whenFalse];
    if (otherwise !== soFar || !isCall(step, append) || step.args[0] !== soFar) return undefined;
    const element = step.args[1] as Expression;
    if ([element, test].some((each) => each && freeVariables(each).has(state))) return undefined;
    const keeps = test && isNegated ? this.call("BOOLEAN.NOT", test) : test;
    const kept = keeps && this.node({ kind: "filter", stack: over.stack, over, item, body: keeps });
    return this.node({ kind: "map", stack, over: kept ?? over, item, body: element });
  }

  private unique<Node extends Expression>(node: Node): Node {
    const idOf = (child: Expression) => literal("", this.facts.get(child)?.id);
    const key = JSON.stringify(mapChildren(node, idOf));
    if (!this.byKey.has(key)) {
      const depths = children(node).map((child) => this.facts.get(child)?.depth ?? 0);
      const depth = 1 + Math.max(0, ...depths);
      if (depth > MAX_DEPTH) throw new TooLarge();
      this.byKey.set(key, node);
      this.facts.set(node, { id: this.facts.size, depth });
    }
    return this.byKey.get(key) as Node;
  }
}
