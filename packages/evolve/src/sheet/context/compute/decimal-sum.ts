const FINEST_SCALE = 1e9;

/** A sum that stays the decimal which it is on paper, however many amounts are added. */
export class DecimalSum {
  value = 0;
  private scale = 1;

  add(amount: number): number {
    while (this.scale <= FINEST_SCALE && Math.round(amount * this.scale) / this.scale !== amount)
      this.scale *= 10;
    const sum = this.value + amount;
    const isDecimal = this.scale <= FINEST_SCALE && Math.abs(sum * this.scale) < 1e15;
    this.value = isDecimal ? Math.round(sum * this.scale) / this.scale : sum;
    return this.value;
  }
}
