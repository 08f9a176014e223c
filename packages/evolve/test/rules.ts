import { createMachine } from "@pushvm/core";
import { call, languageOf, literal, variable } from "@pushvm/expression";
import { text } from "@pushvm/text";
import { vectors } from "@pushvm/vector";
import { kindOf } from "../src/data/kinds.ts";
import { Meter } from "../src/data/meter.ts";

export const language = languageOf(createMachine({ plugins: [vectors, text] }));

function stackOf(values) {
  if (Array.isArray(values[0])) return "INTVECTOR";
  if (typeof values[0] !== "number") return typeof values[0] === "string" ? "STRING" : "BOOLEAN";
  return values.every((value) => value === (value | 0)) ? "INTEGER" : "FLOAT";
}

/** A task from columns by their headings. The last is the goal. */
export function taskOf(columns, work = 1e6) {
  const inputs = Object.entries(columns).map(([heading, values]) => ({
    expression: variable(stackOf(values), heading),
    values,
    heading,
    kind: kindOf(values),
  }));
  const { expression, values } = inputs.pop();
  const goal = { stack: expression.stack, values };
  return { language, inputs, goal, constants: [], meter: new Meter(work) };
}

/** An instruction's call. A plain value among the arguments is a constant of the stack that it takes there. */
export function apply(instruction, ...args) {
  const operation = language.operations.get(instruction);
  return call(
    operation,
    ...args.map((arg, at) => (arg.kind ? arg : literal(operation.takes[at], arg))),
  );
}

export function finished(work) {
  for (;;) {
    const { done, value } = work.next();
    if (done) return value;
  }
}
