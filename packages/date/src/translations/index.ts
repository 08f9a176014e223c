// An entry of its own, so that only programs which export rules carry these tables.
import type { Translations } from "@pushvm/core";
import { duckdb } from "./duckdb.ts";
import { excel, excel365 } from "./excel.ts";
import { postgres } from "./postgres.ts";
import { python } from "./python.ts";
import { sqlite } from "./sqlite.ts";

/** How the instructions of `date` are written in Python, SQL and Excel. */
export const dateTranslations: Translations = { python, duckdb, postgres, sqlite, excel, excel365 };
