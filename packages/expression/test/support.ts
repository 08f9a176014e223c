import { createMachine } from "@pushvm/core";
import { call, conditional, languageOf, literal, variable } from "@pushvm/expression";
import { text } from "@pushvm/text";
import { vectors } from "@pushvm/vector";
import fc from "fast-check";

export const plugins = [vectors, text];
export const machine = createMachine({ plugins, limits: { maxVectorLength: 500 } });
export const language = languageOf(machine);

const often = (common, rare) => fc.oneof({ weight: 5, arbitrary: common }, rare);
const integer = often(
  fc.integer({ min: -4, max: 9 }),
  fc.constantFrom(2 ** 31 - 1, -(2 ** 31), 70_000, 0x1f600),
);
const float = often(
  fc.integer({ min: -40, max: 40 }).map((n) => n / 4 + 0),
  fc.double({ noNaN: true, noDefaultInfinity: true }).map((x) => x + 0),
);
const character = fc.constantFrom(..."aabAZ 19.,-/\n\"'$&éßİǆ😀𝒳\uffff");
const string = often(
  fc.array(character, { maxLength: 8 }).map((all) => all.join("")),
  fc.constantFrom("-12", "3.50", "Ann de Lee 42", " a  b "),
);

/** Plain values, by stack. */
export const values = {
  INTEGER: integer,
  FLOAT: float,
  BOOLEAN: fc.boolean(),
  CHAR: character,
  STRING: string,
  STRINGVECTOR: fc.array(string, { maxLength: 4 }),
};
for (const { stack, element } of language.sequences.values()) {
  values[stack] ??= fc.array(values[element], { maxLength: 19 });
}

export const stacks = Object.keys(values);
export const inputs = stacks.map((stack) => ({
  name: stack.toLowerCase(),
  stack,
  binding: `IN_${stack}`,
}));
export const bindings = inputs.map(({ binding }) => binding);
export const rows = fc.tuple(...stacks.map((stack) => values[stack]));

/** Builds a call from an instruction's name. */
export const op = (instruction, ...args) => call(language.operations.get(instruction), ...args);

/** Runs a program on a row. It gives `undefined` for an output that is missing. */
export function run(program, row, outputs) {
  machine.reset();
  for (const [index, { binding, stack }] of inputs.entries()) {
    machine.define(binding, stack, row[index]);
  }
  const isDone = machine.run(program, { maxSteps: 200_000 }).status === "done";
  const depthOf = (stack, index) => outputs.slice(index + 1).filter((s) => s === stack).length;
  return outputs.map((stack, index) =>
    isDone ? machine.peek(stack, depthOf(stack, index)) : undefined,
  );
}

const operations = [...language.operations.values()].filter(
  ({ instruction }) => !/REPEAT|PAD/.test(instruction),
);
const sequences = [...language.sequences.values()];

/** A random expression of every kind of node, with bound names that often shadow each other. */
export function randomExpression(random, stack, depth, scope = []) {
  const pick = (list) => list[random.below(list.length)];
  const inner = (wanted, ...bound) =>
    randomExpression(random, wanted, depth - 1, [
      ...scope.filter(({ name }) => !bound.some((each) => each.name === name)),
      ...bound,
    ]);
  const [name, other] = pick([
    ["p", "q"],
    ["q", "r"],
  ]);
  const own = language.sequences.get(stack);
  const over = pick(sequences);
  const choice = depth <= 0 ? 0 : random.below(16);
  if (choice < 2) {
    const bound = scope.filter((each) => each.stack === stack);
    if (bound.length > 0 && random.below(4) > 0) return pick(bound);
    if (random.below(3) > 0) return variable(stack, `IN_${stack}`);
    return literal(stack, fc.sample(values[stack], { seed: random.below(1e6), numRuns: 1 })[0]);
  }
  if (choice === 2) return conditional(inner("BOOLEAN"), inner(stack), inner(stack));
  if (choice === 3) {
    const value = inner(pick(stacks));
    return { kind: "let", stack, name, value, body: inner(stack, variable(value.stack, name)) };
  }
  if (choice === 4) {
    const body = inner(stack, variable(stack, other), variable(over.element, name));
    const parts = { over: inner(over.stack), initial: inner(stack), body };
    return { kind: "fold", stack, state: other, item: name, ...parts };
  }
  if (choice === 5) {
    const bound = [variable("INTEGER", name), variable(stack, other)];
    const variables = [
      { name, initial: literal("INTEGER", 0), next: op("INTEGER.INC", bound[0]) },
      { name: other, initial: inner(stack), next: inner(stack, ...bound) },
    ];
    const test = op("INTEGER.<", bound[0], literal("INTEGER", 3));
    return { kind: "while", stack, variables, test, result: inner(stack, ...bound) };
  }
  if (own && choice < 8) {
    const body = inner(own.element, variable(over.element, name));
    return { kind: "map", stack, over: inner(over.stack), item: name, body };
  }
  if (own && choice === 8) {
    const body = inner("BOOLEAN", variable(own.element, name));
    return { kind: "filter", stack, over: inner(stack), item: name, body };
  }
  const operation = pick(operations.filter(({ gives }) => gives === stack));
  const args = operation.takes.map((taken) => inner(taken));
  // No rule holds a call that declines whatever the inputs, so one argument must depend on them.
  const { declinesOn, partial, overflows } = operation.notation ?? { partial: true };
  if (args.length > 0 && (declinesOn || partial || overflows)) {
    const at = declinesOn?.[0] ?? 0;
    const input = variable(args[at].stack, `IN_${args[at].stack}`);
    const test = op("FLOAT.<", variable("FLOAT", "IN_FLOAT"), literal("FLOAT", random.float()));
    args[at] = conditional(test, args[at], input);
  }
  return call(operation, ...args);
}

export function modelOf(program, outputStacks, more = {}) {
  const outputs = outputStacks.map((stack, index) => ({ name: `out${index}`, stack }));
  return { program, inputs, outputs, limits: { maxVectorLength: 500, maxSteps: 200_000 }, ...more };
}

/** A model with columns such as `kg:INTEGER m:FLOAT` and `bmi:FLOAT`. */
export function smallModel(program, inputColumns, outputColumns, more = {}) {
  const columns = (list) =>
    list.split(" ").map((each) => {
      const [name, stack] = each.split(":");
      return { name, stack, binding: name.toUpperCase() };
    });
  return { program, inputs: columns(inputColumns), outputs: columns(outputColumns), ...more };
}

/** The default export of a JavaScript module that has no imports. */
export const load = (code) =>
  new Function(`"use strict";${code.replace(/^export default /m, "return ")}`)();

const usual = machine.instructions.filter(
  ({ name, random }) => !random && !/REPEAT|PAD|^CODE|^NAME/.test(name),
);

/** A program such as breeding makes: any instructions, whether or not they have their arguments. */
export function randomProgram(random, depth = 2) {
  const pick = (list) => list[random.below(list.length)];
  const types = ["INTEGER", "BOOLEAN", "EXEC", pick(stacks), pick(stacks)];
  const pool = usual.filter(({ takes, gives, reaches }) =>
    [...takes, ...gives, ...reaches].every((stack) => types.includes(stack)),
  );
  const steering = pool.filter(({ opens }) => opens > 0);
  const block = (level, length) => {
    const words = Array.from({ length }, () => {
      const choice = random.below(10);
      if (choice < 3) return `IN_${pick(types.filter((stack) => stack !== "EXEC"))}`;
      if (choice === 3) return random.below(4);
      const { name, opens } = pick(choice === 4 && level > 0 ? steering : pool);
      const blocks = Array.from({ length: level > 0 ? opens : 0 }, () =>
        block(level - 1, random.below(5)),
      );
      return [name, ...blocks].join(" ");
    });
    return `( ${words.join(" ")} )`;
  };
  const output = pick(types.filter((stack) => stack !== "EXEC"));
  return { program: `( IN_${output} ${block(depth, 4 + random.below(14))} )`, output };
}
