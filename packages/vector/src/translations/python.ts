import { lenient, type Table, type Tables } from "./tables.ts";

const filled = (one: string, zero: string): Table => ({
  ONES: `_copies($0, ${one})`,
  ZEROS: `_copies($0, ${zero})`,
});

/** The instruction that takes an offset, and the one that takes none. */
const elementwise = (symbol: string, word: string, combine: string): Table => ({
  [symbol]: `_elementwise(${combine}, $0, $1, $2)`,
  [word]: `_elementwise(${combine}, $0, $1, 0)`,
});

const arithmetic = (symbol: string, word: string, combine: string, each: string): Table => ({
  ...elementwise(symbol, word, combine),
  [`${symbol}SCALAR`]: lenient(`[${each} for _each in $0]`),
  [`ZIP${symbol}`]: `list(map(${combine}, $0, $1))`,
});

const nonZero = "[_each != 0 for _each in $0]";

export const python: Tables = {
  every: {
    "=": "$0 == $1",
    EQUAL: "$0 == $1",
    LENGTH: "len($0)",
    ISEMPTY: "$0 == []",
    FIRST: "$0[0]",
    LAST: "$0[-1]",
    GET: "$0[max(0, min($1, len($0) - 1))]",
    SET: "_with_element($0, $1, $2)",
    APPEND: "$0 + [$1]",
    ROTATE: "$0[1:] + [$1]",
    "SORT*ASC": "sorted($0)",
    "SORT*DESC": "sorted($0, reverse=True)",
    REVERSE: "$0[::-1]",
    REST: "$0[1:]",
    BUTLAST: "$0[:-1]",
    TAKE: "$0[:max($1, 0)]",
    DROP: "$0[max($1, 0):]",
    TAKELAST: "$0[max(len($0) - $1, 0):]",
    DROPLAST: "$0[:max(len($0) - $1, 0)]",
    SLICE: "$0[max($1, 0):max($2, 0)]",
    CONCAT: "$0 + $1",
    CONTAINS: "$1 in $0",
    INDEXOF: "$0.index($1) if $1 in $0 else -1",
    OCCURRENCES: "$0.count($1)",
    REMOVE: lenient("[_each for _each in $0 if _each != $1]"),
    REPLACE: lenient("[$2 if _each == $1 else _each for _each in $0]"),
  },
  numbers: {
    ...filled("1", "0"),
    ...arithmetic("+", "ADD", "operator.add", "_each + $1"),
    ...arithmetic("-", "SUBTRACT", "operator.sub", "_each - $1"),
    ...arithmetic("*", "MULTIPLY", "operator.mul", "_each * $1"),
    ZIPMIN: "list(map(min, $0, $1))",
    ZIPMAX: "list(map(max, $0, $1))",
    "SCAN+": "list(itertools.accumulate($0))",
    "SCAN*": "list(itertools.accumulate($0, operator.mul))",
    SCANMIN: "list(itertools.accumulate($0, min))",
    SCANMAX: "list(itertools.accumulate($0, max))",
    PRODUCT: "math.prod($0)",
    MIN: "min($0)",
    MAX: "max($0)",
    SUM: "sum($0)",
    MEAN: "sum($0) / len($0)",
    FROMBOOLVECTOR: "list(map(int, $0))",
  },
  integers: {
    ...arithmetic("/", "DIVIDE", "lambda _a, _b: int(_a / _b)", "int(_each / $1)"),
    BOOLINDEX: "[_at for _at, _each in enumerate($0) if _each]",
    RANGE: "list(range($0, $1))",
    FROMFLOATVECTOR: "list(map(int, $0))",
  },
  floats: { ...arithmetic("/", "DIVIDE", "operator.truediv", "_each / $1"), FROMINTVECTOR: "$0" },
  booleans: {
    ...filled("True", "False"),
    ...elementwise("AND", "BOTH", "operator.and_"),
    ...elementwise("OR", "EITHER", "operator.or_"),
    NOT: lenient("[_each != (_at > $1) for _at, _each in enumerate($0)]"),
    INVERT: "[not _each for _each in $0]",
    COUNT: "sum($0)",
    FROMINTVECTOR: nonZero,
    FROMFLOATVECTOR: nonZero,
  },
};

export const helpers: Readonly<Record<string, string>> = {
  _copies: `def _copies(count: int, element: Any) -> list:
    if count < 0:
        raise ValueError(count)
    return [element] * count`,
  _with_element: `def _with_element(items: list, element: Any, index: int) -> list:
    at = max(0, min(index, len(items) - 1))
    return items[:at] + [element] + items[at + 1 :]`,
  _elementwise: `def _elementwise(combine: Callable, a: list, b: list, offset: int) -> list:
    """The first list, combined with the second where they overlap."""
    return [combine(each, b[at - offset]) if 0 <= at - offset < len(b) else each for at, each in enumerate(a)]`,
};
