import { listNode, type Node } from "../code/node.ts";
import type { Dialect } from "../dialect/dialect.ts";
import { LimitReached, type LimitValues } from "../dialect/limits.ts";
import type { Code, Context, StackView } from "../plugin/context.ts";
import { SeededRandom } from "../plugin/random.ts";
import type { StackType } from "../plugin/stack-type.ts";
import { codeStack, execStack, NAME } from "../stacks/code.ts";
import { BOOLEAN, FLOAT, INTEGER } from "../stacks/scalars.ts";
import { Bindings } from "./bindings.ts";
import { warm } from "./heat.ts";
import { rebuild } from "./rebuild.ts";
import { checkAccess, NO_GUEST, Stepping } from "./reentry.ts";
import type { Settings } from "./settings.ts";
import { LIST_ITEM_BYTES, NODE_BYTES, SLOT_BYTES } from "./sizes.ts";
import { ItemStack } from "./stack.ts";
import { checkedText, codeFrom } from "./values.ts";

/** The data that a run may touch between two looks at the clock. */
const WORK_BETWEEN_PAUSES = 512 * 1024;
/** JavaScript arrays turn slow, and then fail, not far above this length. */
const MAX_SLOTS = 2 ** 24;
/** A step that reads less always ends, so that short allowances of time still make progress. */
const LONG_READ_BYTES = 32 * 2 ** 20;
const GARBAGE_BETWEEN_RELEASES = 32 * 2 ** 20;
const NO_STACK: StackView<never> = { size: 0, items: [] };

/** All that a machine holds, and the services that it offers to instructions. */
export class State implements Context {
  readonly stacks: readonly ItemStack[];
  readonly exec: ItemStack<Node>;
  readonly code: ItemStack<Node>;
  readonly names: ItemStack<string>;
  readonly integers: ItemStack<number>;
  readonly floats: ItemStack<number>;
  readonly booleans: ItemStack<boolean>;
  readonly bindings: Bindings = new Bindings();
  readonly random: SeededRandom;
  limits: LimitValues;
  /** The depth past which a stack stops the run, by either limit. */
  maxDepth = 0;
  steps = 0;
  /** An instruction had its arguments and did nothing. Only plain dispatch sets it. */
  declined = false;
  /** `NAME.QUOTE` has run, and no name since. */
  quoting = false;
  /** Asks dispatch to return after this step, so that the run loop can look at the limits. */
  paused = false;
  /** It is paused only because a hot loop's pass starts, so there is no limit to look at. */
  isAtHotPass = false;
  stepping: Stepping = Stepping.None;
  /** The opcode of the guest whose function is running. */
  guest: number = NO_GUEST;
  /** What an instruction threw, for the run loop to report. */
  failure: { readonly node: Node; readonly thrown: unknown } | undefined = undefined;
  /** Enough code may have become garbage that the tape should let go of it. */
  hasDroppedCode = false;
  /** The bytes that the run may still allocate before its memory must be measured. */
  headroom = 0;
  /** How often its memory has been measured. */
  measurements = 0;
  readSincePause = 0;
  /** On the clock of `performance.now()`. */
  deadline: number = Number.POSITIVE_INFINITY;
  private workLeft = WORK_BETWEEN_PAUSES;
  private garbage = 0;

  constructor(
    readonly dialect: Dialect,
    readonly settings: Settings,
  ) {
    this.stacks = dialect.types.map((type) => new ItemStack(type, this));
    this.exec = this.stack(execStack);
    this.code = this.stack(codeStack);
    this.names = this.stack(NAME);
    this.integers = this.stack(INTEGER);
    this.floats = this.stack(FLOAT);
    this.booleans = this.stack(BOOLEAN);
    this.random = new SeededRandom(settings.seed);
    this.limits = settings.limits;
    this.headroom = settings.limits.maxMemoryBytes;
    this.setLimits(settings.limits);
  }

  setLimits(limits: LimitValues): void {
    this.headroom += limits.maxMemoryBytes - this.limits.maxMemoryBytes;
    this.limits = limits;
    const affordable = Math.floor(limits.maxMemoryBytes / SLOT_BYTES);
    this.maxDepth = Math.min(limits.maxStackDepth, affordable, MAX_SLOTS);
    for (const stack of this.stacks) stack.makeRoom(0);
  }

  reset(): void {
    const { stacks } = this;
    for (let index = 0; index < stacks.length; index++) (stacks[index] as ItemStack).size = 0;
    this.bindings.clear();
    this.random.rewind();
    this.steps = 0;
    this.quoting = false;
    this.garbage += this.limits.maxMemoryBytes - this.headroom;
    this.headroom = this.limits.maxMemoryBytes;
    if (this.garbage > GARBAGE_BETWEEN_RELEASES) this.releasePopped();
  }

  releasePopped(): void {
    for (const stack of this.stacks) stack.releasePopped();
    this.garbage = 0;
    this.hasDroppedCode = true;
  }

  fail(node: Node, thrown: unknown): void {
    this.failure = { node, thrown };
    this.guest = NO_GUEST;
    this.pause();
  }

  pause(): void {
    this.paused = true;
    this.isAtHotPass = false;
  }

  unpause(): void {
    this.paused = this.isAtHotPass = false;
  }

  /** A loop's pass starts with the next step. The run pauses if a compiled loop should take it. */
  startPass(body: Node): void {
    if (this.settings.generateDispatch === false || !warm(body, 1) || this.paused) return;
    this.paused = this.isAtHotPass = true;
  }

  stack<Item>(type: StackType<string, Item>): ItemStack<Item> {
    return this.stacks[this.dialect.stackIndex(type.name)] as ItemStack<Item>;
  }

  inspect<Item>(type: StackType<string, Item>): StackView<Item> {
    if (!this.dialect.hasStack(type.name)) return NO_STACK;
    checkAccess(this, type.name, "read");
    return this.stack(type);
  }

  limit(name: string): number {
    const value = this.limits[name];
    if (value === undefined) throw new RangeError(`No loaded plugin has a limit ${name}`);
    return value;
  }

  allocate(bytes: number): void {
    if (bytes > this.limits.maxMemoryBytes) throw new LimitReached("memory-limit");
    this.charge(bytes);
  }

  /** Counts memory that is already spent. */
  charge(bytes: number): void {
    this.headroom -= bytes;
    if (this.headroom < 0) this.pause();
    this.work(bytes);
  }

  work(bytes: number): void {
    if (bytes < this.workLeft) this.workLeft -= bytes;
    else {
      this.workLeft = WORK_BETWEEN_PAUSES;
      this.pause();
    }
  }

  /** Comparing code can read a large literal thousands of times, so it may not outlast the deadline. */
  readItem(type: StackType, item: unknown): void {
    const bytes = type.sizeOf?.(item) ?? 0;
    this.work(bytes);
    this.readSincePause += bytes;
    if (this.readSincePause > LONG_READ_BYTES && performance.now() >= this.deadline) {
      throw new LimitReached("time-limit");
    }
  }

  parse(source: string): Node {
    this.work(checkedText("parse", source).length);
    return this.adopt(source);
  }

  /** A guest's code, with this machine's opcodes. What had to be made for that counts as built. */
  adopt(code: unknown): Node {
    const own = codeFrom(code, this.dialect);
    return own === code ? own : rebuild(own, this.dialect, this);
  }

  list(items: readonly Code[]): Node {
    const own: Node[] = [];
    for (const item of items) own.push(this.adopt(item));
    return this.ownList(own);
  }

  /** `list` for core itself, whose items need no check and whose array nobody changes. */
  ownList(items: readonly Node[]): Node {
    this.charge(NODE_BYTES + items.length * LIST_ITEM_BYTES);
    return listNode(this.dialect, items, true);
  }

  literal<Item>(type: StackType<string, Item>, item: Item): Node {
    this.charge(NODE_BYTES);
    return this.dialect.literal(type, this.frozen(type, item), true);
  }

  /** A form of the item that code may hold. */
  frozen<Item>(type: StackType<string, Item>, item: Item): Item {
    const lasting = type.freeze ? type.freeze(item) : item;
    if (lasting !== item) this.charge(type.sizeOf?.(lasting) ?? 0);
    return lasting;
  }

  instruction(name: string): Node {
    const operation = this.dialect.operation(name);
    if (!operation) throw new RangeError(`No loaded plugin has an instruction ${name}`);
    return operation.node;
  }
}
