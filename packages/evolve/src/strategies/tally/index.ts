// A sum or a concatenation of what each element adds. With more rows than kinds of element, linear
// equations say what each kind adds, and the body is then a search on that small table.
import { call, type Expression, freeVariables, substitute, variable } from "@pushvm/expression";
import { type Entry, isTotal, UNIT } from "../../bank/entry.ts";
import { emptyOf, foldOver } from "../../bank/forms.ts";
import { bankFor } from "../../bank/leaves.ts";
import {
  columnOf,
  nameOf,
  narrowed,
  type Puzzle,
  rowsOf,
  sharing,
  solves,
} from "../../bank/puzzle.ts";
import { Scope } from "../../bank/scope.ts";
import { cheapSequences } from "../../bank/sources.ts";
import {
  type Attempt,
  bestOf,
  onBank,
  onSample,
  type Solve,
  wantsSequence,
} from "../../bank/step.ts";
import { collectorOf, toolkitOf } from "../../bank/toolkit.ts";
import type { Work } from "../../data/meter.ts";
import type { Strategy } from "../../data/task.ts";
import { cut, groupsOf, isSame, sizeOf, upTo } from "../../data/values.ts";
import { guessableOperations } from "../../price/usage.ts";
import { solveInWholeNumbers } from "./whole-numbers.ts";

const MAX_SOURCES = 4;
const MAX_ELEMENTS = 12_000;
const MAX_KINDS = 160;
const MAX_CONTEXTS = 12;
const CONTEXT_COST = 9;
const CONTEXT_ROWS = 64;
const MIN_SPARE_ROWS = 4;
/** When elements are pooled, as many keep their own unknown as this share of the rows. */
const OWN_SHARE = 0.25;

type Key = Entry["values"];

function kindsBy(keys: readonly Key[]): number[][] {
  return groupsOf((keys[0] as Key).map((_, at) => keys.map((values) => values[at])))
    .map(({ value, rows }) => ({ key: JSON.stringify(value), rows }))
    .sort((a, b) => (a.key < b.key ? -1 : 1))
    .map(({ rows }) => rows);
}

/**
 * Fewer unknowns, for when rows are short: the commonest elements keep their own, and the others share
 * one if every test that takes just an element treats them alike.
 */
function pooled({ expression, values }: Entry, puzzle: Puzzle): Key {
  const tests = guessableOperations(puzzle.language).filter(
    ({ takes, gives }) => gives === "BOOLEAN" && isSame(takes, [expression.stack]),
  );
  const pools: unknown[] = [];
  groupsOf(values).forEach(({ value, rows }, rank) => {
    const pool = rank < OWN_SHARE * rowsOf(puzzle) ? rank : tests.map(({ apply }) => apply(value));
    for (const at of rows) pools[at] = pool;
  });
  return pools;
}

/**
 * For each element of the scope, what it adds: the same for all that agree in `keys`. Those that agree
 * in `sizeKeys` add as much.
 */
function sharesOf(puzzle: Puzzle, scope: Scope, keys: readonly Key[], sizeKeys: readonly Key[]) {
  const { goal, language, meter } = puzzle;
  const kinds = kindsBy(sizeKeys);
  meter.charge(30 * scope.owners.length);
  if (kinds.length > Math.min(MAX_KINDS, rowsOf(puzzle) - MIN_SPARE_ROWS)) return undefined;
  const kit = toolkitOf(goal.stack, language);
  const wholes = goal.values.map((value) => kit?.elements(value) ?? []);
  const equations = goal.values.map((value, row) => [
    ...kinds.map(() => 0),
    kit ? sizeOf(wholes[row]) : (value as number),
  ]);
  const kindAt: number[] = [];
  kinds.forEach((rows, kind) => {
    for (const at of rows) {
      kindAt[at] = kind;
      ((equations[scope.owners[at] as number] as number[])[kind] as number)++;
    }
  });
  meter.charge((equations.length * kinds.length ** 2) / 8);
  const amounts = solveInWholeNumbers(equations, MIN_SPARE_ROWS);
  if (!amounts || (kit && amounts.some((amount) => amount < 0))) return undefined;
  const shares = kindAt.map((kind) => amounts[kind] as number);
  const values = kit ? cut(wholes.flat(), shares).map((piece) => kit.collect(piece)) : shares;
  const alike = keys === sizeKeys ? kinds : kindsBy(keys);
  const agree = alike.every((rows) =>
    rows.every((at) => isSame(values[at], values[rows[0] as number])),
  );
  return agree ? { values, examples: alike.map((rows) => rows[0] as number) } : undefined;
}

function totalOf(body: Expression, scope: Scope, { goal, language, depth }: Puzzle): Expression[] {
  const kit = toolkitOf(goal.stack, language);
  if (!kit) {
    const numbers = collectorOf(goal.stack, language);
    return numbers?.sum ? [call(numbers.sum, scope.collect(numbers.stack, body))] : [];
  }
  if (!kit.concat) return [];
  const given = variable(kit.stack, `given${depth}`);
  const { over, item, bodies } = scope.bind(call(kit.concat, given, body));
  return [foldOver(over, { item, state: given.name }, emptyOf(kit), bodies[0] as Expression)];
}

/** Simple tests of where an element stands, or of its neighbours, on which its share may depend too. */
function* contextsOf(puzzle: Puzzle, scope: Scope): Work<Entry[]> {
  const inner = {
    ...scope.puzzle({ stack: "BOOLEAN", values: scope.item.values }),
    meter: puzzle.meter,
  };
  const inputs = inner.inputs.filter(
    ({ expression }) => !toolkitOf(expression.stack, puzzle.language),
  );
  const bank = bankFor(narrowed({ ...inner, inputs }, upTo(Math.min(CONTEXT_ROWS, rowsOf(inner)))));
  yield* bank.growTo(CONTEXT_COST, puzzle.meter);
  // Those that hold on the most even share of the elements come first.
  const lean = ({ values, cost }: Entry): number =>
    Math.abs((2 * values.filter(Boolean).length) / values.length - 1) + cost / 50;
  const isContext = ({ expression }: Entry): boolean =>
    [...freeVariables(expression)].some((name) => name !== nameOf(scope.item));
  return bank
    .all("BOOLEAN")
    .filter((test) => isTotal(test) && isContext(test))
    .sort((a, b) => lean(a) - lean(b))
    .slice(0, MAX_CONTEXTS)
    .map((test) => ({ ...test, values: columnOf(test.expression, inner) }));
}

function tallying(source: Entry, solve: Solve): Attempt {
  return function* (puzzle) {
    const scope = new Scope(puzzle, source, []);
    const { item } = scope;
    const kinds = groupsOf(item.values).length;
    if (kinds > MAX_KINDS) return [];
    const isShort = kinds > 2 * OWN_SHARE * rowsOf(puzzle);
    for (const test of [undefined, ...(yield* contextsOf(sharing(puzzle, 0.2), scope))]) {
      if (puzzle.meter.isSpent) break;
      const keys = test ? [item.values, test.values] : [item.values];
      const shares =
        sharesOf(puzzle, scope, keys, keys) ??
        (!test && isShort ? sharesOf(puzzle, scope, keys, [pooled(item, puzzle)]) : undefined);
      if (!shares) continue;
      const context = variable("BOOLEAN", `context${puzzle.depth}`);
      const inputs = test ? [item, { ...test, expression: context, cost: UNIT }] : [item];
      const inner = scope.puzzle({ stack: puzzle.goal.stack, values: shares.values });
      const table = narrowed({ ...inner, inputs, evidence: puzzle.evidence }, shares.examples);
      const meanings = new Map(test && [[context.name, test.expression]]);
      return (yield* solve(table))
        .flatMap((body) => totalOf(substitute(body, meanings), scope, puzzle))
        .filter((total) => solves(total, puzzle));
    }
    return [];
  };
}

function* tallied(puzzle: Puzzle, solve: Solve): Work<Expression[]> {
  if (puzzle.depth > 0) return [];
  const sequences = yield* cheapSequences(sharing(puzzle, 0.05), 2 * UNIT + 1);
  // A rearrangement of an input has the same sum as the input.
  const stacks = new Set(puzzle.inputs.map(({ expression }) => expression.stack));
  const sources = sequences.filter(
    (each) => nameOf(each) !== "" || !stacks.has(each.expression.stack),
  );
  return yield* bestOf(
    sources.slice(0, MAX_SOURCES).map((source) => tallying(source, solve)),
    puzzle,
  );
}

export const tally: Strategy = onBank(
  "tally",
  (task) =>
    (task.goal.stack === "INTEGER" || wantsSequence(task)) && rowsOf(task) >= 2 * MIN_SPARE_ROWS,
  onSample(tallied, 200, MAX_ELEMENTS),
);
