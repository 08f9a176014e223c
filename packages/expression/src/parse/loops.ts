// The readings of what binds variables: map, filter, fold and while.
import type { Terms } from "../tidy/terms.ts";
import type { Expression } from "../tree/expression.ts";
import { Fault } from "./error.ts";
import { Readings, type Scope } from "./readings.ts";
import type { Applied, Loop, Syntax } from "./syntax.ts";

export interface Reader {
  readonly terms: Terms;
  read(syntax: Syntax, scope: Scope): Readings;
  /** The reading of a piece that must be true or false. */
  test(syntax: Syntax, scope: Scope): Readings["best"];
  /** The scope with a variable of a new name, and that name. */
  bind(scope: Scope, written: string, stack: string): [Scope, string];
}

export const WALKS: ReadonlyMap<string, string> = new Map([
  ["map", "map(v, x => 2 * x)"],
  ["filter", "filter(v, x => x > 0)"],
  ["fold", "fold(v, 0, (total, x) => total + x)"],
]);

/** The first attempt that has no fault, or else the first fault. */
function firstOf<Option>(
  options: readonly Option[],
  attempt: (option: Option) => Readings,
): Readings {
  let fault: unknown;
  for (const option of options) {
    try {
      return attempt(option);
    } catch (thrown) {
      if (!(thrown instanceof Fault)) throw thrown;
      fault ??= thrown;
    }
  }
  throw fault;
}

const changesKind = (place: Syntax): Fault =>
  new Fault("This is not the kind of value that it starts as", place);

export function walkReadings(call: Applied, scope: Scope, reader: Reader): Readings {
  const { terms } = reader;
  const { sequences } = terms.language;
  const kind = call.name.toLowerCase();
  const count = kind === "fold" ? 2 : 1;
  const [source, start] = call.args as [Syntax, Syntax];
  const lambda = call.args[count];
  if (
    call.args.length !== count + 1 ||
    lambda?.kind !== "lambda" ||
    lambda.parameters.length !== count
  ) {
    throw new Fault(
      `${kind} takes a list and a function`,
      call,
      `It is written: ${WALKS.get(kind)}.`,
    );
  }
  const sources = reader.read(source, scope);
  const candidates = sources.stacks.flatMap((stack) => sequences.get(stack) ?? []);
  if (candidates.length === 0) throw new Fault("This is neither a list nor text", source);

  return firstOf(candidates, ({ stack: overStack, element }) => {
    const walked = sources.as(overStack);
    const [inner, item] = reader.bind(scope, lambda.parameters.at(-1) as string, element);
    if (kind === "filter") {
      return new Readings().offer(0, [walked, reader.test(lambda.body, inner)], (over, body) =>
        terms.node({ kind, stack: overStack, over, item, body }),
      );
    }
    if (kind === "map") {
      const [readings, bodies] = [new Readings(), reader.read(lambda.body, inner)];
      for (const { stack, element: result } of sequences.values()) {
        readings.offer(0, [walked, bodies.as(result)], (over, body) =>
          terms.node({ kind, stack, over, item, body }),
        );
      }
      if (readings.stacks.length === 0) throw new Fault("No list can hold this", lambda.body);
      return readings;
    }
    const initials = reader.read(start, scope);
    return firstOf(initials.stacks, (stack) => {
      const [withState, state] = reader.bind(inner, lambda.parameters[0] as string, stack);
      const next = reader.read(lambda.body, withState).as(stack);
      if (!next) throw changesKind(lambda.body);
      return new Readings().offer(0, [walked, initials.as(stack), next], (over, initial, body) =>
        terms.node({ kind: "fold", stack, over, item, state, initial, body }),
      );
    });
  });
}

/** Every way to choose one of each list, the first choices first. */
function* choices(lists: readonly (readonly string[])[]): Generator<string[]> {
  const [first, ...rest] = lists;
  if (!first) yield [];
  else for (const others of choices(rest)) for (const each of first) yield [each, ...others];
}

const MAX_CHOICES = 64;

export function loopReadings(loop: Loop, scope: Scope, reader: Reader): Readings {
  const { starts, nexts } = loop;
  const stray = nexts.find((next) => !starts.some(({ name }) => name.name === next.name.name));
  if (stray) throw new Fault(`The loop does not start ${stray.name.name}`, stray.name);
  const initials = starts.map(({ value }) => reader.read(value, scope));
  const options: string[][] = [];
  for (const stacks of choices(initials.map((each) => each.stacks))) {
    if (options.push(stacks) === MAX_CHOICES) break;
  }

  return firstOf(options, (stacks) => {
    let inner = scope;
    const names = starts.map(({ name }, at) => {
      const [wider, bound] = reader.bind(inner, name.name, stacks[at] as string);
      inner = wider;
      return bound;
    });
    const variables = starts.map(({ name }, at) => {
      const stack = stacks[at] as string;
      const step = nexts.find((next) => next.name.name === name.name)?.value ?? name;
      const next = reader.read(step, inner).as(stack)?.expression;
      if (!next) throw changesKind(step);
      return {
        name: names[at] as string,
        initial: initials[at]?.as(stack)?.expression as Expression,
        next,
      };
    });
    const [readings, results] = [new Readings(), reader.read(loop.result, inner)];
    const goesOn = reader.test(loop.test, inner);
    for (const stack of results.stacks) {
      readings.offer(0, [goesOn, results.as(stack)], (test, result) =>
        reader.terms.node({ kind: "while", stack, variables, test, result }),
      );
    }
    return readings;
  });
}
