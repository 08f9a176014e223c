import type { Stack } from "../plugin/context.ts";
import { admit } from "./admit.ts";
import { type Access, checkAccess } from "./reentry.ts";
import type { ItemStack } from "./stack.ts";
import type { State } from "./state.ts";

/** A reached stack. Once the call has ended, using it is like calling the machine itself. */
export class LentStack implements Stack<unknown> {
  private hasEnded = false;

  constructor(
    private readonly stack: ItemStack,
    private readonly state: State,
    private readonly freezes: boolean,
  ) {}

  /**
   * A NOOP takes its arguments back from the slots above the top. They are written there afresh, since
   * a push may have covered them, and another machine may have taken the slots or their memory.
   */
  end(inputs: readonly unknown[], popped: readonly number[]): void {
    const { stack } = this;
    this.hasEnded = true;
    stack.fits(popped.length);
    for (let index = 0; index < popped.length; index++) {
      stack.items[stack.size + index] = inputs[popped[index] as number];
    }
  }

  get size(): number {
    return this.open("read").size;
  }

  at(depth: number): unknown {
    if (!this.open("read").holds(depth)) return undefined;
    const item = this.stack.at(depth);
    return this.freezes ? this.state.frozen(this.stack.type, item) : item;
  }

  push(item: unknown): void {
    this.open("change").push(admit(this.stack.type, item, this.state));
  }

  drop(count: number): void {
    if (!(count >= 0) || Math.floor(count) !== count)
      throw new RangeError(`Cannot drop ${count} items`);
    this.open("change").drop(count);
  }

  move(from: number, to: number): void {
    this.open("change").move(this.checked(from), this.checked(to));
  }

  private open(access: Access): ItemStack {
    if (this.hasEnded) checkAccess(this.state, this.stack.type.name, access);
    return this.stack;
  }

  private checked(depth: number): number {
    if (this.stack.holds(depth)) return depth;
    throw new RangeError(`${this.stack.type.name} has no item at depth ${depth}`);
  }
}
