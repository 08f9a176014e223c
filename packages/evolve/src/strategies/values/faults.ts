// A column of dates holds only dates, whichever strategy found its rule.
import { type Expression, evaluator, variable } from "@pushvm/expression";
import { isNumeric } from "../../data/dataset.ts";
import { Meter } from "../../data/meter.ts";
import type { Task } from "../../data/task.ts";
import { upTo } from "../../data/values.ts";
import { formsOf, subjectOf } from "./forms.ts";
import { likeliest, readInputs, valuesIn } from "./read.ts";
import { onRows } from "./rows.ts";
import { BITS, MOST } from "./tuning.ts";
import { leaf, stackOf } from "./value.ts";

/** It has the shape of the typed answers and yet is no value, as `2024-02-31` is; or it has not even that. */
export type Fault = "impossible" | "unlike";

/** A reading of so few bits needs no value in the inputs to be believed: `1.2.10` may be a version. */
const CERTAIN_BITS = 0.9;

/** Two numbers may be anything, such as the school year `2011-12`. Three fields or a colon tell more. */
const TELLING = /\d:\d|\w\W+\w+\W+\w|\d{8}/;

const shapeOf = (text: string): string => text.replace(/\d+/g, "0").replace(/\p{L}+/gu, "a");

type FaultFinder = (answer: unknown, rule?: Expression) => Fault | undefined;

/** Tells what is wrong with a rule's answer, if the typed ones are all values of a plugin's type. */
export function faultFinder(whole: Task): FaultFinder | undefined {
  const rows = upTo(Math.min(MOST.rows, whole.goal.values.length));
  const inputs = whole.inputs.map((input) => ({ ...input, open: [] }));
  const task = onRows({ ...whole, inputs, meter: new Meter(Infinity) }, rows);
  const { stack, values } = task.goal;
  if (!values.every((answer) => typeof answer === "string" && TELLING.test(answer)))
    return undefined;
  const answers = leaf({ expression: variable(stack, "answer"), values: whole.goal.values }, 0);
  const readings = valuesIn(answers, [], task).filter(
    (value) => !isNumeric(stackOf(value)) && value.parts[0] === answers,
  );
  const [usual] = readings;
  const bits = usual?.proposal?.bits ?? Infinity;
  if (!usual || bits >= BITS.doubtful) return undefined;
  if (bits > CERTAIN_BITS && !readInputs(task).some((value) => stackOf(value) === stackOf(usual)))
    return undefined;
  const readers = likeliest(readings, BITS.likely).map(({ expression }) =>
    evaluator(expression, task.language, ["answer"]),
  );
  const shapes = new Set(whole.goal.values.map((answer) => shapeOf(String(answer))));
  // What the type itself writes is one of its values, as `26:30` is after `1:30`.
  const isWritten = (rule?: Expression): boolean =>
    rule?.kind === "call" &&
    formsOf(task.language).writers.some(
      (writer) => writer.instruction === rule.instruction && subjectOf(writer) === stackOf(usual),
    );
  return (answer, rule) => {
    if (isWritten(rule)) return undefined;
    if (answer === undefined || readers.some((read) => read([answer]) !== undefined))
      return undefined;
    return shapes.has(shapeOf(String(answer))) ? "impossible" : "unlike";
  };
}
