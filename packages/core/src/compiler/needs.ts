import type { Node } from "../code/node.ts";
import { FIRST_LITERAL } from "../code/opcodes.ts";
import type { Operation } from "../dialect/operation.ts";
import type { ItemStack } from "../engine/stack.ts";
import type { State } from "../engine/state.ts";
import { Footprint } from "./footprint.ts";
import type { Path } from "./path.ts";

/** A name that is bound to a literal. It may be another of that stack each time, as a case's input is. */
interface Input {
  readonly stack: number;
  readonly variable: string;
}

/** All that a pass relies on: the stacks' sizes, the names' meanings, and its constants and functions. */
export class Needs {
  readonly footprints: Map<number, Footprint> = new Map();
  readonly operations: Set<Operation> = new Set();
  /** A program's values reach generated code only as these, never as text. */
  readonly constants: Record<string, unknown> = {};
  /** Statements that read the names, and set `isRefused` if one has come to mean something else. */
  readonly nameChecks: string[] = [];
  private readonly meanings = new Map<string, Input | Node | undefined>();
  private constantCount = 0;

  constructor(
    private readonly state: State,
    private readonly reached: ReadonlySet<number>,
  ) {}

  of(stack: number): Footprint {
    const { state, footprints } = this;
    const { size } = state.stacks[stack] as ItemStack;
    const footprint =
      footprints.get(stack) ?? new Footprint(stack, size, this.reached.has(stack), state.dialect);
    footprints.set(stack, footprint);
    return footprint;
  }

  /** The code that a path knows is on no real stack, but must be within the limit all the same. */
  holdCode({ exec, code }: Path): void {
    const { dialect } = this.state;
    this.of(dialect.stackIndex("EXEC")).use(exec.length, 0);
    if (code.length > 0) this.of(dialect.stackIndex("CODE")).use(code.length, 0);
  }

  call(operation: Operation): void {
    this.operations.add(operation);
  }

  constant(value: unknown): string {
    const name = `c${this.constantCount++}`;
    this.constants[name] = value;
    return name;
  }

  /** Nothing if the name is not bound. No step of a pass can change that. */
  meaningOf(name: string): Input | Node | undefined {
    if (!this.meanings.has(name)) this.meanings.set(name, this.check(name));
    return this.meanings.get(name);
  }

  private check(name: string): Input | Node | undefined {
    const { bindings, stacks, names } = this.state;
    const definition = bindings.get(name);
    const read = `var definition = state.bindings.get(${this.constant(name)});`;
    const stack = definition ? definition.op - FIRST_LITERAL : -1;
    if (!definition || (stacks[stack] ?? names) === names) {
      this.nameChecks.push(
        `${read} if (definition !== ${this.constant(definition)}) isRefused = true;`,
      );
      return definition;
    }
    const variable = `input${this.meanings.size}`;
    this.nameChecks.push(`${read} if (definition?.op !== ${definition.op}) isRefused = true;
      const ${variable} = definition?.value;`);
    return { stack, variable };
  }
}
