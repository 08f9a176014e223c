/**
 * A sheet has hundreds of context columns, too many to search. The screen asks of each whether it
 * gives the typed answers in some short everyday way, and what that way would cost, in bits. It only
 * picks what the search gets to see: the rule itself comes from the search.
 */
import { looseKey } from "../compute/keys.ts";

type Numbers = readonly number[];
type ByRow = (row: number) => number;
type Values = readonly unknown[];

/** Some typed rows, by column. */
export interface Examples {
  readonly answers: Values;
  /** How far a number may be from its answer. */
  readonly slack: number;
  readonly inputs: readonly Values[];
}

/** A way to give the answers: its price, and how many bits of the answers it did not choose freely. */
interface Way {
  readonly bits: number;
  readonly explains: number;
}

const BITS = { operation: 2, constant: 6, test: 1, inText: 1, character: 2 };
/** With a free constant, the rounded answers next to the right one pass too. */
const LOOSE_BITS = Math.log2(3);
const MOST_AMOUNTS = 8;
const NOISE = 1e-9;

/** Everyday ways to combine a column `c` with one or two amounts. */
const WITH_ONE: readonly ((c: number, x: number) => number)[] = [
  (c, x) => c + x,
  (c, x) => c - x,
  (c, x) => c * x,
  (c, x) => c / x,
  (c, x) => x / c,
  (c, x) => (x - c) / c,
  (c, x) => x * (1 - c),
  (c, x) => x * (1 + c),
  Math.max,
  Math.min,
];
const WITH_TWO: readonly ((c: number, x: number, z: number) => number)[] = [
  (c, x, z) => c + x - z,
  (c, x, z) => c + x * z,
  (c, x, z) => c - x * z,
  (c, x, z) => c * x * z,
  (c, x, z) => c * x + z,
  (c, x, z) => c * x * (1 - z),
  (c, x, z) => x * z * (1 - c),
  (c, x, z) => x * z * (1 + c),
];
const TESTS: readonly ((c: number, x: number) => boolean)[] = [(c, x) => x > c, (c, x) => x >= c];

function isNumbers(values: Values): values is Numbers {
  return values.every((value) => typeof value === "number");
}

/** How many free constants turn `given` into `wanted`, as a factor and an offset. */
function constantsNeeded(given: Numbers, wanted: Numbers, slack: number): number | undefined {
  const fits = (factor: number, offset: number, slacks: number): boolean =>
    given.every(
      (each, at) => Math.abs(factor * each + offset - (wanted[at] as number)) <= slacks * slack,
    );
  if ([1, -1, 100].some((factor) => fits(factor, 0, 1))) return 0;
  const [low, high] = [Math.min(...given), Math.max(...given)];
  const [atLow, atHigh] = [low, high].map((end) => wanted[given.indexOf(end)]) as [number, number];
  const slope = (atHigh - atLow) / (high - low);
  if (!fits(slope, atLow - slope * low, 2)) return undefined;
  const ratio = high > -low ? atHigh / high : atLow / low;
  return fits(1, atLow - low, 2) || fits(-1, atLow + low, 2) || fits(ratio, 0, 2) ? 1 : 2;
}

function byRow(values: Numbers): ByRow {
  return (at) => values[at] as number;
}

/** Nearly every way fails on the first three rows already, at little cost. With fewer rows, it may pass. */
function mayBeInLine(given: ByRow, wanted: ByRow, slack: number): boolean {
  const [first, second] = [given(1) - given(0), given(2) - given(0)];
  const [a, b] = [first * (wanted(2) - wanted(0)), second * (wanted(1) - wanted(0))];
  const room =
    4 * slack * (Math.abs(first) + Math.abs(second)) + NOISE * (Math.abs(a) + Math.abs(b));
  return !(Math.abs(a - b) > room);
}

function byArithmetic(
  column: Numbers,
  answers: Numbers,
  slack: number,
  amounts: readonly Numbers[],
  joinsTwo: boolean,
): Way[] {
  const isRounded = !answers.every(Number.isInteger);
  const unit = isRounded ? 2 * slack : 1;
  const bitsPerRow = Math.log2(1 + (Math.max(...answers) - Math.min(...answers)) / unit);
  const operand = BITS.operation + Math.log2(Math.max(1, amounts.length));
  const ways: Way[] = [];
  function tryOut(operands: number, givenAt: ByRow, wantedAt: ByRow): void {
    if (!mayBeInLine(givenAt, wantedAt, slack)) return;
    const given = column.map((_, at) => givenAt(at));
    const wanted = column.map((_, at) => wantedAt(at));
    const constants = constantsNeeded(given, wanted, slack);
    if (constants === undefined || (constants > 0 && new Set(given).size <= constants + 1)) return;
    const perRow = bitsPerRow - (constants > 0 && isRounded ? LOOSE_BITS : 0);
    ways.push({
      bits: operands * operand + constants * BITS.constant,
      explains: (answers.length - constants) * perRow + constants * BITS.constant,
    });
  }
  const [c, y] = [byRow(column), byRow(answers)];
  const readers = amounts.map(byRow);
  tryOut(0, c, y);
  for (const x of readers) {
    for (const form of WITH_ONE) tryOut(1, (at) => form(c(at), x(at)), y);
    for (const sign of [1, -1]) tryOut(1, c, (at) => y(at) + sign * x(at));
    for (const z of joinsTwo ? readers.filter((each) => each !== x) : [])
      for (const form of WITH_TWO) tryOut(2, (at) => form(c(at), x(at), z(at)), y);
  }
  return ways;
}

/** Two answers, such as "first" and "again", that follow a test of the column. */
function* byTest(
  column: Values,
  { answers, inputs }: Examples,
  amounts: readonly Numbers[],
): Generator<Way> {
  if (new Set(answers).size !== 2) return;
  const follows = (test: (at: number) => boolean): boolean =>
    answers.every((answer, at) => (answer === answers[0]) === (test(at) === test(0)));
  const isAlike = (other: Values) => (at: number) => looseKey(other[at]) === looseKey(column[at]);
  const tests = [
    (at: number) => column[at] === 1,
    (at: number) => column[at] === "",
    ...inputs.map(isAlike),
    ...(isNumbers(column) ? amounts : []).flatMap((xs) =>
      TESTS.map((test) => (at: number) => test(column[at] as number, xs[at] as number)),
    ),
  ];
  if (tests.some(follows)) yield { bits: BITS.test, explains: answers.length };
}

function numbersIn(value: unknown): number[] {
  return (String(value).match(/\d+(?:\.\d+)?/g) ?? []).map(Number);
}

/** Text that is the column's, or holds what no input has: its text, or its number from any start. */
function* inText(column: Values, { answers, inputs }: Examples): Generator<Way> {
  const isInAnInput = (holds: (cell: unknown, at: number) => boolean): boolean =>
    inputs.some((cells) => cells.every(holds));
  if (!isNumbers(column)) {
    const texts = column.map(looseKey);
    const holds = (cell: unknown, at: number): boolean =>
      texts[at] !== "" && looseKey(cell).includes(texts[at] as string);
    const explains = BITS.character * [...new Set(texts)].join("").length;
    if (answers.every((answer, at) => answer === column[at])) yield { bits: 0, explains };
    else if (answers.every(holds) && !isInAnInput(holds)) yield { bits: BITS.inText, explains };
    return;
  }
  const holding = (offset: number) => (cell: unknown, at: number) =>
    numbersIn(cell).includes((column[at] as number) + offset);
  const offsets = numbersIn(answers[0])
    .slice(0, MOST_AMOUNTS)
    .map((number) => number - (column[0] as number))
    .filter((offset) => answers.every(holding(offset)) && !isInAnInput(holding(offset)));
  const { size } = new Set(column);
  if (offsets.length === 0 || size < 2 || answers.length < 3) return;
  const bits = BITS.inText + (offsets.includes(0) ? 0 : BITS.constant);
  yield { bits, explains: Math.log2(size) * answers.length + BITS.constant };
}

/**
 * The price of the cheapest way from a column, which itself costs `bits`, to the answers. It is
 * infinite if there is none that the answers pay for. A column that `joinsTwo` is also tried with two
 * amounts at once, as a price or a balance is.
 */
export function screened(
  { values: column, bits, joinsTwo }: { values: Values; bits: number; joinsTwo: boolean },
  examples: Examples,
): number {
  const { answers, slack, inputs } = examples;
  if (new Set(answers).size < 2) return Infinity;
  const amounts = inputs
    .filter(isNumbers)
    .filter((each) => each.some((x, at) => x !== column[at]))
    .slice(-MOST_AMOUNTS);
  const isText = typeof answers[0] === "string";
  const ways = [
    ...byTest(column, examples, amounts),
    ...(isText ? inText(column, examples) : []),
    ...(isNumbers(answers) && isNumbers(column)
      ? byArithmetic(column, answers, slack, amounts, joinsTwo)
      : []),
  ];
  const paid = ways.filter((way) => way.explains >= bits + way.bits);
  return bits + Math.min(...paid.map((way) => way.bits));
}
