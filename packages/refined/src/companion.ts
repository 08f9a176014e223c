import type {
  BaseOf,
  Double,
  FactsOf,
  Finite,
  Float,
  Int,
  Long,
  NegZ,
  NonZero,
  PosZ,
  Refined,
  Sign,
} from "./brand.ts";
import type { Numeric } from "./compare.ts";
import type { AssertionError } from "./errors.ts";
import type { LiteralCheck } from "./literal.ts";

/** A value, or the reason there is none. */
export type Result<T, E = AssertionError> =
  { readonly ok: true; readonly value: T } | { readonly ok: false; readonly error: E };

/** A pass, or the reason for a failure. */
export type Validation<E> = { readonly ok: true } | { readonly ok: false; readonly error: E };

/** The branded type that a companion makes: `type Port = Infer<typeof Port>`. */
export type Infer<C extends { readonly MinValue: Numeric }> = C["MinValue"];

/**
 * Everything that makes, checks and converts the refined type `T`. No member uses `this`.
 * `Companion<T>` alone has the members but not the call on a literal, which needs the bounds.
 */
export type Companion<
  T extends Numeric,
  Name extends string = never,
  Min extends Numeric = BaseOf<T>,
  Max extends Numeric = BaseOf<T>,
> = ([Name] extends [never] ? unknown : Constructor<T, Name, Min, Max>) &
  Members<T> &
  Pick<Operations<T>, OperationName<FactsOf<T>>>;

interface Constructor<
  T extends Numeric,
  Name extends string,
  Min extends Numeric,
  Max extends Numeric,
> {
  /**
   * Brands a literal. An invalid literal, or a value the compiler cannot see, is a compile error.
   * @throws AssertionError for an invalid value that the compiler let through, such as an `any`.
   */
  // biome-ignore lint/style/useShorthandFunctionType: editors show a call signature's own comment.
  <N extends BaseOf<T>>(literal: N & LiteralCheck<N, T, Name, Min, Max>): T;
}

/** The members that every companion has. */
interface Members<T extends Numeric> {
  /** The least valid value that is finite. */
  readonly MinValue: T;
  /** The greatest valid value that is finite. */
  readonly MaxValue: T;
  /** Whether the value is valid. NaN never is, and −0 is wherever 0 is. */
  readonly isValid: (value: unknown) => value is T;
  /** The value if it is valid, with −0 as 0; otherwise `undefined`. */
  readonly from: (value: unknown) => T | undefined;
  /** The value if it is valid; otherwise what `fallback` returns. */
  readonly fromOrElse: (value: unknown, fallback: () => T) => T;
  /**
   * The value, which the caller is sure is valid.
   * @throws AssertionError if it is not.
   */
  readonly ensuringValid: (value: unknown) => T;
  /**
   * The same as `ensuringValid`, under the name that tRPC looks for first. Without it, tRPC would
   * call `parse`, expect it to throw, and let every input through.
   */
  readonly assert: (value: unknown) => T;
  /** The value, or the error that `ensuringValid` would throw. */
  readonly tryingValid: (value: unknown) => Result<T>;
  /** The value, or the error that `toError` makes of it. */
  readonly goodOrElse: <V, E>(value: V, toError: (value: V) => E) => Result<T, E>;
  /** The same as `goodOrElse`: Scala's `Or` and `Either` are both a `Result` here. */
  readonly rightOrElse: <V, E>(value: V, toError: (value: V) => E) => Result<T, E>;
  /** A pass, or the error that `toError` makes of the value. */
  readonly passOrElse: <V, E>(value: V, toError: (value: V) => E) => Validation<E>;
  /**
   * Reads a decimal numeral such as "42", "-0.5" or "1e6" from a flag or an environment variable.
   * Refuses all other text, including "", " 1", "12abc" and "0x10".
   */
  readonly parse: (text: string | undefined) => Result<T>;
  /** Ascending order, for `sort`. */
  readonly ordering: (a: T, b: T) => number;
  /** Version 1 of the Standard Schema interface. */
  readonly "~standard": {
    readonly version: 1;
    readonly vendor: string;
    readonly validate: (
      value: unknown,
    ) =>
      | { readonly value: T; readonly issues?: undefined }
      | { readonly issues: readonly { readonly message: string }[] };
    readonly types?: { readonly input: BaseOf<T>; readonly output: T };
  };
}

/** The members that depend on sign and width. A conversion keeps what it can of the brand. */
interface Operations<T extends Numeric> {
  /** The sum, or `undefined` if it overflows or is otherwise invalid. */
  readonly add: (a: T, b: T) => T | undefined;
  /** The product, or `undefined` if it overflows or is otherwise invalid. */
  readonly multiply: (a: T, b: T) => T | undefined;
  /** The same number. */
  readonly widenToInt: (value: T) => Refined<number, Kept<T, Sign> | Int>;
  /** The same integer as a bigint. */
  readonly widenToLong: (value: T) => Refined<bigint, Kept<T, Sign> | Long>;
  /** The nearest 32-bit float, with ties to even. */
  readonly widenToFloat: (value: T) => Refined<number, KeptAsNumber<T> | Float>;
  /** The nearest number, which differs only for a bigint beyond 2^53. */
  readonly widenToDouble: (value: T) => Refined<number, KeptAsNumber<T> | Double>;
  /** `widenToInt`, typed as a `PosZInt`. */
  readonly widenToPosZInt: (value: T) => Refined<number, PosZ | Int>;
  /** `widenToLong`, typed as a `PosZLong`. */
  readonly widenToPosZLong: (value: T) => Refined<bigint, PosZ | Long>;
  /** `widenToFloat`, typed as a `PosZFloat`. */
  readonly widenToPosZFloat: (value: T) => Refined<number, PosZ | Float>;
  /** `widenToDouble`, typed as a `PosZDouble`. */
  readonly widenToPosZDouble: (value: T) => Refined<number, PosZ | Double>;
}

type Kept<T extends Numeric, Facts extends string> = FactsOf<T> & Facts;
type KeptAsNumber<T extends Numeric> = Kept<T, Sign | Finite> | (T extends bigint ? Finite : never);

type OperationName<Facts> =
  | `widenTo${"" | (PosZ extends Facts ? "PosZ" : never)}${WiderWidth<Facts>}`
  // Numbers of opposite signs can sum to 0, and negative ones have a positive product.
  | ([Facts & Sign, NonZero] extends [NonZero, Facts] ? never : "add")
  | (NegZ extends Facts ? never : "multiply");

type WiderWidth<Facts> = [Int] extends [Facts]
  ? "Int" | "Long" | "Float" | "Double"
  : Long extends Facts
    ? "Long" | "Float" | "Double"
    : [Float] extends [Facts]
      ? "Float" | "Double"
      : "Double";
