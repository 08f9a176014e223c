import type { Form } from "@pushvm/core";
import { lenient, type Table, type Tables } from "./tables.ts";

const indexed = (list: string, each: string): string =>
  `list_transform(${list}, lambda _each, _at: ${each})`;
const zipped = (each: string): Form => lenient(indexed("$0[:len($1)]", each));
const scanned = (total: string): string => indexed("$0", `${total}($0[:_at])`);

const arithmetic = (symbol: string, word: string): Table => ({
  [word]: lenient(indexed("$0", `coalesce(_each ${symbol} $1[_at], _each)`)),
  [`${symbol}SCALAR`]: lenient(`[_each ${symbol} $1 FOR _each IN $0]`),
  [`ZIP${symbol}`]: zipped(`_each ${symbol} $1[_at]`),
});

const nonZero = "[_each <> 0 FOR _each IN $0]";

export const duckdb: Tables = {
  every: {
    "=": "$0 = $1",
    EQUAL: "$0 = $1",
    LENGTH: "len($0)",
    ISEMPTY: "len($0) = 0",
    FIRST: "$0[1]",
    LAST: "$0[-1]",
    GET: lenient("$0[greatest(1, least($1 + 1, len($0)))]"),
    SET: lenient(
      indexed("$0", "CASE WHEN _at = greatest(1, least($2 + 1, len($0))) THEN $1 ELSE _each END"),
    ),
    APPEND: lenient("list_append($0, $1)"),
    ROTATE: lenient("list_append($0[2:], $1)"),
    "SORT*ASC": "list_sort($0)",
    "SORT*DESC": "list_reverse_sort($0)",
    REVERSE: lenient("list_reverse($0)"),
    REST: "$0[2:]",
    BUTLAST: "$0[:-2]",
    TAKE: lenient("$0[:greatest($1, 0)]"),
    DROP: lenient("$0[greatest($1, 0) + 1:]"),
    TAKELAST: lenient("$0[greatest(len($0) - $1, 0) + 1:]"),
    DROPLAST: lenient("$0[:greatest(len($0) - $1, 0)]"),
    SLICE: lenient("$0[greatest($1, 0) + 1:greatest($2, 0)]"),
    CONCAT: lenient("list_concat($0, $1)"),
    CONTAINS: "list_contains($0, $1)",
    INDEXOF: lenient("coalesce(list_position($0, $1), 0) - 1"),
    OCCURRENCES: lenient("len(list_filter($0, lambda _each: _each = $1))"),
    REMOVE: lenient("list_filter($0, lambda _each: _each <> $1)"),
    REPLACE: lenient("[CASE WHEN _each = $1 THEN $2 ELSE _each END FOR _each IN $0]"),
  },
  numbers: {
    ...arithmetic("+", "ADD"),
    ...arithmetic("-", "SUBTRACT"),
    ...arithmetic("*", "MULTIPLY"),
    ZIPMIN: zipped("least(_each, $1[_at])"),
    ZIPMAX: zipped("greatest(_each, $1[_at])"),
    "SCAN+": scanned("list_sum"),
    SCANMIN: scanned("list_min"),
    SCANMAX: scanned("list_max"),
    PRODUCT: "list_reduce($0, lambda _product, _each: _product * _each, 1)",
    MIN: "list_min($0)",
    MAX: "list_max($0)",
    SUM: "list_reduce($0, lambda _sum, _each: _sum + _each, 0)",
    MEAN: "list_avg($0)",
    FROMBOOLVECTOR: "$0::BIGINT[]",
  },
  integers: {
    "SCAN+": `${scanned("list_sum")}::BIGINT[]`,
    "/SCALAR": ([, divisor]) => (divisor.value ? "[_each // $1 FOR _each IN $0]" : undefined),
    BOOLINDEX: "[_at FOR _at IN range(len($0)) IF $0[_at + 1]]",
    RANGE: "range($0, $1)",
    FROMFLOATVECTOR: "[trunc(_each)::BIGINT FOR _each IN $0]",
  },
  floats: {
    "/SCALAR": ([, divisor]) => (divisor.value ? "[_each / $1 FOR _each IN $0]" : undefined),
    FROMINTVECTOR: "$0::DOUBLE[]",
  },
  booleans: {
    INVERT: "[NOT _each FOR _each IN $0]",
    COUNT: "len(list_filter($0, lambda _each: _each))",
    FROMINTVECTOR: nonZero,
    FROMFLOATVECTOR: nonZero,
  },
};
