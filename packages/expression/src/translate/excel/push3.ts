// Push3 in a spreadsheet. What has no value is an error.
import type { Form, Translations } from "@pushvm/core";
import {
  decimalsOf,
  extremes,
  isPositive,
  isWholePower,
  ofFunctions,
  ofNumbers,
  type Table,
} from "../common/tables.ts";

/** The quotient is rounded first, or 0.3 would hold 0.1 only twice. */
const toStep =
  (count: (steps: string) => string): Form =>
  ([x, step]) => {
    const code = `${count(`ROUND(${x}/${step},10)`)}*${step}`;
    return isPositive(step) ? { code, partial: false } : `IF(${step}>0,${code},NA())`;
  };

const nearest = toStep((steps) => `ROUND(${steps},0)`) as Extract<Form, CallableFunction>;

const excel: Table = {
  needs: "IF(ISERROR($0),NA(),$1)",
  unless: ([value, refused]) =>
    refused.value === 0 ? `${value}` : `IF(${value}=${refused},NA(),${value})`,
  folded: "TRIM($0)",

  ...ofNumbers({
    "+": "$0+$1",
    "-": "$0-$1",
    "*": "$0*$1",
    "%": "MOD($0,$1)",
    ...extremes("MIN", "MAX", ","),
    "=": "$0=$1",
    "=:not": "$0<>$1",
    "<": "$0<$1",
    ">": "$0>$1",
    "<=": "$0<=$1",
    ">=": "$0>=$1",
    ABS: "ABS($0)",
    NEGATE: "-$0",
    FROMBOOLEAN: "IF($0,1,0)",
  }),
  "INTEGER./": "TRUNC($0/$1)",
  "INTEGER.ISMULTIPLE": "IF($1=0,$0=0,MOD($0,$1)=0)",
  "INTEGER.FROMFLOAT": ([x]) =>
    /^FLOAT\.(?:ROUND|FLOOR)$/.test(x.instruction ?? "") ? `${x}` : `TRUNC(${x})`,
  "FLOAT./": "$0/$1",
  "FLOAT.POW": ([x, power]) => {
    if (isWholePower(power) || isPositive(x))
      return { code: `${x}^${power}`, partial: !isWholePower(power) };
    // Excel has no 0^0, and takes odd roots of negative numbers.
    return `IF(${power}=0,1+0*${x},IF(AND(${x}<0,${power}<>INT(${power})),NA(),${x}^${power}))`;
  },
  "FLOAT.FROMINTEGER": "$0",
  "FLOAT.FLOOR": "INT($0)",
  "FLOAT.ROUND": "ROUND($0,0)",
  "FLOAT.ROUNDTO": (args, constant) => {
    const decimals = decimalsOf(args[1]);
    return decimals === undefined
      ? nearest(args, constant)
      : { code: `ROUND(${args[0]},${decimals})`, partial: false };
  },
  "FLOAT.FLOORTO": toStep((steps) => `INT(${steps})`),
  "FLOAT.CEILTO": toStep((steps) => `(0-INT(-${steps}))`),
  "FLOAT.ROUNDDIGITS": "IF(OR($1<1,$1>15),NA(),IF($0=0,0,ROUND($0,$1-1-INT(LOG10(ABS($0))))))",
  "FLOAT.LOG": "LN($0)",
  "FLOAT.ATAN2": "IF(AND($0=0,$1=0),0,ATAN2($1,$0))",
  ...ofFunctions("SQRT SIN COS TAN ASIN ACOS ATAN SINH COSH TANH EXP", (name) => `${name}($0)`),
  "BOOLEAN.AND": "AND($0,$1)",
  "BOOLEAN.OR": "OR($0,$1)",
  "BOOLEAN.XOR": "$0<>$1",
  "BOOLEAN.=": "$0=$1",
  "BOOLEAN.NOT": "NOT($0)",
  "BOOLEAN.FROMINTEGER": "$0<>0",
  "BOOLEAN.FROMFLOAT": "$0<>0",
};

const fold = 'IF($0="",$4,REDUCE($4,$1,LAMBDA($5,$2,$3)))';

/** A cell holds no list, so one is text in which this character comes before each element. */
const excel365: Table = {
  let: "LET($1,$0,$2)",
  map: 'IF($0="","",REDUCE("",$1,LAMBDA(list,$2,list&CHAR(31)&$3)))',
  filter: 'IF($0="","",REDUCE("",$1,LAMBDA(list,$2,IF($3,list&CHAR(31)&$2,list))))',
  fold,
  "fold:other": fold,
  whole: "$0",
};

export const PUSH3: Translations = { excel: { forms: excel }, excel365: { forms: excel365 } };
