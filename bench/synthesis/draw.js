import { createRandom } from "../../packages/core/dist/index.js";

export const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
export const range = (from, to) => times(to - from + 1, (index) => from + index);

/** Seeded ways to draw a problem's inputs. Ranges include both ends. */
export function createDraw(seed) {
  const random = createRandom(seed);
  const integer = (min, max) => min + random.below(max - min + 1);
  const pick = (items) => items[random.below(items.length)];
  return {
    integer,
    pick,
    chance: (probability) => random.float() < probability,
    float: (min, max) => min + random.float() * (max - min),
    integers: (length, min, max) => times(length, () => integer(min, max)),
    /** Printable ASCII, with `special` making up the given share. */
    text: (length, special = " ", share = 0) =>
      times(length, () =>
        random.float() < share ? special : String.fromCharCode(integer(32, 126)),
      ).join(""),
    shuffle: (items) =>
      items
        .map((item) => [random.float(), item])
        .sort(([a], [b]) => a - b)
        .map(([, item]) => item),
  };
}
