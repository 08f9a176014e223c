/** Raise it when the heap, the arena, a handle or the kernels change in a way that an older copy cannot use. */
const LAYOUT = 2;

/**
 * One value for all copies of this package in a thread, such as ESM beside CommonJS. A machine may load
 * a stack from one copy and its instructions from another, and both must mean the same by an address.
 */
export function perThread<Value>(name: string, create: () => Value): Value {
  const key = Symbol.for(`@pushvm/vector ${name} ${LAYOUT}`);
  const value: Value = Reflect.get(globalThis, key) ?? create();
  Reflect.defineProperty(globalThis, key, { value });
  return value;
}
