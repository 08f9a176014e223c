/**
 * Writes one pass of a loop as statements, by following every path through it with known code on EXEC.
 *
 * Lists, quoting and calls leave no trace but their steps, and a branch becomes an `if`. Whatever cannot be
 * followed, and any instruction that declines, is an *exit*: a row of a table that says what the interpreter
 * needs to go on from there. The statements use `fuel`, `exit` and the label `passes` of `compile-loop.ts`.
 */
import type { Node } from "../code/node.ts";
import { FIRST_LITERAL, LIST } from "../code/opcodes.ts";
import type { Operation } from "../dialect/operation.ts";
import { operationCode } from "../dispatch/operation-code.ts";
import { IS_PAUSED } from "../dispatch/variables.ts";
import { holdsCode } from "../engine/admit.ts";
import type { State } from "../engine/state.ts";
import type { StackType } from "../plugin/stack-type.ts";
import type { Advance, Head } from "./heads.ts";
import { Needs } from "./needs.ts";
import { type Block, isSame, Path, sharedLength, THE_BODY, THE_LOOP } from "./path.ts";
import { Role, reachedItems, roleOf } from "./roles.ts";
import { steer } from "./steer.ts";

/** Bounds on the time that compiling takes, and on the function's size. Past either, a path exits. */
const MAX_STEPS = 600;
const MAX_NESTED_BRANCHES = 16;

export interface Exit extends Pick<Path, "exec" | "code" | "depths" | "uncounted"> {
  /** The instruction whose function may throw here. */
  readonly node?: Node;
  /** It is at the head again, with other depths. */
  readonly repeats?: boolean;
}

export class Pass {
  readonly block: Block = [];
  readonly needs: Needs;
  /** The first is at the head. */
  readonly exits: Exit[] = [];
  /** The most steps that it takes. */
  longest = 0;
  branches = 0;
  private stepsLeft = MAX_STEPS;
  private nesting = 0;

  /** `state` is at the head. `reached` are the stacks to keep in memory. */
  constructor(
    private readonly state: State,
    private readonly head: Head,
    private readonly body: Node,
    reached: ReadonlySet<number>,
  ) {
    this.needs = new Needs(state, reached);
    const depths = state.stacks.map(() => 0);
    const start = new Path([...head.exec], [], depths, this.block);
    this.needs.holdCode(start);
    this.exitAt(start);
    for (const path of this.follow(this.step(start), 0)) this.leave(path);
  }

  /** Follows paths until EXEC is down to `floor` items, and gives those that get there. */
  private follow(open: Path[], floor: number): Path[] {
    const arrived: Path[] = [];
    for (let path = open.pop(); path; path = open.pop()) {
      this.needs.holdCode(path);
      if (path.code.length === 0 && isSame(path.exec, this.head.exec)) this.repeat(path);
      else if (path.exec.length <= floor) arrived.push(path);
      else open.push(...this.step(path));
    }
    return arrived;
  }

  /** Gives the paths that go on from the top of EXEC. */
  private step(path: Path): Path[] {
    const top = path.exec.at(-1) as Node;
    const node = top === THE_BODY ? this.body : top;
    if (--this.stepsLeft < node.items.length) return this.leave(path);
    if (node === THE_LOOP) return this.advance(path, this.head.advance as Advance);
    const { dialect, names } = this.state;
    const operation = dialect.operationOf(node);
    if (operation) return this.perform(path, operation);
    path.take(1);
    if (node.op === LIST) path.exec.push(...node.items.toReversed());
    else if (dialect.literalType(node) === names.type) this.runName(path, node);
    else this.push(path, node.op - FIRST_LITERAL, this.needs.constant(node.value));
    return [path];
  }

  private runName(path: Path, name: Node): void {
    const meaning = this.needs.meaningOf(name.value as string);
    if (meaning === undefined) {
      this.push(path, name.op - FIRST_LITERAL, this.needs.constant(name.value));
    } else if ("variable" in meaning) {
      path.exec.push(name);
      path.take(1);
      this.push(path, meaning.stack, meaning.variable);
    } else path.exec.push(meaning);
  }

  private push(path: Path, stack: number, item: string): void {
    const footprint = this.needs.of(stack);
    const depth = path.depths[stack] as number;
    path.block.push(footprint.codeAt(depth).replace(0, [item], false), footprint.settle());
    footprint.use(depth + 1, 0);
    path.grow(stack, 1);
  }

  private perform(path: Path, operation: Operation): Path[] {
    const { dialect } = this.state;
    const role = roleOf(operation, dialect);
    if (role === Role.None) return this.leave(path);
    const data = operation.plan.effects
      .filter(({ stack }) => !holdsCode(dialect.types[stack] as StackType))
      .map(({ stack, needs, reached }) => ({
        footprint: this.needs.of(stack),
        depth: path.depths[stack] as number,
        count: needs + (reached ? (reachedItems(operation) as number) : 0),
      }));
    if (data.some(({ footprint, depth, count }) => footprint.lacks(depth, count))) {
      path.take(1);
      return [path];
    }
    for (const { footprint, depth, count } of data) footprint.use(depth, count);
    if (role === Role.Call) return this.call(path, operation);
    const taken = steer(path, operation, true, this.state);
    const [condition] = data;
    if (!condition) return taken ? [taken] : this.leave(path);
    const other = steer(path, operation, false, this.state);
    if (!taken || !other || this.nesting === MAX_NESTED_BRANCHES) return this.leave(path);
    path.block.push(condition.footprint.codeAt(condition.depth).read("x0", 0));
    path.block.push(condition.footprint.codeAt(condition.depth).replace(1, [], false));
    path.block.push(condition.footprint.settle());
    return this.branch(path.block, taken, other);
  }

  private call(path: Path, operation: Operation): Path[] {
    const { needs } = this;
    const { block, depths } = path;
    const { effects, order, reaches, usesContext } = operation.plan;
    needs.call(operation);
    path.take(1);
    if (!order) block.push(`exit = ${this.exitAt(path, { node: operation.node })};`);
    block.push(
      operationCode(operation, {
        skip: "",
        declined: "break passes;",
        stackCode: (stack) => needs.of(stack).codeAt(depths[stack] as number),
        checkRoom: () => "",
      }),
    );
    for (const { stack, pops, pushes } of effects) {
      path.grow(stack, pushes - pops);
      needs.of(stack).use(depths[stack] as number, 0);
      block.push(needs.of(stack).settle());
    }
    if (usesContext || reaches.length > 0) block.push(`if (${IS_PAUSED}) ${this.exitCode(path)}`);
    return [path];
  }

  /** Paths that end a branch alike join after it. Any other goes on inside it, with a copy of the rest. */
  private branch(block: Block, taken: Path, other: Path): Path[] {
    const label = `branch${this.branches++}`;
    const floor = sharedLength(taken.exec, other.exec);
    [taken.block, other.block] = [[], []];
    block.push(`${label}: if (x0) {`, taken.block, "} else {", other.block, "}");
    this.nesting++;
    const ends = this.follow([other, taken], floor);
    this.nesting--;
    const joined = ends[0]?.copy();
    if (!joined) return [];
    for (const end of ends.filter((end) => end.meets(joined))) {
      end.block.push(`fuel = fuel - ${end.uncounted} | 0; break ${label};`);
      joined.steps = Math.max(joined.steps, end.steps);
    }
    joined.uncounted = 0;
    joined.block = block;
    return [...ends.filter((end) => !end.meets(joined)), joined];
  }

  /** If a plugin's cursor throws, the loop exits before this step, and the interpreter meets the fault. */
  private advance(path: Path, advance: Advance): Path[] {
    const { steps, isLast, isOver, gives, next = "", passes } = advance;
    if (path.exec.length > 1) return this.leave(path);
    path.block.push(`exit = ${this.exitAt(path)};`);
    path.take(steps);
    if (isLast) path.block.push(`if (${isLast}) break passes;`);
    if (isOver) path.block.push(`if (${isOver}) ${this.exitCode(path)}`);
    if (gives) {
      path.block.push(`var y = ${gives[1]}; ${next}`);
      this.push(path, gives[0], "y");
    }
    if (passes !== undefined) this.needs.of(passes);
    path.exec.push(...this.head.exec);
    return [path];
  }

  private repeat(path: Path): void {
    if (path.depths.some((depth) => depth !== 0)) {
      path.block.push(this.exitCode(path, { repeats: true }));
      return;
    }
    this.longest = Math.max(this.longest, path.steps);
    path.block.push(`fuel = fuel - ${path.uncounted} | 0; continue passes;`);
  }

  private leave(path: Path): Path[] {
    path.block.push(this.exitCode(path));
    return [];
  }

  private exitCode(path: Path, more?: Partial<Exit>): string {
    return `{ exit = ${this.exitAt(path, more)}; break passes; }`;
  }

  private exitAt(path: Path, more?: Partial<Exit>): number {
    const { exec, code, depths, uncounted } = path.copy();
    this.longest = Math.max(this.longest, path.steps);
    return this.exits.push({ exec, code, depths, uncounted, ...more }) - 1;
  }
}
