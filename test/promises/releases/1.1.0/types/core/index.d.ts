import { NonEmptyArray } from '@pushvm/nonempty';

interface Limits {
    readonly maxSteps: number;
    readonly maxStackDepth: number;
    readonly maxMemoryBytes: number;
    readonly timeoutMs: number;
    readonly maxCodePoints: number;
}

interface Random {
    float(): number;
    below(bound: number): number;
}
declare function createRandom(seed: string | number): Random;

interface Constant {
    readonly stack: string;
    readonly value: unknown;
}
interface Column<Value> {
    read(cell: string): Value | undefined;
    write(value: Value): string;
    error(actual: Value, expected: Value, tolerance?: number): number;
    guide?(actual: Value, expected: Value): number;
    tolerance?(values: readonly Value[]): number;
    constants(values: readonly Value[], role: "input" | "output", inputs?: readonly (readonly unknown[])[]): readonly Constant[];
    readonly needs?: readonly string[];
    readonly staples?: readonly string[];
    readonly continuous?: boolean;
    readonly verbatim?: boolean;
}

interface Notation {
    readonly formula?: string;
    readonly code: string;
    readonly helpers?: readonly string[];
    readonly declinesOn?: readonly [argument: number, value: unknown];
    readonly partial?: boolean;
    readonly overflows?: boolean;
}
interface SequenceNotation {
    readonly element: string;
    readonly loop: string;
    readonly append: string;
    readonly map?: string;
    readonly filter?: string;
    readonly fold?: string;
    readonly ends?: {
        readonly first: string;
        readonly rest: string;
    };
}
interface StackNotation {
    readonly type: string;
    readonly fits?: string;
    readonly equals: Notation;
    readonly sequence?: SequenceNotation;
}

type Reject = (message: string, details?: {
    offset?: number;
    hint?: string;
}) => never;
interface LiteralSyntax<Item> {
    readonly pattern: RegExp;
    parse(text: string, reject: Reject): Item;
}
interface StackType<Name extends string = string, Item = unknown, Value = unknown> {
    readonly name: Name;
    readonly id: number;
    readonly expects: string;
    readonly literal?: LiteralSyntax<Item>;
    readonly samples?: readonly [string, string, string];
    readonly column?: Column<Value>;
    readonly notation?: StackNotation;
    print(item: Item, maxLength: number): string;
    equals(a: Item, b: Item): boolean;
    toValue(item: Item): Value;
    fromValue(value: unknown): Item | undefined;
    sizeOf?(item: Item): number;
    share?(item: Item): void;
    freeze?(item: Item): Item;
}
declare function defineStack<const Name extends string, Item, Value>(type: StackType<Name, Item, Value>): StackType<Name, Item, Value>;

interface Code {
    readonly points: number;
    toString(): string;
}
interface Stack<Item> {
    readonly size: number;
    at(depth: number): Item;
    push(item: Item): void;
    drop(count: number): void;
    move(from: number, to: number): void;
}
interface Context {
    readonly random: Random;
    limit(name: string): number;
    allocate(bytes: number): void;
    work(bytes: number): void;
    parse(source: string): Code;
    list(items: readonly Code[]): Code;
    literal<Item>(type: StackType<string, Item>, item: Item): Code;
    instruction(name: string): Code;
    inspect<Item>(type: StackType<string, Item>): StackView<Item>;
}
interface StackView<Item> {
    readonly size: number;
    readonly items: ArrayLike<Item>;
}

type Role = 
"delimiter"
 | "filler"
 | "index"
 | "count"
 | "width";
interface Usage {
    readonly cost?: number;
    readonly roles?: readonly Role[];
    readonly concatenates?: boolean;
}

type StackTypes = readonly StackType[];
type ItemOf<Type> = Type extends StackType<string, infer Item> ? Item : never;
type Items<Types extends StackTypes> = {
    -readonly [K in keyof Types]: ItemOf<Types[K]>;
};
type Stacks<Types extends StackTypes> = {
    -readonly [K in keyof Types]: Stack<ItemOf<Types[K]>>;
};
type Outcome<Gives extends StackTypes> = Gives extends readonly [] ? boolean : Gives extends readonly [infer Only] ? ItemOf<Only> | undefined : Readonly<Items<Gives>> | undefined;
type TupleHint = readonly [never];
interface Description {
    readonly name: string;
    readonly doc: string;
    readonly example: string;
    readonly opens?: number;
    readonly random?: boolean;
    readonly optional?: boolean;
    readonly usage?: Usage;
    readonly notation?: Notation;
}
interface InstructionDefinition<Takes extends StackTypes, Gives extends StackTypes, Reaches extends StackTypes, Machine = Context> extends Description {
    readonly takes: Takes;
    readonly keeps?: number;
    readonly reaches?: Reaches;
    readonly gives: Gives;
    readonly run: NoInfer<(...inputs: [...Items<Takes>, ...Stacks<Reaches>, context: Machine]) => Outcome<Gives> | TupleHint>;
}
interface Cursor<Sequence = unknown, Element = unknown> {
    end(sequence: Sequence): number;
    at(sequence: Sequence, position: number): Element;
    next?(sequence: Sequence, position: number): number;
    rest(sequence: Sequence, position: number): Sequence;
}
interface LoopDefinition<Sequence, Element> extends Description {
    readonly over: StackType<string, Sequence>;
    readonly element: StackType<string, Element>;
    readonly cursor: NoInfer<Cursor<Sequence, Element>>;
}
interface Instruction extends Description {
    readonly takes: StackTypes;
    readonly keeps?: number;
    readonly reaches?: StackTypes;
    readonly gives: StackTypes;
    readonly run?: unknown;
    readonly cursor?: Cursor;
}
declare function defineInstruction<const Takes extends StackTypes, const Gives extends StackTypes, const Reaches extends StackTypes = []>(definition: InstructionDefinition<Takes, Gives, Reaches>): Instruction;

interface PluginParts<Type extends StackType, Limit extends string> {
    readonly name: string;
    readonly package?: string;
    readonly stacks?: readonly Type[];
    readonly instructions?: readonly Instruction[];
    readonly limits?: Readonly<Record<Limit, number>>;
    readonly pure?: boolean;
    readonly betweenSteps?: (context: Context) => void;
}
interface Plugin<Type extends StackType = StackType, Limit extends string = never> extends PluginParts<Type, Limit> {
    readonly interfaceVersion: number;
    readonly includes?: readonly Plugin[];
}
type StackTypeOf<Loaded> = Loaded extends Plugin<infer Type> ? Type : never;
type LimitOf<Loaded> = Loaded extends {
    readonly limits?: infer Limits;
} ? keyof NonNullable<Limits> & string : never;
declare function definePlugin<const Types extends StackTypes = [], Limit extends string = never, const Included extends readonly Plugin[] = []>(definition: PluginParts<StackType, Limit> & {
    readonly stacks?: Types;
    readonly includes?: Included;
}): Plugin<Types[number] | StackTypeOf<Included[number]>, Limit | LimitOf<Included[number]>>;

type Status = "done" | "step-limit" | "stack-limit" | "memory-limit" | "time-limit";

type LimitOptions<Loaded extends Plugin = never> = Partial<Limits> & {
    readonly [Name in LimitOf<Loaded>]?: number;
};
type Range = readonly [min: number, max: number];
interface MachineOptions<Loaded extends Plugin = never> {
    readonly plugins?: readonly Loaded[];
    readonly seed?: string | number;
    readonly limits?: NoInfer<LimitOptions<Loaded>>;
    readonly topLevelPushCode?: boolean;
    readonly randomIntegers?: Range;
    readonly randomFloats?: Range;
    readonly randomPoints?: number;
    readonly generateDispatch?: boolean;
}

interface Token {
    readonly kind: "open" | "close" | "comment" | "instruction" | "literal" | "name" | "invalid";
    readonly start: number;
    readonly end: number;
    readonly stack?: string;
}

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
type StackName<Loaded extends Plugin = never> = keyof CoreValues | StackTypeOf<Loaded>["name"];
type StackValue<Loaded extends Plugin, Name> = Name extends keyof CoreValues ? CoreValues[Name] : PluginValues<StackTypeOf<Loaded>>[Name & keyof PluginValues<StackTypeOf<Loaded>>];
type Input<Loaded extends Plugin, Name> = Name extends "CODE" | "EXEC" ? Code | string : StackValue<Loaded, Name> extends infer Value ? Value extends object ? Readonly<Value> : Value : never;
type Snapshot<Loaded extends Plugin = never> = {
    [Name in StackName<Loaded>]?: StackValue<Loaded, Name>[];
};
interface RunResult {
    readonly status: Status;
    readonly steps: number;
}
interface StepResult {
    readonly status: "running" | Exclude<Status, "step-limit">;
    readonly steps: number;
}
type BatchInputs<Loaded extends Plugin = never> = Readonly<Record<string, {
    [Name in StackName<Loaded>]: {
        readonly stack: Name;
        readonly values: Iterable<Input<Loaded, Name>>;
    };
}[StackName<Loaded>]>>;
interface Batch<Loaded extends Plugin = never> {
    run(program: Code | string, limits?: LimitOptions<Loaded>): Runs<Loaded>;
}
interface Runs<Loaded extends Plugin = never> {
    readonly statuses: readonly Status[];
    readonly steps: readonly number[];
    tops<Name extends StackName<Loaded>>(stack: Name, depth?: number): readonly (StackValue<Loaded, Name> | undefined)[];
}
interface InstructionInfo {
    readonly name: string;
    readonly plugin: string;
    readonly takes: readonly string[];
    readonly keeps: number;
    readonly gives: readonly string[];
    readonly reaches: readonly string[];
    readonly opens: number;
    readonly random: boolean;
    readonly doc: string;
    readonly example: string;
    readonly usage?: Usage;
    readonly notation?: Notation;
}
interface Machine<Loaded extends Plugin = never> {
    readonly seed: string;
    readonly limits: Limits & Readonly<Record<LimitOf<Loaded>, number>>;
    readonly stacks: readonly StackType[];
    readonly instructions: readonly InstructionInfo[];
    parse(source: string): Code;
    format(source: string): string;
    tokens(source: string): Iterable<Token>;
    literal<Name extends StackName<Loaded>>(stack: Name, value: Input<Loaded, Name>): Code;
    list(items: readonly Code[]): Code;
    run(program: Code | string, limits?: LimitOptions<Loaded>): RunResult;
    batch(inputs: BatchInputs<Loaded>): Batch<Loaded>;
    load(program: Code | string): void;
    resume(limits?: LimitOptions<Loaded>): RunResult;
    step(): StepResult;
    readonly declined: boolean;
    reset(): void;
    clone(): Machine<Loaded>;
    push<Name extends StackName<Loaded>>(stack: Name, value: Input<Loaded, Name>): void;
    define<Name extends StackName<Loaded>>(name: string, stack: Name, value: Input<Loaded, Name>): void;
    define(name: string, definition: Code | string): void;
    clear(stack: StackName<Loaded>): void;
    size(stack: StackName<Loaded>): number;
    peek<Name extends StackName<Loaded>>(stack: Name, depth?: number): StackValue<Loaded, Name> | undefined;
    print(stack: StackName<Loaded>, depth?: number, maxLength?: number): string | undefined;
    bindings(): Map<string, Code>;
    snapshot(): Snapshot<Loaded>;
}

declare function createMachine<Loaded extends Plugin = never>(options?: MachineOptions<Loaded>): Machine<Loaded>;

declare function findInstructions(all: readonly InstructionInfo[], pattern: string): InstructionInfo[];

declare class PluginError extends Error {
    readonly name = "PluginError";
    readonly plugin: string;
    constructor(plugin: string, problem: string, options?: ErrorOptions);
}

declare const NAME: StackType<"NAME", string, string>;
declare const CODE: StackType<"CODE", Code, string>;
declare const EXEC: StackType<"EXEC", Code, string>;

declare function defineLoop<Sequence, Element>(definition: LoopDefinition<Sequence, Element>): Instruction;

declare const INTEGER: StackType<"INTEGER", number, number>;
declare const FLOAT: StackType<"FLOAT", number, number>;
declare const BOOLEAN: StackType<"BOOLEAN", boolean, boolean>;

interface SyntaxProblem {
    readonly message: string;
    readonly hint: string;
    readonly line: number;
    readonly column: number;
    readonly start: number;
    readonly end: number;
    readonly missingStack?: string;
}
declare class PushSyntaxError extends SyntaxError {
    readonly name = "PushSyntaxError";
    readonly problems: NonEmptyArray<SyntaxProblem>;
    readonly line: number;
    readonly column: number;
    constructor(problems: NonEmptyArray<SyntaxProblem>);
}

export { BOOLEAN, type Batch, type BatchInputs, CODE, type Code, type Column, type Constant, type Context, EXEC, FLOAT, INTEGER, type Instruction, type InstructionInfo, type LimitOptions, type Limits, type Machine, type MachineOptions, NAME, type Notation, type Plugin, PluginError, PushSyntaxError, type Random, type Reject, type RunResult, type Runs, type Snapshot, type Stack, type StackName, type StackNotation, type StackType, type StackValue, type Status, type StepResult, type SyntaxProblem, type Token, type Usage, createMachine, createRandom, defineInstruction, defineLoop, definePlugin, defineStack, findInstructions };
