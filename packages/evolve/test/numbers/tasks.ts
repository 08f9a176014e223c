import { createMachine, createRandom } from "@pushvm/core";
import { formulaOf, languageOf } from "@pushvm/expression";
import { text } from "@pushvm/text";
import { vectors } from "@pushvm/vector";
import { Meter } from "../../src/data/meter.ts";

const plugins = [vectors, text];
const language = languageOf(createMachine({ plugins }));

/** Seeded rows. `draw` gets sources of chance and the row's index, and gives inputs and then the output. */
export function rowsOf(count, draw) {
  const random = createRandom(count);
  const chance = {
    between: (least, most) => least + (most - least) * random.float(),
    whole: (least, most) => least + random.below(most - least + 1),
    among: (values) => values[random.below(values.length)],
    normal: () =>
      Math.sqrt(-2 * Math.log(1 - random.float())) * Math.cos(2 * Math.PI * random.float()),
  };
  return Array.from({ length: count }, (_, row) => draw(chance, row));
}

function stackOf(values) {
  if (Array.isArray(values[0])) return "INTVECTOR";
  if (typeof values[0] !== "number") return typeof values[0] === "string" ? "STRING" : "BOOLEAN";
  return values.every((value) => value === (value | 0)) ? "INTEGER" : "FLOAT";
}

/** The task of explaining the last column, and a way to read an expression for it. */
export function taskOf(headings, rows, { work = 20e6, slack, without = [] } = {}) {
  const fields = headings.map((name, at) => {
    const values = rows.map((row) => row[at]);
    return { name, binding: name, stack: stackOf(values), values };
  });
  const output = fields.pop();
  const operations = new Map([...language.operations].filter(([name]) => !without.includes(name)));
  const allowed = output.values.map((value) => slack ?? 1e-9 * Math.abs(value));
  const task = {
    language: { ...language, operations },
    inputs: fields.map(({ name, stack, values }) => ({
      heading: name,
      expression: { kind: "variable", name, stack },
      values,
    })),
    constants: [],
    goal: { ...output, ...(output.stack === "FLOAT" && { slack: allowed }) },
    meter: new Meter(work),
  };
  const model = { program: "( )", inputs: fields, outputs: [output] };
  const read = (expression) =>
    formulaOf(model, { plugins, expressions: [expression] })
      .replace(/^\w+ = /, "")
      .replace(/\s+/g, " ");
  return { task, read };
}

export function finished(work) {
  for (;;) {
    const { done, value } = work.next();
    if (done) return value;
  }
}
