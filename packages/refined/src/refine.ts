import type { NameFact, NonZero, RangeFacts, Refined } from "./brand.ts";
import type { Companion, Result } from "./companion.ts";
import type { Numeric } from "./compare.ts";
import type { Condition, nonZero } from "./condition.ts";
import { AssertionError, show } from "./errors.ts";
import { isNumeral } from "./numeral.ts";
import type { Width } from "./width.ts";

/**
 * Makes the companion of a new refined type: the numbers of one width from `min` to `max`, both
 * included, that meet `condition`. Bounds given as literals are checked by the compiler too.
 *
 * @example
 * const Port = refine("Port", int32, 1, 65535);
 * type Port = Infer<typeof Port>;
 *
 * @throws AssertionError if `min` or `max` is not itself a valid value.
 */
export function refine<
  Name extends string,
  Base extends Numeric,
  Facts extends string,
  const Min extends Base,
  const Max extends Base,
  Extra = unknown,
>(
  name: Name,
  width: Width<Base, Facts>,
  min: Min,
  max: Max,
  condition?: Condition<NoInfer<Base>> & Extra,
): Companion<
  Refined<
    Base,
    | Facts
    | RangeFacts<Facts, Min, Max>
    | NameFact<Name>
    | (Extra extends typeof nonZero ? NonZero : never)
  >,
  Name,
  Min,
  Max
>;
// Brands do not exist at run time, and the body is the same for bigints, so it is typed for numbers.
export function refine(
  name: string,
  {
    guard,
    rule,
    read,
    widen,
    round = (result) => result,
    finite = (bound) => bound,
  }: Width<number, string>,
  min: number,
  max: number,
  condition?: Condition<number>,
): unknown {
  const inRange = guard(min, max);
  const isValid = condition
    ? (value: unknown) => inRange(value) && !!condition.test(value as number)
    : inRange;
  const from = (value: unknown) =>
    isValid(value) ? (value === 0 ? 0 : (value as number)) : undefined;

  const complain = (shown: string) =>
    `${name} must be ${rule(min, max)}${condition ? ` ${condition.rule}` : ""}, got ${shown}`;
  const goodOrElse = <V, E>(value: V, toError: (value: V) => E): Result<number, E> =>
    isValid(value)
      ? { ok: true, value: from(value) as number }
      : { ok: false, error: toError(value) };
  const tryingValid = (value: unknown, shown?: string) =>
    goodOrElse(value, () => new AssertionError(complain(shown ?? show(value))));
  const ensuringValid = (value: unknown) => {
    if (isValid(value)) return from(value);
    throw new AssertionError(complain(show(value)));
  };

  const members: Record<string, unknown> = {
    MinValue: ensuringValid(finite(min)),
    MaxValue: ensuringValid(finite(max)),
    isValid,
    from,
    fromOrElse: (value: unknown, fallback: () => number) => from(value) ?? fallback(),
    ensuringValid,
    assert: ensuringValid,
    tryingValid: (value: unknown) => tryingValid(value),
    goodOrElse,
    rightOrElse: goodOrElse,
    passOrElse: <V, E>(value: V, toError: (value: V) => E) =>
      isValid(value) ? { ok: true } : { ok: false, error: toError(value) },
    parse: (text: unknown) => (isNumeral(text) ? tryingValid(read(text), text) : tryingValid(text)),
    ordering: (a: number, b: number) => (a < b ? -1 : a > b ? 1 : 0),
    add: (a: number, b: number) => from(round(a + b, a, b)),
    multiply: (a: number, b: number) => from(round(a * b, a, b)),
    "~standard": {
      version: 1,
      vendor: "refined",
      validate: (value: unknown) =>
        isValid(value) ? { value: from(value) } : { issues: [{ message: complain(show(value)) }] },
    },
  };
  for (const target in widen) {
    members[`widenTo${target}`] = widen[target];
    if (min >= 0) members[`widenToPosZ${target}`] = widen[target];
  }
  // Not `Object.assign`: with this many members V8 makes the function a hash table, and stops
  // inlining `isValid`.
  return Object.defineProperties(
    (literal: unknown) => ensuringValid(literal),
    Object.getOwnPropertyDescriptors(members),
  );
}
