// Push3's loops, and those that plugins declare for their sequences.
import type { Language, Sequence } from "../language/language.ts";
import { walkersOf } from "../language/lookup.ts";
import type { Expression } from "../tree/expression.ts";
import { repeatCounting, repeatForEach, repeatUntilDropped, runOnce } from "./loops.ts";
import { type Item, instruction, list, value } from "./program.ts";
import type { Choice, Handler, Session } from "./session.ts";
import type { State } from "./state.ts";

const MAX_UNROLLED = 64;

/** The integers from `from` to `to`, ends included. */
interface Range {
  readonly from: Expression;
  readonly to: Expression;
  readonly step: 1 | -1;
  /** The one after `to`, where that reads better. */
  readonly end?: Expression;
}

function count(
  session: Session,
  state: State,
  { from, to, step, end }: Range,
  pass: (index: Expression) => Item,
): void {
  const { terms, peels } = session;
  const integer = (number: number) => terms.literal("INTEGER", number);
  const after = (index: Expression) => terms.call(step > 0 ? "INTEGER.INC" : "INTEGER.DEC", index);
  if (from.kind === "literal" && to.kind === "literal") {
    const [first, last] = [from.value as number, to.value as number];
    if (Math.abs(last - first) < (peels ? MAX_UNROLLED : 2)) {
      for (let at = first; at !== last + step; at += step) {
        runOnce(session, state, pass(integer(at)));
      }
      return;
    }
  }
  if (peels) runOnce(session, state, pass(from));
  const variable = session.fresh("INTEGER");
  const counter = { variable, initial: peels ? after(from) : from, next: after(variable) };
  const test = end
    ? terms.call("INTEGER.<", variable, end)
    : terms.call(step > 0 ? "INTEGER.<=" : "INTEGER.>=", variable, to);
  repeatCounting(session, state, pass(variable), counter, test);
}

function countingLoops(source: string): [string, Handler][] {
  const times =
    (pass: (index: Expression, body: Item) => Item): Handler =>
    (_, [passes, body]: [Expression, Item], session) => {
      const zero = session.terms.literal("INTEGER", 0);
      const last = session.terms.call("INTEGER.DEC", passes);
      return {
        test: session.terms.call("INTEGER.>", passes, zero),
        whenTrue: (state) =>
          count(session, state, { from: zero, to: last, step: 1, end: passes }, (index) =>
            pass(index, body),
          ),
        whenFalse(state) {
          state.push(passes);
          state.pile(source).items.push(body);
        },
      };
    };
  const range: Handler = (_, [from, to, body]: [Expression, Expression, Item], session) => {
    const pass = (index: Expression): Item => list(value(index), body);
    return {
      test: session.terms.call("INTEGER.<=", from, to),
      whenTrue: (state) => count(session, state, { from, to, step: 1 }, pass),
      whenFalse: (state) => count(session, state, { from, to, step: -1 }, pass),
    };
  };
  return [
    [`${source}.DO*TIMES`, times((_, body) => body)],
    [`${source}.DO*COUNT`, times((index, body) => list(value(index), body))],
    [`${source}.DO*RANGE`, range],
  ];
}

/** The test stays on its stack between passes. A body that may leave none is out of sight there. */
const repeatWhile: Handler = (state, [test, body]: [Expression, Item], session) => {
  state.push(test);
  repeatUntilDropped(session, state, list(instruction("EXEC.IF"), body, instruction("EXEC.POP")));
};

function sequenceLoops(language: Language, { stack, element, collect }: Sequence) {
  const { loop, append, map, filter, fold, ends } = walkersOf(language, stack);
  type Args = [Expression, Item];
  const unlessEmpty = (
    { terms }: Session,
    over: Expression,
    whenTrue: Choice["whenTrue"],
    otherwise: (state: State, first: Expression, rest: Expression) => void,
  ): Choice | undefined =>
    ends && {
      test: terms.call(`${stack}.=`, over, terms.literal(stack, collect([]))),
      whenTrue(state) {
        state.excuse = terms.call(ends.first, over);
        whenTrue(state);
      },
      whenFalse: (state) =>
        otherwise(state, terms.call(ends.first, over), terms.call(ends.rest, over)),
    };
  const collecting =
    (pass: (body: Item) => Item[]): Handler =>
    (state, [over, body]: Args, session) => {
      state.push(session.terms.literal(stack, collect([])));
      repeatForEach(session, state, over, list(...pass(body)));
    };
  const [dup, pop] = [instruction(`${element}.DUP`), instruction(`${element}.POP`)];

  const looping: Handler = (state, [over, body]: Args, session) => {
    if (!session.peels || !ends) return repeatForEach(session, state, over, body);
    return unlessEmpty(
      session,
      over,
      () => {},
      (branch, first, rest) => {
        runOnce(session, branch, list(value(first), body));
        repeatForEach(session, branch, rest, body);
      },
    );
  };
  const folding: Handler = (_, [over, body]: Args, session) =>
    unlessEmpty(
      session,
      over,
      (branch) => branch.exec.items.push(body, value(over)),
      (branch, first, rest) => {
        branch.push(first);
        repeatForEach(session, branch, rest, body);
      },
    );
  const handlers: [string | undefined, Handler][] = [
    [loop, looping],
    [map, collecting((body) => [body, instruction(append)])],
    [filter, collecting((body) => [dup, body, instruction("EXEC.IF"), instruction(append), pop])],
    [ends && fold, folding],
  ];
  return handlers.filter((entry): entry is [string, Handler] => entry[0] !== undefined);
}

export function loopHandlers(language: Language): [string, Handler][] {
  return [
    ...countingLoops("EXEC"),
    ...countingLoops("CODE"),
    ["EXEC.Y", (state, [body]: [Item], session) => repeatUntilDropped(session, state, body)],
    [
      "EXEC.WHILE",
      (state, args: [Expression, Item], session) => {
        const isNever = args[0].kind === "literal" && !args[0].value;
        if (!isNever) repeatWhile(state, args as never, session);
      },
    ],
    [
      "EXEC.DO*WHILE",
      (state, [body]: [Item]) => void state.exec.items.push(body, instruction("EXEC.WHILE"), body),
    ],
    ...[...language.sequences.values()].flatMap((each) => sequenceLoops(language, each)),
  ];
}
