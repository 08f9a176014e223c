export {
  flatMap,
  groupBy,
  head,
  isNonEmpty,
  last,
  map,
  maxBy,
  minBy,
  reverse,
  sort,
} from "./array.ts";
export { Chain, End } from "./chain.ts";
export { Size0Error } from "./errors.ts";
export { NonEmptyMap } from "./map.ts";
export { NonEmptySet } from "./set.ts";
export { NonEmptyString } from "./string.ts";
export type { NonEmptyArray, NonEmptyIterable, Result } from "./types.ts";
export { NonEmptyVec, NonEmptyVec as Vec1 } from "./vec.ts";
export { NonEmptyVector } from "./vector.ts";
