// Each SIMD kernel against a plain loop, by way of the instructions that call it.
import { createMachine, createRandom } from "@pushvm/core";
import { vectors } from "@pushvm/vector";
import { describe, expect, it } from "vitest";
import { INT_MAX, INT_MIN } from "../../../test/support/programs.ts";
import { range } from "../../../test/support/statistics.ts";

const random = createRandom("kernels");
const pick = (values) => values[random.below(values.length)];
const fill = (length, element) => Array.from({ length }, (_, index) => element(index));
const sum = (values) => values.reduce((total, value) => total + value, 0);

const BOOLS = {
  V: "BOOLVECTOR",
  X: "BOOLEAN",
  lanes: 16,
  element: () => pick([true, false]),
  zero: false,
  one: true,
  operators: { AND: (a, b) => a && b, OR: (a, b) => a || b },
};
const INTS = {
  V: "INTVECTOR",
  X: "INTEGER",
  lanes: 4,
  element: () => pick([INT_MIN, INT_MAX, -1, 1 + random.below(9), random.below(2 ** 32) | 1]),
  zero: 0,
  one: 1,
  operators: {
    "+": (a, b) => (a + b) | 0,
    "-": (a, b) => (a - b) | 0,
    "*": Math.imul,
    "/": (a, b) => (a / b) | 0,
  },
};
const FLOATS = {
  V: "FLOATVECTOR",
  X: "FLOAT",
  lanes: 2,
  element: () => random.float() * 200 - 100,
  zero: 0,
  one: 1,
  operators: {
    "+": (a, b) => a + b,
    "-": (a, b) => a - b,
    "*": (a, b) => a * b,
    "/": (a, b) => a / b,
  },
};

/** Every length up to five registers, and those around 8 and 16, where wider loops begin. */
function lengthsOf({ lanes }) {
  const around = (registers) => range(registers * lanes - 1, registers * lanes + 1);
  return [...range(0, 5 * lanes + 1), ...around(8), ...around(16), 19 * lanes - 1];
}

const machine = createMachine({ plugins: [vectors], topLevelPushCode: false });

/** Runs `program` on inputs given as `{ stack: items }`; like the result, they read top first. */
function check(inputs, program, expected) {
  // A kernel may treat a caller's vector differently from one that the run made and alone holds.
  for (const isOwned of [false, true]) {
    machine.reset();
    for (const [stack, items] of Object.entries(inputs)) {
      for (const item of items.toReversed()) {
        machine.push(stack, item);
        if (isOwned && Array.isArray(item)) machine.run(`${stack}.REVERSE ${stack}.REVERSE`);
      }
    }
    machine.run(program);
    const actual = machine.snapshot();
    // `expect` is too slow to call a hundred thousand times.
    const text = (stacks) =>
      JSON.stringify(Object.entries(stacks).sort(([a], [b]) => (a < b ? -1 : 1)));
    if (text(actual) !== text(expected)) {
      expect(actual, `${program} on ${JSON.stringify(inputs)}`).toEqual(expected);
    }
  }
}

describe.each([BOOLS, INTS, FLOATS])("$V", (kind) => {
  const { V, X, lanes, element, zero, one } = kind;
  const lengths = lengthsOf(kind);

  describe.each(Object.entries(kind.operators))("%s", (symbol, operate) => {
    const combined = (a, b, offset) =>
      a.map((x, k) => (b[k - offset] === undefined ? x : operate(x, b[k - offset])));
    const offsetsFor = (a, b) => [
      ...range(-lanes - 1, lanes + 1),
      ...[-b.length, -b.length + 1, a.length - 1, a.length, INT_MIN, INT_MAX],
    ];

    it("at every length and offset", () => {
      for (const length of lengths) {
        const a = fill(length, element);
        for (const b of [fill(length, element), fill(pick(lengths), element)]) {
          for (const offset of offsetsFor(a, b)) {
            const expected = { [V]: [combined(a, b, offset)] };
            check({ [V]: [b, a], INTEGER: [offset] }, `${V}.${symbol}`, expected);
          }
        }
      }
    });

    it("of a vector and its own duplicate", () => {
      for (const length of lengths) {
        const a = fill(length, element);
        for (const offset of [-lanes, -1, 0, 1, lanes]) {
          const expected = { [V]: [combined(a, a, offset)] };
          check({ [V]: [a], INTEGER: [offset] }, `${V}.DUP ${V}.${symbol}`, expected);
        }
      }
    });

    if (kind === BOOLS) return;
    it("with a scalar", () => {
      for (const length of lengths) {
        const a = fill(length, element);
        for (const x of [element(), element(), -1]) {
          const expected = { [V]: [a.map((y) => operate(y, x))] };
          check({ [V]: [a], [X]: [x] }, `${V}.${symbol}SCALAR`, expected);
        }
      }
    });
  });

  it("fills", () => {
    for (const length of lengths) {
      check({ INTEGER: [length, length] }, `${V}.ONES ${V}.ZEROS`, {
        [V]: [fill(length, () => zero), fill(length, () => one)],
      });
    }
  });

  it("copies", () => {
    for (const length of lengths) {
      const a = fill(length, element);
      for (const count of range(0, lanes + 1)) {
        const b = fill(count, element);
        check({ [V]: [a, b] }, `${V}.CONCAT`, { [V]: [[...b, ...a]] });
        check({ [V]: [a], INTEGER: [count] }, `${V}.DROP`, { [V]: [a.slice(count)] });
      }
    }
  });

  it("finds one odd element at any place, and none past the end", () => {
    for (const length of lengths) {
      const plain = fill(length, () => one);
      for (const place of range(-1, length - 1)) {
        const a = fill(length, (k) => (k === place ? zero : one));
        check({ [V]: [a], [X]: [zero] }, `${V}.INDEXOF`, { INTEGER: [place] });
        check({ [V]: [a, plain] }, `${V}.=`, { BOOLEAN: [place < 0] });
      }
      const longer = [...plain, zero];
      check({ [V]: [longer], [X]: [zero] }, `${V}.BUTLAST ${V}.CONTAINS`, { BOOLEAN: [false] });
      check({ [V]: [longer, plain] }, `${V}.BUTLAST ${V}.=`, { BOOLEAN: [true] });
    }
  });

  it("counts, also past what a lane's counter holds", () => {
    for (const length of [...lengths, 10_000]) {
      const a = fill(length, () => pick([zero, one, one, one]));
      for (const x of [zero, one]) {
        const expected = { INTEGER: [a.filter((y) => y === x).length] };
        check({ [V]: [a], [X]: [x] }, `${V}.OCCURRENCES`, expected);
      }
    }
  });

  if (kind === BOOLS) return;
  it("finds the least and the greatest at any place", () => {
    for (const length of lengths) {
      for (const place of range(0, length - 1)) {
        const a = fill(length, (k) => (k === place ? -2 : -7));
        const negated = a.map((x) => -x);
        check({ [V]: [a] }, `${V}.MAX`, { [V]: [a], [X]: [-2] });
        check({ [V]: [negated] }, `${V}.MIN`, { [V]: [negated], [X]: [2] });
      }
    }
  });

  it("declines a zero divisor at any place, unless it is outside the overlap", () => {
    for (const length of lengths) {
      const a = fill(length, () => 6);
      for (const place of range(0, length - 1)) {
        const b = fill(length, (k) => (k === place ? 0 : 3));
        const inputs = { [V]: [b, a], INTEGER: [0] };
        check(inputs, `${V}./`, inputs);
        check({ [V]: [b, a], INTEGER: [length - place] }, `${V}./`, {
          [V]: [fill(length, (k) => (k < length - place ? 6 : 2))],
        });
      }
    }
  });
});

it("BOOLVECTOR.NOT and COUNT", () => {
  // COUNT adds in byte lanes, which hold the sum of 4,032 elements.
  for (const length of [...lengthsOf(BOOLS), 4031, 4032, 4033, 8200]) {
    const a = fill(length, BOOLS.element);
    for (const offset of [...range(-2, 17), length - 2, length - 1, INT_MIN, INT_MAX]) {
      const negated = a.map((x, k) => (k > offset ? !x : x));
      check({ BOOLVECTOR: [a], INTEGER: [offset] }, "BOOLVECTOR.NOT BOOLVECTOR.COUNT", {
        BOOLVECTOR: [negated],
        INTEGER: [sum(negated)],
      });
    }
  }
});

it("the integer sum wraps, and the integer mean does not", () => {
  for (const length of lengthsOf(INTS)) {
    const a = fill(length, INTS.element);
    check({ INTVECTOR: [a] }, "INTVECTOR.SUM INTVECTOR.MEAN", {
      INTVECTOR: [a],
      INTEGER: [sum(a) | 0],
      ...(length > 0 && { FLOAT: [sum(a) / length] }),
    });
  }
});

it("the float sum and mean, of quarters, which add exactly in any order", () => {
  for (const length of lengthsOf(FLOATS)) {
    const a = fill(length, () => random.below(4000) / 4 - 500);
    check({ FLOATVECTOR: [a] }, "FLOATVECTOR.SUM FLOATVECTOR.MEAN", {
      FLOATVECTOR: [a],
      FLOAT: length > 0 ? [sum(a) / length, sum(a)] : [0],
    });
  }
});

it.each([
  ["+", 1e308],
  ["-", -1e308],
  ["*", 2],
  ["/", 0.5],
])("FLOATVECTOR.%s declines an overflow at any place", (symbol, x) => {
  for (const length of lengthsOf(FLOATS)) {
    for (const place of range(0, length - 1)) {
      const a = fill(length, (k) => (k === place ? 1e308 : 1));
      const withVector = { FLOATVECTOR: [fill(length, () => x), a], INTEGER: [0] };
      const withScalar = { FLOATVECTOR: [a], FLOAT: [x] };
      check(withVector, `FLOATVECTOR.${symbol}`, withVector);
      check(withScalar, `FLOATVECTOR.${symbol}SCALAR`, withScalar);
    }
  }
});

it("negative zero equals zero in every lane", () => {
  for (const length of lengthsOf(FLOATS)) {
    const [negative, positive] = [fill(length, () => -0), fill(length, () => 0)];
    check({ FLOATVECTOR: [negative, positive] }, "FLOATVECTOR.=", { BOOLEAN: [true] });
    check({ FLOATVECTOR: [negative], FLOAT: [0] }, "FLOATVECTOR.OCCURRENCES", {
      INTEGER: [length],
    });
  }
});

it("an offset with no overlap changes nothing, wherever the vectors lie in memory", () => {
  const machine = createMachine({ plugins: [vectors] });
  const changed = range(2, 20_000).filter((offset) => {
    machine.reset();
    machine.run(`INT[4,6] INT[2] ${offset} INTVECTOR./`);
    return machine.print("INTVECTOR") !== "INT[4,6]" || machine.size("INTEGER") > 0;
  });
  expect(changed).toEqual([]);
});
