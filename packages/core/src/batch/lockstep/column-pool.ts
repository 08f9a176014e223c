import { Column, createLanes, Kind, LANES, type Slot } from "./columns.ts";

/** Few enough for new columns to stay in the CPU's cache. */
const MIN_GARBAGE = 48;
const MAX_COLUMNS = 1024;
const REGISTER_LANES = 4;
/** Keeps the same lane of neighbouring columns out of one set of the cache. */
const GAP_BYTES = 64;
const PAGE_BYTES = 65_536;
/** The most columns of each kind, and room to spare for the flags and the cells. */
const PAGES = Math.ceil((MAX_COLUMNS * (16 * LANES + 3 * GAP_BYTES)) / PAGE_BYTES) + 1;
const KINDS = [Kind.Integer, Kind.Float, Kind.Boolean, Kind.Item];

/** The columns of a thread. Between steps, those that no group holds are found and used again. */
export class ColumnPool {
  /** How many more may be taken before a collection is due. */
  allowance: number = MIN_GARBAGE;
  /** Holds the numbers, where the host has WebAssembly. Pages that no column reaches cost nothing. */
  readonly memory: WebAssembly.Memory | undefined = createMemory();
  private readonly buffer = this.memory?.buffer ?? new ArrayBuffer(PAGES * PAGE_BYTES);
  private top = 0;
  readonly flags: Column = this.create(Kind.Boolean, LANES);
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
    if (at === columns.length) columns.push(this.create(kind, LANES));
    this.cursors[kind] = at + 1;
    this.allowance--;
    return columns[at] as Column;
  }

  /** A slot in the form that kernels read. It lasts until the next call for that argument. */
  operand(slot: Slot, kind: Kind, argument: number): Column {
    if (slot instanceof Column) return slot;
    const cells = this.cells[kind] as Column[];
    while (cells.length <= argument) cells.push(this.create(kind, REGISTER_LANES));
    const cell = cells[argument] as Column;
    if (kind === Kind.Item) (cell.lanes as unknown[])[0] = slot;
    else if (kind === Kind.Float) {
      const lanes = cell.lanes as Float64Array;
      lanes[0] = lanes[1] = slot as number;
    } else {
      const lanes = cell.lanes as Int32Array;
      const value = kind === Kind.Integer ? (slot as number) : slot === true ? 1 : 0;
      lanes[0] = lanes[1] = lanes[2] = lanes[3] = value;
    }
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

  private create(kind: Kind, length: number): Column {
    const mask = length === LANES ? -1 : 0;
    if (kind === Kind.Item) return new Column(kind, createLanes(kind, length), mask, 0);
    const address = this.top;
    const lanes = new (kind === Kind.Float ? Float64Array : Int32Array)(
      this.buffer,
      address,
      length,
    );
    this.top += lanes.byteLength + GAP_BYTES;
    return new Column(kind, lanes, mask, address);
  }
}

function createMemory(): WebAssembly.Memory | undefined {
  try {
    return new WebAssembly.Memory({ initial: PAGES, maximum: PAGES });
  } catch {
    return undefined;
  }
}
