import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { arbitraries, instructions, stacksAfter, textMachine } from "./helpers.ts";

const limits = { maxSteps: 500, maxStringLength: 200 };

test("random programs never throw, break a character, pass the limit or depend on stepping", () => {
  const [running, stepping] = [textMachine({ limits }), textMachine({ limits })];
  const literals = Object.entries(arbitraries).map(([stack, values]) =>
    values.map((value) => String(running.literal(stack, value))),
  );
  const { list } = fc.letrec((tie) => ({
    item: fc.oneof(
      { maxDepth: 2 },
      { weight: 8, arbitrary: fc.constantFrom(...instructions.map(({ name }) => name)) },
      { weight: 3, arbitrary: literals[0] },
      ...literals,
      fc.constantFrom("EXEC.Y", "EXEC.DUP", "EXEC.SWAP", "EXEC.DO*TIMES", "CODE.QUOTE", "X"),
      tie("list"),
    ),
    list: fc
      .array(tie("item"), { maxLength: 20, size: "max" })
      .map((all) => `( ${all.join(" ")} )`),
  }));
  fc.assert(
    fc.property(list, (source) => {
      running.reset();
      const { steps } = running.run(source);
      const stacks = running.snapshot();
      const texts = [...(stacks.STRING ?? []), ...(stacks.CHAR ?? [])];
      expect(texts.filter((each) => !each.isWellFormed() || [...each].length > 200)).toEqual([]);

      stepping.reset();
      stepping.load(source);
      for (let step = 0; step < steps; step++) stepping.step();
      expect(stepping.snapshot()).toEqual(stacks);
    }),
    { numRuns: 1000 },
  );
});

test.each([
  ['"Ada King Lovelace" STRING.FILTER CHAR.ISUPPERCASE', "AKL"],
  ['"" "ada king" STRING.LOOPWORDS ( 1 STRING.TAKE STRING.CONCAT )', "ak"],
  ["\"ada@example.org\" '@' STRING.AFTERCHAR", "example.org"],
  ['" the  END" STRING.MAPWORDS STRING.CAPITALIZE', " The  End"],
  ['"a1b" STRING.MAP ( CHAR.DUP CHAR.ISLETTER EXEC.IF ( CHAR.DUP STRING.APPEND ) NOOP )', "aa1bb"],
  ['"straße ıi" STRING.UPPERCASE', "STRAßE II"],
  ['"ΟΔΟΣ Iİ" STRING.LOWERCASE', "οδοσ iİ"],
])("%s", (source, result) => {
  expect(stacksAfter(source)).toEqual({ STRING: [result] });
});

test("examples/pig-latin.push", () => {
  const source = readFileSync(new URL("../../../examples/pig-latin.push", import.meta.url), "utf8");
  const translate = (...inputs) => {
    const machine = textMachine({ topLevelPushCode: true });
    for (const input of inputs) machine.push("STRING", input);
    machine.run(source);
    return machine.snapshot();
  };
  expect(translate()).toEqual({ STRING: ["ushpay isway away ackstay anguagelay"] });
  expect(translate("Strong  rhythm")).toEqual({ STRING: ["ongstray  rhythmay"] });
});
