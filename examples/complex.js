// A stack of complex numbers: pushvm run --plugin examples/complex.js -e "3+4i COMPLEX.ABS"
import { defineInstruction, definePlugin, defineStack, FLOAT } from "@pushvm/core";

/** @type {(re: number, im: number) => { re: number, im: number } | undefined} */
const finite = (re, im) => (Number.isFinite(re) && Number.isFinite(im) ? { re, im } : undefined);

const COMPLEX = defineStack({
  name: "COMPLEX",
  id: 100,
  expects: "a pair of finite numbers",
  samples: ["1+2i", "3-4i", "0+1i"],
  fromValue: (pair) =>
    Array.isArray(pair) && pair.length === 2 ? finite(pair[0], pair[1]) : undefined,
  toValue: (z) => [z.re, z.im],
  equals: (a, b) => a.re === b.re && a.im === b.im,
  print: (z) => `${z.re}${z.im < 0 ? "" : "+"}${z.im}i`,
  literal: {
    pattern: /[+-]?\d[\d.e+-]*i/i,
    parse(text, reject) {
      const [, re, im] = /^(.*[^e])([+-].+)i$/i.exec(text) ?? [];
      return finite(Number(re), Number(im)) ?? reject("A complex number has two finite parts");
    },
  },
});

const multiply = defineInstruction({
  name: "COMPLEX.*",
  doc: "`a b →` their product. NOOP if it overflows.",
  example: "1+2i 3-4i COMPLEX.*",
  takes: [COMPLEX, COMPLEX],
  gives: [COMPLEX],
  run: (a, b) => finite(a.re * b.re - a.im * b.im, a.re * b.im + a.im * b.re),
});

const abs = defineInstruction({
  name: "COMPLEX.ABS",
  doc: "`z →` its distance from zero.",
  example: "3+4i COMPLEX.ABS",
  takes: [COMPLEX],
  gives: [FLOAT],
  run: (z) => Math.hypot(z.re, z.im),
});

export default definePlugin({ name: "complex", stacks: [COMPLEX], instructions: [multiply, abs] });
