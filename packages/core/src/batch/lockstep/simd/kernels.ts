/**
 * Kernels in WebAssembly SIMD. One works on every lane of a chunk, since that is quicker than to pick
 * out a group's. The other lanes hold stale numbers, which do no harm: no formula can trap.
 */
import {
  type Bytes,
  constant,
  doWhile,
  get,
  isBelow,
  masked,
  moduleOf,
  set,
  simd,
  sum,
  times,
} from "./encoding.ts";
import { type Formula, flaw, or } from "./formulas.ts";

/**
 * Takes the results' address, a count of lanes, and each operand's address and mask, as in a
 * `Column`. Returns 1 if it gave a float that is not finite.
 */
export type WideKernel = (out: number, lanes: number, ...operands: number[]) => number;

const [OUT, COUNT, FIRST_OPERAND] = [0, 1, 2];
const REGISTER_BYTES = 16;

const load = simd(0x00, 0, 0);
const loadHalf = simd(0x5d, 0, 0);
const store = simd(0x0b, 0, 0);
const storeHalf = simd(0x5b, 0, 0, 0);
const isAnySet = simd(0x53);

/** `takes` and `gives` tell which columns hold floats. Gives nothing where the host forbids it. */
export function wideKernel(
  formula: Formula,
  takes: readonly boolean[],
  gives: boolean,
  memory: WebAssembly.Memory,
): WideKernel | undefined {
  const lanes = gives || takes.includes(true) ? 2 : 4;
  const bytesOf = (isFloat: boolean): number => lanes * (isFloat ? 8 : 4);
  const isFull = (isFloat: boolean): boolean => bytesOf(isFloat) === REGISTER_BYTES;
  const [address, stride] = [(n: number) => FIRST_OPERAND + 2 * n, (n: number) => address(n) + 1];
  const integers = address(takes.length);
  const [result, flaws] = [integers, integers + 1];
  const operands = takes.map((isFloat, n) => (isFull(isFloat) ? load : loadHalf)(get(address(n))));
  const body: Bytes[] = [
    set(COUNT, sum(get(OUT), times(get(COUNT), constant(gives ? 8 : 4)))),
    ...takes.map((isFloat, n) =>
      set(stride(n), masked(constant(bytesOf(isFloat)), get(stride(n)))),
    ),
    doWhile(
      [
        set(result, formula(...operands)),
        (isFull(gives) ? store : storeHalf)(get(OUT), get(result)),
        gives ? set(flaws, or(get(flaws), flaw(get(result)))) : [],
        ...takes.map((_, n) => set(address(n), sum(get(address(n)), get(stride(n))))),
        set(OUT, sum(get(OUT), constant(bytesOf(gives)))),
      ],
      isBelow(get(OUT), get(COUNT)),
    ),
    isAnySet(get(flaws)),
  ];
  try {
    const module = new WebAssembly.Module(moduleOf(body.flat(), integers, 2));
    return new WebAssembly.Instance(module, { pool: { memory } }).exports.kernel as WideKernel;
  } catch {
    return undefined;
  }
}
