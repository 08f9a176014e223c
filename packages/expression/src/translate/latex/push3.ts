// Push3 as mathematics. Sums, products and whole powers are regrouped, and so are not here.
import type { Translations } from "@pushvm/core";
import { ofFunctions, ofNumbers, type Table } from "../common/tables.ts";

const of = (name: string, args = "$0"): string => `${name}\\left(${args}\\right)`;
const named = (name: string): string => of(`\\operatorname{${name}}`, "$0, $1");

const forms: Table = {
  ...ofNumbers({
    "%": "$0 \\bmod $1",
    MIN: of("\\min", "$0, $1"),
    MAX: of("\\max", "$0, $1"),
    "=": "$0 = $1",
    "=:not": "$0 \\neq $1",
    "<": "$0 < $1",
    ">": "$0 > $1",
    "<=": "$0 \\leq $1",
    ">=": "$0 \\geq $1",
    ABS: "\\left|$0\\right|",
    FROMBOOLEAN: "\\left[$0\\right]",
  }),
  "INTEGER./": of("\\operatorname{trunc}", "\\frac{$0}{$1}"),
  "INTEGER.ISMULTIPLE": "$1 \\mid $0",
  "INTEGER.FROMFLOAT": of("\\operatorname{trunc}"),
  "FLOAT.FROMINTEGER": "$0",
  "FLOAT.POW": "$0^{$1}",
  "FLOAT.SQRT": "\\sqrt{$0}",
  "FLOAT.EXP": of("\\exp"),
  "FLOAT.LOG": of("\\ln"),
  "FLOAT.FLOOR": "\\left\\lfloor $0 \\right\\rfloor",
  "FLOAT.ROUND": of("\\operatorname{round}"),
  "FLOAT.ROUNDTO": of("\\operatorname{round}_{$1}"),
  "FLOAT.FLOORTO": "$1 \\cdot \\left\\lfloor \\frac{$0}{$1} \\right\\rfloor",
  "FLOAT.CEILTO": "$1 \\cdot \\left\\lceil \\frac{$0}{$1} \\right\\rceil",
  "FLOAT.ROUNDDIGITS": named("roundDigits"),
  "FLOAT.ATAN2": named("atan2"),
  ...ofFunctions("SIN COS TAN SINH COSH TANH", (name) => of(`\\${name.toLowerCase()}`)),
  ...ofFunctions("ASIN ACOS ATAN", (name) => of(`\\arc${name.slice(1).toLowerCase()}`)),
  "BOOLEAN.AND": "$0 \\land $1",
  "BOOLEAN.OR": "$0 \\lor $1",
  "BOOLEAN.XOR": "$0 \\neq $1",
  "BOOLEAN.=": "$0 = $1",
  "BOOLEAN.NOT": of("\\lnot"),
  "BOOLEAN.FROMINTEGER": "$0 \\neq 0",
  "BOOLEAN.FROMFLOAT": "$0 \\neq 0",
};

export const PUSH3: Translations = { latex: { forms } };
