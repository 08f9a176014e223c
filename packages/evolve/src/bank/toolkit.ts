// Strategies need a few operations on sequences, such as the length. They are recognised by what they
// do, so those of any plugin serve, under any name.

import type { Language, Operation, Sequence } from "@pushvm/expression";
import { isNumeric } from "../data/dataset.ts";
import { oncePerLanguage } from "../data/once.ts";
import { isSame, upTo } from "../data/values.ts";
import { guessableOperations, instructionBits } from "../price/usage.ts";
import { trialsOf } from "./trials.ts";

/** What the language can do with one kind of sequence. */
export interface Toolkit extends Sequence {
  readonly length?: Operation;
  readonly isEmpty?: Operation;
  readonly get?: Operation;
  readonly last?: Operation;
  readonly contains?: Operation;
  readonly append?: Operation;
  readonly concat?: Operation;
  readonly take?: Operation;
  readonly drop?: Operation;
  readonly sum?: Operation;
  /** From one integer up to, but without, another. */
  readonly range?: Operation;
}

/** The cheapest operation that agrees with `model` wherever that has a value. */
export function operationLike(
  language: Language,
  takes: readonly string[],
  gives: string,
  model: (...args: never[]) => unknown,
): Operation | undefined {
  const alike = guessableOperations(language).filter(
    (operation) => operation.gives === gives && isSame(operation.takes, takes),
  );
  const trials = alike.length > 0 ? trialsOf(takes, language) : [];
  const bits = ({ instruction }: Operation): number => instructionBits(instruction, language);
  return alike
    .sort((a, b) => bits(a) - bits(b))
    .find(
      ({ apply }) =>
        trials.length > 0 &&
        trials.every((args) => {
          const expected = model(...(args as never[]));
          return expected === undefined || isSame(apply(...args), expected, 1e-9);
        }),
    );
}

function recognise(sequence: Sequence, language: Language): Toolkit {
  const { stack, element } = sequence;
  const elements = (value: unknown): readonly unknown[] => sequence.elements(value);
  const collect = (items: readonly unknown[]): unknown => sequence.collect(items);
  const like = operationLike.bind(undefined, language);
  const total = (all: unknown): number =>
    (elements(all) as number[]).reduce((sum, each) => sum + each, 0);
  const part = (all: unknown, from: number, to: number): unknown =>
    from < 0 || to < 0 ? undefined : collect(elements(all).slice(from, to));
  const between = (from: number, to: number): unknown =>
    collect(upTo(Math.max(0, to - from)).map((index) => from + index));
  return {
    stack,
    element,
    elements,
    collect,
    length: like([stack], "INTEGER", (all) => elements(all).length),
    isEmpty: like([stack], "BOOLEAN", (all) => elements(all).length === 0),
    get: like([stack, "INTEGER"], element, (all, index) => elements(all)[index]),
    last: like([stack], element, (all) => elements(all).at(-1)),
    contains: like([stack, element], "BOOLEAN", (all, one) => elements(all).includes(one)),
    append: like([stack, element], stack, (all, one) => collect([...elements(all), one])),
    concat: like([stack, stack], stack, (a, b) => collect([...elements(a), ...elements(b)])),
    take: like([stack, "INTEGER"], stack, (all, count) => part(all, 0, count)),
    drop: like([stack, "INTEGER"], stack, (all, count) =>
      part(all, count, Number.POSITIVE_INFINITY),
    ),
    sum: isNumeric(element) ? like([stack], element, total) : undefined,
    range: element === "INTEGER" ? like([element, element], stack, between) : undefined,
  };
}

const recognised = oncePerLanguage((language, stack) => {
  const sequence = language.sequences.get(stack);
  return sequence && recognise(sequence, language);
});

/** `undefined` for a stack that is no sequence. */
export function toolkitOf(stack: string, language: Language): Toolkit | undefined {
  return recognised(language, stack);
}

/** The sequence whose elements are of this stack. */
export function collectorOf(element: string, language: Language): Toolkit | undefined {
  const sequence = [...language.sequences.values()].find((each) => each.element === element);
  return sequence && toolkitOf(sequence.stack, language);
}
