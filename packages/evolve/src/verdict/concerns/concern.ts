import type { Expression } from "@pushvm/expression";
import type { Kind } from "../../data/kinds.ts";
import type { BoundField } from "../../data/names.ts";
import type { Row, Subject } from "../terms/subject.ts";

/** A rule for one column of a sheet, with the rows that it is to fill. */
export interface Proposal extends Subject {
  readonly inputs: readonly (Omit<BoundField, "kind"> & { readonly kind?: Kind })[];
  readonly open: readonly Row[];
  /** Other rules that give the typed answers, at about the same price. */
  readonly rivals: readonly Expression[];
  /** What the answers are rounded to as they are written, if they are. */
  readonly step?: number;
  /** A rule's value on each of some rows, as it would be written. */
  valuesOf(rule: Expression, rows: readonly Row[]): unknown[];
  priceOf(rule: Expression): number;
}

/** A reason not to be sure of some open rows, which are given by their index. */
export interface Concern {
  readonly rows: readonly number[];
  /** Those whose answer would settle it, where that is not so for all. */
  readonly telling?: readonly number[];
  /** How likely the rule is to be wrong there, beside the other concerns. */
  readonly weight: number;
  /** The rule that gives other values there, if that is the reason. */
  readonly rival?: Expression;
  /** Completes "In row 7, …". */
  explain(row: number): string;
}

export function indicesWhere<Item>(
  items: readonly Item[],
  test: (item: Item, at: number) => boolean,
): number[] {
  return items.flatMap((item, at) => (test(item, at) ? at : []));
}
