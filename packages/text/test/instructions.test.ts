import { STRING } from "@pushvm/text";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  arbitraries,
  character,
  instructions,
  stacksAfter,
  string,
  textMachine,
} from "./helpers.ts";
import { LIMIT, listLoopModels, loopModels, models } from "./model.ts";

const machine = textMachine({ limits: { maxStringLength: LIMIT } });

function agrees(source, stacks, model, values) {
  machine.reset();
  for (const [position, stack] of stacks.entries()) machine.push(stack, values[position]);
  const before = machine.snapshot();
  const outcome = model(...values.map((value, k) => (stacks[k] === "STRING" ? [...value] : value)));
  const expected = Object.entries(outcome ?? before).filter(([, items]) => items.length > 0);
  expect(machine.run(source).status).toBe("done");
  expect(machine.snapshot()).toEqual(Object.fromEntries(expected));
  // A result's length is worked out, not counted, so it could be wrong while its text is right.
  while (machine.size("STRING") > 0) {
    const { length } = [...machine.peek("STRING")];
    machine.run("STRING.LENGTH STRING.POP");
    expect(machine.peek("INTEGER")).toBe(length);
  }
}

describe("against arrays of characters", () => {
  test.each(Object.keys(models))("%s", (name) => {
    const { takes } = instructions.find((instruction) => instruction.name === name);
    const values = fc.tuple(...takes.map((stack) => arbitraries[stack]));
    fc.assert(
      fc.property(values, (each) => agrees(name, takes, models[name], each)),
      { numRuns: 300 },
    );
  });

  test.each(Object.entries(loopModels))("%s", (name, [body, model]) => {
    fc.assert(fc.property(string, (s) => agrees(`${name} ${body}`, ["STRING"], model, [s])));
  });

  test.each(Object.entries(listLoopModels))("%s", (name, [body, model]) => {
    const { STRINGVECTOR } = arbitraries;
    fc.assert(
      fc.property(STRINGVECTOR, (v) => agrees(`${name} ${body}`, ["STRINGVECTOR"], model, [v])),
    );
  });

  test.each(["INDEXOF", "OCCURRENCES", "REMOVE", "SPLITON", "BEFORELAST"])(
    "STRING.%s of a long part",
    (name) => {
      const run = fc.tuple(fc.nat(40), character).map(([count, end]) => "a".repeat(count) + end);
      const cases = fc.tuple(
        fc.array(run, { minLength: 3 }),
        fc.nat(60),
        fc.integer({ min: 33, max: 70 }),
      );
      fc.assert(
        fc.property(cases, ([runs, from, count]) => {
          const whole = runs.join("").repeat(2);
          const part = [...whole].slice(from, from + count).join("");
          agrees(`STRING.${name}`, ["STRING", "STRING"], models[`STRING.${name}`], [whole, part]);
        }),
      );
    },
  );

  test("every instruction of the plugin's own has a model", () => {
    const everyStack = /\.(DUP|POP|SWAP|ROT|FLUSH|STACKDEPTH|ID|YANK|YANKDUP|SHOVE|DEFINE)$/;
    const testedApart = ["FLOAT.PARSE", "FLOAT.FORMAT"];
    const unmodelled = instructions
      .map(({ name }) => name)
      .filter((name) => !testedApart.includes(name))
      .filter(
        (name) =>
          !(
            name in models ||
            name in loopModels ||
            name in listLoopModels ||
            everyStack.test(name)
          ),
      );
    expect(unmodelled).toEqual([]);
  });
});

test("an instruction that lacks an argument changes nothing", () => {
  const samples = {
    STRING: "a b",
    CHAR: "a",
    INTEGER: 1,
    FLOAT: 1,
    BOOLEAN: true,
    NAME: "X",
    STRINGVECTOR: ["a"],
  };
  for (const { name, takes } of instructions) {
    for (const missing of takes.keys()) {
      if (takes.includes("EXEC") && takes[missing] !== "EXEC") continue;
      machine.reset();
      for (const stack of takes.toSpliced(missing, 1)) machine.push(stack, samples[stack]);
      const before = machine.snapshot();
      machine.run(name);
      expect(machine.snapshot(), name).toEqual(before);
    }
  }
});

test("every example shows its instruction at work", () => {
  for (const { name, example } of instructions) {
    expect(stacksAfter(example), name).not.toEqual(stacksAfter(example.replace(name, "")));
  }
});

test("strings of many thousand characters are rebuilt whole", () => {
  const characters = Array.from(
    { length: 5000 },
    (_, k) => ["a", "😀", "é", " "][((k * k) % 7) % 4],
  );
  for (const name of ["STRING.REVERSE", "STRING.SORT*ASC", "STRING.SPLIT"]) {
    agrees(name, ["STRING"], models[name], [characters.join("")]);
  }
  const value = characters.join("");
  expect(stacksAfter(`${JSON.stringify(value)} STRING.MAP NOOP`)).toEqual({ STRING: [value] });
});

test("a loop that a program reads shows the rest of its string", () => {
  expect(stacksAfter('"😀a😁" STRING.LOOP CODE.QUOTE')).toEqual({
    CHAR: ["😀"],
    CODE: ['( "a😁" STRING.LOOP CODE.QUOTE )'],
  });
});

test("other plugins make and read items through the stack type", () => {
  const item = STRING.fromValue("a😀");
  expect([item.value, item.length, STRING.toValue(item)]).toEqual(["a😀", 2, "a😀"]);
});
