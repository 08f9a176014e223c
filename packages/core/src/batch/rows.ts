import type { Status } from "../engine/run.ts";
import type { Input } from "./inputs.ts";
import { type Column, Kind } from "./lockstep/columns.ts";
import type { Crew } from "./lockstep/crew.ts";
import type { Chunk } from "./lockstep/index.ts";
import { NO_TERM, type Term, type Terms } from "./lockstep/terms.ts";
import type { Results } from "./results.ts";

/** A program that names a later input runs one case at a time. */
const MAX_COLUMNS = 256;

/** The rows of a batch that are in lockstep now. */
export class Rows implements Chunk {
  first = 0;
  size = 0;
  identity: object = {};
  readonly byName: Map<string, Input>;

  constructor(
    readonly inputs: readonly Input[],
    readonly results: Results,
  ) {
    this.byName = new Map(inputs.map((input) => [input.name, input]));
  }

  moveTo(first: number, size: number): void {
    if (first !== this.first || size !== this.size) this.identity = {};
    this.first = first;
    this.size = size;
  }

  addInputs(terms: Terms): void {
    for (const input of this.inputs.slice(0, MAX_COLUMNS)) {
      if (!input.hasColumn) continue;
      const column = terms.pool.take(input.kind);
      input.copyTo(column, this.first, this.size);
      input.term = terms.ofSlot(column, input.bound, this.addLengths(terms, input, column));
    }
  }

  private addLengths(terms: Terms, { type: { sequences } }: Input, items: Column): Term {
    if (!sequences) return NO_TERM;
    const column = terms.pool.take(Kind.Integer);
    let longest = 0;
    for (let lane = 0; lane < this.size; lane++) {
      const length = sequences.length(items.lanes[lane]);
      column.lanes[lane] = length;
      longest = Math.max(longest, length);
    }
    return terms.ofSlot(column, longest);
  }

  finish(crew: Crew, status: Status): boolean {
    return this.results.putGroup(crew, this.first, status);
  }
}
