import type { StackType } from "../../plugin/stack-type.ts";

/** The most cases that run in lockstep at a time. Each has a lane in every column. */
export const LANES = 512;

/** How a stack's items lie in a column. */
export enum Kind {
  Integer = 0,
  Float = 1,
  /** As 0 and 1. */
  Boolean = 2,
  Item = 3,
}

export function kindOf({ name }: StackType): Kind {
  if (name === "INTEGER") return Kind.Integer;
  if (name === "FLOAT") return Kind.Float;
  return name === "BOOLEAN" ? Kind.Boolean : Kind.Item;
}

export interface Lanes {
  [lane: number]: unknown;
}

/** An item for each case. It is written once, and only the lanes of the group that wrote it hold. */
export class Column {
  /** The latest collection that found it in use. */
  mark = -1;

  constructor(
    readonly kind: Kind,
    readonly lanes: Lanes,
    /** Kernels read `lanes[lane & mask]`, so that with 0 one item stands for all. */
    readonly mask: 0 | -1,
    /** Where numbers lie in their pool's memory. */
    readonly address: number,
  ) {}
}

/** What a stack holds in lockstep: a `Column`, or the one item on which all cases agree. */
export type Slot = unknown;

export function itemIn(slot: Slot, lane: number): unknown {
  if (!(slot instanceof Column)) return slot;
  return slot.kind === Kind.Boolean ? slot.lanes[lane] === 1 : slot.lanes[lane];
}

export function createLanes(kind: Kind, length: number): Lanes {
  if (kind === Kind.Item) return new Array(length).fill(undefined);
  return kind === Kind.Float ? new Float64Array(length) : new Int32Array(length);
}
