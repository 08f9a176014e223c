import { ABS, ATAN, COS, type Curve, EXP, LOG, SIN, TANH } from "../formula/curves.ts";

type Priced<Value> = readonly (readonly [value: Value, cost: number])[];

export const POWERS: Priced<number> = [
  [1, 0],
  [-1, 0],
  [2, 1],
  [-2, 1],
  [3, 2],
  [0.5, 2],
  [-0.5, 2],
  [-3, 3],
  [4, 3],
];
export const ANGLES: Priced<number> = [
  [1, 0],
  [2, 1],
  [0.5, 1],
  [2 * Math.PI, 1],
  [Math.PI, 2],
  [3, 3],
  [Math.PI / 180, 2],
];
export const LISTED_CURVES: readonly (readonly [Curve, cost: number, scales: Priced<number>])[] = [
  [SIN, 1, ANGLES],
  [COS, 1, ANGLES],
  [
    EXP,
    2,
    [
      [1, 0],
      [-1, 0],
      [-0.5, 2],
    ],
  ],
  [LOG, 2, [[1, 0]]],
  [TANH, 3, [[1, 0]]],
  [ATAN, 3, [[1, 0]]],
  [ABS, 2, [[1, 0]]],
];
