import type { Field, LookupTable } from "@pushvm/table";
import { isNumeric, thinned } from "../../../data/dataset.ts";
import type { Lookup } from "../compute/column.ts";
import { isEmpty, looseKey } from "../compute/keys.ts";
import type { Candidate, Rows } from "../read/valued.ts";

const BITS = { key: 0.5, band: 2 };
/** A column of the sheet is a key if the table has this share of its cells. */
const LEAST_FOUND = 0.5;
const MOST = { rows: 200, keys: 6, bands: 12, columns: 24 };

type Pair = Lookup["keys"][number];

interface Way extends Pick<Lookup, "keys" | "band"> {
  readonly bits: number;
}

interface Key extends Pair {
  readonly found: number;
  readonly spellings: readonly string[];
}

function keysOf(table: LookupTable, { inputs, cells }: Rows): Key[] {
  const sample = thinned(cells, MOST.rows);
  const asked = inputs.map((_, place) =>
    sample.flatMap((row) => (isEmpty(row[place]) ? [] : looseKey(row[place]))),
  );
  return table.fields
    .slice(0, MOST.columns)
    .flatMap(({ name: column }) => {
      const spellings = table.column(column).map(looseKey);
      const present = new Set(spellings);
      return asked.map((keys, place) => ({
        column,
        key: (inputs[place] as Field).name,
        spellings,
        found: keys.filter((key) => present.has(key)).length / keys.length,
      }));
    })
    .filter(({ found }) => found >= LEAST_FOUND)
    .sort((a, b) => b.found - a.found)
    .slice(0, MOST.keys);
}

/** The share of the table's rows that these keys tell apart. */
function distinctness(...keys: Key[]): number {
  const rows = (keys[0] as Key).spellings;
  return (
    new Set(rows.map((_, at) => keys.map(({ spellings }) => spellings[at]).join("\0"))).size /
    rows.length
  );
}

/** The pairs of a column that ascends, within each key if there is one, and a number of the sheet. */
function bandsOf(table: LookupTable, { inputs }: Rows, within?: Key): Pair[] {
  const ascends = ({ name, stack }: Field): boolean => {
    const last = new Map<string | undefined, number>();
    return (
      isNumeric(stack) &&
      table.column(name).every((value, at) => {
        const [group, from] = [within?.spellings[at], value as number];
        const isHigher = value === null || from > (last.get(group) ?? -Infinity);
        if (value !== null) last.set(group, from);
        return isHigher;
      })
    );
  };
  const amounts = inputs.filter(({ name, stack }) => isNumeric(stack) && name !== within?.key);
  return table.fields
    .filter((field) => field.name !== within?.column && ascends(field))
    .flatMap(({ name: column }) => amounts.map(({ name: key }) => ({ column, key })))
    .slice(0, MOST.bands);
}

/** The ways in which a row of the sheet can pick a row of the table. */
function waysInto(table: LookupTable, rows: Rows): Way[] {
  const keys = keysOf(table, rows);
  const pairOf = ({ column, key }: Key): Pair => ({ column, key });
  // Keys that are often absent, or that the table repeats, are likelier to be a coincidence.
  const byKeys = (...some: Key[]): Way => ({
    keys: some.map(pairOf),
    bits: some.reduce(
      (sum, { found }) => sum + BITS.key + 8 * (1 - found),
      4 * (1 - distinctness(...some)),
    ),
  });
  const repeated = keys.filter((key) => distinctness(key) < 1);
  const twoKeys = repeated.flatMap((first, at) =>
    repeated
      .slice(at + 1)
      .filter(({ column, key }) => column !== first.column && key !== first.key)
      .map((second) => byKeys(first, second)),
  );
  const banded = [undefined, ...repeated].flatMap((key) =>
    bandsOf(table, rows, key).map((band) => ({
      keys: key ? [pairOf(key)] : [],
      band,
      bits: BITS.band + (key ? BITS.key : 0),
    })),
  );
  return [...keys.map((key) => byKeys(key)), ...twoKeys, ...banded].sort((a, b) => a.bits - b.bits);
}

/** Every value that a row of the sheet can look up in the table, the likeliest first. */
export function lookupCandidates(table: LookupTable, rows: Rows): Candidate[] {
  return waysInto(table, rows).flatMap(({ bits, ...way }) =>
    table.fields.slice(0, MOST.columns).map(({ name: column, stack }) => {
      const isKey = [...way.keys, way.band].some((pair) => pair?.column === column);
      return {
        context: { kind: "lookup", table: table.name, column, ...way },
        stack,
        bits: bits + (isKey ? BITS.band : 0),
      };
    }),
  );
}
