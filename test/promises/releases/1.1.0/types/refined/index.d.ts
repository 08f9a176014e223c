type Numeric = number | bigint;
type IsLiteral<N extends Numeric> = Record<never, 0> extends Record<`${N}`, 0> ? false : true;
type Compare<A extends Numeric, B extends Numeric> = IsLiteral<A> | IsLiteral<B> extends true ? CompareSigned<`${A}`, `${B}`> : "?";
type CompareSize<A extends Numeric, B extends Numeric> = CompareUnsigned<Unsigned<`${A}`>, Unsigned<`${B}`>>;
type Unsigned<S extends string> = S extends `-${infer Rest}` ? Rest : S;
type CompareSigned<A extends string, B extends string> = A extends `-${infer SizeA}` ? B extends `-${infer SizeB}` ? CompareUnsigned<SizeB, SizeA> : "<" : B extends `-${string}` ? ">" : CompareUnsigned<A, B>;
type CompareUnsigned<A extends string, B extends string> = Then<CompareDigits<Band<A>, Band<B>>, [
    A,
    B
] extends [`${infer X}e-${infer P}`, `${infer Y}e-${infer Q}`] ? Then<CompareWhole<Q, P>, CompareDecimal<X, Y>> : [A, B] extends [`${infer X}e+${infer P}`, `${infer Y}e+${infer Q}`] ? Then<CompareWhole<P, Q>, CompareDecimal<X, Y>> : CompareDecimal<A, B>>;
type Band<S extends string> = S extends "0" ? "0" : S extends `${string}e-${string}` ? "1" : S extends `${string}e+${string}` ? "3" : S extends "Infinity" ? "4" : "2";
type CompareDecimal<A extends string, B extends string> = Then<CompareWhole<Split<A>[0], Split<B>[0]>, CompareDigits<Split<A>[1], Split<B>[1]>>;
type Split<S extends string> = S extends `${infer Whole}.${infer Fraction}` ? [Whole, Fraction] : [S, ""];
type CompareWhole<A extends string, B extends string> = Then<CompareDigits<Zeroed<A>, Zeroed<B>>, CompareDigits<A, B>>;
type Zeroed<S extends string, Done extends string = ""> = S extends `${infer _}${infer Rest}` ? Zeroed<Rest, `${Done}0`> : Done;
type CompareDigits<A extends string, B extends string> = A extends B ? "=" : [A, B] extends [`${infer X}${infer RestA}`, `${infer Y}${infer RestB}`] ? X extends Y ? CompareDigits<RestA, RestB> : "0123456789" extends `${string}${X}${string}${Y}${string}` ? "<" : ">" : A extends "" ? "<" : ">";
type Then<First, TieBreak> = First extends "=" ? TieBreak : First;

type Brand<Facts extends string> = {
    readonly "~refined": {
        readonly [F in Facts]: true;
    };
};
type Refined<Base extends Numeric, Facts extends string> = Base & Brand<Facts>;
type BaseOf<T> = T extends bigint ? bigint : number;
type FactsOf<T extends Numeric> = T extends {
    "~refined": infer F;
} ? keyof F : never;
type PosZ = ">= 0";
type NegZ = "<= 0";
type NonZero = "!= 0";
type Pos = PosZ | NonZero;
type Neg = NegZ | NonZero;
type Sign = Pos | Neg;
type Double = "float64";
type Float = Double | "float32";
type Finite = "finite";
type Int = Double | Finite | "int32";
type Long = "int64";
type RangeFacts<WidthFacts, Min extends Numeric, Max extends Numeric> = If<Compare<Min, 0>, "=" | ">", PosZ> | If<Compare<Max, 0>, "=" | "<", NegZ> | If<Compare<Min, 0>, ">", NonZero> | If<Compare<Max, 0>, "<", NonZero> | If<Double, WidthFacts, If<SizeAgainst<Min | Max, LargestDouble>, "<" | "=", Finite>> | If<Int, WidthFacts, If<SizeAgainst<Min | Max, 16777216>, "<" | "=", Float>>;
type NameFact<Name extends string> = Name extends FamilyName ? never : `is ${Name}`;
type FamilyName = `${"Pos" | "PosZ" | "Neg" | "NegZ" | "NonZero"}${"Int" | "Long" | "Float" | "Double" | FiniteName}` | FiniteName;
type FiniteName = "FiniteFloat" | "FiniteDouble";
type LargestDouble = 1.7976931348623157e308;
type SizeAgainst<N extends Numeric, Limit extends number> = N extends Numeric ? IsLiteral<N> extends true ? CompareSize<N, Limit> : "?" : never;
type If<Actual, Expected, Result> = [Actual] extends [Expected] ? Result : never;

declare class AssertionError extends Error {
    name: string;
}

interface Width<Base extends Numeric, Facts extends string> {
    readonly facts?: Facts;
    readonly guard: (min: Base, max: Base) => (value: unknown) => boolean;
    readonly rule: (min: Base, max: Base) => string;
    readonly read: (numeral: string) => Base | undefined;
    readonly widen: Readonly<Record<string, (value: Base) => Numeric>>;
    readonly round?: (result: Base, a: Base, b: Base) => Base | undefined;
    readonly finite?: (bound: Base) => Base;
}

declare const FLOAT_MIN = -3.4028234663852886e+38;
declare const FLOAT_NEG_TINY = -1.401298464324817e-45;
declare const FLOAT_TINY = 1.401298464324817e-45;
declare const FLOAT_MAX = 3.4028234663852886e+38;
declare const DOUBLE_MIN = -1.7976931348623157e+308;
declare const DOUBLE_NEG_TINY = -5e-324;
declare const DOUBLE_TINY = 5e-324;
declare const DOUBLE_MAX = 1.7976931348623157e+308;
declare const float32: Width<number, Float>;
declare const float64: Width<number, Double>;

type LiteralCheck<N extends Numeric, T extends Numeric, Name extends string, Min extends Numeric, Max extends Numeric> = Verdict<N extends T ? never : IsLiteral<N> extends true ? `${Name} must be ${BrokenRule<N, FactsOf<T>, Min, Max>}, got ${N}` : `${Name}() takes a literal; use ${Name}.from() for other values`>;
type Verdict<Reason> = [Reason] extends [never] ? unknown : {
    error: Reason;
};
type BrokenRule<N extends Numeric, Facts, Min extends Numeric, Max extends Numeric> = First<[
    If<Pos, Facts, If<Compare<N, 0>, "<" | "=", "above 0">>,
    If<Neg, Facts, If<Compare<N, 0>, ">" | "=", "below 0">>,
    If<NonZero, Facts, If<Compare<N, 0>, "=", "other than 0">>,
    If<Compare<N, Min>, "<", `at least ${Min}`>,
    If<Compare<N, Max>, ">", `at most ${Max}`>,
    If<Int, Facts, If<`${N}`, `${string}${"." | "e-"}${string}`, "an integer">>,
    If<Float, Facts, If<BeyondFloat<N>, true, "exact in 32 bits">>
]>;
type BeyondFloat<N extends Numeric> = `${N}` extends "0" | "Infinity" | "-Infinity" ? false : CompareSize<N, typeof FLOAT_MAX> extends ">" ? true : CompareSize<N, typeof FLOAT_TINY> extends "<" ? true : false;
type First<Rules> = Rules extends [infer Rule extends string, ...infer Rest] ? [Rule] extends [never] ? First<Rest> : Rule : never;

type Result<T, E = AssertionError> = {
    readonly ok: true;
    readonly value: T;
} | {
    readonly ok: false;
    readonly error: E;
};
type Validation<E> = {
    readonly ok: true;
} | {
    readonly ok: false;
    readonly error: E;
};
type Infer<C extends {
    readonly MinValue: Numeric;
}> = C["MinValue"];
type Companion<T extends Numeric, Name extends string = never, Min extends Numeric = BaseOf<T>, Max extends Numeric = BaseOf<T>> = ([Name] extends [never] ? unknown : Constructor<T, Name, Min, Max>) & Members<T> & Pick<Operations<T>, OperationName<FactsOf<T>>>;
interface Constructor<T extends Numeric, Name extends string, Min extends Numeric, Max extends Numeric> {
    <N extends BaseOf<T>>(literal: N & LiteralCheck<N, T, Name, Min, Max>): T;
}
interface Members<T extends Numeric> {
    readonly MinValue: T;
    readonly MaxValue: T;
    readonly isValid: (value: unknown) => value is T;
    readonly from: (value: unknown) => T | undefined;
    readonly fromOrElse: (value: unknown, fallback: () => T) => T;
    readonly ensuringValid: (value: unknown) => T;
    readonly assert: (value: unknown) => T;
    readonly tryingValid: (value: unknown) => Result<T>;
    readonly goodOrElse: <V, E>(value: V, toError: (value: V) => E) => Result<T, E>;
    readonly rightOrElse: <V, E>(value: V, toError: (value: V) => E) => Result<T, E>;
    readonly passOrElse: <V, E>(value: V, toError: (value: V) => E) => Validation<E>;
    readonly parse: (text: string | undefined) => Result<T>;
    readonly ordering: (a: T, b: T) => number;
    readonly "~standard": {
        readonly version: 1;
        readonly vendor: string;
        readonly validate: (value: unknown) => {
            readonly value: T;
            readonly issues?: undefined;
        } | {
            readonly issues: readonly {
                readonly message: string;
            }[];
        };
        readonly types?: {
            readonly input: BaseOf<T>;
            readonly output: T;
        };
    };
}
interface Operations<T extends Numeric> {
    readonly add: (a: T, b: T) => T | undefined;
    readonly multiply: (a: T, b: T) => T | undefined;
    readonly widenToInt: (value: T) => Refined<number, Kept<T, Sign> | Int>;
    readonly widenToLong: (value: T) => Refined<bigint, Kept<T, Sign> | Long>;
    readonly widenToFloat: (value: T) => Refined<number, KeptAsNumber<T> | Float>;
    readonly widenToDouble: (value: T) => Refined<number, KeptAsNumber<T> | Double>;
    readonly widenToPosZInt: (value: T) => Refined<number, PosZ | Int>;
    readonly widenToPosZLong: (value: T) => Refined<bigint, PosZ | Long>;
    readonly widenToPosZFloat: (value: T) => Refined<number, PosZ | Float>;
    readonly widenToPosZDouble: (value: T) => Refined<number, PosZ | Double>;
}
type Kept<T extends Numeric, Facts extends string> = FactsOf<T> & Facts;
type KeptAsNumber<T extends Numeric> = Kept<T, Sign | Finite> | (T extends bigint ? Finite : never);
type OperationName<Facts> = `widenTo${"" | (PosZ extends Facts ? "PosZ" : never)}${WiderWidth<Facts>}` | ([Facts & Sign, NonZero] extends [NonZero, Facts] ? never : "add") | (NegZ extends Facts ? never : "multiply");
type WiderWidth<Facts> = [Int] extends [Facts] ? "Int" | "Long" | "Float" | "Double" : Long extends Facts ? "Long" | "Float" | "Double" : [Float] extends [Facts] ? "Float" | "Double" : "Double";

type PosDouble = Refined<number, Pos | Double>;
declare const PosDouble: Companion<PosDouble, "PosDouble", typeof DOUBLE_TINY, number>;
type PosZDouble = Refined<number, PosZ | Double>;
declare const PosZDouble: Companion<PosZDouble, "PosZDouble", 0, number>;
type NegDouble = Refined<number, Neg | Double>;
declare const NegDouble: Companion<NegDouble, "NegDouble", number, typeof DOUBLE_NEG_TINY>;
type NegZDouble = Refined<number, NegZ | Double>;
declare const NegZDouble: Companion<NegZDouble, "NegZDouble", number, 0>;
type NonZeroDouble = Refined<number, NonZero | Double>;
declare const NonZeroDouble: Companion<NonZeroDouble, "NonZeroDouble", number, number>;
type FiniteDouble = Refined<number, Finite | Double>;
declare const FiniteDouble: Companion<FiniteDouble, "FiniteDouble", typeof DOUBLE_MIN, typeof DOUBLE_MAX>;
type PosFiniteDouble = Refined<number, Pos | Finite | Double>;
declare const PosFiniteDouble: Companion<PosFiniteDouble, "PosFiniteDouble", typeof DOUBLE_TINY, typeof DOUBLE_MAX>;
type PosZFiniteDouble = Refined<number, PosZ | Finite | Double>;
declare const PosZFiniteDouble: Companion<PosZFiniteDouble, "PosZFiniteDouble", 0, typeof DOUBLE_MAX>;
type NegFiniteDouble = Refined<number, Neg | Finite | Double>;
declare const NegFiniteDouble: Companion<NegFiniteDouble, "NegFiniteDouble", typeof DOUBLE_MIN, typeof DOUBLE_NEG_TINY>;
type NegZFiniteDouble = Refined<number, NegZ | Finite | Double>;
declare const NegZFiniteDouble: Companion<NegZFiniteDouble, "NegZFiniteDouble", typeof DOUBLE_MIN, 0>;
type NonZeroFiniteDouble = Refined<number, NonZero | Finite | Double>;
declare const NonZeroFiniteDouble: Companion<NonZeroFiniteDouble, "NonZeroFiniteDouble", typeof DOUBLE_MIN, typeof DOUBLE_MAX>;

type PosFloat = Refined<number, Pos | Float>;
declare const PosFloat: Companion<PosFloat, "PosFloat", typeof FLOAT_TINY, number>;
type PosZFloat = Refined<number, PosZ | Float>;
declare const PosZFloat: Companion<PosZFloat, "PosZFloat", 0, number>;
type NegFloat = Refined<number, Neg | Float>;
declare const NegFloat: Companion<NegFloat, "NegFloat", number, typeof FLOAT_NEG_TINY>;
type NegZFloat = Refined<number, NegZ | Float>;
declare const NegZFloat: Companion<NegZFloat, "NegZFloat", number, 0>;
type NonZeroFloat = Refined<number, NonZero | Float>;
declare const NonZeroFloat: Companion<NonZeroFloat, "NonZeroFloat", number, number>;
type FiniteFloat = Refined<number, Finite | Float>;
declare const FiniteFloat: Companion<FiniteFloat, "FiniteFloat", typeof FLOAT_MIN, typeof FLOAT_MAX>;
type PosFiniteFloat = Refined<number, Pos | Finite | Float>;
declare const PosFiniteFloat: Companion<PosFiniteFloat, "PosFiniteFloat", typeof FLOAT_TINY, typeof FLOAT_MAX>;
type PosZFiniteFloat = Refined<number, PosZ | Finite | Float>;
declare const PosZFiniteFloat: Companion<PosZFiniteFloat, "PosZFiniteFloat", 0, typeof FLOAT_MAX>;
type NegFiniteFloat = Refined<number, Neg | Finite | Float>;
declare const NegFiniteFloat: Companion<NegFiniteFloat, "NegFiniteFloat", typeof FLOAT_MIN, typeof FLOAT_NEG_TINY>;
type NegZFiniteFloat = Refined<number, NegZ | Finite | Float>;
declare const NegZFiniteFloat: Companion<NegZFiniteFloat, "NegZFiniteFloat", typeof FLOAT_MIN, 0>;
type NonZeroFiniteFloat = Refined<number, NonZero | Finite | Float>;
declare const NonZeroFiniteFloat: Companion<NonZeroFiniteFloat, "NonZeroFiniteFloat", typeof FLOAT_MIN, typeof FLOAT_MAX>;

declare const MIN = -2147483648;
declare const MAX = 2147483647;
type PosInt = Refined<number, Pos | Int>;
declare const PosInt: Companion<PosInt, "PosInt", 1, typeof MAX>;
type PosZInt = Refined<number, PosZ | Int>;
declare const PosZInt: Companion<PosZInt, "PosZInt", 0, typeof MAX>;
type NegInt = Refined<number, Neg | Int>;
declare const NegInt: Companion<NegInt, "NegInt", typeof MIN, -1>;
type NegZInt = Refined<number, NegZ | Int>;
declare const NegZInt: Companion<NegZInt, "NegZInt", typeof MIN, 0>;
type NonZeroInt = Refined<number, NonZero | Int>;
declare const NonZeroInt: Companion<NonZeroInt, "NonZeroInt", typeof MIN, typeof MAX>;
type PercentageInt = Refined<number, PosZ | Int | Float | NameFact<"PercentageInt">>;
declare const PercentageInt: Companion<PercentageInt, "PercentageInt", 0, 100>;

declare const LONG_MIN = -9223372036854775808n;
declare const LONG_MAX = 9223372036854775807n;
declare const int32: Width<number, Int>;
declare const int64: Width<bigint, Long>;

type PosLong = Refined<bigint, Pos | Long>;
declare const PosLong: Companion<PosLong, "PosLong", 1n, typeof LONG_MAX>;
type PosZLong = Refined<bigint, PosZ | Long>;
declare const PosZLong: Companion<PosZLong, "PosZLong", 0n, typeof LONG_MAX>;
type NegLong = Refined<bigint, Neg | Long>;
declare const NegLong: Companion<NegLong, "NegLong", typeof LONG_MIN, -1n>;
type NegZLong = Refined<bigint, NegZ | Long>;
declare const NegZLong: Companion<NegZLong, "NegZLong", typeof LONG_MIN, 0n>;
type NonZeroLong = Refined<bigint, NonZero | Long>;
declare const NonZeroLong: Companion<NonZeroLong, "NonZeroLong", typeof LONG_MIN, typeof LONG_MAX>;

interface Condition<Base extends Numeric> {
    readonly rule: string;
    readonly test: (value: Base) => boolean;
}
declare const nonZero: Condition<Numeric> & {
    readonly refusesZero: true;
};

declare function refine<Name extends string, Base extends Numeric, Facts extends string, const Min extends Base, const Max extends Base, Extra = unknown>(name: Name, width: Width<Base, Facts>, min: Min, max: Max, condition?: Condition<NoInfer<Base>> & Extra): Companion<Refined<Base, Facts | RangeFacts<Facts, Min, Max> | NameFact<Name> | (Extra extends typeof nonZero ? NonZero : never)>, Name, Min, Max>;

export { AssertionError, type Companion, FiniteDouble, FiniteFloat, type Infer, NegDouble, NegFiniteDouble, NegFiniteFloat, NegFloat, NegInt, NegLong, NegZDouble, NegZFiniteDouble, NegZFiniteFloat, NegZFloat, NegZInt, NegZLong, NonZeroDouble, NonZeroFiniteDouble, NonZeroFiniteFloat, NonZeroFloat, NonZeroInt, NonZeroLong, PercentageInt, PosDouble, PosFiniteDouble, PosFiniteFloat, PosFloat, PosInt, PosLong, PosZDouble, PosZFiniteDouble, PosZFiniteFloat, PosZFloat, PosZInt, PosZLong, type Refined, type Result, type Validation, float32, float64, int32, int64, refine };
