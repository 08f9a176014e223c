import { readsWholeColumn, sourcesOf } from "@pushvm/expression";
import type { LookupTable } from "@pushvm/table";
import { isNumeric } from "../../../data/dataset.ts";
import type { Lookup } from "../compute/column.ts";
import type { SheetRows } from "../read/rows.ts";
import { type Candidate, type Rows, typedIn, type Valued } from "../read/valued.ts";
import { candidatesAcrossRows } from "./across-rows.ts";
import { chosenOf, distinct, MOST_OFFERED, Screening } from "./choose.ts";
import { lookupCandidates } from "./lookups.ts";

/** The cells that screening computes at most; and the whole columns, each a reading of a long table. */
const MOST = { cells: 200_000, lookups: 60, surveys: 12 };
/** A lookup of at most this price has its keys in the table, each once. */
const CLEAR_LOOKUP_BITS = 1.5;
const BITS = { neighbour: 2, default: 1 };

/** The context columns that a search of this sheet should see. */
export async function offeredContext(
  source: SheetRows,
  lookups: readonly LookupTable[],
  neighbours: readonly LookupTable[],
): Promise<Valued[]> {
  const rows = await source.head();
  const screening = new Screening(rows);
  const { plainPrice } = screening;
  const inTables = async (tables: readonly LookupTable[], surcharge: number): Promise<Valued[]> => {
    const candidates = tables.flatMap((table) =>
      lookupCandidates(table, rows).slice(0, MOST.lookups),
    );
    const priced = candidates.map((each) => ({ ...each, bits: each.bits + surcharge }));
    const plain = await source.valued(priced);
    return [...plain, ...(await source.valued(plain.flatMap((each) => withDefaults(each, rows))))];
  };
  const [given, nearby] = [await inTables(lookups, 0), await inTables(neighbours, BITS.neighbour)];
  // Whoever gives a table means it to be used, even where a plain rule happens to fit.
  const fromGiven = chosenOf(given, rows, Infinity);
  if (fromGiven.length > 0) return fromGiven;
  const acrossRows = await source.valued(affordable(candidatesAcrossRows(rows), rows, plainPrice));
  const chosen = chosenOf([...nearby, ...acrossRows], rows, plainPrice);
  if (chosen.length > 0) return chosen;

  // No short way gives the answers, but a longer rule may still need these.
  const clear = nearby.filter(({ bits }) => bits <= CLEAR_LOOKUP_BITS + BITS.neighbour);
  const likely = [...given, ...(plainPrice < Infinity ? [] : clear)]
    .filter((each) => !givesItsKey(each.context as Lookup) && screening.covers(each))
    .sort((a, b) => a.bits - b.bits);
  const above = startsLate(rows) ? acrossRows.filter(isPlainPrevious) : [];
  return distinct([...likely, ...above]).slice(0, MOST_OFFERED);
}

function affordable(candidates: Candidate[], rows: Rows, plainPrice: number): Candidate[] {
  const answers = typedIn(rows).map((at) => rows.cells[at]?.[rows.inputs.length]);
  const isText = !isNumeric(rows.outputs[0]?.stack) && new Set(answers).size > 2;
  let surveys = isText || plainPrice < Infinity ? 0 : MOST.surveys;
  return candidates
    .filter(({ bits }) => bits < plainPrice)
    .sort((a, b) => a.bits - b.bits)
    .filter(({ context }) => rows.isWhole || !readsWholeColumn(context) || surveys-- > 0)
    .slice(0, Math.max(MOST.lookups, MOST.cells / rows.cells.length));
}

/** What the typed rows whose key is absent may show as the value for all such keys. */
function withDefaults(candidate: Valued, rows: Rows): Candidate[] {
  const { context, stack, bits, values } = candidate;
  const absent = typedIn(rows).filter((at) => values[at] === undefined);
  if (absent.length === 0) return [];
  const answers = new Set(absent.map((at) => rows.cells[at]?.[rows.inputs.length]));
  const [answer] = answers;
  // One number typed for one unknown key is that key's own.
  const isShown = isNumeric(stack)
    ? typeof answer === "number" && absent.length > 1
    : typeof answer === "string" && !values.includes(answer);
  const neutral = isNumeric(stack) ? [0, 1] : typeof values.find(Boolean) === "string" ? [""] : [];
  return [...new Set([...(isShown && answers.size === 1 ? [answer] : []), ...neutral])].map(
    (value) => ({
      context: { ...(context as Lookup), default: value },
      stack: stack === "INTEGER" && !Number.isInteger(value) ? "FLOAT" : stack,
      bits: bits + BITS.default,
    }),
  );
}

function givesItsKey({ keys, band, column }: Lookup): boolean {
  return [...keys, band].some((pair) => pair?.column === column);
}

/** A rule about the row above has no answer in the first row. */
function startsLate(rows: Rows): boolean {
  const [first, second] = typedIn(rows);
  return first === 1 && second === 2;
}

function isPlainPrevious({ context }: Candidate): boolean {
  return context.kind === "previous" && sourcesOf(context).length === 1 && !("start" in context);
}
