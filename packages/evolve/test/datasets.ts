import { createRandom } from "@pushvm/core";

/** A dataset with seeded inputs. Columns are given as `{ heading: stack }`. */
export function tableOf(inputs, outputs, draw, answer, { count = 40, seed = 1 } = {}) {
  const random = createRandom(seed);
  const integer = (min, max) => min + random.below(max - min + 1);
  const fields = (columns) => Object.entries(columns).map(([name, stack]) => ({ name, stack }));
  const rows = Array.from({ length: count }, () => {
    const values = draw(integer);
    return { inputs: values, outputs: answer(...values) };
  });
  return { inputs: fields(inputs), outputs: fields(outputs), rows };
}

export const larger = (options) =>
  tableOf(
    { a: "INTEGER", b: "INTEGER" },
    { larger: "INTEGER" },
    (integer) => [integer(-99, 99), integer(-99, 99)],
    (a, b) => [Math.max(a, b)],
    options,
  );

/** No small program reproduces it, so a search runs until it is stopped. */
export const noise = (options) =>
  tableOf(
    { a: "INTEGER" },
    { b: "INTEGER" },
    (integer) => [integer(0, 9999)],
    (a) => [(Math.imul(a, 0x2c1b3c6d) >>> 20) % 97],
    options,
  );

/** All of a result that the seed fixes. */
export function repeatable({ seconds: _, ...rest }) {
  return rest;
}
