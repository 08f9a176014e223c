import { Sweeper } from "./batch/sweeper.ts";
import { listNode, type Node } from "./code/node.ts";
import { MAX_TEXT_LENGTH, printCode } from "./code/print.ts";
import { chooseDispatch } from "./compiler/choose.ts";
import { PushBatch } from "./create-batch.ts";
import { type LimitValues, overrideLimits } from "./dialect/limits.ts";
import type { Operation } from "./dialect/operation.ts";
import { plainDispatch } from "./dispatch/plain.ts";
import { copyState } from "./engine/copy-state.ts";
import { type Access, checkAccess, checkAccessToAll, checkNotRunning } from "./engine/reentry.ts";
import { type Dispatch, runSteps } from "./engine/run.ts";
import { snapshotOf } from "./engine/snapshot.ts";
import type { ItemStack } from "./engine/stack.ts";
import { State } from "./engine/state.ts";
import { checkedText, codeFrom, itemFrom, nameFrom } from "./engine/values.ts";
import { loadPlugins } from "./load-plugins.ts";
import type { InstructionInfo, Machine, RunResult, StepResult } from "./machine.ts";
import { checkedObject, type MachineOptions, settingsFrom } from "./options.ts";
import type { Code } from "./plugin/context.ts";
import type { Plugin } from "./plugin/plugin.ts";
import type { StackType } from "./plugin/stack-type.ts";
import { format } from "./syntax/format.ts";
import { parse } from "./syntax/parser.ts";
import { type Token, tokens } from "./syntax/tokens.ts";

/** Makes a machine. Throws a `PluginError`, `RangeError` or `TypeError` for bad options. */
export function createMachine<Loaded extends Plugin = never>(
  options?: MachineOptions<Loaded>,
): Machine<Loaded>;
export function createMachine(options: MachineOptions<Plugin> = {}): unknown {
  checkedObject("options", options);
  const dialect = loadPlugins(options.plugins ?? []);
  return new PushMachine(new State(dialect, settingsFrom(options, dialect.defaultLimits)));
}

/** Checks callers' input and hands it to the engine. `Machine` has the exact types and the docs. */
class PushMachine implements Record<keyof Machine, unknown> {
  readonly #state: State;
  readonly #dispatch: Dispatch;
  #sweeper: Sweeper | undefined = undefined;

  constructor(state: State) {
    this.#state = state;
    this.#dispatch = chooseDispatch(state, "forRuns");
  }

  get seed(): string {
    return this.#state.settings.seed;
  }

  get declined(): boolean {
    return this.#state.declined;
  }

  get limits(): LimitValues {
    return { ...this.#state.limits };
  }

  get stacks(): StackType[] {
    return [...this.#state.dialect.types];
  }

  get instructions(): InstructionInfo[] {
    return this.#state.dialect.operations.map(describe);
  }

  parse(source: string): Code {
    return parse(checkedText("parse", source), this.#state.dialect);
  }

  format(source: string): string {
    return format(checkedText("format", source), this.#state.dialect);
  }

  tokens(source: string): Iterable<Token> {
    return tokens(checkedText("tokens", source), this.#state.dialect);
  }

  literal(stack: string, value: unknown): Node {
    const { dialect } = this.#state;
    const type = dialect.types[dialect.stackIndex(stack)] as StackType;
    return dialect.literal(type, itemFrom(type, value, dialect));
  }

  list(items: readonly Code[]): Code {
    const { dialect } = this.#state;
    const nodes: Node[] = [];
    for (const item of items) nodes.push(codeFrom(item, dialect));
    return listNode(dialect, nodes, false);
  }

  run(program: Code | string, limits?: object): RunResult {
    checkNotRunning(this.#state);
    const changed = limits !== undefined && this.#limitsWith(limits);
    this.#load(program);
    return changed ? this.#runWith(changed) : this.#run();
  }

  batch(inputs: unknown): PushBatch {
    this.#sweeper ??= new Sweeper(this.#state);
    return new PushBatch(inputs, this.#sweeper);
  }

  load(program: Code | string): void {
    checkAccess(this.#state, "CODE", "change");
    checkAccess(this.#state, "EXEC", "change");
    this.#load(program);
  }

  #load(program: Code | string): void {
    const state = this.#state;
    const code = codeFrom(program, state.dialect);
    if (state.settings.topLevelPushCode) state.code.push(code);
    state.exec.push(code);
    state.steps = 0;
  }

  resume(limits?: object): RunResult {
    checkNotRunning(this.#state);
    return limits === undefined ? this.#run() : this.#runWith(this.#limitsWith(limits));
  }

  step(): StepResult {
    const state = this.#state;
    checkNotRunning(state);
    state.declined = false;
    const status = runSteps(state, plainDispatch, 1);
    return { status: status === "step-limit" ? "running" : status, steps: state.steps };
  }

  reset(): void {
    checkAccessToAll(this.#state, "change");
    this.#state.reset();
  }

  clone(): PushMachine {
    checkAccessToAll(this.#state, "read");
    return new PushMachine(copyState(this.#state));
  }

  push(name: string, value: unknown): void {
    const stack = this.#stack(name, "change");
    stack.push(itemFrom(stack.type, value, this.#state.dialect));
  }

  define(name: string, stackOrCode: Code | string, value?: unknown): void {
    const { bindings, dialect } = this.#state;
    // biome-ignore lint/complexity/noArguments: `undefined` is a bad value, not the other overload
    const isValue = arguments.length > 2;
    const code = isValue
      ? this.literal(String(stackOrCode), value)
      : codeFrom(stackOrCode, dialect);
    if (!bindings.setKnown(name, code)) bindings.set(nameFrom(name, dialect), code);
  }

  clear(stack: string): void {
    this.#stack(stack, "change").size = 0;
  }

  size(stack: string): number {
    return this.#stack(stack, "read").size;
  }

  peek(name: string, depth = 0): unknown {
    const stack = this.#stack(name, "read");
    return stack.holds(depth) ? stack.type.toValue(stack.at(depth)) : undefined;
  }

  print(name: string, depth = 0, maxLength: number = MAX_TEXT_LENGTH): string | undefined {
    const stack = this.#stack(name, "read");
    if (!stack.holds(depth)) return undefined;
    const code = this.#state.dialect.literal(stack.type, stack.at(depth));
    return printCode(code, Math.min(maxLength, MAX_TEXT_LENGTH));
  }

  bindings(): Map<string, Code> {
    return new Map(this.#state.bindings.all().map((each) => [each.name, each.definition as Code]));
  }

  snapshot(): Record<string, unknown[]> {
    checkAccessToAll(this.#state, "read");
    return snapshotOf(this.#state);
  }

  #stack(name: string, access: Access): ItemStack {
    checkAccess(this.#state, name, access);
    return this.#state.stacks[this.#state.dialect.stackIndex(name)] as ItemStack;
  }

  #limitsWith(changes: unknown): LimitValues {
    return overrideLimits(this.#state.limits, checkedObject("limits", changes));
  }

  #run(): RunResult {
    const state = this.#state;
    return {
      status: runSteps(state, this.#dispatch, state.limits.maxSteps),
      steps: state.steps,
    };
  }

  #runWith(limits: LimitValues): RunResult {
    const state = this.#state;
    state.setLimits(limits);
    try {
      return this.#run();
    } finally {
      state.setLimits(state.settings.limits);
    }
  }
}

function describe({ name, plugin, declaration }: Operation): InstructionInfo {
  const { takes, gives, reaches = [], keeps = 0, random = false, doc, example } = declaration;
  const names = (types: readonly StackType[]): string[] => types.map((type) => type.name);
  return {
    name,
    plugin,
    takes: names(takes),
    keeps,
    gives: names([...takes.slice(0, keeps), ...gives]),
    reaches: names(reaches),
    opens: declaration.opens ?? takes.filter((type) => type.name === "EXEC").length,
    random,
    doc: doc ?? "",
    example: example ?? name,
    ...(declaration.usage && { usage: declaration.usage }),
    ...(declaration.notation && { notation: declaration.notation }),
  };
}
