/**
 * A language that rules are exported to. `duckdb`, `postgres` and `sqlite` fall back on `sql`, and
 * `excel365` on `excel`, which has only the functions of every spreadsheet.
 */
type Target = "python" | "sql" | "duckdb" | "postgres" | "sqlite" | "excel" | "excel365" | "latex";

/** An argument of an instruction, which a form may look into. */
export interface Operand {
  /** Its value, if it is a constant. */
  readonly value?: unknown;
  /** The instruction that gives it, if one does, and that one's arguments. */
  readonly instruction?: string;
  readonly args: readonly Operand[];
  /** In a spreadsheet: the cell that it is read from. */
  readonly cell?: {
    /** It is known to hold a real date. Any other may. */
    readonly isDate: boolean;
    /** Its column is known to have no white space but single spaces between words. */
    readonly isPlain: boolean;
    readonly hasNoDigits: boolean;
    toString(): string;
  };
  /** The hole that stands for it in a template. */
  toString(): string;
}

/** A template in which `$0`, `$1`, … stand for the arguments, as in a notation. */
export interface Written {
  readonly code: string;
  /** Whether it may have no value: `NULL`, an error in a cell, an exception. By default the notation tells. */
  readonly partial?: boolean;
  /** It may give a value although an argument has none, so the arguments are checked first. */
  readonly lenient?: boolean;
}

/**
 * How an instruction is written in one language. A function chooses by the arguments, and gives
 * `undefined` for those that the language cannot take. `constant` makes data safe to put in a template.
 */
export type Form =
  | string
  | Written
  | ((
      args: readonly [Operand, Operand, Operand, ...Operand[]],
      constant: (value: string | number) => Operand,
    ) => string | Written | undefined);

export interface Translation {
  /**
   * By instruction. A stack whose values are not the language's own also has `STACK:constant`, and a
   * sequence that is not its own kind of list has `STACK:elements` and `STACK:collect`.
   * `INSTRUCTION:serial` gives the real date that stands for the instruction's text in a cell.
   */
  readonly forms: Readonly<Record<string, Form>>;
  /** Python's functions and SQL's common tables, by name. Each is written where some code names it. */
  readonly helpers?: Readonly<Record<string, string>>;
}

/** How a plugin's instructions are written in other languages than JavaScript. */
export type Translations = Readonly<Partial<Record<Target, Translation>>>;
