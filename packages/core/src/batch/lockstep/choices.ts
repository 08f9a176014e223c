import { Kind } from "./columns.ts";
import { LaneFunction } from "./kernels.ts";
import { chooseFloats, chooseIntegers } from "./simd/formulas.ts";

const choose = (depth: number, level: number, deep: unknown, shallow: unknown): unknown =>
  depth >= level ? deep : shallow;

/** For each kind of column: `deep` where a case's depth is `level` or more, and else `shallow`. */
export const CHOICES: readonly LaneFunction[] = [
  chooseIntegers,
  chooseFloats,
  chooseIntegers,
  undefined,
].map(
  (formula, kind: Kind) =>
    new LaneFunction(choose, [Kind.Integer, Kind.Integer, kind, kind], [kind], false, formula),
);
