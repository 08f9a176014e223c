import type { Form } from "@pushvm/core";

export type Table = Record<string, Form>;

export const lenient = (code: string): Form => ({ code, lenient: true });

/** Forms by the name of an instruction after its stack's. */
export interface Tables {
  readonly every: Table;
  readonly numbers: Table;
  readonly booleans: Table;
  readonly integers: Table;
  readonly floats: Table;
}
