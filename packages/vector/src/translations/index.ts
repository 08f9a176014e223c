// An entry of its own, so that only programs which export rules carry these tables.
import type { Form, Translations } from "@pushvm/core";
import { duckdb } from "./duckdb.ts";
import { helpers, python } from "./python.ts";
import type { Tables } from "./tables.ts";

function formsOf({ every, numbers, ...own }: Tables): Record<string, Form> {
  const stacks = {
    BOOLVECTOR: { ...every, ...own.booleans },
    INTVECTOR: { ...every, ...numbers, ...own.integers },
    FLOATVECTOR: { ...every, ...numbers, ...own.floats },
  };
  return Object.fromEntries(
    Object.entries(stacks).flatMap(([stack, forms]) =>
      Object.entries(forms).map(([name, form]) => [`${stack}.${name}`, form]),
    ),
  );
}

/** How the instructions on vectors are written in Python and in DuckDB's SQL. */
export const vectorTranslations: Translations = {
  python: { forms: formsOf(python), helpers },
  duckdb: { forms: formsOf(duckdb) },
};
