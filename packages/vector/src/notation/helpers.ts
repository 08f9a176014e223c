// The functions that exported code may need, as source text.
import type { Notation } from "@pushvm/core";

const SAME = `function sameElements<T>(a: readonly T[], b: readonly T[]): boolean {
  return a.length === b.length && a.every((each, index) => each === b[index]);
}`;

export const EQUALS: Notation = {
  formula: "$0 == $1",
  code: "sameElements($0, $1)",
  helpers: [SAME],
};

export const GET = `function elementAt<T>(list: readonly T[], index: number): T {
  return list[Math.max(0, Math.min(index, list.length - 1))];
}`;

export const SET = `function withElement<T>(list: readonly T[], element: T, index: number): T[] {
  const place = Math.max(0, Math.min(index, list.length - 1));
  return list.map((each, at) => (at === place ? element : each));
}`;

export const FILLED = `function filled<T>(length: number, element: T): T[] | undefined {
  return length < 0 || length > $maxVectorLength ? undefined : new Array(length).fill(element);
}`;

export const RANGE = `function range(from: number, to: number): number[] | undefined {
  if (to - from > $maxVectorLength) return undefined;
  const numbers = [];
  for (let each = from; each < to; each++) numbers.push(each);
  return numbers;
}`;

export const SINE = `function sineWave(phase: number, x: number, amplitude: number, length: number): number[] | undefined {
  if (length < 0 || length > $maxVectorLength) return undefined;
  return Array.from({ length }, (_, k) => amplitude * Math.sin(2 * Math.PI * x * k + phase));
}`;

export const INTEGER_SUM = `function sum(numbers: readonly number[]): number {
  return numbers.reduce((total, each) => total + each, 0);
}`;

export const FLOAT_SUM = `function floatSum(numbers: readonly number[]): number {
  // Eight running totals, as the model keeps, so that the rounding is the same.
  const totals = [0, 0, 0, 0, 0, 0, 0, 0];
  const inEights = numbers.length - (numbers.length % 8);
  const inPairs = numbers.length - (numbers.length % 2);
  for (let at = 0; at < inPairs; at++) totals[at % (at < inEights ? 8 : 2)] += numbers[at];
  const [even, odd] = [0, 1].map((k) => totals[k] + totals[k + 2] + (totals[k + 4] + totals[k + 6]));
  return even + odd + (numbers[inPairs] ?? 0);
}`;

/** Declares `name(a, b, offset)`, which gives `a` with `combined` of `x` and `y` wherever both exist. */
export function elementwise(name: string, type: string, combined: string): string {
  return `function ${name}(a: readonly ${type}[], b: readonly ${type}[], offset: number): ${type}[] {
  return a.map((x, index) => {
    const y = b[index - offset];
    return y === undefined ? x : ${combined};
  });
}`;
}

/** Declares `name(a, b)`, which gives `combined` of `x` and `y` as far as the shorter goes. */
export function zip(name: string, combined: string): string {
  return `function ${name}(a: readonly number[], b: readonly number[]): number[] {
  return a.slice(0, b.length).map((x, index) => {
    const y = b[index];
    return ${combined};
  });
}`;
}

/** Declares `name(numbers)`, which gives `combined` of the total `x` and the next element `y`. */
export function scan(name: string, combined: string): string {
  return `function ${name}(numbers: readonly number[]): number[] {
  let x = 0;
  return numbers.map((y, index) => {
    x = index === 0 ? y : ${combined};
    return x;
  });
}`;
}
