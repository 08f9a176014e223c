// Tests that tell the formats in a column apart: has a comma, is empty, has three words.
import { sameStacks } from "../../data/signature.ts";
import type { Task } from "../../data/task.ts";
import { argumentBits, literalBits } from "../../price/constants.ts";
import { VARIABLE_BITS } from "../../price/price.ts";
import { type Costed, constant, moved, textOf, workOf } from "./terms/chain.ts";
import { partsOf } from "./terms/constants.ts";
import { excerpt, isWordy, shares } from "./terms/tokens.ts";
import type { Move, Vocabulary } from "./terms/vocabulary.ts";

const MOST_PARTS = 30;
const MOST_NUMBERS = 4;
const MOST_SUBJECT_BITS = 12;
const LABEL_BITS = 1;
const WORK_A_VALUE = 25;
const WORK_A_CHARACTER = 20;
const COMPARISONS = ["INTEGER.=", "INTEGER.>"];

const isMeasure = (stack: string): boolean => stack === "INTEGER" || stack === "BOOLEAN";

/** Punctuation that some texts lack, and words that recur. */
function markers(texts: readonly string[]): string[] {
  return [...shares(texts.map(excerpt).map(partsOf))]
    .filter(([part, share]) => !isWordy(part) || share * texts.length > 1.5)
    .sort(([, a], [, b]) => b - a)
    .slice(0, MOST_PARTS)
    .map(([part]) => part);
}

/** The first characters, if they are so few that they may be a code. */
function initials(texts: readonly string[]): string[] {
  const firsts = new Set(texts.flatMap((text) => [...text].slice(0, 1)));
  return 2 * firsts.size <= texts.length && firsts.size <= MOST_NUMBERS ? [...firsts] : [];
}

/** For each way that simple tests divide the rows, the cheapest test. The cheapest come first. */
export function testsFor(
  { inputs, goal, meter }: Task,
  { all, text, lists }: Vocabulary,
): Costed[] {
  const rows = goal.values.length;
  const apply = (move: Move, subject: Costed, args: Costed[] = []): Costed[] => {
    if (meter.isSpent) return [];
    meter.charge(WORK_A_VALUE * rows + workOf(subject.values));
    const result = moved(move, subject, args);
    return result ? [result] : [];
  };
  const on = ({ expression }: Costed, ...others: string[]): Move[] =>
    all.filter(({ operation }) => sameStacks(operation.takes, [expression.stack, ...others]));
  const converted = (subject: Costed): Costed[] =>
    on(subject)
      .filter(
        ({ operation, bits }) =>
          operation.gives !== subject.expression.stack &&
          (isMeasure(operation.gives) || lists.has(operation.gives)) &&
          subject.bits + bits <= MOST_SUBJECT_BITS,
      )
      .flatMap((move) => apply(move, subject));

  function marked(subject: Costed): Costed[] {
    if (meter.isSpent) return [];
    const texts = subject.values.map(textOf);
    for (const each of texts) meter.charge(WORK_A_CHARACTER * excerpt(each).length);
    const parts = [...markers(texts), ...initials(texts)].map((value, rank) =>
      constant(text, { value, bits: argumentBits(value, "delimiter") + rank / MOST_PARTS }, rows),
    );
    return on(subject, text)
      .filter(
        ({ operation }) => operation.gives === "BOOLEAN" && !/[=<>]/.test(operation.instruction),
      )
      .flatMap((move) => parts.flatMap((part) => apply(move, subject, [part])));
  }

  /** Where a column is one of a few labels, being that label says more than containing it. */
  function labelled(subject: Costed): Costed[] {
    const labels = [...new Set(subject.values)].filter((value) => value !== "");
    const equals = on(subject, text).find(({ operation }) => operation.instruction === `${text}.=`);
    if (!equals || 2 * labels.length > rows) return [];
    return labels.flatMap((value) =>
      apply(equals, subject, [constant(text, { value, bits: LABEL_BITS }, rows)]),
    );
  }

  function compared(subject: Costed): Costed[] {
    const numbers = [...new Set(subject.values)];
    const moves = on(subject, "INTEGER").filter(({ operation }) =>
      COMPARISONS.includes(operation.instruction),
    );
    if (numbers.length > MOST_NUMBERS) return [];
    return moves.flatMap((move) =>
      numbers.flatMap((value) =>
        apply(move, subject, [constant("INTEGER", { value, bits: literalBits(value) }, rows)]),
      ),
    );
  }

  const given = inputs.map((input) => ({ ...input, bits: VARIABLE_BITS + (input.surcharge ?? 0) }));
  const near = given.flatMap(converted);
  const subjects = [...given, ...near, ...near.flatMap(converted)];
  const tests = [
    ...subjects,
    ...given.flatMap(labelled),
    ...given.flatMap(marked),
    ...subjects.flatMap(compared),
  ]
    .filter(({ expression, values }) => expression.stack === "BOOLEAN" && new Set(values).size > 1)
    .sort((a, b) => a.bits - b.bits);
  const seen = new Set<string>();
  return tests.filter(({ values }) => {
    const division = values.map((value) => Number(value === values[0])).join("");
    return !seen.has(division) && seen.add(division);
  });
}
