// The patterns that may read a column. Its cells are sorted by shape, and each shape gets a pattern of its own.
import type { Proposal } from "@pushvm/core";
import { partsIn, quoted } from "./layout.ts";
import { Prefix, type Sighting, sightingsIn } from "./sightings.ts";

/** One date of one cell. */
interface Place extends Sighting {
  readonly cell: string;
  readonly isFirst: boolean;
}

interface Candidate {
  readonly patterns: readonly string[];
  readonly bits: number;
}

const MOST = { shapes: 10, candidates: 6, length: 200 };
const BITS = {
  /** For leaving the cells of a shape unread: any, and all of them. */
  unread: { any: 6, all: 6 },
  /** For the day first in one shape, and the month first in another. */
  disagreement: 2,
  /** For a date that is not a cell's first. */
  later: 1.5,
  century: 2.5,
  /** For a date with other text around it. */
  inText: 2.5,
};

/** Places are of one shape if one pattern reads them, or a chain of such places links them. */
function shapesOf(places: readonly Place[]): Place[][] {
  let shapes: { patterns: Set<string>; places: Place[] }[] = [];
  for (const place of places) {
    const own = [...place.patterns.keys()];
    const [shape = { patterns: new Set<string>(), places: [] }, ...others] = shapes.filter(
      ({ patterns }) => own.some((pattern) => patterns.has(pattern)),
    );
    for (const pattern of [...own, ...others.flatMap(({ patterns }) => [...patterns])]) {
      shape.patterns.add(pattern);
    }
    shape.places.push(place, ...others.flatMap((other) => other.places));
    shapes = [...new Set([...shapes, shape])].filter((each) => !others.includes(each));
  }
  return shapes.slice(0, MOST.shapes).map((shape) => shape.places);
}

/** What a pattern needs around it, to find its date in these cells. */
function framed(pattern: string, places: readonly Place[]): string {
  const isAtEnd = places.every(({ cell, end }) => end === cell.length);
  const after = isAtEnd && !pattern.endsWith("*") ? "" : "*";
  const core = pattern.replace(/\*$/, "") + after;
  if (places.every(({ start }) => start === 0)) return core;
  if (isAtEnd || places.every(({ isFirst }) => isFirst)) return `*${core}`;
  const [{ cell, start }] = places as [Place];
  const lead = /(?:\p{L}+\P{L}{0,2}|\D{1,3})$/u.exec(cell.slice(0, start))?.[0] ?? "";
  return `*${quoted(lead)}${core}`;
}

function choicesFor(places: readonly Place[]): Candidate[] {
  const all = new Map(places.flatMap(({ patterns }) => [...patterns]));
  return [...all].flatMap(([pattern, own]) => {
    const unread = places.filter(({ patterns }) => !patterns.has(pattern)).length / places.length;
    const isInText = places.some(({ cell, start, end }) => end - start < cell.length);
    const bits =
      own +
      (isInText ? BITS.inText : 0) +
      (unread > 0 ? BITS.unread.any + unread * BITS.unread.all : 0);
    const exact = { patterns: [framed(pattern, places)], bits };
    // The clock as it is written is as often meant as the time in UTC.
    const local = { patterns: [framed(pattern.replace(/ ?X$/, "*"), places)], bits: bits - 0.3 };
    return pattern.endsWith("X") ? [local, exact] : [exact];
  });
}

const isDayFirst = (pattern: string): boolean => /^[^y]*\bd\W+M\b/.test(pattern);
const isMonthFirst = (pattern: string): boolean => /^[^y]*\bM\W+d\b/.test(pattern);

/** The dearest typed shape sets the price. The others add only what they cost beyond their own best pattern. */
function combined(shapes: readonly (readonly Place[])[], typed: ReadonlySet<string>): Candidate[] {
  let candidates: Candidate[] = [{ patterns: [], bits: 0 }];
  let dearest = 0;
  for (const shape of shapes) {
    const choices = choicesFor(shape);
    const own = Math.min(...choices.map(({ bits }) => bits));
    const isTyped = shape.some(({ cell }) => typed.has(cell));
    const least = isTyped ? Math.min(own, dearest) : own;
    if (isTyped) dearest = Math.max(own, dearest);
    candidates = candidates
      .flatMap((candidate) =>
        choices.map((choice) => {
          const patterns = [...candidate.patterns, ...choice.patterns];
          const disagrees = patterns.some(isDayFirst) && patterns.some(isMonthFirst);
          const bits = candidate.bits + choice.bits - least + (disagrees ? BITS.disagreement : 0);
          return { patterns, bits };
        }),
      )
      .sort((a, b) => a.bits - b.bits)
      .slice(0, MOST.candidates);
  }
  return shapes.length > 0 ? candidates : [];
}

function proposalsFor(
  { patterns, bits }: Candidate,
  madeUp: Pick<Proposal, "parts" | "isGuess">,
): Proposal[] {
  // A pattern that skips text would also match a part of what a longer one reads.
  const reach = (pattern: string): number => (pattern.includes("*") ? pattern.length : MOST.length);
  const pattern = patterns.toSorted((a, b) => reach(b) - reach(a)).join("|");
  const centuries = /yy/.test(pattern) ? ["[2000]", "[1900]"] : [];
  return [
    { args: [pattern], bits, ...madeUp },
    ...centuries.map((century) => ({
      args: [century + pattern],
      bits: bits + BITS.century,
      ...madeUp,
    })),
  ];
}

/** The parts that some reading of a shape gives. A weekday's name gives none. */
function partsOf([place]: readonly Place[]): string[] {
  return [...(place?.patterns.keys() ?? [])].flatMap((pattern) =>
    partsIn(pattern.replace("E", "")),
  );
}

/** An open cell may lack a part that every typed one has. It is then left unread, or that part is made up. */
function proposalsAt(places: readonly Place[], typed: ReadonlySet<string>): Proposal[] {
  const shapes = shapesOf(places);
  const shown = shapes.filter((shape) => shape.some(({ cell }) => typed.has(cell))).map(partsOf);
  const usual = [...new Set(shown[0])].filter((part) =>
    shown.every((parts) => parts.includes(part)),
  );
  const lacking = (shape: readonly Place[]): string[] =>
    usual.filter((part) => !partsOf(shape).includes(part));
  const whole = shapes.filter((shape) => lacking(shape).length === 0);
  // The first of a month and midnight are fair defaults. The year of `5 March` and the day of `9:30` are not.
  const known = shown.flat();
  const absent =
    known.length === 0 || known.includes("year")
      ? []
      : ["year", ...(known.includes("month") ? [] : ["month", "day"])];
  return (whole.length < shapes.length ? [shapes, whole] : [shapes]).flatMap((read) => {
    const guessed = read.flatMap(lacking);
    const madeUp = { parts: [...absent, ...guessed], isGuess: guessed.length > 0 };
    return combined(read, typed).flatMap((candidate) => proposalsFor(candidate, madeUp));
  });
}

export function proposeReadings(typed: readonly string[], open: readonly string[]): Proposal[] {
  const [answered, others] = [typed, open].map((cells) => cells.map((cell) => cell.trim())) as [
    string[],
    string[],
  ];
  const prefixes = new Prefix();
  const placesIn = (cell: string): Place[] =>
    cell.length > MOST.length
      ? []
      : sightingsIn(cell, prefixes).map((each, at) => ({ ...each, cell, isFirst: at === 0 }));
  const first = [...new Set(answered)].map(placesIn);
  if (first.some(({ length }) => length === 0)) return [];
  const seen = [...first, ...[...new Set(others)].map(placesIn)];
  return (first.some(({ length }) => length > 1) ? [0, -1, 1] : [0]).flatMap((index) =>
    proposalsAt(
      seen.flatMap((places) => places.at(index) ?? []),
      new Set(answered),
    ).map((each) => ({
      ...each,
      bits: each.bits + (index === 0 ? 0 : BITS.later),
    })),
  );
}
