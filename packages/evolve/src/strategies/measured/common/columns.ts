// Which inputs a fit may use, and what the rest say about the table.

import { isNumeric } from "../../../data/dataset.ts";
import type { Input, Task, Term } from "../../../data/task.ts";
import { labelsOf, type Quantity, quantitiesOf } from "../../../regression/write/quantities.ts";

export interface Columns {
  readonly quantities: readonly Quantity[];
  /** Some input is free text or a sequence, of which a rule could make more than a fit does. */
  readonly hasUnread: boolean;
  /** No input is a float, as in most tables that a program made. */
  readonly isDiscrete: boolean;
  /** Two rows with the same inputs differ in their output, so no exact rule exists. */
  readonly isContradictory: boolean;
  readonly notes: readonly string[];
}

const IDENTIFIER_HEADING = /(^|[^a-z])(id|no|nr|key|index|row|serial)$/i;
const CAMEL_CASE_ID = /[a-z](Id|ID)$/;
const MOST_ROWS_COMPARED = 5000;

/** A count of the rows can be a real input, such as a day, but a sorted table lets it give labels away. */
function isIdentifier(input: Term, name: string, mayCount: boolean): boolean {
  const values = input.values as readonly number[];
  if (input.expression.stack !== "INTEGER") return false;

  if (IDENTIFIER_HEADING.test(name) || CAMEL_CASE_ID.test(name))
    return new Set(values).size === values.length;
  const rises = (value: number, row: number): boolean =>
    row === 0 || value > (values[row - 1] as number);
  return (
    !mayCount &&
    values.every(rises) &&
    (values.at(-1) as number) - (values[0] as number) < 2 * values.length
  );
}

function isContradictory({ inputs, goal }: Task): boolean {
  const seen = new Map<string, unknown>();
  return goal.values.slice(0, MOST_ROWS_COMPARED).some((wanted, row) => {
    const key = JSON.stringify(inputs.map(({ values }) => values[row]));
    if (!seen.has(key)) seen.set(key, wanted);
    return seen.get(key) !== wanted;
  });
}

export function columnsOf(task: Task): Columns {
  const nameOf = ({ heading = "" }: Input): string => heading;
  const { inputs, goal } = task;
  const isText = ({ values }: Term): boolean => typeof values[0] === "string" && !labelsOf(values);
  const isSequence = ({ values }: Term): boolean => typeof values[0] === "object";
  const identifiers = inputs.filter(
    (input) => inputs.length > 1 && isIdentifier(input, nameOf(input), isNumeric(goal.stack)),
  );
  const used = inputs.filter((input) => !isText(input) && !identifiers.includes(input));
  const constant = used.filter(({ values }) => values.every((value) => value === values[0]));
  return {
    quantities: quantitiesOf(used, task),
    hasUnread: inputs.some((input) => isText(input) || isSequence(input)),
    isDiscrete: inputs.every(({ expression }) => expression.stack !== "FLOAT"),
    isContradictory: isContradictory(task),
    notes: [
      ...identifiers.map(
        (input) => `${nameOf(input)} looks like a column of identifiers, so the fit leaves it out.`,
      ),
      ...constant.map(
        (input) => `${nameOf(input)} is the same on every row, so the fit cannot show its effect.`,
      ),
    ],
  };
}
