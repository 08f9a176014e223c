import { createRandom } from "@pushvm/core";
import {
  anyNumberEvaluator,
  compile,
  evaluator,
  formulaOf,
  liftModel,
  moduleOf,
  size,
  tidy,
} from "@pushvm/expression";
import fc from "fast-check";
import { expect, it } from "vitest";
import * as support from "./support.ts";

const { bindings, language, load, modelOf, plugins, run, stacks } = support;
const samples = fc.sample(support.rows, 6);
const TRIALS = 120;
const json = JSON.stringify;

/** Holds the lifted expressions and the module to the program, and gives the former's values. */
function checkedValues(model) {
  const lifted = liftModel(model, { plugins });
  if (!lifted) return undefined;
  const { code, standalone } = moduleOf(model, { plugins, language: "js" });
  const about = `${model.program}\n${code}`;
  expect(standalone, about).toBe(true);
  expect(formulaOf(model, { plugins }), about).toMatch(/^out0 = [^#]*$/);
  const exported = load(code);
  const outputs = lifted.outputs.map((each) => evaluator(each, language, bindings));
  const widened = lifted.outputs.map((each) => anyNumberEvaluator(each, language, bindings));
  return samples.map((row) => {
    const values = outputs.map((output) => output(row));
    const wanted = run(
      model.program,
      row,
      model.outputs.map(({ stack }) => stack),
    );
    // The step limit, which no expression has, stopped the program.
    if (support.machine.size("EXEC") > 0) return undefined;
    const given = exported(Object.fromEntries(model.inputs.map(({ name }, at) => [name, row[at]])));
    const hasValues = !values.includes(undefined);
    if (hasValues) expect(json(values), about + json(row)).toBe(json(wanted));
    if (hasValues || given !== null) {
      const all = wanted.length > 1 && given ? Object.values(given) : [given];
      const exact = widened.map((output, at) => output(row) ?? wanted[at]);
      expect(json(all), about + json(row)).toBe(json(exact));
    }
    return values;
  });
}

it("lifts every compiled program back to its values", () => {
  const random = createRandom(2);
  for (let trial = 0; trial < TRIALS; trial++) {
    const types = Array.from(
      { length: 1 + random.below(2) },
      () => stacks[random.below(stacks.length)],
    );
    const outputs = types.map((stack) => support.randomExpression(random, stack, 3));
    const model = modelOf(compile(outputs, language), types);
    const values = checkedValues(model);
    expect(values, model.program).toBeDefined();
    for (const [at, row] of samples.entries()) {
      const wanted = outputs.map((each) => evaluator(each, language, bindings)(row));
      if (!wanted.includes(undefined)) expect(json(values[at]), model.program).toBe(json(wanted));
    }
  }
});

it("lifts most bred programs, and never to another meaning", () => {
  const random = createRandom(3);
  let lifted = 0;
  for (let trial = 0; trial < 2 * TRIALS; trial++) {
    const { program, output } = support.randomProgram(random);
    const relies = trial % 2 ? ["INTEGER./", "INTEGER.%", "INTVECTOR.FIRST", "STRING.FIRST"] : [];
    if (checkedValues(modelOf(program, [output], { relies }))) lifted++;
  }
  expect(lifted / (2 * TRIALS)).toBeGreaterThan(0.4);
});

it("tidies an expression without changing its values", () => {
  const random = createRandom(4);
  let [before, after] = [0, 0];
  for (let trial = 0; trial < TRIALS; trial++) {
    const expression = support.randomExpression(random, stacks[trial % stacks.length], 3);
    const tidied = tidy(expression, language);
    before += size(expression);
    after += size(tidied);
    for (const row of samples) {
      const [wanted, given] = [expression, tidied].map((e) =>
        evaluator(e, language, bindings)(row),
      );
      if (wanted !== undefined) expect(json(given), json(expression)).toBe(json(wanted));
    }
  }
  expect(after).toBeLessThan(before);
});
