import assert from "node:assert/strict";
import { List } from "immutable";
import { NonEmptyVector } from "../dist/index.js";
import { medianTimes } from "./measure.js";

const SIZE = 100_000;

/** The same integers as an array, a vector and a list. */
function subjects(size) {
  const array = Array.from({ length: size }, (_, index) => index);
  const vector = array.slice(1).reduce((built, x) => built.appended(x), NonEmptyVector.of(0));
  return [array, vector, List(array)];
}

// Each contender has its own function, so that none is compiled with another's type feedback.
const operations = {
  iteration: [
    (array) => {
      let sum = 0;
      for (const x of array) sum += x;
      return sum;
    },
    (vector) => {
      let sum = 0;
      for (const x of vector) sum += x;
      return sum;
    },
    (list) => {
      let sum = 0;
      for (const x of list) sum += x;
      return sum;
    },
  ],
  // With no floating point to wait for, the iterator's own cost shows.
  "iteration, 32-bit sum": [
    (array) => {
      let sum = 0;
      for (const x of array) sum = (sum + x) | 0;
      return sum;
    },
    (vector) => {
      let sum = 0;
      for (const x of vector) sum = (sum + x) | 0;
      return sum;
    },
    (list) => {
      let sum = 0;
      for (const x of list) sum = (sum + x) | 0;
      return sum;
    },
  ],
  map: [
    (array) => array.map((x) => x + 1).at(-1),
    (vector) => vector.map((x) => x + 1).last,
    (list) => list.map((x) => x + 1).last(),
  ],
  foldLeft: [
    (array) => array.reduce((sum, x) => sum + x, 0),
    (vector) => vector.foldLeft(0, (sum, x) => sum + x),
    (list) => list.reduce((sum, x) => sum + x, 0),
  ],
};

/** Prints the time of each way of reading, as a multiple of a native array's. */
export function benchReading() {
  const rows = {};
  for (const [name, readers] of Object.entries(operations)) {
    const tasksOn = (size) => subjects(size).map((subject, i) => () => readers[i](subject));
    // Without many short calls first, V8 sometimes leaves the array's loop slow, which flatters us.
    medianTimes(tasksOn(100), { rounds: 2001 });
    const tasks = tasksOn(SIZE);
    assert.equal(new Set(tasks.map((task) => task())).size, 1, `${name}: the results differ`);
    const [native, ours, immutable] = medianTimes(tasks, { rounds: 201 });
    rows[name] = {
      "array, ns an element": +((native * 1e6) / SIZE).toFixed(2),
      "NonEmptyVector ÷ array": +(ours / native).toFixed(2),
      "Immutable.List ÷ array": +(immutable / native).toFixed(2),
    };
  }
  console.log(`Reading ${SIZE} integers`);
  console.table(rows);
}
