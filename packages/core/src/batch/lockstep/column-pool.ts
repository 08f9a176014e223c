import { Column, createLanes, Kind, LANES, type Slot } from "./columns.ts";

/** Few enough for new columns to stay in the CPU's cache. */
const MIN_GARBAGE = 48;
const MAX_COLUMNS = 1024;
const KINDS = [Kind.Integer, Kind.Float, Kind.Boolean, Kind.Item];

/** The columns of a thread. Between steps, those that no group holds are found and used again. */
export class ColumnPool {
  /** How many more may be taken before a collection is due. */
  allowance: number = MIN_GARBAGE;
  readonly flags: Column = new Column(Kind.Boolean, createLanes(Kind.Boolean, LANES), -1);
  private readonly columns: Column[][] = KINDS.map(() => []);
  /** For each kind, where the search for a free column goes on. */
  private readonly cursors = new Int32Array(KINDS.length);
  private readonly cells: Column[][] = KINDS.map(() => []);
  private collections = 0;

  /** A column with any contents. Throws if too many are in use. */
  take(kind: Kind): Column {
    const columns = this.columns[kind] as Column[];
    let at = this.cursors[kind] as number;
    while (at < columns.length && (columns[at] as Column).mark === this.collections) at++;
    if (at === MAX_COLUMNS) throw new RangeError("No column is free");
    if (at === columns.length) columns.push(new Column(kind, createLanes(kind, LANES), -1));
    this.cursors[kind] = at + 1;
    this.allowance--;
    return columns[at] as Column;
  }

  /** A slot in the form that kernels read. It lasts until the next call for that argument. */
  operand(slot: Slot, kind: Kind, argument: number): Column {
    if (slot instanceof Column) return slot;
    const cells = this.cells[kind] as Column[];
    while (cells.length <= argument) cells.push(new Column(kind, createLanes(kind, 1), 0));
    const cell = cells[argument] as Column;
    if (kind === Kind.Item) (cell.lanes as unknown[])[0] = slot;
    else if (kind === Kind.Float) (cell.lanes as Float64Array)[0] = slot as number;
    else (cell.lanes as Int32Array)[0] = kind === Kind.Boolean ? Number(slot) : (slot as number);
    return cell;
  }

  /** Frees every column. Those that are still in use must then be given to `keep`. */
  release(): void {
    this.collections = (this.collections + 1) & 0x3fffffff;
    for (let kind = 0; kind < KINDS.length; kind++) this.cursors[kind] = 0;
    this.allowance = MIN_GARBAGE;
  }

  keep(slot: Slot): void {
    if (slot instanceof Column) slot.mark = this.collections;
  }
}
