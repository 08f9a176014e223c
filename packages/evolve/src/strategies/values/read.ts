// Step 1: the values that can be read in a column.
import { literal } from "@pushvm/expression";
import { isNumeric } from "../../data/dataset.ts";
import type { Input, Task } from "../../data/task.ts";
import { fingerprintOf } from "../../data/values.ts";
import { VARIABLE_BITS } from "../../price/price.ts";
import { formsOf, subjectOf } from "./forms.ts";
import { BITS, MOST, WORK } from "./tuning.ts";
import {
  byBits,
  cellsOf,
  derive,
  leaf,
  onStack,
  resultOn,
  stackOf,
  type Value,
  withConstants,
} from "./value.ts";

/** A value of a column, on its open rows too. */
interface Source {
  readonly value: Value;
  readonly open: readonly unknown[];
}

/** A whole number of so many digits may be fields that are packed together, as in 20240305. */
const PACKED = /^\d{6,}$/;
/** A shorter one is that only where the answers are text, as 930 is for `9:30`. */
const SHORT_PACKED = /^\d{3,}$/;

/** A number column as its digits. */
function digitsOf({ value, open }: Source, task: Task): Source[] {
  const syntax = isNumeric(task.goal.stack) ? PACKED : SHORT_PACKED;
  const digits = value.values.map(String);
  if (!digits.every((each) => syntax.test(each))) return [];
  return formsOf(task.language).writers.flatMap((writer) => {
    if (subjectOf(writer) !== stackOf(value)) return [];
    const ways = writer.propose(digits).toSorted((a, b) => `${a.args}`.length - `${b.args}`.length);
    const written = ways
      .map(({ args }) => derive(writer.operation, withConstants(value, args), 0, task))
      .find((each) => each?.values.every((text, row) => text === digits[row]));
    return written ? [{ value: written, open: open.map(String) }] : [];
  });
}

function readingsIn({ value, open }: Source, task: Task): Source[] {
  const filled = open.filter((cell) => cell !== undefined && cell !== "");

  const unanswered = leaf({ ...value, values: filled }, 0);
  return formsOf(task.language).readers.flatMap((reader) => {
    const { operation } = reader;
    if (subjectOf(reader) !== stackOf(value)) return [];
    const proposals = reader.propose(value.values, filled);
    const cells = value.values.length + (proposals.length > 0 ? filled.length : 0);
    if (!isNumeric(stackOf(value))) task.meter.charge(WORK.cell * cells);
    return proposals.flatMap((proposal) => {
      const { args, bits } = proposal;
      if (!derive(operation, withConstants(value, args), bits, task)) return [];
      task.meter.charge(WORK.apply * filled.length);
      const read = filled.map((_, row) =>
        resultOn(row, operation, withConstants(unanswered, args)),
      );
      const unread = read.filter((each) => each === undefined).length / read.length;
      const doubt = unread > 0 ? BITS.unread.any + unread * BITS.unread.all : 0;
      const reading = derive(operation, withConstants(value, args), bits + doubt, task) as Value;
      return [{ value: { ...reading, proposal, madeUp: proposal.parts }, open: read }];
    });
  });
}

/** Of readings that agree on every row, typed or open, only the cheapest. */
function distinct(sources: readonly Source[]): Value[] {
  const seen = new Set<number>();
  return sources
    .toSorted((a, b) => byBits(a.value, b.value))
    .filter(
      ({ value, open }) => seen.size < seen.add(fingerprintOf([...value.values, ...open])).size,
    )
    .map(({ value }) => value);
}

/** The values that a column holds, the cheapest first. A number may in turn stand for another type. */
export function valuesIn(column: Value, open: readonly unknown[], task: Task): Value[] {
  const own = onStack("FLOAT", column, task);
  const first = own ? [{ value: own, open }] : readingsIn({ value: column, open }, task);
  const isNumber = ({ value }: Source): boolean => isNumeric(stackOf(value));
  const [number] = first.filter(isNumber).sort((a, b) => byBits(a.value, b.value));
  const further = number ? [number, ...(own ? digitsOf(number, task) : [])] : [];
  const others = further
    .flatMap((each) => readingsIn(each, task))
    .filter((each) => !isNumber(each));
  const all = distinct([...first, ...others]);
  return all.filter(({ bits }) => bits <= (all[0] as Value).bits + 2 * BITS.rival);
}

export function columnValue(input: Input): Value {
  return leaf(input, VARIABLE_BITS + (input.surcharge ?? 0));
}

/** The values in all of a task's inputs, the cheapest first. */
export function readInputs(task: Task): Value[] {
  return task.inputs
    .filter(({ values }) => !values.includes(undefined))
    .flatMap((input) => valuesIn(columnValue(input), input.open ?? [], task))
    .sort(byBits)
    .slice(0, MOST.readings);
}

/** Of each column, the readings that cost at most so much more than the best. */
export function likeliest(readings: readonly Value[], margin: number): Value[] {
  return readings.filter((value) => {
    const best = readings.find((other) => cellsOf(other) === cellsOf(value)) ?? value;
    return value.bits <= best.bits + margin;
  });
}

/** The values that can be read in the answers: what the last step of a rule may have to give. */
export function readAnswers(task: Task): Value[] {
  const { stack, values } = task.goal;
  const answers = leaf({ expression: literal(stack, values[0]), values }, 0);
  const all = valuesIn(answers, [], task);
  const isLikely = (value: Value): boolean =>
    value.bits <=
    (all.find((other) => stackOf(other) === stackOf(value)) as Value).bits + BITS.likely;
  return all
    .filter((value) => isLikely(value) && value.bits <= (all[0] as Value).bits + BITS.rival)
    .slice(0, MOST.paired);
}
