import type { Row } from "../base/grid.ts";
import { readAmount } from "../columns/amounts.ts";
import { readingsOf } from "../columns/numbers.ts";

/** How many labels, and how many shapes, are told apart in a column and in all columns together. */
const MOST_IN_COLUMN = 200;
const MOST_IN_TABLE = 2000;
/** Between half as many and this many rows stand for the ordinary ones. */
const MOST_SPACED = 2000;
/** Labels and shapes are told apart by this many characters. */
const KEY_LENGTH = 64;

/** Picks, from rows that pass by once, those that a rule could trip on, and some evenly spaced ones. */
export class UnusualRows<Kept> {
  private readonly columns: ColumnWatch<Kept>[] = [];
  private spaced: Kept[] = [];
  private stride = 1;
  private count = 0;

  /** `keep` is called for each reason to keep the row. */
  see({ cells }: Row, keep: () => Kept): void {
    const most = Math.min(MOST_IN_COLUMN, MOST_IN_TABLE / cells.length);
    for (let at = 0; at < cells.length; at++) {
      this.columns[at] ??= new ColumnWatch(most);
      this.columns[at]?.see(cells[at] ?? "", keep);
    }
    if (this.count++ % this.stride === 0) this.spaced.push(keep());
    if (this.spaced.length < MOST_SPACED) return;
    this.spaced = this.spaced.filter((_, at) => at % 2 === 0);
    this.stride *= 2;
  }

  get picked(): Kept[] {
    return [...this.spaced, ...this.columns.flatMap((column) => column.picked)];
  }
}

/** The first row of each label and shape in one column, and its extremes. */
class ColumnWatch<Kept> {
  private readonly labels = new Map<string, Kept>();
  private readonly shapes = new Map<number, Kept>();
  private readonly numbers = new Extremes<number, Kept>();
  private readonly lengths = new Extremes<number, Kept>();
  /** In the order of their characters, which is that of ISO dates. */
  private readonly texts = new Extremes<string, Kept>();

  constructor(private readonly most: number) {}

  see(cell: string, keep: () => Kept): void {
    const { labels, shapes, most } = this;
    const key = cell.slice(0, KEY_LENGTH);
    if (labels.size < most && !labels.has(key)) labels.set(key, keep());
    const shape = shapeOf(key);
    if (shapes.size < most && !shapes.has(shape)) shapes.set(shape, keep());
    if (cell === "") return;
    this.lengths.see(cell.length, keep);
    const number = numberIn(key);
    if (Number.isNaN(number)) this.texts.see(key, keep);
    else this.numbers.see(number, keep);
  }

  get picked(): Kept[] {
    const extremes = [this.numbers, this.lengths, this.texts].flatMap(({ picked }) => picked);
    return [...this.labels.values(), ...this.shapes.values(), ...extremes];
  }
}

class Extremes<Value, Kept> {
  private least: [Value, Kept] | undefined;
  private most: [Value, Kept] | undefined;

  see(value: Value, keep: () => Kept): void {
    if (!this.least || value < this.least[0]) this.least = [value, keep()];
    if (!this.most || value > this.most[0]) this.most = [value, keep()];
  }

  get picked(): Kept[] {
    return this.least && this.most ? [this.least[1], this.most[1]] : [];
  }
}

function numberIn(cell: string): number {
  const plain = Number(cell);
  if (!Number.isNaN(plain)) return plain;
  const amount = readAmount(cell);
  const { point, comma } = amount ? readingsOf(amount.bare) : {};
  return Number(point ?? comma);
}

/** A hash that is the same for `Ab-12` and `Cdef-345`, but not for `ab-12`, `Ab 12` or `Ab-012`. */
function shapeOf(text: string): number {
  let [hash, last] = [0, ""];
  for (const char of text) {
    const isFirstZero = char === "0" && last !== "9" && last !== ".";
    const symbol = isFirstZero ? char : symbolOf(char);
    if (symbol !== last) hash = (Math.imul(hash, 131) + symbol.charCodeAt(0)) | 0;
    last = symbol;
  }
  return hash;
}

function symbolOf(char: string): string {
  if (char >= "0" && char <= "9") return "9";
  if (char >= "a" && char <= "z") return "a";
  if (char >= "A" && char <= "Z") return "A";
  return char > "~" ? "é" : char;
}
