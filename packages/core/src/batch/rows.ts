import type { Status } from "../engine/run.ts";
import type { Input } from "./inputs.ts";
import type { ColumnPool } from "./lockstep/column-pool.ts";
import type { Column } from "./lockstep/columns.ts";
import type { Group } from "./lockstep/group.ts";
import type { Chunk } from "./lockstep/index.ts";
import { NO_COLUMN, UNBOUND } from "./lockstep/steps.ts";
import type { Results } from "./results.ts";

/** The rows of a batch that are in lockstep now. An input is copied to a column at its first use. */
export class Rows implements Chunk {
  first = 0;
  size = 0;
  private readonly columns: (Column | undefined)[];
  private readonly positions: Map<string, number>;

  constructor(
    readonly inputs: readonly Input[],
    readonly results: Results,
  ) {
    this.columns = inputs.map(() => undefined);
    this.positions = new Map(
      inputs.map(({ name, hasColumn }, at) => [name, hasColumn ? at : NO_COLUMN]),
    );
  }

  moveTo(first: number, size: number): void {
    this.first = first;
    this.size = size;
    for (let input = 0; input < this.columns.length; input++) this.columns[input] = undefined;
  }

  inputNamed(name: string): number {
    return this.positions.get(name) ?? UNBOUND;
  }

  stackOf(input: number): number {
    return (this.inputs[input] as Input).stack;
  }

  columnOf(input: number, pool: ColumnPool): Column {
    return this.columns[input] ?? this.load(input, pool);
  }

  keepColumns(pool: ColumnPool): void {
    for (const column of this.columns) pool.keep(column);
  }

  finish(group: Group, order: Int32Array, status: Status): boolean {
    return this.results.putGroup(group, order, this.first, status);
  }

  private load(position: number, pool: ColumnPool): Column {
    const input = this.inputs[position] as Input;
    const column = pool.take(input.kind);
    input.copyTo(column, this.first, this.size);
    this.columns[position] = column;
    return column;
  }
}
