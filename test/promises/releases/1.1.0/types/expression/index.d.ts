import { Machine, Plugin, Notation } from '@pushvm/core';

interface Operation {
    readonly instruction: string;
    readonly takes: readonly string[];
    readonly gives: string;
    readonly keeps: number;
    readonly notation?: Notation;
    readonly apply: (...args: unknown[]) => unknown;
}
interface Sequence {
    readonly stack: string;
    readonly element: string;
    elements(value: unknown): readonly unknown[];
    collect(elements: readonly unknown[]): unknown;
}
interface Language {
    readonly machine: Machine<Plugin>;
    readonly operations: ReadonlyMap<string, Operation>;
    readonly sequences: ReadonlyMap<string, Sequence>;
}

type Expression = Variable | Literal | Call | If | Let | MapOver | Filter | Fold | While;
interface Typed<Kind extends string> {
    readonly kind: Kind;
    readonly stack: string;
}
interface Variable extends Typed<"variable"> {
    readonly name: string;
}
interface Literal extends Typed<"literal"> {
    readonly value: unknown;
}
interface Call extends Typed<"call"> {
    readonly instruction: string;
    readonly args: readonly Expression[];
}
interface If extends Typed<"if"> {
    readonly test: Expression;
    readonly whenTrue: Expression;
    readonly whenFalse: Expression;
}
interface Let extends Typed<"let"> {
    readonly name: string;
    readonly value: Expression;
    readonly body: Expression;
}
interface Walk<Kind extends string> extends Typed<Kind> {
    readonly over: Expression;
    readonly item: string;
    readonly body: Expression;
}
interface MapOver extends Walk<"map"> {
}
interface Filter extends Walk<"filter"> {
}
interface Fold extends Walk<"fold"> {
    readonly state: string;
    readonly initial: Expression;
}
interface While extends Typed<"while"> {
    readonly variables: readonly {
        readonly name: string;
        readonly initial: Expression;
        readonly next: Expression;
    }[];
    readonly test: Expression;
    readonly result: Expression;
}

declare function compile(outputs: Expression | readonly Expression[], language: Language): string;

interface EvaluateOptions {
    readonly maxPasses?: number;
    readonly onNoValue?: (call: Call, args: readonly unknown[]) => void;
}
declare function evaluator(expression: Expression, language: Language, inputs: readonly string[], options?: EvaluateOptions): (row: readonly unknown[]) => unknown;

interface Model {
    readonly program: string;
    readonly inputs: readonly {
        readonly name: string;
        readonly stack: string;
        readonly binding: string;
    }[];
    readonly outputs: readonly {
        readonly name: string;
        readonly stack: string;
    }[];
    readonly limits?: Readonly<Record<string, number>>;
    readonly relies?: readonly string[];
    readonly training?: readonly {
        readonly name: string;
        readonly labels?: readonly unknown[];
    }[];
}
interface ModelOptions {
    readonly plugins?: readonly Plugin[];
}
declare function liftModel(model: Model, options?: ModelOptions): {
    language: Language;
    outputs: Expression[];
} | undefined;

interface FormulaOptions extends ModelOptions {
    readonly expressions?: readonly Expression[];
}
declare function formulaOf(model: Model, options?: FormulaOptions): string | null;

declare function languageOf(machine: Machine<Plugin>): Language;

interface Lapse {
    readonly instruction: string;
    readonly wraps: boolean;
}
declare function lapsesOf(model: Model, options?: ModelOptions): (row: readonly unknown[]) => Lapse[];
declare function reliesOn(model: Model, rows: readonly (readonly unknown[])[], options?: ModelOptions): string[];

interface PluginSource {
    readonly from: string;
    readonly named?: string;
}

interface ModuleOptions extends ModelOptions {
    readonly language?: "ts" | "js";
    readonly name?: string;
    readonly unrecorded?: boolean;
    readonly sources?: Readonly<Record<string, PluginSource>>;
}
declare function moduleOf(model: Model, options?: ModuleOptions): {
    code: string;
    standalone: boolean;
};

declare function tidy(expression: Expression, language: Language): Expression;

declare function variable(stack: string, name: string): Variable;
declare function literal(stack: string, value: unknown): Literal;
declare function call({ instruction, gives }: Pick<Operation, "instruction" | "gives">, ...args: Expression[]): Call;
declare function conditional(test: Expression, whenTrue: Expression, whenFalse: Expression): If;

type Change = (child: Expression, bound: readonly string[]) => Expression;
declare function mapChildren(parent: Expression, change: Change): Expression;
declare function children(parent: Expression): readonly Expression[];
declare function size(expression: Expression): number;
declare function freeVariables(expression: Expression): ReadonlySet<string>;
declare function substitute(expression: Expression, values: ReadonlyMap<string, Expression>): Expression;

export { type EvaluateOptions, type Expression, type FormulaOptions, type Language, type Lapse, type Model, type ModelOptions, type ModuleOptions, type Operation, type Sequence, call, children, compile, conditional, evaluator, formulaOf, freeVariables, languageOf, lapsesOf, liftModel, literal, mapChildren, moduleOf, reliesOn, size, substitute, tidy, variable };
