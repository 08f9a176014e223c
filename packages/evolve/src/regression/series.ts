/** A number for each row. */
export type Series = Float64Array;

export function dot(a: Series, b: Series): number {
  const { length } = a;
  let even = 0;
  let odd = 0;
  let row = 1;
  for (; row < length; row += 2) {
    even += (a[row - 1] as number) * (b[row - 1] as number);
    odd += (a[row] as number) * (b[row] as number);
  }
  return row === length ? even + odd + (a[row - 1] as number) * (b[row - 1] as number) : even + odd;
}

/** `into += by · other`. */
export function addScaled(into: Series, by: number, other: Series): Series {
  for (let row = 0; row < into.length; row++) {
    into[row] = (into[row] as number) + by * (other[row] as number);
  }
  return into;
}

export function multiply(into: Series, a: Series, b: Series): Series {
  for (let row = 0; row < into.length; row++) into[row] = (a[row] as number) * (b[row] as number);
  return into;
}

/**
 * `into *= base ** power`. A root of a negative number is taken as negative, so that a rough formula
 * keeps a value while it is being improved.
 */
export function multiplyByPower(into: Series, base: Series, power: number): Series {
  if (power === 0) return into;
  if (power === 1) return multiply(into, into, base);
  const size = Math.abs(power);
  for (let row = 0; row < into.length; row++) {
    const x = base[row] as number;
    let raised = x;
    if (size === 2) raised = x * x;
    else if (size === 0.5) raised = x < 0 ? -Math.sqrt(-x) : Math.sqrt(x);
    else if (size === 3) raised = x * x * x;
    else if (size === 4) raised = x * x * x * x;
    else if (size !== 1)
      raised = (x < 0 && size % 2 !== 0 ? -1 : 1) * Math.exp(size * Math.log(Math.abs(x)));
    into[row] = power > 0 ? (into[row] as number) * raised : (into[row] as number) / raised;
  }
  return into;
}

/** Of the magnitudes. A zero gets 0: a product that it is in is zero too, and has no weight in logs. */
export function logsOf(into: Series, values: Series): Series {
  for (let row = 0; row < into.length; row++) into[row] = Math.log(Math.abs(values[row] || 1));
  return into;
}

export function isPositive(values: Series): boolean {
  for (let row = 0; row < values.length; row++) if (!((values[row] as number) > 0)) return false;
  return true;
}

export function median(values: ArrayLike<number>): number {
  return Float64Array.from(values).sort()[values.length >> 1] ?? 0;
}

export function extent(values: Series): readonly [least: number, most: number] {
  let least = Number.POSITIVE_INFINITY;
  let most = Number.NEGATIVE_INFINITY;
  for (let row = 0; row < values.length; row++) {
    least = Math.min(least, values[row] as number);
    most = Math.max(most, values[row] as number);
  }
  return [least, most];
}

/** Series to use again. */
export class Pool {
  private readonly made: Series[] = [];
  private used = 0;

  constructor(private readonly make: () => Series) {}

  /** Its contents are arbitrary. */
  take(): Series {
    if (this.used === this.made.length) this.made.push(this.make());
    return this.made[this.used++] as Series;
  }

  giveBackLast(): void {
    this.used--;
  }

  giveBackAll(): void {
    this.used = 0;
  }
}

/** Up to `count` of the rows, from all over the table, and in step with no pattern in it. */
export function spreadRows(total: number, count: number): number[] {
  if (total <= count) return Array.from({ length: total }, (_, row) => row);
  return Array.from({ length: count }, (_, at) => {
    const [from, to] = [at, at + 1].map((each) => Math.floor((each * total) / count)) as [
      number,
      number,
    ];
    return from + Math.floor(((at * Math.SQRT2 * at) % 1) * (to - from));
  });
}

export function picked(values: Series, rows: readonly number[]): Series {
  return Float64Array.from(rows, (row) => values[row] as number);
}

export function mean(values: Series): number {
  return values.reduce((total, value) => total + value, 0) / values.length;
}

/** The place of the last digit that any of the values has. */
export function lastPlace(values: Series): number {
  return values.reduce((least, value) => {
    const [digits = "", exponent] = Number(value.toPrecision(15)).toExponential().split("e");
    return value === 0
      ? least
      : Math.min(least, 10 ** (Number(exponent) - (digits.split(".")[1]?.length ?? 0)));
  }, Number.POSITIVE_INFINITY);
}
