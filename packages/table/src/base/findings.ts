import type { TableOptions } from "./options.ts";

/** Another way to read the table, which a caller can offer in its own terms. */
export interface Alternative {
  /** Completes "To …": "read it as STRING". */
  readonly effect: string;
  readonly options: Pick<TableOptions, "types" | "escapes" | "decimal" | "outputs"> & {
    /** A workbook's sheet. */
    readonly sheet?: string;
  };
}

/** Something about a table that its author should know. */
export interface Finding {
  readonly message: string;
  readonly alternatives: readonly Alternative[];
}

/** A table cannot be read, or can be read in more than one way. */
export class TableError extends Error implements Finding {
  override readonly name: string = "TableError";
  readonly alternatives: readonly Alternative[];

  constructor(message: string, alternatives: readonly Alternative[] = []) {
    super(message);
    this.alternatives = alternatives;
  }
}

export function unlessRefused<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch (thrown) {
    if (thrown instanceof TableError) return undefined;
    throw thrown;
  }
}

export type Warn = (message: string, alternatives?: readonly Alternative[]) => void;

/** Characters that look like nothing, or like a plain space. */
const UNSEEN = /(?! )[\p{Cf}\p{Z}]/gu;

/** A cell or a name as a message shows it. */
export function quote(text: string): string {
  return JSON.stringify(text.length > 40 ? `${text.slice(0, 40)}…` : text).replace(
    UNSEEN,
    (char) => `\\u{${char.codePointAt(0)?.toString(16)}}`,
  );
}

/** The first few names. */
export function quoteAll(names: readonly string[]): string {
  return [...names.slice(0, 12).map(quote), ...(names.length > 12 ? ["…"] : [])].join(", ");
}
