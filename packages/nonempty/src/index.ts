export { isNonEmpty, type NonEmptyArray } from "./array.ts";
