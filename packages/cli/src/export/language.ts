import { extname } from "node:path";
import type { ExportOptions } from "@pushvm/expression";
import { UsageError } from "../errors.ts";

export type Language = NonNullable<ExportOptions["language"]>;

/** Each language, and the endings of its files. */
export const ENDINGS: Readonly<Record<Language, RegExp>> = {
  ts: /^\.(?:m?ts|tsx)$/,
  js: /^\.(?:m?js|jsx)$/,
  python: /^\.py$/,
  sql: /^\.sql$/,
  excel: /^\.(?:formula|excel)$/,
  latex: /^\.(?:la)?tex$/,
};

/** A file with such a name is expected to hold what the export cannot write. */
const OTHER_LANGUAGE =
  /^\.(?:ipynb|r|jl|m|rb|php|pl|lua|go|rs|c|cc|cpp|h|cs|java|kt|swift|sh|json)$/;
const WORKBOOK = /^\.(?:xls[xmb]?|ods)$/;

interface LanguageFlags extends Pick<ExportOptions, "language" | "dialect" | "from" | "name"> {
  readonly out?: string;
}

/** The language that the flags name or imply. It must suit them all. */
export function languageOf({ language: named, dialect, from, name, out }: LanguageFlags): Language {
  const ending = extname(out ?? "").toLowerCase();
  if (ending === ".cjs" || ending === ".cts") {
    throw new UsageError(`a ${ending} file cannot hold an ES module; use .m${ending.slice(2)}`);
  }
  if (WORKBOOK.test(ending)) {
    throw new UsageError(
      "export writes text, not a workbook: print the formula with --language excel, or write it into the cells with pushvm fill --out FILE.xlsx --formulas",
    );
  }
  const languages = Object.keys(ENDINGS) as Language[];
  if (!named && OTHER_LANGUAGE.test(ending)) {
    throw new UsageError(
      `cannot write a ${ending} file: the languages are ${languages.join(", ")}`,
    );
  }
  const sqlFlag = dialect === undefined ? (from === undefined ? undefined : "--from") : "--dialect";
  const language =
    named ?? languages.find((each) => ENDINGS[each].test(ending)) ?? (sqlFlag ? "sql" : "ts");
  if (sqlFlag && language !== "sql")
    throw new UsageError(`${sqlFlag} is for --language sql, not ${language}`);
  if (name !== undefined && !["ts", "js", "python"].includes(language)) {
    throw new UsageError(`--name is for a function, and ${language} has none`);
  }
  return language;
}
