// Takes a run's steps by the plain loop, and follows beside it which row each item comes from.
import type { Node } from "../code/node.ts";
import { FIRST_LITERAL, LIST } from "../code/opcodes.ts";
import type { Argument, Operation } from "../dialect/operation.ts";
import { plainDispatch } from "../dispatch/plain.ts";
import { type Dig, digByLevels, MAX_LEVELS } from "../engine/levels.ts";
import { ItemStack } from "../engine/stack.ts";
import type { State } from "../engine/state.ts";
import { INTEGER } from "../stacks/scalars.ts";
import { Role, type Roles } from "./roles.ts";
import { type Ending, MAX_ITEMS, NO_ROW, type Rows, sizesOf, Task, type Tree } from "./rows.ts";

/** A trace ends after so many steps, or rows. */
const MAX_STEPS = 1024;
const MAX_LENGTH = 512;
/** A step adds at most one constant, and the last may pass the length by the choices of a `YANK`. */
export const MAX_NEW_ROWS: number = MAX_STEPS + MAX_LENGTH + 2 * MAX_LEVELS;
/** The interpreter takes so many steps in the time of a replay's start and end, and of an item left on EXEC. */
const ENTRY_STEPS = 4;
const EXEC_ITEM_STEPS = 3;

const UNLIMITED = { maxDepth: MAX_STEPS + MAX_ITEMS, pause() {}, work() {} };

export class Recording {
  steps = 0;
  private height = 0;
  /** The rows on the run's path. */
  private length = 0;
  /** By stack, for those that are traced: their items' rows. */
  private readonly mirrors: (ItemStack<number> | undefined)[] = [];
  /** The rows whose values depend on the run's inputs. */
  private readonly varying = new Set<number>();
  /** The tree's next row, while the run is on one of its paths. */
  private known: number;
  /** The row at which the run has left them. */
  private fork = NO_ROW;

  constructor(
    private readonly state: State,
    private readonly roles: Roles,
    private readonly rows: Rows,
    private readonly tree: Tree,
  ) {
    this.known = tree.root;
  }

  /** Adds the run's trace to the tree, unless the run pauses, or its fuel ends while it is on a known path. */
  run(fuel: number): void {
    const { state, tree, rows } = this;
    const firstNew = rows.length;
    this.start();
    // A name takes two steps.
    while (state.exec.size > 0 && this.steps + 2 <= Math.min(fuel, MAX_STEPS)) {
      if (this.length >= MAX_LENGTH) break;
      if (!this.follow(state.exec.items[state.exec.size - 1] as Node)) break;
      if (state.paused) return;
    }
    if (this.known !== NO_ROW) return;
    rows.add(Task.End, tree.endings.push(this.ending()) - 1, 0, 0);
    if (tree.root === NO_ROW) tree.root = firstNew;
    else rows.others[this.fork] = firstNew;
  }

  private start(): void {
    const { state, roles } = this;
    this.rowFor(Task.Start, 0, 0, sizesOf(state));
    for (const stack of roles.traced) {
      const mirror = new ItemStack(INTEGER, UNLIMITED);
      const { size } = state.stacks[stack] as ItemStack;
      for (let at = 0; at < size; at++) {
        mirror.push(this.rowFor(Task.Item, stack, at, 1));
        this.varying.add(mirror.at(0));
      }
      this.mirrors[stack] = mirror;
    }
  }

  /** Takes the step of the node on top of EXEC, or returns false if no trace can. */
  private follow(node: Node): boolean {
    const { state } = this;
    const operation = state.dialect.operationOf(node);
    if (operation) return this.perform(operation);
    const stack = node.op - FIRST_LITERAL;
    if (state.stacks[stack] === state.names) return this.readName(node.value as string);
    const mirror = this.mirrors[stack];
    if (!mirror && node.op !== LIST) return false;
    mirror?.push(this.rows.addConstant(node.value as number));
    this.step();
    return true;
  }

  private readName(name: string): boolean {
    const { names } = this.tree;
    const op = this.state.bindings.get(name)?.op ?? LIST;
    const mirror = this.mirrors[op - FIRST_LITERAL];
    if (!names.includes(name)) names.push(name);
    const row = this.rowFor(Task.Name, names.indexOf(name), 0, mirror ? op : LIST);
    if (!mirror) return false;
    mirror.push(row);
    this.varying.add(row);
    this.step();
    this.step();
    return true;
  }

  private perform(operation: Operation): boolean {
    const role = this.roles.of(operation.node.op);
    if (role === Role.None) return false;
    const { args, order } = operation.plan;
    if (args.some((arg) => this.isMissing(arg))) {
      this.step();
      return true;
    }
    const operands = args.map((arg) => this.rowOf(arg));
    if (role === Role.Call) this.call(operation, operands);
    else if (role === Role.Steer) this.steer(operation, operands);
    else {
      this.step();
      this.popArguments(operation);
      this.pushResults(operation, order?.map((position) => operands[position] as number) ?? []);
    }
    return true;
  }

  private call(operation: Operation, [first = NO_ROW, second = NO_ROW]: readonly number[]): void {
    const { state, varying } = this;
    this.step();
    const task = this.roles.taskOf(operation.node.op);
    const row = this.rowFor(task, first, second, state.declined ? 0 : 1);
    if (state.declined) return;
    if (varying.has(first) || varying.has(second)) varying.add(row);
    this.popArguments(operation);
    this.pushResults(operation, [row]);
  }

  /** Tests the argument, if any, so that the step can be taken now, once and for all. */
  private steer(operation: Operation, [row = NO_ROW]: readonly number[]): void {
    const { state, rows } = this;
    const { args, reaches, run } = operation.plan;
    const value = row === NO_ROW ? 0 : Number(state.stacks[args[0]?.stack as number]?.at(0));
    const reached = this.mirrors[reaches[0] as number];
    const dig = this.roles.digs[operation.node.op];
    this.step();
    if (state.declined) return;
    this.popArguments(operation);
    // A depth that comes from the inputs would need a path for each value.
    if (reached && dig !== undefined && this.varying.has(row) && reached.size <= MAX_LEVELS) {
      this.pushResults(operation, [this.dig(dig, reached, row)]);
      return;
    }
    if (row !== NO_ROW && !rows.isConstant(row)) this.rowFor(Task.Test, row, 0, value);
    const given = reached && (row === NO_ROW ? run?.(reached) : run?.(value, reached));
    const isCount = operation.name.endsWith(".STACKDEPTH");
    this.pushResults(operation, [
      isCount ? rows.addConstant(state.integers.at(0)) : (given as number),
    ]);
  }

  private dig(dig: Dig, { items, size }: ItemStack<number>, depth: number): number {
    return digByLevels(dig, items as Int32Array, size - 1, size - 1, (level, deep, shallow) => {
      const row = this.rowFor(Task.Choose, deep, shallow, 1);
      this.rows.thirds[row] = depth;
      this.rows.levels[row] = level;
      this.varying.add(row);
      return row;
    });
  }

  private pushResults({ plan }: Operation, rows: readonly number[]): void {
    for (const [at, { stack }] of plan.results.entries())
      this.mirrors[stack]?.push(rows[at] as number);
  }

  /** The instruction itself is still on EXEC. */
  private isMissing({ stack, depth }: Argument): boolean {
    return depth >= (this.mirrors[stack]?.size ?? this.state.exec.size - 1);
  }

  private rowOf({ stack, depth }: Argument): number {
    return this.mirrors[stack]?.at(depth) ?? NO_ROW;
  }

  private popArguments({ plan }: Operation): void {
    for (const { stack, pops } of plan.effects) this.mirrors[stack]?.drop(pops);
  }

  private step(): void {
    const { state } = this;
    this.steps += 1 - plainDispatch(state, 1);
    const { exec, integers, floats, booleans } = state;
    this.height = Math.max(this.height, exec.size, integers.size, floats.size, booleans.size);
  }

  /** The next row of the run's path: the tree's own, or a new one once it has none with that outcome. */
  private rowFor(task: number, first: number, second: number, outcome: number): number {
    const { rows } = this;
    this.length++;
    for (let row = this.known; row > NO_ROW; row = rows.others[row] as number) {
      this.known = row + 1;
      this.fork = row;
      if (rows.expected[row] === outcome) return row;
    }
    this.known = NO_ROW;
    return rows.add(task, first, second, outcome);
  }

  private ending(): Ending {
    const { state, steps, height, length, mirrors } = this;
    const exec = itemsOn(state.exec).reverse();
    const [integers = [], floats = [], booleans = []] = this.roles.traced.map((stack) =>
      itemsOn(mirrors[stack] as ItemStack<number>),
    );
    const pays = steps > length + ENTRY_STEPS + EXEC_ITEM_STEPS * exec.length;
    return { steps, height, integers, floats, booleans, exec, pays };
  }
}

function itemsOn<Item>({ items, size }: ItemStack<Item>): Item[] {
  return Array.from({ length: size }, (_, at) => items[at] as Item);
}
