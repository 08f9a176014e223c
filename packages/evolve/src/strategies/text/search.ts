// One search on a few rows: chains are enumerated, and every so often the pieces are put together.
import { call } from "@pushvm/expression";
import type { Work } from "../../data/meter.ts";
import type { Goal, Task } from "../../data/task.ts";
import { isSame, meetsRow } from "../../data/values.ts";
import { VARIABLE_BITS } from "../../price/price.ts";
import { Arguments } from "./chains/arguments.ts";
import { nearNumbers } from "./chains/arithmetic.ts";
import { Chains } from "./chains/chains.ts";
import { Relevance } from "./chains/relevance.ts";
import { isPiece } from "./spelling/pieces.ts";
import { bestOf, rulesFor, rulesOf, type Wording } from "./spelling/rules.ts";
import { Speller } from "./spelling/spelling.ts";
import { type Column, givenTexts, RIVAL_BITS, textOf } from "./terms/chain.ts";
import { excerpt } from "./terms/tokens.ts";
import type { Vocabulary } from "./terms/vocabulary.ts";

const FIRST_LOOK = 20_000;
const LOOK_GROWTH = 1.6;
/** The work that a search goes on for with a plain rule in hand. It doubles with every few bits more. */
const PATIENCE = { work: 600_000, plainBits: 10, bitsToDouble: 3 };
/** Few rules for text compute, so that is tried once the plain ones have had this much work. */
const ARITHMETIC_AFTER = 1_000_000;
const WORK_A_CHARACTER = 150;

/** Turns rules for the goal's written form into rules for the goal, if that can be read back. */
function readerFor(
  { stack, values }: Goal,
  { text, readers }: Vocabulary,
): ((rule: Wording) => Wording) | undefined {
  if (stack === text) return (rule) => rule;
  const reader = readers.find(
    ({ operation }) =>
      operation.gives === stack &&
      values.every((value) => isSame(operation.apply(textOf(value)), value)),
  );
  return (
    reader &&
    ((rule) => ({
      ...rule,
      expression: call(reader.operation, rule.expression),
      bits: rule.bits + reader.bits,
    }))
  );
}

/** The cheapest rules that meet the goal. Every input must have a value on every row. */
export function* search(task: Task, vocabulary: Vocabulary): Work<Wording[]> {
  const { goal, meter } = task;
  const start = meter.spent;
  const wanted = goal.values.map(textOf);
  const inputs = task.inputs.map((term) => ({
    ...term,
    bits: VARIABLE_BITS + (term.surcharge ?? 0),
  }));
  const given = givenTexts(inputs, wanted.length);
  for (const text of [...given, ...wanted])
    meter.charge(WORK_A_CHARACTER * excerpt(text).length + text.length);
  const read = readerFor(goal, vocabulary);
  const speller = new Speller(wanted, given, vocabulary.concat.bits);
  const wholes: Column[] = [];
  const source = new Arguments(vocabulary, inputs, task.constants, wanted);
  const chains = new Chains(vocabulary, source, new Relevance(wanted), (column) => {
    if (column.stack === vocabulary.text) {
      if (read && isPiece(column, wanted)) speller.add(column);
    } else if (
      column.stack === goal.stack &&
      column.values.every((value, row) => meetsRow(goal, row, value))
    ) {
      wholes.push(column);
    }
  });
  for (const input of inputs) chains.start(input);

  function rules(): Wording[] {
    const spelled = read
      ? speller.spell().flatMap((each) => rulesFor(each, vocabulary).map(read))
      : [];
    meter.charge(speller.work);
    speller.work = 0;
    return bestOf([...wholes.flatMap(rulesOf), ...spelled]);
  }

  let [nextLook, lowest, enough] = [FIRST_LOOK, Infinity, Infinity];
  let hasArithmetic = false;
  while (!meter.isSpent) {
    const work = chains.advance();
    if (work === 0) break;
    if (meter.spend(work)) yield;
    const spent = meter.spent - start;
    if (spent >= enough || chains.frontier > lowest + RIVAL_BITS) break;
    if (spent < nextLook) continue;
    nextLook = spent * LOOK_GROWTH;
    const [best] = rules();
    if (!hasArithmetic && spent > ARITHMETIC_AFTER) {
      hasArithmetic = true;
      for (const number of nearNumbers(inputs, vocabulary)) chains.start(number);
    }
    if (!best || best.bits >= lowest) continue;
    lowest = best.bits;
    const doublings = Math.max(0, best.strain - PATIENCE.plainBits) / PATIENCE.bitsToDouble;
    enough = 1.5 * spent + PATIENCE.work * 2 ** doublings;
  }
  return rules();
}
