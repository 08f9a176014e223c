// Undoes the outermost operation, where another one reverses it on every row: a numeral is read, and lines
// are split. What is left is a simpler column to explain.
import {
  call,
  type Expression,
  type Language,
  literal,
  type Operation,
  variable,
} from "@pushvm/expression";
import { mapOver } from "../bank/forms.ts";
import type { Puzzle } from "../bank/puzzle.ts";
import { bestOf, onBank, type Solve } from "../bank/step.ts";
import { collectorOf, toolkitOf } from "../bank/toolkit.ts";
import type { Work } from "../data/meter.ts";
import type { Goal, Strategy } from "../data/task.ts";
import { cut, fingerprintOf, groupsOf, isSame, sizeOf } from "../data/values.ts";
import { guessableOperations } from "../price/usage.ts";

interface Unwrapped {
  readonly goal: Goal;
  readonly wrap: (inner: Expression) => Expression;
}

const SIMPLEST_FIRST = ["BOOLEAN", "INTEGER", "FLOAT"];
const MAX_SEPARATORS = 2;

/** Unwrapping only ever lowers it, so it comes to an end. */
function complexityOf(stack: string, language: Language): number {
  if (SIMPLEST_FIRST.includes(stack)) return SIMPLEST_FIRST.indexOf(stack);
  return SIMPLEST_FIRST.length + (language.sequences.has(stack) ? 1 : 0);
}

function operations(language: Language, takes: string[], gives?: string): Operation[] {
  return guessableOperations(language).filter(
    (each) => isSame(each.takes, takes) && (gives ?? each.gives) === each.gives,
  );
}

/** The column that `undo` gives, if `redo` restores the values from it. */
function undone(
  values: readonly unknown[],
  undo: (value: unknown) => unknown,
  redo: (inner: unknown) => unknown,
): unknown[] | undefined {
  const inners: unknown[] = [];
  for (const value of values) {
    const inner = undo(value);
    if (inner === undefined || !isSame(redo(inner), value)) return undefined;
    inners.push(inner);
  }
  return inners;
}

function conversions({ stack, values }: Goal, language: Language): Unwrapped[] {
  const found = operations(language, [stack])
    .filter(({ gives }) => complexityOf(gives, language) < complexityOf(stack, language))
    .flatMap((undo) =>
      operations(language, [undo.gives], stack).flatMap((redo): Unwrapped[] => {
        const inners = undone(values, undo.apply, redo.apply);
        const wrap = (inner: Expression): Expression => call(redo, inner);
        return inners ? [{ goal: { stack: undo.gives, values: inners }, wrap }] : [];
      }),
    );
  const complexity = ({ goal }: Unwrapped): number => complexityOf(goal.stack, language);
  return found.sort((a, b) => complexity(a) - complexity(b)).slice(0, 1);
}

/** A list of numerals is a list of numbers. */
function elementConversions({ stack, values }: Goal, language: Language): Unwrapped[] {
  const kit = toolkitOf(stack, language);
  if (!kit || !language.sequences.has(kit.element)) return [];
  const rows = values.map((value) => kit.elements(value));
  return conversions({ stack: kit.element, values: rows.flat() }, language).flatMap((each) => {
    const collector = collectorOf(each.goal.stack, language);
    if (!collector) return [];
    const inners = cut(each.goal.values, rows.map(sizeOf)).map((row) => collector.collect(row));
    const item = variable(each.goal.stack, "part");
    const wrap = (inner: Expression): Expression =>
      mapOver(stack, inner, item.name, each.wrap(item));
    return [{ goal: { stack: collector.stack, values: inners }, wrap }];
  });
}

function splits({ stack, values }: Goal, language: Language): Unwrapped[] {
  const kit = collectorOf(stack, language);
  if (!kit || typeof values[0] !== "string") return [];
  const marks = (values as string[]).flatMap((text) => text.match(/[,;] |[^\p{L}\p{N}]/gu) ?? []);
  return groupsOf(marks)
    .slice(0, MAX_SEPARATORS)
    .filter(({ rows }) => rows.length >= Math.max(values.length, marks.length / 4))
    .flatMap(({ value: mark }) =>
      operations(language, [kit.stack, stack], stack).flatMap((join): Unwrapped[] => {
        const split = (text: unknown): unknown =>
          kit.collect(text === "" ? [] : (text as string).split(mark as string));
        const inners = undone(values, split, (parts) => join.apply(parts, mark));
        // With the same number of parts on every row, it is a matter of concatenation.
        if (!inners || new Set(inners.map(sizeOf)).size < 2) return [];
        const wrap = (inner: Expression): Expression => call(join, inner, literal(stack, mark));
        return [{ goal: { stack: kit.stack, values: inners }, wrap }];
      }),
    );
}

function* unwrapped(puzzle: Puzzle, solve: Solve): Work<Expression[]> {
  const { goal, language, meter } = puzzle;
  if (goal.slack?.some((slack) => slack > 0) && goal.stack !== "FLOAT") return [];
  meter.charge(20 * goal.values.reduce<number>((total, value) => total + 1 + sizeOf(value), 0));
  const all = [conversions, elementConversions, splits].flatMap((find) => find(goal, language));
  const distinct = new Map(all.map((each) => [fingerprintOf(each.goal.values), each]));
  const attempts = [...distinct.values()].map(
    ({ goal: inner, wrap }) =>
      function* (part: Puzzle): Work<Expression[]> {
        return (yield* solve({ ...part, goal: inner })).map(wrap);
      },
  );
  return yield* bestOf(attempts, puzzle);
}

export const unwrap: Strategy = onBank("unwrap", () => true, unwrapped);
