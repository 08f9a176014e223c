export const LANGUAGES = [
  "Excel",
  "SQL (DuckDB)",
  "SQL (PostgreSQL)",
  "SQL (SQLite)",
  "Python",
  "TypeScript",
  "LaTeX",
] as const;
export type Language = (typeof LANGUAGES)[number];

export interface Code {
  /** Missing if the language cannot say the rule. The notes then tell why. */
  readonly text?: string;
  readonly notes: readonly string[];
}

/** A result in the forms that can be taken away. */
export interface Rule {
  /** `null` for a program that cannot be read as one. */
  readonly formula: string | null;
  readonly codes: Readonly<Record<Language, Code>>;
}

/** What is wrong with a typed formula, and where. */
export interface RuleFault {
  readonly message: string;
  readonly offset: number;
  readonly length: number;
}
