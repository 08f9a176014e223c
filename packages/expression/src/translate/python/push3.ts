// Push3 in Python. What has no value raises an exception.
import type { Translation } from "@pushvm/core";
import {
  extremes,
  isPositive,
  isWholePower,
  ofFunctions,
  ofNumbers,
  type Table,
} from "../common/tables.ts";

const rounding =
  (helper: string): Table[string] =>
  ([x, step]) => ({ code: `${helper}(${x}, ${step})`, partial: !isPositive(step) });

const fold = "functools.reduce(lambda $5, $2: $3, $1, $4)";

const forms: Table = {
  let: "(lambda $1: $2)($0)",
  needs: "($0, $1)[1]",
  unless: ([value, refused]) =>
    refused.value === 0 ? `${value}` : `_unless(${value}, ${refused})`,
  map: "[$3 for $2 in $1]",
  filter: "[$2 for $2 in $1 if $3]",
  fold,
  "fold:other": fold,
  whole: "$0",
  while: "_loop([$0], lambda $1: $3, lambda $1: [$2], lambda $1: $4, $5)",

  ...ofNumbers({
    "+": "$0 + $1",
    "-": "$0 - $1",
    "*": "$0 * $1",
    "%": "$0 % $1",
    ...extremes("min", "max", ", "),
    "=": "$0 == $1",
    "=:not": "$0 != $1",
    "<": "$0 < $1",
    ">": "$0 > $1",
    "<=": "$0 <= $1",
    ">=": "$0 >= $1",
    ABS: "abs($0)",
    NEGATE: "-$0",
    FROMBOOLEAN: "int($0)",
  }),
  "INTEGER./": "int($0 / $1)",
  "INTEGER.ISMULTIPLE": "_is_multiple($0, $1)",
  "INTEGER.FROMFLOAT": "int($0)",
  "FLOAT./": "$0 / $1",
  "FLOAT.POW": ([x, power]) =>
    isWholePower(power) ? `${x} ** ${power}` : `math.pow(${x}, ${power})`,
  "FLOAT.FROMINTEGER": "$0",
  "FLOAT.ROUND": "_round($0)",
  "FLOAT.ROUNDTO": rounding("_round_to"),
  "FLOAT.FLOORTO": rounding("_floor_to"),
  "FLOAT.CEILTO": rounding("_ceil_to"),
  "FLOAT.ROUNDDIGITS": "_round_digits($0, $1)",
  "FLOAT.ATAN2": "math.atan2($0 + 0, $1 + 0)",
  ...ofFunctions(
    "FLOOR SQRT SIN COS TAN ASIN ACOS ATAN SINH COSH TANH EXP LOG",
    (name) => `math.${name.toLowerCase()}($0)`,
  ),
  "BOOLEAN.AND": { code: "$0 and $1", lenient: true },
  "BOOLEAN.OR": { code: "$0 or $1", lenient: true },
  "BOOLEAN.XOR": "$0 != $1",
  "BOOLEAN.=": "$0 == $1",
  "BOOLEAN.NOT": "not $0",
  "BOOLEAN.FROMINTEGER": "$0 != 0",
  "BOOLEAN.FROMFLOAT": "$0 != 0",
};

const toStep = (
  name: string,
  whole: string,
): string => `def ${name}(x: float, step: float) -> float:
    return _to_multiple(x, step, ${whole})`;

const helpers = {
  _unless: `def _unless(value: Any, refused: Any) -> Any:
    if value == refused:
        raise ValueError(value)
    return value`,
  _loop: `def _loop(state: list, goes_on: Callable, step: Callable, result: Callable, passes: int) -> Any:
    for _ in range(passes + 1):
        if not goes_on(*state):
            return result(*state)
        state = step(*state)
    raise ValueError("the loop does not end")`,
  _is_multiple: `def _is_multiple(a: int, b: int) -> bool:
    return a % b == 0 if b else a == 0`,
  _round: `def _round(x: float) -> int:
    """Halves go away from zero."""
    return int(x) + int(2 * math.fmod(x, 1))`,
  _to_multiple: `def _to_multiple(x: float, step: float, whole: Callable[[float], int]) -> float:
    """A fraction is taken as a decimal of 15 digits, so that 1.005 is a half."""
    if step <= 0:
        raise ValueError(step)
    exact = x - math.fmod(x, step) if x % 1 == step % 1 == 0 else 0
    steps = (x - exact) / step
    if abs(steps) >= 1e15:
        return x
    return exact + float(whole(float(f"{steps:.15g}")) * Decimal(repr(step)))`,
  _round_to: toStep("_round_to", "_round"),
  _floor_to: toStep("_floor_to", "math.floor"),
  _ceil_to: toStep("_ceil_to", "math.ceil"),
  _round_digits: `def _round_digits(x: float, digits: int) -> float:
    if not 1 <= digits <= 15:
        raise ValueError(digits)
    return float(decimal.Context(digits, decimal.ROUND_HALF_UP).create_decimal(f"{x:.15g}"))`,
  _finite: `def _finite(x: float) -> float:
    if not math.isfinite(x):
        raise OverflowError(x)
    return x + 0.0`,
  _number: `def _number(cell: Any) -> Any:
    """A cell's number, or None if it is empty."""
    if cell is None or cell != cell or str(cell).strip() == "":
        return None
    number = float(cell)
    return int(number) if number.is_integer() and abs(number) < 2**53 else number`,
  _text: `def _text(cell: Any) -> str:
    return "" if cell is None or cell != cell else str(cell)`,
  _folded: `def _folded(cell: Any) -> Any:
    """Text without what people vary: its case, and outer or repeated spaces."""
    if not isinstance(cell, str):
        return cell
    return " ".join(unicodedata.normalize("NFC", cell).split()).lower()`,
  _label: `def _label(cell: Any, labels: list) -> Any:
    """The label that a cell stands for, or None."""
    if cell in labels:
        return cell
    alike = [label for label in labels if _folded(label) == _folded(cell)]
    return alike[0] if len(alike) == 1 else None`,
};

export const PUSH3: Translation = { forms, helpers };
