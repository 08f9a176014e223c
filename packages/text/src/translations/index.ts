// An entry of its own, so that only programs which export rules carry these tables.
import type { Translations } from "@pushvm/core";
import { duckdb } from "./duckdb.ts";
import { excel } from "./excel.ts";
import { excel365 } from "./excel365.ts";
import { postgres } from "./postgres.ts";
import { python } from "./python.ts";
import { sql } from "./sql.ts";
import { sqlite } from "./sqlite.ts";

/** How the instructions of `text` are written in Python, SQL and Excel. */
export const textTranslations: Translations = {
  python,
  sql,
  duckdb,
  postgres,
  sqlite,
  excel,
  excel365,
  latex: { forms: { "STRING.=": "$0 = $1", "STRING.=:not": "$0 \\neq $1" } },
};
