// From syntax to expressions: finds what each name stands for, and which operation each call is.

import { CONTROL_STACKS } from "../language/language-of.ts";
import { headingText } from "../print/headings.ts";
import { isWhole } from "../tidy/rules.ts";
import { type Terms, TooLarge } from "../tidy/terms.ts";
import type { Expression } from "../tree/expression.ts";
import { CONTEXT_NAMES, type Columns, named, noSuch } from "./columns.ts";
import { Fault } from "./error.ts";
import { loopReadings, type Reader, WALKS, walkReadings } from "./loops.ts";
import { nounFor, unknownFunction, wrongArguments } from "./mismatch.ts";
import { type Reading, Readings, type Scope } from "./readings.ts";
import { SHORTHAND_NAMES, writtenOut } from "./shorthands.ts";
import { argumentsFor, type Signatures } from "./signatures.ts";
import type { Applied, Constant, Definition, Name, Naming, Syntax } from "./syntax.ts";

const COSTS = {
  /** For each stack that a constant could be of before this one. It only breaks ties. */
  constant: 0.01,
  /** More than any conversions: `text(round(x))` writes an integer. */
  alias: 1e6,
};

/** Nested loops are read once for each guess at their variables' stacks. */
const MAX_PIECES = 25_000;
const MAX_DEPTH = 500;
/** A whole number to a higher power than this is a float. */
const MAX_WHOLE_POWER = 31;

const TOP: Scope = new Map();

export class Meaning implements Reader {
  readonly unknowns: Set<string> = new Set();
  private readonly known = new WeakMap<Scope, Map<Syntax, Readings>>();
  private readonly unfinished = new Set<Definition>();
  private pieces = 0;
  private depth = 0;
  private variables = 0;

  constructor(
    readonly terms: Terms,
    private readonly signatures: Signatures,
    private readonly columns: Columns,
    /** What `where` names, and the equations. */
    private readonly definitions: readonly Definition[],
  ) {}

  read(syntax: Syntax, scope: Scope = TOP): Readings {
    const known = this.known.get(scope) ?? new Map<Syntax, Readings>();
    this.known.set(scope, known);
    if (!known.has(syntax)) {
      if (++this.pieces > MAX_PIECES || ++this.depth > MAX_DEPTH) throw new TooLarge();
      try {
        known.set(syntax, this.converted(this.direct(syntax, scope)));
      } finally {
        this.depth--;
      }
    }
    return known.get(syntax) as Readings;
  }

  test(syntax: Syntax, scope: Scope): Reading {
    const test = this.read(syntax, scope).as("BOOLEAN");
    if (!test) throw new Fault("This must be a test, such as x > 0", syntax);
    return test;
  }

  bind(scope: Scope, written: string, stack: string): [Scope, string] {
    const name = `#${written}${this.variables++}`;
    return [new Map(scope).set(written, Readings.of(this.terms.variable(stack, name))), name];
  }

  private direct(syntax: Syntax, scope: Scope): Readings {
    switch (syntax.kind) {
      case "constant":
        return this.constant(syntax);
      case "name":
        return this.name(syntax, scope);
      case "unknown":
        this.unknowns.add(syntax.name);
        return Readings.of(this.terms.variable("FLOAT", `?${syntax.name}`));
      case "applied":
        return this.applied(syntax, scope);
      case "naming":
        return this.naming(syntax, scope);
      case "loop":
        return loopReadings(syntax, scope, this);
      default:
        throw new Fault("Only map, filter and fold take a function", syntax);
    }
  }

  /** A conversion costs by the size of what it converts, so `a * b / 2` multiplies floats, which cannot wrap. */
  private converted(readings: Readings): Readings {
    const convert = (instruction: string, from: Reading | undefined): void => {
      readings.offer(from?.size ?? 0, [from], (value) => this.terms.call(instruction, value));
    };
    for (const { instruction, takes } of this.signatures.conversions) {
      convert(instruction, readings.as(takes[0] as string));
    }
    const float = readings.as("FLOAT");
    if (float && isWhole(float.expression) && !readings.as("INTEGER")) {
      const { expression } = float;
      const isTooLarge =
        expression.kind === "literal" && Math.abs(expression.value as number) >= 2 ** 31;
      if (!isTooLarge) convert("INTEGER.FROMFLOAT", float);
    }
    return readings;
  }

  private constant(syntax: Constant): Readings {
    const { value, stack } = syntax;
    if (stack) return Readings.of(this.terms.literal(stack, value));
    const readings = new Readings();
    const holders = this.terms.language.machine.stacks.filter(
      (type) =>
        type.notation && !CONTROL_STACKS.includes(type.name) && type.fromValue(value) !== undefined,
    );
    for (const [at, { name }] of holders.entries()) {
      readings.offer(at * COSTS.constant, [], () => this.terms.literal(name, value));
    }
    if (holders.length > 0) return readings;
    throw new Fault(
      typeof value === "number" ? "This number is too large" : "No loaded plugin has such values",
      syntax,
    );
  }

  private name(syntax: Name, scope: Scope): Readings {
    const { name, table } = syntax;
    const { plain, outputs } = this.columns;
    const heading = table === undefined ? name : `${table}.${name}`;
    const bound = scope.get(heading);
    if (bound) return bound;
    const definition = this.definitions.find((each) => each.name.name === heading);
    if (definition && !this.unfinished.has(definition)) return this.definition(definition);
    const input = named(plain, heading);
    if (input) return Readings.of(this.terms.variable(input.stack, input.binding));
    if (definition || named(outputs, heading)) {
      const hint = named(outputs, heading) && `The row above is previous(${headingText(heading)}).`;
      throw new Fault(`${headingText(heading)} is worked out from itself`, syntax, hint);
    }
    if (heading === "e") return Readings.of(this.terms.literal("FLOAT", Math.E));
    if (table !== undefined)
      throw new Fault("Another table's column can stand only in lookup(…)", syntax);
    const others = [...scope.keys(), ...this.definitions.map((each) => each.name.name)];
    const visible = others.filter((each) => !named(outputs, each)).map((each) => ({ name: each }));
    throw noSuch("column", name, syntax, [...plain, ...visible]);
  }

  definition(definition: Definition): Readings {
    this.unfinished.add(definition);
    try {
      return this.read(definition.value);
    } finally {
      this.unfinished.delete(definition);
    }
  }

  /** A name stands for all the readings of its value. `_` only requires that there is one. */
  private naming({ name, value, body }: Naming, scope: Scope): Readings {
    const values = this.read(value, scope);
    const bodies = this.read(body, new Map(scope).set(name.name, values));
    if (!/^_\d*$/.test(name.name)) return bodies;
    const readings = new Readings();
    for (const stack of bodies.stacks) {
      readings.offer(0, [values.best, bodies.as(stack)], (needed, result) =>
        this.terms.requiring(needed, result),
      );
    }
    return readings;
  }

  private condition(call: Applied, scope: Scope): Readings {
    if (call.args.length !== 3) throw new Fault("A condition has a test and two values", call);
    const [subject, first, second] = call.args as [Syntax, Syntax, Syntax];
    const test = this.test(subject, scope);
    const [yes, no] = [this.read(first, scope), this.read(second, scope)];
    const readings = new Readings();
    for (const stack of yes.stacks) {
      readings.offer(0, [test, yes.as(stack), no.as(stack)], (holds, a, b) =>
        this.terms.conditional(holds, a, b),
      );
    }
    if (readings.stacks.length > 0) return readings;
    const [a, b] = [yes, no].map(({ best }) => nounFor(best.expression.stack, this.terms.language));
    throw new Fault(`One branch is a ${a}, and this one a ${b}`, second);
  }

  private applied(call: Applied, scope: Scope): Readings {
    const { name } = call;
    if (name === "if") return this.condition(call, scope);
    if (WALKS.has(name.toLowerCase())) return walkReadings(call, scope, this);
    const readings = call.by ? new Readings() : this.operations(call, scope);
    if (readings.stacks.length > 0) return readings;
    const signatures = this.signatures.named(name);
    const isOperation =
      signatures.length > 0 && name.toLowerCase() === "count" && call.args.length > 1;
    const input = isOperation ? undefined : this.columns.contextInput(call);
    if (input) return Readings.of(this.terms.variable(input.stack, input.binding));
    if (call.by) throw new Fault(`${name} takes no group`, call.by);
    const longer = writtenOut(call);
    if (longer) return this.read(longer, scope);
    if (signatures.length === 0) {
      throw unknownFunction(call, [
        ...this.signatures.functionNames,
        ...CONTEXT_NAMES,
        ...WALKS.keys(),
        ...SHORTHAND_NAMES,
      ]);
    }
    const given = call.args.map((arg) => this.read(arg, scope).best.expression.stack);
    throw wrongArguments(call, given, signatures, this.terms.language);
  }

  private operations(call: Applied, scope: Scope): Readings {
    const readings = new Readings();
    for (const signature of this.signatures.named(call.name)) {
      const { instruction, takes } = signature.operation;
      const parts = argumentsFor(signature, call)?.map((arg, at) =>
        this.read(arg, scope).as(takes[at] as string),
      );
      if (!parts) continue;
      readings.offer(signature.isAlias ? COSTS.alias : 0, parts, (...args) =>
        this.terms.call(instruction, ...args),
      );
    }
    const [base, exponent] = call.name === "^" ? call.args : [];
    const times = exponent?.kind === "constant" ? (exponent.value as number) : 0;
    if (base && Number.isInteger(times) && times > 0 && times <= MAX_WHOLE_POWER) {
      readings.offer(1, [this.read(base, scope).as("INTEGER")], (factor) =>
        Array<Expression>(times)
          .fill(factor)
          .reduce((a, b) => this.terms.call("INTEGER.*", a, b)),
      );
    }
    return readings;
  }
}
