import type { Random } from "@pushvm/core";

/** Draws numbers in proportion to their weights. */
export class Lottery {
  private readonly prizes: number[] = [];
  private readonly totals: number[] = [];

  get isEmpty(): boolean {
    return this.prizes.length === 0;
  }

  add(prize: number, weight: number): void {
    this.prizes.push(prize);
    this.totals.push((this.totals.at(-1) ?? 0) + weight);
  }

  draw(random: Random): number {
    const { totals } = this;
    let low = 0;
    let high = totals.length - 1;
    const ticket = random.float() * (totals[high] as number);
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((totals[middle] as number) > ticket) high = middle;
      else low = middle + 1;
    }
    return this.prizes[low] as number;
  }
}
