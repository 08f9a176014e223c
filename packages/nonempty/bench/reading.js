import assert from "node:assert/strict";
import { List } from "immutable";
import { NonEmptyVector } from "../dist/index.js";
import { medianTimes } from "./measure.js";

const SIZE = 100_000;
const array = Array.from({ length: SIZE }, (_, index) => index % 1000);
const list = List(array);
// Built one element at a time, since that is the vector's least convenient shape.
const vector = array.slice(1).reduce((built, x) => built.appended(x), NonEmptyVector.of(array[0]));

// Each contender has its own function, so that none is compiled with another's type feedback.
const operations = {
  iteration: [
    () => {
      let sum = 0;
      for (const x of array) sum += x;
      return sum;
    },
    () => {
      let sum = 0;
      for (const x of vector) sum += x;
      return sum;
    },
    () => {
      let sum = 0;
      for (const x of list) sum += x;
      return sum;
    },
  ],
  map: [
    () => array.map((x) => x + 1).at(-1),
    () => vector.map((x) => x + 1).last,
    () => list.map((x) => x + 1).last(),
  ],
  foldLeft: [
    () => array.reduce((sum, x) => sum + x, 0),
    () => vector.foldLeft(0, (sum, x) => sum + x),
    () => list.reduce((sum, x) => sum + x, 0),
  ],
};

/** Prints the time of each way of reading, as a multiple of a native array's. */
export function benchReading() {
  const rows = {};
  for (const [name, tasks] of Object.entries(operations)) {
    assert.equal(new Set(tasks.map((task) => task())).size, 1, `${name}: the results differ`);
    const [native, ours, immutable] = medianTimes(tasks, { rounds: 401 });
    rows[name] = {
      "array, ns an element": +((native * 1e6) / SIZE).toFixed(2),
      "NonEmptyVector ÷ array": +(ours / native).toFixed(2),
      "Immutable.List ÷ array": +(immutable / native).toFixed(2),
    };
  }
  console.log(`Reading ${SIZE} integers`);
  console.table(rows);
}
