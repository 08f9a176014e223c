import type { Limits } from "./dialect/limits.ts";
import type { Status } from "./engine/run.ts";
import type { LimitOptions } from "./options.ts";
import type { Code } from "./plugin/context.ts";
import type { Notation } from "./plugin/notation.ts";
import type { LimitOf, Plugin, StackTypeOf } from "./plugin/plugin.ts";
import type { StackType } from "./plugin/stack-type.ts";
import type { Usage } from "./plugin/usage.ts";
import type { Token } from "./syntax/tokens.ts";

interface CoreValues {
  BOOLEAN: boolean;
  CODE: string;
  EXEC: string;
  FLOAT: number;
  INTEGER: number;
  NAME: string;
}

type PluginValues<Type extends StackType> = {
  [Each in Type as Each["name"]]: ReturnType<Each["toValue"]>;
};

/** The names of the stacks of a machine with the plugins `Loaded`. */
export type StackName<Loaded extends Plugin = never> =
  keyof CoreValues | StackTypeOf<Loaded>["name"];

/** The plain form of an item of one of those stacks. */
export type StackValue<Loaded extends Plugin, Name> = Name extends keyof CoreValues
  ? CoreValues[Name]
  : PluginValues<StackTypeOf<Loaded>>[Name & keyof PluginValues<StackTypeOf<Loaded>>];

type Input<Loaded extends Plugin, Name> = Name extends "CODE" | "EXEC"
  ? Code | string
  : StackValue<Loaded, Name> extends infer Value
    ? Value extends object
      ? Readonly<Value>
      : Value
    : never;

/** The stacks that are not empty, top first, as JSON data. */
export type Snapshot<Loaded extends Plugin = never> = {
  [Name in StackName<Loaded>]?: StackValue<Loaded, Name>[];
};

export interface RunResult {
  readonly status: Status;
  /** The steps taken since the program was loaded. */
  readonly steps: number;
}

export interface StepResult {
  /** `running` while there are more steps to take. */
  readonly status: "running" | Exclude<Status, "step-limit">;
  readonly steps: number;
}

/** For each name, its stack and its value in each case. */
export type BatchInputs<Loaded extends Plugin = never> = Readonly<
  Record<
    string,
    {
      [Name in StackName<Loaded>]: {
        readonly stack: Name;
        readonly values: Iterable<Input<Loaded, Name>>;
      };
    }[StackName<Loaded>]
  >
>;

/** Cases on which to run any number of programs. */
export interface Batch<Loaded extends Plugin = never> {
  /**
   * Gives for each case what `reset`, `define` and `run` give. `limits` hold for this call alone, and
   * for each case, except that `timeoutMs` bounds the whole call.
   */
  run(program: Code | string, limits?: LimitOptions<Loaded>): Runs<Loaded>;
}

/**
 * One program's results, with an entry for each case. The batch's next run writes over these arrays,
 * so copy what you keep; after it, every member throws.
 */
export interface Runs<Loaded extends Plugin = never> {
  readonly statuses: readonly Status[];
  readonly steps: readonly number[];
  /** A stack's top item, or the one at `depth`; `undefined` where there is none. */
  tops<Name extends StackName<Loaded>>(
    stack: Name,
    depth?: number,
  ): readonly (StackValue<Loaded, Name> | undefined)[];
}

/** A loaded instruction, described. Stacks go by name, in push order. */
export interface InstructionInfo {
  readonly name: string;
  readonly plugin: string;
  readonly takes: readonly string[];
  /** How many of the first arguments stay on their stacks. */
  readonly keeps: number;
  /** The arguments that it keeps, and then its results. */
  readonly gives: readonly string[];
  /** The stacks that it reads or changes beyond those. */
  readonly reaches: readonly string[];
  /** How many code blocks follow it in a genome. */
  readonly opens: number;
  readonly random: boolean;
  readonly doc: string;
  readonly example: string;
  readonly usage?: Usage;
  readonly notation?: Notation;
}

/** A Push machine with the plugins `Loaded`. `Machine<Plugin>` is one whose plugins are not known. */
export interface Machine<Loaded extends Plugin = never> {
  readonly seed: string;
  readonly limits: Limits & Readonly<Record<LimitOf<Loaded>, number>>;
  readonly stacks: readonly StackType[];
  readonly instructions: readonly InstructionInfo[];

  /** Reads source text. Throws a `PushSyntaxError`. */
  parse(source: string): Code;
  /**
   * The same program in the standard layout, with its comments. Throws a `PushSyntaxError`, or a
   * `RangeError` rather than give text that would not parse back equal.
   */
  format(source: string): string;
  /** The tokens of any text, even one that does not parse. White space lies between them. */
  tokens(source: string): Iterable<Token>;
  /** The code that pushes a value. */
  literal<Name extends StackName<Loaded>>(stack: Name, value: Input<Loaded, Name>): Code;
  /** A list of code, with no detour through text. */
  list(items: readonly Code[]): Code;

  /** Loads a program and runs it on the stacks as they are. `limits` hold for this call alone. */
  run(program: Code | string, limits?: LimitOptions<Loaded>): RunResult;
  /**
   * Copies the inputs of many cases, to run programs on all of them at once. It never touches this
   * machine's own stacks or bindings. Throws a `TypeError` or `RangeError` for a bad input.
   */
  batch(inputs: BatchInputs<Loaded>): Batch<Loaded>;
  /** Puts a program on EXEC and CODE, for `step` or `resume`. */
  load(program: Code | string): void;
  /** Runs what is on EXEC, with fresh allowances of steps and time. */
  resume(limits?: LimitOptions<Loaded>): RunResult;
  /** Takes one step, if there is one. */
  step(): StepResult;
  /** Straight after `step`: whether it met an instruction that had its arguments, yet did nothing. */
  readonly declined: boolean;
  /** Empties the stacks, drops the bindings and takes the generator back to its seed. */
  reset(): void;
  /** An independent machine in the same state. */
  clone(): Machine<Loaded>;

  /** Pushes an input. Throws a `TypeError` if the stack cannot hold it. */
  push<Name extends StackName<Loaded>>(stack: Name, value: Input<Loaded, Name>): void;
  /** Binds a name to a value. */
  define<Name extends StackName<Loaded>>(
    name: string,
    stack: Name,
    value: Input<Loaded, Name>,
  ): void;
  /** Binds a name to code. */
  define(name: string, definition: Code | string): void;
  /** Empties one stack. */
  clear(stack: StackName<Loaded>): void;

  /** How many items a stack holds. */
  size(stack: StackName<Loaded>): number;
  /** A stack's top item, or the one at `depth`; `undefined` if there is none. */
  peek<Name extends StackName<Loaded>>(
    stack: Name,
    depth?: number,
  ): StackValue<Loaded, Name> | undefined;
  /** The same item as source text, cut short with "…" after about `maxLength` characters. */
  print(stack: StackName<Loaded>, depth?: number, maxLength?: number): string | undefined;
  /** The bound names and their definitions. */
  bindings(): Map<string, Code>;
  /** The stacks that are not empty, top first, with code as text. */
  snapshot(): Snapshot<Loaded>;
}
