// Turns the pass of a loop into an expression for each value that the loop leaves behind. Each holds
// only the variables that it depends on, so that a loop's litter drops out.
import { sequenceNamed, walkersOf } from "../language/lookup.ts";
import { needs } from "../tidy/strictness.ts";
import type { Terms } from "../tidy/terms.ts";
import type { Expression, Variable } from "../tree/expression.ts";
import { freeVariables } from "../tree/walk.ts";
import { type Carried, merged, type Pass, passOf } from "./pass.ts";
import { type Item, list, value } from "./program.ts";
import type { Session } from "./session.ts";
import { type Assumption, combine, type State, Unliftable } from "./state.ts";

type Change = (expression: Expression) => Expression;

function changed({ needed, facts }: Assumption, change: Change): Assumption {
  const changedFacts = [...facts].map(([test, holds]) => [change(test), holds] as const);
  return { needed: change(needed), facts: new Map(changedFacts) };
}

/** An expression that has a value just where the assumption is right. */
export function witness(terms: Terms, { needed, facts }: Assumption): Expression {
  if (facts.size === 0) return needed;
  const fine = terms.literal("BOOLEAN", true);
  return [...facts].reduceRight(
    (inner, [test, holds]) => terms.conditional(test, holds ? inner : fine, holds ? fine : inner),
    terms.requiring(needed, fine),
  );
}

/** The variables that a loop changes, and the substitution of those that it does not. */
function withoutConstants(terms: Terms, all: readonly Carried[]): [Carried[], Change] {
  const isConstant = ({ variable, initial, next }: Carried) =>
    next === variable || next === initial;
  const constants = all.filter(isConstant);
  const fix = terms.substitution(new Map(constants.map((c) => [c.variable.name, c.initial])));
  const varying = all.filter((each) => !isConstant(each));
  return [varying.map((each) => ({ ...each, next: fix(each.next) })), fix];
}

/** The variables that the expressions read, directly or through others. */
function readBy(carried: readonly Carried[], expressions: readonly Expression[]): Carried[] {
  const names = new Set(expressions.flatMap((each) => [...freeVariables(each)]));
  for (const name of names) {
    const next = carried.find(({ variable }) => variable.name === name)?.next;
    for (const other of next ? freeVariables(next) : []) names.add(other);
  }
  return carried.filter(({ variable }) => names.has(variable.name));
}

function loopOf(terms: Terms, carried: readonly Carried[], test: Expression): Change {
  return (result) => {
    const variables = readBy(carried, [test, result]).map(({ variable, initial, next }) => {
      return { name: variable.name, initial, next };
    });
    return terms.node({ kind: "while", stack: result.stack, variables, test, result });
  };
}

/**
 * Leaves `state` as the loop does. `finalOf` makes the last value of a variable. What a pass assumes
 * must fail the loop if it is wrong, so it rides on a variable, which the state then assumes in turn.
 */
function finish(
  session: Session,
  state: State,
  pass: Pick<Pass, "carried" | "end">,
  exit: State,
  test: Expression | undefined,
  finalOf: (carried: readonly Carried[], fix: Change) => Change,
): void {
  const { terms } = session;
  const [varying, fix] = withoutConstants(terms, pass.carried);
  let carried = varying;
  const isTested = ({ needed, facts }: Assumption) => test && needs(fix(test), needed, facts);
  const riders = new Set<Variable>();
  for (const assumption of (pass.end?.assumptions ?? []).map((each) => changed(each, fix))) {
    const { needed, facts } = assumption;
    if (needed.kind === "literal" || isTested(assumption)) continue;
    let rider = carried.findLast(({ next }) => needs(next, needed, facts));
    if (!rider) {
      const fine = terms.literal("BOOLEAN", true);
      const check = witness(terms, assumption);
      // One that it reads anyway keeps a fold to a single variable.
      const [host = { variable: session.fresh("BOOLEAN"), initial: fine, next: fine }] = readBy(
        carried,
        [check],
      );
      rider = { ...host, next: terms.requiring(check, host.next) };
      carried = [...carried.filter((each) => each !== host), rider];
    }
    riders.add(rider.variable);
  }
  const final = finalOf(carried, fix);
  const last = terms.substitution(
    new Map(carried.map((c) => [c.variable.name, final(c.variable)])),
  );
  const onExit = exit.assumptions.map((each) => changed(each, fix)).filter((a) => !isTested(a));
  exit.mapValues((expression) => last(fix(expression)));
  exit.assumptions = state.assumptions;
  state.adopt(exit);
  if (test) state.assume(final(terms.literal("BOOLEAN", true)));
  for (const rider of riders) state.assume(final(rider));
  state.assumptions.push(...onExit.map((each) => changed(each, last)));
}

/** Runs `body` until it drops the item after it, as under `EXEC.Y`. */
export function repeatUntilDropped(session: Session, state: State, body: Item): void {
  const { terms } = session;
  const pass = passOf(session, state, body, { kind: "again" });
  const exit = merged(session, pass.outcome, ({ goesOn }) => !goesOn);
  if (!exit) throw new Unliftable("A loop never ends");
  const test = combine(
    pass.outcome,
    ({ goesOn }) => terms.literal("BOOLEAN", goesOn),
    (...parts) => terms.conditional(...parts),
  );
  finish(session, state, pass, exit, test, (carried, fix) => loopOf(terms, carried, fix(test)));
}

/** Runs `body` while a test on a counter of its own holds. */
export function repeatCounting(
  session: Session,
  state: State,
  body: Item,
  counter: Carried,
  test: Expression,
): void {
  const { carried, start, end } = passOf(session, state, body);
  finish(session, state, { carried: [counter, ...carried], end }, start, undefined, (all) =>
    loopOf(session.terms, all, test),
  );
}

/** Runs `body` for each element of a sequence. */
export function repeatForEach(session: Session, state: State, over: Expression, body: Item): void {
  const { terms } = session;
  const { element, ends } = walkersOf(terms.language, over.stack);
  const item = session.fresh(element);
  const rest = session.fresh(over.stack);
  const pass = passOf(session, state, list(value(item), body));

  // A fold has one variable. For more, the sequence is used up element by element.
  const stepwise = (carried: readonly Carried[], result: Expression): Expression => {
    if (!ends) return session.fresh(result.stack);
    const first = terms.substitution(new Map([[item.name, terms.call(ends.first, rest)]]));
    const empty = terms.literal(over.stack, sequenceNamed(terms.language, over.stack).collect([]));
    const variables = [
      { variable: rest, initial: over, next: terms.call(ends.rest, rest) },
      ...carried.map((each) => ({ ...each, next: first(each.next) })),
    ];
    const test = terms.call("BOOLEAN.NOT", terms.call(`${over.stack}.=`, rest, empty));
    return loopOf(terms, variables, test)(result);
  };
  finish(session, state, pass, pass.start, undefined, (carried) => (result) => {
    const [only, ...others] = readBy(carried, [result]) as [Carried, ...Carried[]];
    if (others.length > 0) return stepwise(carried, result);
    const names = { item: item.name, state: only.variable.name };
    const parts = { over, initial: only.initial, body: only.next };
    return terms.node({ kind: "fold", stack: result.stack, ...names, ...parts });
  });
}

/** Runs one pass by itself. */
export function runOnce(session: Session, state: State, body: Item): void {
  const running = state.isolated();
  running.exec.items.push(body);
  state.adopt(merged(session, session.run(running), () => true) as State);
}
