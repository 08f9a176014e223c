import { contextText } from "@pushvm/expression";
import type { CellFormat, Field, Finding, Sheet, Table } from "@pushvm/table";
import { isNumeric } from "../../data/dataset.ts";
import { isInt32 } from "../../data/values.ts";
import type { Cells } from "./compute/column.ts";
import type { ContextField } from "./compute/columns.ts";
import { type Rows, typedIn, type Valued } from "./read/valued.ts";

/** The price of a column that is there only for a context to read, since some of its cells are empty. */
const NOT_FOR_RULES = 1000;

function fieldOf({ context, stack, bits, values }: Valued, source?: Field): ContextField {
  const kind = context.kind === "rank" ? undefined : source?.kind;
  const isWide = values.some((value) => value !== undefined && !isInt32(value));
  return {
    name: contextText(context),
    stack: stack === "INTEGER" && isWide ? "FLOAT" : stack,
    ...(kind && { kind }),
    ...(bits > 0 && { surcharge: bits }),
    context,
  };
}

/** The table made anew from its first rows, with the context columns after its own inputs. */
export function tableWith<Read extends Table>(
  table: Read & Partial<Sheet>,
  rows: Rows,
  added: readonly Valued[],
): Read {
  const { inputs, outputs, cells, numbers } = rows;
  const typed = new Set(typedIn(rows));
  const summed = added.flatMap(({ context }) =>
    context.kind === "lastFilled" || context.kind === "runningSum" ? context.of : [],
  );
  const mayBeEmpty = inputs.map(
    ({ name, stack }, place) =>
      isNumeric(stack) && summed.includes(name) && cells.some((row) => row[place] === null),
  );
  const inputsOf = (at: number): unknown[] => [
    ...inputs.map((_, place) => cells[at]?.[place] ?? (mayBeEmpty[place] ? 0 : undefined)),
    ...added.map(({ values }) => values[at]),
  ];
  const whole = [...cells.keys()].filter((at) => !inputsOf(at).includes(undefined));
  const [examples, open] = [
    whole.filter((at) => typed.has(at)),
    whole.filter((at) => !typed.has(at)),
  ];

  const own = [...inputs, ...outputs];
  const places = added.map(({ context }) =>
    "of" in context ? own.findIndex(({ name }) => name === context.of) : -1,
  );
  const formats = own.map((_, place): CellFormat => table.formats?.[place] ?? {});
  const numberOf = (at: number): number => numbers[at] as number;
  const unexplained = [...typed].filter((at) =>
    added.some(({ context, values }) => context.kind === "lookup" && values[at] === undefined),
  );
  return {
    ...table,
    dataset: {
      inputs: [
        ...inputs.map((field, place) =>
          mayBeEmpty[place] ? { ...field, surcharge: NOT_FOR_RULES } : field,
        ),
        ...added.map((each, at) => fieldOf(each, own[places[at] as number])),
      ],
      outputs,
      rows: examples.map((at) => ({
        inputs: inputsOf(at),
        outputs: (cells[at] as Cells).slice(inputs.length),
      })),
    },
    rowNumbers: examples.map(numberOf),
    formats: formats.toSpliced(inputs.length, 0, ...places.map(() => ({}))),
    warnings: [
      ...table.warnings.filter(
        ({ about }) =>
          !(about === "contradiction" || (about === "missing" && mayBeEmpty.includes(true))),
      ),
      ...absentKeys(unexplained.map(numberOf)),
    ],
    ...(table.unlabelled && {
      unlabelled: open.map(inputsOf),
      unlabelledNumbers: open.map(numberOf),
    }),
  };
}

function absentKeys(rows: readonly number[]): Finding[] {
  if (rows.length === 0) return [];
  const named = `${rows.length > 1 ? "rows" : "row"} ${rows.slice(0, 10).join(", ")}${rows.length > 10 ? ", …" : ""}`;
  return [
    {
      message: `left out of the examples ${named}, for which the lookup finds nothing`,
      alternatives: [],
    },
  ];
}
