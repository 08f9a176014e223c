import type { Instruction, Notation } from "@pushvm/core";
import * as helper from "./helpers.ts";

type Notations = Record<string, Notation>;

const written = (formula: string, code: string, ...helpers: string[]): Notation => ({
  formula,
  code,
  helpers,
});
const unlessEmpty = (notation: Notation): Notation => ({ ...notation, declinesOn: [0, []] });
const partial = (notation: Notation): Notation => ({ ...notation, partial: true });
const unbounded = (notation: Notation): Notation => ({ ...notation, overflows: true });

function ofEveryKind(isBoolean: boolean): Notations {
  const [zero, one] = isBoolean ? [false, true] : [0, 1];
  const [a, b] = isBoolean ? ["Number(p)", "Number(q)"] : ["p", "q"];
  return {
    ONES: partial(written(`repeat(${one}, $0)`, `filled($0, ${one})`, helper.FILLED)),
    ZEROS: partial(written(`repeat(${zero}, $0)`, `filled($0, ${zero})`, helper.FILLED)),
    EMPTY: written("[]", "[]"),
    LENGTH: written("length($0)", "$0.length"),
    ISEMPTY: written("isEmpty($0)", "$0.length === 0"),
    FIRST: unlessEmpty(written("first($0)", "$0[0]")),
    LAST: unlessEmpty(written("last($0)", "$0[$0.length - 1]")),
    GET: unlessEmpty(written("at($0, $1)", "elementAt($0, $1)", helper.GET)),
    SET: unlessEmpty(written("set($0, $2, $1)", "withElement($0, $1, $2)", helper.SET)),
    APPEND: written("append($0, $1)", "[...$0, $1]"),
    ROTATE: unlessEmpty(written("append(rest($0), $1)", "[...$0.slice(1), $1]")),
    "SORT*ASC": written("sort($0)", `[...$0].sort((p, q) => ${a} - ${b})`),
    "SORT*DESC": written("sortDescending($0)", `[...$0].sort((p, q) => ${b} - ${a})`),
    REVERSE: written("reverse($0)", "[...$0].reverse()"),
    REST: written("rest($0)", "$0.slice(1)"),
    BUTLAST: written("butLast($0)", "$0.slice(0, -1)"),
    TAKE: written("take($0, $1)", "$0.slice(0, Math.max($1, 0))"),
    DROP: written("drop($0, $1)", "$0.slice(Math.max($1, 0))"),
    TAKELAST: written("takeLast($0, $1)", "$0.slice(Math.max($0.length - $1, 0))"),
    DROPLAST: written("dropLast($0, $1)", "$0.slice(0, Math.max($0.length - $1, 0))"),
    SLICE: written("slice($0, $1, $2)", "$0.slice(Math.max($1, 0), Math.max($2, 0))"),
    CONCAT: written("concat($0, $1)", "[...$0, ...$1]"),
    EQUAL: helper.EQUALS,
    CONTAINS: written("contains($0, $1)", "$0.includes($1)"),
    INDEXOF: written("indexOf($0, $1)", "$0.indexOf($1)"),
    OCCURRENCES: written("count($0, $1)", "$0.filter((each) => each === $1).length"),
    REMOVE: written("remove($0, $1)", "$0.filter((each) => each !== $1)"),
    REPLACE: written("replace($0, $1, $2)", "$0.map((each) => (each === $1 ? $2 : each))"),
  };
}

/** The instruction that takes an offset, and the one that takes none. */
function elementwise(symbol: string, word: string, name: string, declaration: string): Notations {
  // Division of integers has a name of its own, or a formula could not tell it from that of floats.
  const plain = name === "quotients" ? name : word.toLowerCase();
  return {
    [symbol]: unbounded(written(`${plain}($0, $1, $2)`, `${name}($0, $1, $2)`, declaration)),
    [word]: unbounded(written(`${plain}($0, $1)`, `${name}($0, $1, 0)`, declaration)),
  };
}

function ofFolding(isInteger: boolean): Notations {
  const zip = (name: string, combined: string): Notation =>
    unbounded(written(`${name}($0, $1)`, `${name}($0, $1)`, helper.zip(name, combined)));
  const scan = (name: string, combined: string): Notation =>
    unbounded(written(`${name}($0)`, `${name}($0)`, helper.scan(name, combined)));
  return {
    "ZIP+": zip("pairSums", "x + y"),
    "ZIP-": zip("pairDifferences", "x - y"),
    "ZIP*": zip("pairProducts", "x * y"),
    "ZIP/": isInteger ? zip("pairQuotients", "Math.trunc(x / y)") : zip("pairRatios", "x / y"),
    ZIPMIN: zip("pairMinima", "Math.min(x, y)"),
    ZIPMAX: zip("pairMaxima", "Math.max(x, y)"),
    "SCAN+": scan("runningSum", "x + y"),
    "SCAN*": scan("runningProduct", "x * y"),
    SCANMIN: scan("runningMin", "Math.min(x, y)"),
    SCANMAX: scan("runningMax", "Math.max(x, y)"),
    PRODUCT: unbounded(written("product($0)", "$0.reduce((p, q) => p * q, 1)")),
  };
}

function ofNumbers(isInteger: boolean): Notations {
  const [sum, adder] = isInteger ? ["sum", helper.INTEGER_SUM] : ["floatSum", helper.FLOAT_SUM];
  const arithmetic = (symbol: string, word: string): Notations => {
    const truncates = isInteger && symbol === "/";
    const combined = (x: string, y: string): string =>
      truncates ? `Math.trunc(${x} / ${y})` : `${x} ${symbol} ${y}`;
    const name = truncates ? "quotients" : `${word.toLowerCase()}Each`;
    const formula = `$0 ${truncates ? "div" : symbol} $1`;
    return {
      ...elementwise(symbol, word, name, helper.elementwise(name, "number", combined("x", "y"))),
      [`${symbol}SCALAR`]: unbounded(
        written(formula, `$0.map((each) => ${combined("each", "$1")})`),
      ),
    };
  };
  return {
    ...arithmetic("+", "ADD"),
    ...arithmetic("-", "SUBTRACT"),
    ...arithmetic("*", "MULTIPLY"),
    ...arithmetic("/", "DIVIDE"),
    ...ofFolding(isInteger),
    MIN: unlessEmpty(written("min($0)", "$0.reduce((p, q) => Math.min(p, q))")),
    MAX: unlessEmpty(written("max($0)", "$0.reduce((p, q) => Math.max(p, q))")),
    SUM: unbounded(written("sum($0)", `${sum}($0)`, adder)),
    MEAN: unlessEmpty(unbounded(written("mean($0)", `${sum}($0) / $0.length`, adder))),
    FROMBOOLVECTOR: written("numbers($0)", "$0.map(Number)"),
  };
}

const ofIntegers = (): Notations => ({
  ...ofNumbers(true),
  BOOLINDEX: written("indicesOfTrue($0)", "$0.flatMap((each, index) => (each ? [index] : []))"),
  RANGE: partial(written("range($0, $1)", "range($0, $1)", helper.RANGE)),
  FROMFLOATVECTOR: unbounded(written("trunc($0)", "$0.map(Math.trunc)")),
});

const ofFloats = (): Notations => ({
  ...ofNumbers(false),
  SINE: partial(
    unbounded(written("sineWave($0, $1, $2, $3)", "sineWave($0, $1, $2, $3)", helper.SINE)),
  ),
  FROMINTVECTOR: written("$0", "$0"),
});

const ofBooleans = (): Notations => ({
  ...elementwise("AND", "BOTH", "both", helper.elementwise("both", "boolean", "x && y")),
  ...elementwise("OR", "EITHER", "either", helper.elementwise("either", "boolean", "x || y")),
  NOT: written("invertAfter($0, $1)", "$0.map((each, index) => (index > $1 ? !each : each))"),
  INVERT: written("invert($0)", "$0.map((each) => !each)"),
  COUNT: written("count($0)", "$0.filter(Boolean).length"),
  FROMINTVECTOR: written("nonZero($0)", "$0.map((each) => each !== 0)"),
  FROMFLOATVECTOR: written("nonZero($0)", "$0.map((each) => each !== 0)"),
});

/** Says how the instructions of the vectors of one `scalar` stack are written. */
export function withNotation(instructions: readonly Instruction[], scalar: string): Instruction[] {
  const isBoolean = scalar === "BOOLEAN";
  const own = isBoolean ? ofBooleans : scalar === "INTEGER" ? ofIntegers : ofFloats;
  const notations = { ...ofEveryKind(isBoolean), ...own() };
  return instructions.map((instruction) => {
    const notation = notations[instruction.name.slice(instruction.name.indexOf(".") + 1)];
    return notation ? { ...instruction, notation } : instruction;
  });
}
