// A small plugin with one of everything: a stack, a literal, a limit, instructions and a loop.
import { defineInstruction, defineLoop, definePlugin, defineStack, INTEGER } from "@pushvm/core";

export const PAIR = defineStack({
  name: "PAIR",
  id: 100,
  expects: "two integers",
  samples: ["<1,2>", "<3,4>", "<5,6>"],
  literal: {
    pattern: /<[^\s>]*>/,
    parse(text, reject): readonly number[] {
      if (!/^<\d+,\d+>$/.test(text)) reject("A pair holds two numbers", { offset: 1 });
      return text.slice(1, -1).split(",").map(Number);
    },
  },
  print: (pair: readonly number[]) => `<${pair}>`,
  equals: (a, b) => a[0] === b[0] && a[1] === b[1],
  toValue: (pair) => ({ left: pair[0] as number, right: pair[1] as number }),
  fromValue(value) {
    const { left, right } = Object(value);
    return Number.isInteger(left) && Number.isInteger(right) ? [left, right] : undefined;
  },
});

export const pairs = definePlugin({
  name: "pairs",
  stacks: [PAIR],
  limits: { maxPairSum: 100 },
  instructions: [
    defineInstruction({
      name: "PAIR.MAKE",
      doc: "`a b → <a,b>`. NOOP past `maxPairSum`.",
      example: "1 2 PAIR.MAKE",
      takes: [INTEGER, INTEGER],
      gives: [PAIR],
      run: (a, b, context) => (a + b > context.limit("maxPairSum") ? undefined : [a, b]),
    }),
    defineLoop({
      name: "PAIR.RANGE",
      doc: "`<a,b> →` runs the next item for each integer from `a` up to, but without, `b`.",
      example: "<1,3> PAIR.RANGE NOOP",
      over: PAIR,
      element: INTEGER,
      cursor: {
        end: ([from = 0, to = 0]) => to - from,
        at: ([from = 0], position) => from + position,
        rest: ([from = 0, to = 0], position) => [from + position, to],
      },
    }),
  ],
});
