import type { Plugin } from "@pushvm/core";
import { ExportError, type ExportOptions, exportOf, type Model } from "@pushvm/expression";
import { type Code, LANGUAGES, type Language, type Rule } from "./rule.ts";
import { TRANSLATIONS } from "./translations.ts";

const OPTIONS: Record<Language, ExportOptions> = {
  Excel: { language: "excel" },
  "SQL (DuckDB)": { language: "sql", dialect: "duckdb" },
  "SQL (PostgreSQL)": { language: "sql", dialect: "postgres" },
  "SQL (SQLite)": { language: "sql", dialect: "sqlite" },
  Python: { language: "python" },
  TypeScript: { language: "ts" },
  LaTeX: { language: "latex" },
};

export function ruleOf(model: Model, formula: string | null, plugins: readonly Plugin[]): Rule {
  const codeIn = (language: Language): Code => {
    try {
      const options = { ...OPTIONS[language], plugins, translations: TRANSLATIONS };
      const { code, notes } = exportOf(model, options);
      // A line break after a formula would move a spreadsheet on to its next cell.
      return { text: language === "Excel" ? code.trimEnd() : code, notes };
    } catch (thrown) {
      if (thrown instanceof ExportError) return { notes: [thrown.message] };
      throw thrown;
    }
  };
  const codes = Object.fromEntries(LANGUAGES.map((language) => [language, codeIn(language)]));
  return { formula, codes: codes as Rule["codes"] };
}
