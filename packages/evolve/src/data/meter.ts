/** A computation that yields now and then, so that its thread can hear a signal or read the clock. */
export type Work<Result> = Generator<void, Result, void>;

const WORK_BETWEEN_PAUSES = 500_000;

/**
 * An allowance of work. A unit is one simple operation on one row, a few tens of nanoseconds. Budgets never count
 * time, so that a seed fixes the result on any host.
 */
export class Meter {
  spent = 0;
  private nextPause = WORK_BETWEEN_PAUSES;

  constructor(
    readonly budget: number,
    private readonly whole?: Meter,
  ) {}

  get left(): number {
    return Math.min(this.budget - this.spent, this.whole?.left ?? Number.POSITIVE_INFINITY);
  }

  get isSpent(): boolean {
    return this.left <= 0;
  }

  /** Counts work in code that cannot `yield`. A pause that falls due waits for the next `spend`. */
  charge(units: number): void {
    this.spent += units;
    this.whole?.charge(units);
  }

  /** Counts work, and tells whether it is time to `yield` and then to look at `isSpent`. */
  spend(units: number): boolean {
    this.spent += units;
    const isOver = this.spent >= this.budget;
    if (this.whole) return this.whole.spend(units) || isOver;
    if (this.spent < this.nextPause) return isOver;
    this.nextPause = this.spent + WORK_BETWEEN_PAUSES;
    return true;
  }

  /** An allowance for a part of the job: a share of what is left. */
  part(share: number): Meter {
    return new Meter(this.left * share, this);
  }
}
