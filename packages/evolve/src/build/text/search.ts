// One search on a few rows: chains are enumerated, and every so often the pieces are put together.
import type { Work } from "../meter.ts";
import type { Goal, Task } from "../task.ts";
import { ArgumentSource } from "./arguments.ts";
import { type Chain, call, textOf } from "./chain.ts";
import { Chains, RIVAL_MARGIN } from "./chains.ts";
import { Relevance } from "./relevance.ts";
import { bestOf, type Rule, rulesFor, rulesOf } from "./rules.ts";
import { Speller } from "./spelling.ts";
import type { Move, Vocabulary } from "./vocabulary.ts";

const FIRST_LOOK = 20_000;
const LOOK_GROWTH = 1.5;
/** A rule that costs more than this may be a coincidence, so the search goes on for longer. */
const PLAIN_COST = 5;
const PATIENCE = { work: 1_500_000, growth: 2 };
const COMPOUND_INPUT_COST = 2;

function meets({ stack, values, slack }: Goal, chain: Chain): boolean {
  return (
    chain.expression.stack === stack &&
    chain.values.every((value, row) =>
      typeof value === "number"
        ? Math.abs(value - (values[row] as number)) <= (slack?.[row] ?? 0)
        : JSON.stringify(value) === JSON.stringify(values[row]),
    )
  );
}

/** The move that reads a goal which is no text, such as a number, from its written form. */
function readerFor({ stack, values }: Goal, { moves, text }: Vocabulary): Move | undefined {
  return moves
    .get(text)
    ?.find(
      ({ operation, roles }) =>
        roles.length === 0 &&
        operation.gives === stack &&
        values.every((value) => operation.apply(textOf(value)) === value),
    );
}

/** The cheapest rules that meet the goal. Every input must have a value on every row. */
export function* search(task: Task, vocabulary: Vocabulary): Work<Rule[]> {
  const { goal, meter } = task;
  const wanted = goal.values.map(textOf);
  const inputs = task.inputs.map((term) => ({
    ...term,
    cost: term.expression.kind === "variable" ? 0 : COMPOUND_INPUT_COST,
  }));
  const isText = goal.stack === vocabulary.text;
  const reader = isText ? undefined : readerFor(goal, vocabulary);
  const relevance = new Relevance(wanted);
  const speller = new Speller(wanted, vocabulary.concat.cost);
  const whole: (readonly Chain[])[] = [];
  const source = new ArgumentSource(vocabulary, inputs, task.constants, wanted);
  const chains = new Chains(vocabulary, source, relevance, (equals) => {
    const chain = equals[0] as Chain;
    if (!isText && meets(goal, chain)) whole.push(equals);
    if (chain.expression.stack !== vocabulary.text) return;
    if (relevance.isPiece(chain.values as string[])) speller.add(equals);
  });
  for (const input of inputs) chains.start(input);

  function rules(): Rule[] {
    const spelled =
      isText || reader ? speller.spell().flatMap((each) => rulesFor(each, vocabulary)) : [];
    meter.spend(speller.work);
    speller.work = 0;
    const read = ({ expression, cost }: Rule): Rule =>
      reader
        ? { expression: call(reader, [expression]), cost: cost + reader.cost }
        : { expression, cost };
    return bestOf([...whole.flatMap(rulesOf), ...spelled.map(read)]);
  }

  const start = meter.spent;
  let [nextLook, lowest, enough] = [FIRST_LOOK, Infinity, Infinity];
  while (!meter.isSpent) {
    const work = chains.advance();
    if (work === 0) break;
    if (meter.spend(work)) yield;
    const spent = meter.spent - start;
    if (spent >= enough || chains.frontier > lowest + RIVAL_MARGIN) break;
    if (spent < nextLook) continue;
    nextLook = spent * LOOK_GROWTH;
    const cost = rules()[0]?.cost ?? Infinity;
    if (cost >= lowest) continue;
    lowest = cost;
    enough = (PATIENCE.work + PATIENCE.growth * spent) * Math.max(1, cost / PLAIN_COST);
  }
  return rules();
}
