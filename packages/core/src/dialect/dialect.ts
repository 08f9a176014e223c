import { atomNode, listNode, type Node } from "../code/node.ts";
import { FIRST_LITERAL } from "../code/opcodes.ts";
import type { Context } from "../plugin/context.ts";
import type { Instruction } from "../plugin/instruction.ts";
import type { Plugin } from "../plugin/plugin.ts";
import { PluginError } from "../plugin/plugin-error.ts";
import type { LiteralSyntax, StackType } from "../plugin/stack-type.ts";
import { codeStack, execStack } from "../stacks/code.ts";
import { DEFAULT_LIMITS, type LimitValues } from "./limits.ts";
import { Operation, type Run } from "./operation.ts";

export interface LiteralReader {
  readonly plugin: string;
  readonly type: StackType;
  readonly syntax: LiteralSyntax<unknown>;
  /** The syntax's pattern, made sticky. */
  readonly pattern: RegExp;
}

/** What every dialect is built on. It runs on a machine's state, which this layer does not know. */
export interface BuiltIns {
  readonly push3: Plugin;
  /** `DUP` and the rest, for one stack. */
  stackInstructions(type: StackType): Instruction[];
  functionOf(operation: Operation, dialect: Dialect): Run | undefined;
}

/** The language that one list of plugins makes: its stacks and instructions, numbered. */
export class Dialect {
  readonly plugins: readonly Plugin[];
  readonly types: StackType[] = [];
  readonly operations: Operation[] = [];
  readonly literalReaders: LiteralReader[] = [];
  readonly betweenSteps: readonly ((context: Context) => void)[];
  readonly defaultLimits: LimitValues;
  readonly emptyList: Node = listNode(this, [], false);
  // Looked up by constant names during runs, which V8 does faster in an object than in a Map.
  private readonly stackIndices: Record<string, number> = Object.create(null);
  private readonly operationsByName: Record<string, Operation> = Object.create(null);
  private readonly packages = new Map<string, string | undefined>();
  private readonly owners = new Map<string, string>();

  constructor(
    private readonly builtIns: BuiltIns,
    guests: readonly Plugin[],
  ) {
    const plugins = [builtIns.push3, ...guests];
    this.plugins = plugins;
    for (const plugin of plugins) {
      this.claim(`the plugin name "${plugin.name}"`, plugin.name);
      this.packages.set(plugin.name, plugin.package);
      for (const type of plugin.stacks ?? []) this.addStack(type, plugin.name);
    }
    for (const plugin of plugins) {
      const { name, stacks = [], instructions = [] } = plugin;
      for (const instruction of stacks.flatMap(builtIns.stackInstructions)) {
        this.addInstruction(instruction, name, false);
      }
      for (const instruction of instructions) {
        this.addInstruction(instruction, name, plugin !== builtIns.push3);
      }
    }
    this.defaultLimits = plugins.reduce(addLimits, DEFAULT_LIMITS);
    this.betweenSteps = [...new Set(plugins.flatMap((plugin) => plugin.betweenSteps ?? []))];
  }

  hasStack(name: string): boolean {
    return name in this.stackIndices;
  }

  stackIndex(name: string): number {
    const index = this.stackIndices[name];
    if (index !== undefined) return index;
    const loaded = Object.keys(this.stackIndices).join(", ");
    throw new RangeError(`No loaded plugin provides the ${name} stack; the stacks are ${loaded}`);
  }

  operation(name: string): Operation | undefined {
    return this.operationsByName[name];
  }

  /** The instruction that a node runs, if it is one. */
  operationOf(node: Pick<Node, "op">): Operation | undefined {
    return this.operations[node.op - FIRST_LITERAL - this.types.length];
  }

  functionOf(operation: Operation): Run | undefined {
    return this.builtIns.functionOf(operation, this);
  }

  /** Whether a stack comes from the operation's own plugin, or from another of its package. */
  isOwnStack({ plugin }: Operation, stack: string): boolean {
    const owner = this.owners.get(`the stack ${stack}`) as string;
    const source = this.packages.get(plugin);
    return owner === plugin || (source !== undefined && source === this.packages.get(owner));
  }

  /** Whether its plugin declares that it has no side effects. */
  isPure({ plugin }: Operation): boolean {
    return this.plugins.some(({ name, pure }) => name === plugin && pure === true);
  }

  literalType(literal: Node): StackType {
    return this.types[literal.op - FIRST_LITERAL] as StackType;
  }

  /** The code that pushes an item. Code stands for itself. */
  literal<Item>(type: StackType<string, Item>, item: Item, built = false): Node {
    if (type.name === codeStack.name || type.name === execStack.name) return item as Node;
    return atomNode(this, FIRST_LITERAL + this.stackIndex(type.name), item, built);
  }

  printAtom(atom: Node, maxLength: number): string {
    return this.operationOf(atom)?.name ?? this.literalType(atom).print(atom.value, maxLength);
  }

  private claim(what: string, plugin: string): void {
    const owner = this.owners.get(what);
    if (owner !== undefined) {
      throw new PluginError(plugin, `claims ${what}, which plugin "${owner}" already has`);
    }
    this.owners.set(what, plugin);
  }

  private addStack(type: StackType, plugin: string): void {
    this.claim(`the stack ${type.name}`, plugin);
    this.claim(`the stack id ${type.id}`, plugin);
    this.stackIndices[type.name] = this.types.push(type) - 1;
    const syntax = type.literal;
    if (syntax) {
      const pattern = new RegExp(syntax.pattern, `${syntax.pattern.flags.replace(/[gy]/g, "")}y`);
      this.literalReaders.push({ plugin, type, syntax, pattern });
    }
  }

  private addInstruction(instruction: Instruction, plugin: string, isGuest: boolean): void {
    const { name, takes, gives, reaches = [] } = instruction;
    const missing = [...takes, ...gives, ...reaches].find((type) => !this.hasStack(type.name));
    if (missing && instruction.optional) return;
    if (missing) {
      const problem = `needs the ${missing.name} stack for ${name}, and no loaded plugin provides it`;
      throw new PluginError(plugin, problem);
    }
    this.claim(`the instruction ${name}`, plugin);
    const op = FIRST_LITERAL + this.types.length + this.operations.length;
    const operation = new Operation(instruction, plugin, isGuest, op, this);
    this.operations.push(operation);
    this.operationsByName[name] = operation;
  }
}

/** Plugins may share a limit, as long as they agree on it. */
function addLimits(known: LimitValues, { name, limits = {} }: Plugin): LimitValues {
  for (const [limit, value] of Object.entries(limits)) {
    if (Object.hasOwn(known, limit) && known[limit] !== value) {
      throw new PluginError(name, `claims the limit ${limit}, which already has another default`);
    }
  }
  return { ...known, ...limits };
}
