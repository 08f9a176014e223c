// Numbers that are one step of arithmetic from those in the inputs: the next year, hundredths, hours.
import { sameStacks } from "../../../data/signature.ts";
import { literalBits } from "../../../price/constants.ts";
import { type Costed, constant, moved } from "../terms/chain.ts";
import { indicesWithin } from "../terms/constants.ts";
import type { Vocabulary } from "../terms/vocabulary.ts";

const ARITHMETIC = /^(?:INTEGER|FLOAT)\.(?:[*/%]|INC|DEC)$/;
/** The bases of the decimal system, and of clocks and calendars. */
const OPERANDS = [10, 12, 60, 100, 1000];
const MOST_NUMBERS = 6;
const MOST_TEXTS = 24;

/** The inputs that are numbers, and the numbers that are written in the others. */
function numbersIn(
  inputs: readonly Costed[],
  { moves, lists, text, readers }: Vocabulary,
): Costed[] {
  const texts = inputs.filter(({ expression }) => expression.stack === text).slice(0, MOST_TEXTS);
  const listings = (moves.get(text) ?? []).filter(
    ({ operation, roles }) => roles.length === 0 && lists.has(operation.gives),
  );
  const parts = texts.flatMap((input) =>
    listings.flatMap((listing) => {
      const list = moved(listing, input);
      const pick = moves.get(listing.operation.gives)?.find(({ roles }) => roles[0] === "index");
      if (!list || !pick) return [];
      return indicesWithin(3).flatMap(
        (index) => moved(pick, list, [constant("INTEGER", index, input.values.length)]) ?? [],
      );
    }),
  );
  const read = [...texts, ...parts].flatMap((part) =>
    readers.flatMap((reader) => moved(reader, part) ?? []),
  );
  const seen = new Set<string>();
  return [...inputs, ...read]
    .filter(({ values }) => typeof values[0] === "number")
    .sort((a, b) => a.bits - b.bits)
    .filter(({ values }) => !seen.has(values.join()) && seen.add(values.join()))
    .slice(0, MOST_NUMBERS);
}

export function nearNumbers(inputs: readonly Costed[], vocabulary: Vocabulary): Costed[] {
  const moves = vocabulary.all.filter(({ operation }) => ARITHMETIC.test(operation.instruction));
  return numbersIn(inputs, vocabulary).flatMap((number) => {
    const { stack } = number.expression;
    const operands = OPERANDS.map((value) =>
      constant(stack, { value, bits: literalBits(value) }, number.values.length),
    );
    return moves.flatMap((move) => {
      if (sameStacks(move.operation.takes, [stack])) return moved(move, number) ?? [];
      if (move.operation.takes[0] !== stack) return [];
      return operands.flatMap((operand) => moved(move, number, [operand]) ?? []);
    });
  });
}
