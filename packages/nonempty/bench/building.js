import assert from "node:assert/strict";
import { Set as ImmutableSet, List, Stack } from "immutable";
import { Chain, NonEmptySet, NonEmptyVector } from "../dist/index.js";
import { medianTimes } from "./measure.js";

const SMALL = 10_000;
const LARGE = 10 * SMALL;

const builders = {
  "NonEmptyVector.appended": [() => NonEmptyVector.of(0), (built, x) => built.appended(x)],
  "NonEmptyVector.prepended": [() => NonEmptyVector.of(0), (built, x) => built.prepended(x)],
  "Chain.prepended": [() => Chain.of(0), (built, x) => built.prepended(x)],
  "NonEmptySet.added": [() => NonEmptySet.of(0), (built, x) => built.added(x)],
  "Immutable.List.push": [() => List([0]), (built, x) => built.push(x)],
  "Immutable.Stack.push": [() => Stack([0]), (built, x) => built.push(x)],
  "Immutable.Set.add": [() => ImmutableSet([0]), (built, x) => built.add(x)],
  "Array.push (mutable)": [() => [0], (built, x) => built.push(x) && built],
  "Set.add (mutable)": [() => new Set([0]), (built, x) => built.add(x)],
};

function build([start, add], size) {
  let built = start();
  for (let x = 1; x < size; x++) built = add(built, x);
  assert.equal(built.size ?? built.length, size);
}

/** Prints how the time to build a collection, one element a call, grows with its size. */
export function benchBuilding() {
  const rows = {};
  for (const [name, builder] of Object.entries(builders)) {
    const tasks = [SMALL, LARGE].map((size) => () => build(builder, size));
    const [small, large] = medianTimes(tasks, { rounds: 21 });
    rows[name] = {
      "ns an element": Math.round((large * 1e6) / LARGE),
      growth: +(large / small).toFixed(1),
    };
  }
  console.log(
    `Building ${LARGE} elements one at a time; growth is that time ÷ the time for ${SMALL}`,
  );
  console.table(rows);
}
