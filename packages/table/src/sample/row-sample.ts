import { isBlank, isClosed, isMissing, type Row } from "../base/grid.ts";
import type { Omitted } from "../sheet/gaps.ts";
import { UnusualRows } from "./unusual-rows.ts";

/** As many as a search takes. */
const MOST_ROWS = 100_000;
const MOST_CHARACTERS = 2 ** 24;

type State = "filled" | "marked" | "blank";
const STATES: readonly State[] = ["filled", "marked", "blank"];

/** A row as one string, which is smaller than its cells and keeps no piece of the table alive. */
interface Packed {
  readonly number: number;
  readonly text: string;
}

/** The rows in which one column is in one state. Once they are too many, they are only counted. */
class Group {
  count = 0;
  rows: Packed[] | undefined = [];
  private characters = 0;

  add(keep: () => Packed): void {
    this.count++;
    if (!this.rows) return;
    const row = keep();
    this.characters += row.text.length;
    if (this.count > MOST_ROWS || this.characters > MOST_CHARACTERS) this.rows = undefined;
    else this.rows.push(row);
  }
}

/**
 * Which column is to be filled shows only at a table's end. So for every column this keeps the rows
 * in which it is filled, and those in which it is not, for as long as they are few.
 */
export class RowSample {
  private readonly columns: Record<State, Group>[] = [];
  private readonly unusual = new UnusualRows<Packed>();
  private count = 0;

  add(row: Row, width: number): void {
    let packed: Packed | undefined;
    const keep = (): Packed => {
      packed ??= pack(row);
      return packed;
    };
    while (this.columns.length < width) this.addColumn();
    for (let at = 0; at < this.columns.length; at++) this.columns[at]?.[stateOf(row, at)].add(keep);
    this.unusual.see(row, keep);
    this.count++;
  }

  /** The unusual rows, and those of every group of at most `most` rows. */
  rows(most: number): Row[] {
    const groups = this.columns.flatMap((groups) => STATES.map((state) => groups[state]));
    return this.withUnusual(groups.filter(({ count }) => count <= most));
  }

  /** The unusual rows, those with a value in one of the columns, and at most `most` without. A column may be new. */
  rowsFor(columns: readonly number[], most: number): Row[] {
    if (columns.some((column) => column >= this.columns.length)) return this.rows(most);
    return this.withUnusual(
      columns.flatMap((column) => {
        const { filled, marked, blank } = this.columns[column] as Record<State, Group>;
        return [filled, ...[marked, blank].filter(({ count }) => count <= most)];
      }),
    );
  }

  /** What `rows` leave out. */
  omittedBy(rows: readonly Row[]): Omitted {
    const columns = this.columns.map((groups, at) => {
      const beyond = (state: State): number =>
        groups[state].count - rows.filter((row) => stateOf(row, at) === state).length;
      return { blank: beyond("blank"), marked: beyond("marked") };
    });
    return { rows: this.count - rows.length, columns };
  }

  private withUnusual(groups: readonly Group[]): Row[] {
    const kept = new Set(this.unusual.picked);
    for (const { rows = [] } of groups) for (const row of rows) kept.add(row);
    return [...kept].sort((a, b) => a.number - b.number).map(unpack);
  }

  /** In JSON, a key may first show in any piece. */
  private addColumn(): void {
    const blank = new Group();
    blank.count = this.count;
    this.columns.push({ filled: new Group(), marked: new Group(), blank });
  }
}

function stateOf({ cells, json }: Row, column: number): State {
  const cell = cells[column] ?? "";
  if (json?.[column] === null) return "blank";
  return !isMissing(cell) || isClosed(cell) ? "filled" : isBlank(cell) ? "blank" : "marked";
}

function pack({ number, cells, json }: Row): Packed {
  return { number, text: JSON.stringify(json ? [{ ...cells }, { ...json }] : [cells]) };
}

function unpack({ number, text }: Packed): Row {
  const [cells, json] = JSON.parse(text).map((part: object) => Object.assign([], part));
  return json ? { number, cells, json } : { number, cells };
}
