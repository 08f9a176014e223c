// IPv4 addresses, which a search can read in a table, compute with and write.
import { defineInstruction, definePlugin, defineStack, INTEGER, stackNamed } from "@pushvm/core";

const STRING = stackNamed("STRING");

/** @type {(value: unknown) => number | undefined} */
const valid = (value) => (typeof value === "number" && value === value >>> 0 ? value : undefined);

/** @type {(address: number) => string} */
const dotted = (address) => [24, 16, 8, 0].map((shift) => (address >>> shift) & 255).join(".");

/** @type {(text: unknown) => number | undefined} */
function find(text) {
  const bytes = /\d+(?:\.\d+){3}/.exec(String(text))?.[0].split(".").map(Number);
  return bytes?.every((byte) => byte < 256) ? bytes.reduce((a, b) => 256 * a + b) : undefined;
}

/** @type {(cells: readonly string[]) => import("@pushvm/core").Proposal[]} */
const propose = (cells) => (cells.every(find) ? [{ args: [], bits: 0 }] : []);

const ADDRESS = defineStack({
  name: "ADDRESS",
  id: 101,
  expects: "a whole number of 32 bits",
  fromValue: valid,
  toValue: (address) => address,
  equals: (a, b) => a === b,
  print: (address) => `@${dotted(address)}`,
  literal: { pattern: /@[\d.]+/, parse: (text, reject) => find(text) ?? reject("No address") },
  textForms: [
    {
      stack: "ADDRESS",
      readings: [{ instruction: "ADDRESS.READ", propose }],
      writings: [{ instruction: "ADDRESS.WRITE", propose }],
      moves: () =>
        [24, 16, 8, 20, 22, 26, 28].map((length, rank) => ({
          instruction: "ADDRESS.NETWORK",
          args: [length],
          bits: Math.log2(1 + rank),
        })),
    },
  ],
});

const usage = { cost: 0.5, onRequest: true };

export default definePlugin({
  name: "address",
  stacks: [ADDRESS],
  instructions: [
    defineInstruction({
      name: "ADDRESS.READ",
      doc: "`s →` the first address in it. NOOP if there is none.",
      example: '"from 10.1.77.9" ADDRESS.READ',
      takes: [STRING],
      gives: [ADDRESS],
      usage,
      run: find,
    }),
    defineInstruction({
      name: "ADDRESS.WRITE",
      doc: "`a →` its four bytes, with dots between them.",
      example: "@10.1.77.9 ADDRESS.WRITE",
      takes: [ADDRESS],
      gives: [STRING],
      usage,
      run: dotted,
    }),
    defineInstruction({
      name: "ADDRESS.NETWORK",
      doc: "`a n → a` with only its first `n` bits. NOOP unless `n` is from 0 to 32.",
      example: "@10.1.77.9 20 ADDRESS.NETWORK",
      takes: [ADDRESS, INTEGER],
      gives: [ADDRESS],
      usage,
      run: (a, length) => (length >= 0 && length <= 32 ? a - (a % 2 ** (32 - length)) : undefined),
    }),
    defineInstruction({
      name: "ADDRESS.ADD",
      doc: "`a n →` the address `n` after it. NOOP if there is none.",
      example: "@10.1.77.255 1 ADDRESS.ADD",
      takes: [ADDRESS, INTEGER],
      gives: [ADDRESS],
      usage,
      run: (a, count) => valid(a + count),
    }),
    defineInstruction({
      name: "ADDRESS.GAP",
      doc: "`a b →` how far `b` is after `a`. NOOP if that is no INTEGER.",
      example: "@10.1.77.9 @10.1.78.0 ADDRESS.GAP",
      takes: [ADDRESS, ADDRESS],
      gives: [INTEGER],
      usage,
      run: (a, b) => INTEGER.fromValue(b - a),
    }),
  ],
});
