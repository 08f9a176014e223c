// Which context columns a search gets to see: the few that the typed answers speak for.
import { FLOAT } from "@pushvm/core";
import { isNumeric, thinned } from "../../../data/dataset.ts";
import type { Cells } from "../compute/column.ts";
import { type Rows, typedIn, type Valued } from "../read/valued.ts";
import { type Examples, screened } from "./screen.ts";

export const MOST_OFFERED = 4;
/** A candidate that is dearer than the best by more than this is not offered as its rival. */
const RIVAL_BITS = 3;
/** The typed rows are screened in a few runs, so that a mistyped one spoils only its own. */
const RUNS = { most: 5, shortest: 6, longest: 12 };
/** Of a wide sheet, the last columns: a result usually stands beside what it is made from. */
const MOST_INPUTS = 64;
const PENALTY = { failedRun: 4, rowsLost: 2 };

/** The typed rows of a sheet, against which columns are screened. */
export class Screening {
  private readonly typed: readonly number[];
  private readonly slacks: readonly number[];
  /** Most candidates are tried on the same runs of rows. */
  private readonly known = new Map<string, Examples>();

  /** `helpers` stand in for the inputs that have gaps. */
  constructor(
    private readonly rows: Rows,
    private readonly helpers: readonly Valued[] = [],
  ) {
    const { cells, inputs, outputs } = rows;
    this.typed = typedIn(rows);
    this.slacks = outputs.map(({ stack }, output) => {
      const answers = this.typed.map((at) => cells[at]?.[inputs.length + output] as number);
      return isNumeric(stack) ? 1.001 * (FLOAT.column?.tolerance?.(answers) ?? 0) : 0;
    });
  }

  /** The price of the cheapest short way to the answers that needs no context. */
  get plainPrice(): number {
    const { inputs, cells } = this.rows;
    const prices = inputs.slice(-RUNS.longest).map((field) => {
      const values = cells.map((row) => row[inputs.indexOf(field)] ?? undefined);
      return this.priceOf(values, 0, true);
    });
    return Math.min(...prices);
  }

  price({ values, bits, context }: Valued): number {
    return this.priceOf(values, bits, context.kind === "lookup" || context.kind === "previous");
  }

  /** Whether `other` has a value on every typed row that `first` has one on. */
  covers(other: Valued, first?: Valued): boolean {
    return this.typed.every(
      (at) => other.values[at] !== undefined || (first && first.values[at] === undefined),
    );
  }

  private priceOf(values: readonly unknown[], bits: number, joinsTwo: boolean): number {
    const usable = this.typed.filter((at) => values[at] !== undefined);
    if (usable.length < Math.max(2, this.typed.length / 2)) return Infinity;
    const runs = runsOf(usable);
    const prices = this.slacks.map((slack, output) => {
      const found: number[] = [];
      for (const [index, run] of runs.entries()) {
        const column = { values: run.map((at) => values[at]), bits, joinsTwo };
        const key = `${output}:${run}`;
        const examples = this.known.get(key) ?? this.examples(run, output, slack);
        this.known.set(key, examples);
        const price = screened(column, examples);
        if (price < Infinity) found.push(price);
        else if (index - found.length + 1 > runs.length / 2) return Infinity;
      }
      return Math.min(...found) + PENALTY.failedRun * (runs.length - found.length);
    });
    return Math.min(...prices) + (usable.length < this.typed.length ? PENALTY.rowsLost : 0);
  }

  private examples(run: readonly number[], output: number, slack: number): Examples {
    const { inputs, cells } = this.rows;
    const column = (place: number): unknown[] => run.map((at) => (cells[at] as Cells)[place]);
    const places = [...inputs.keys()].slice(-MOST_INPUTS);
    const plain = places.map(column).filter((each) => !each.includes(null));
    const helpers = this.helpers.map(({ values }) => run.map((at) => values[at]));
    return { answers: column(inputs.length + output), slack, inputs: [...plain, ...helpers] };
  }
}

function runsOf(rows: readonly number[]): (readonly number[])[] {
  const count = Math.max(1, Math.min(RUNS.most, Math.floor(rows.length / RUNS.shortest)));
  const some = thinned(rows, count * RUNS.longest);
  // Each run is spread over the table, since the first rows do not yet tell one group from all.
  return Array.from({ length: count }, (_, run) => some.filter((_, at) => at % count === run));
}

/** The candidates that give the answers more cheaply than any plain column does, the best first. */
export function chosenOf(candidates: readonly Valued[], rows: Rows, plainPrice: number): Valued[] {
  const hasGaps = (heading: string): boolean => {
    const place = rows.inputs.findIndex(({ name }) => name === heading);
    return rows.cells.some((row) => row[place] === null);
  };
  // Debits and credits are each empty on half of the rows, and yet add up to a balance.
  const helpers = candidates.filter(
    ({ context }) => context.kind === "runningSum" && !context.by && hasGaps(context.of),
  );
  const screening = new Screening(rows, helpers);
  const priced = candidates
    .map((candidate) => ({ candidate, price: screening.price(candidate) }))
    .filter(({ price }) => price < plainPrice)
    .sort((a, b) => a.price - b.price);
  const [best] = priced;
  if (!best) return [];
  const rivals = priced
    .filter(({ price }) => price <= best.price + RIVAL_BITS)
    .map(({ candidate }) => candidate)
    .filter((candidate) => screening.covers(candidate, best.candidate));
  const partners = helpers.includes(best.candidate) ? helpers : [];
  return distinct([best.candidate, ...partners, ...rivals]).slice(0, MOST_OFFERED);
}

/** Of columns that agree wherever the first has a value, only the first. */
export function distinct(candidates: readonly Valued[]): Valued[] {
  const repeats = (first: Valued, later: Valued): boolean =>
    first.values.every((value, at) => value === undefined || value === later.values[at]);
  return candidates.filter(
    (later, at) => !candidates.slice(0, at).some((first) => repeats(first, later)),
  );
}
