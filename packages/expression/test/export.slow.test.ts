import { createRandom } from "@pushvm/core";
import { compile, moduleOf } from "@pushvm/expression";
import { expect, it } from "vitest";
import { HEADINGS, hostileModel, modelOfOperation } from "./export-models.ts";
import * as support from "./support.ts";
import { typeErrors } from "./type-errors.ts";

const { language, modelOf, plugins, smallModel, stacks } = support;
const TRIALS = 150;

it("writes modules that pass a strict compiler", (context) => {
  const random = createRandom(5);
  const models = [
    ...[...language.operations.values()].map(modelOfOperation),
    ...HEADINGS.map(hostileModel),
    ...Array.from({ length: TRIALS }, (_, at) => {
      const types = [stacks[at % stacks.length], "INTEGER"].slice(0, 1 + (at % 3 === 0));
      const outputs = types.map((stack) => support.randomExpression(random, stack, 3));
      return modelOf(compile(outputs, language), types);
    }),
    ...Array.from({ length: TRIALS }, () => {
      const { program, output } = support.randomProgram(random);
      return modelOf(program, [output]);
    }),
    smallModel("( A 1 INTEGER.= EXEC.IF ( A 2 INTEGER.= ) TRUE )", "a:INTEGER", "b:BOOLEAN"),
  ];
  const modules = models.map((model) => moduleOf(model, { plugins }));
  const importing = [
    modelOf("IN_STRING STRING.SPLIT STRING.STACKDEPTH 2 INTEGER.* INTEGER.ABS", stacks),
    { ...hostileModel("__proto__"), program: "A STRING.SPLIT", relies: [] },
  ].map((model) => moduleOf(model, { plugins }));
  expect(importing.map(({ standalone }) => standalone)).toEqual([false, false]);
  const codes = [...modules.filter(({ standalone }) => standalone), ...importing];
  expect(
    typeErrors(
      context,
      codes.map(({ code }) => code),
    ),
  ).toEqual([]);
  expect(codes.length).toBeGreaterThan(language.operations.size + TRIALS);
});
