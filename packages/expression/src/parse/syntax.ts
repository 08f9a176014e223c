// A formula as it is written, before its names and types are known.
import type { Span } from "./error.ts";

export type Syntax = Constant | Name | Unknown | Hole | Applied | Lambda | Naming | Loop;

interface Node<Kind extends string> extends Span {
  readonly kind: Kind;
}

export interface Constant extends Node<"constant"> {
  readonly value: unknown;
  readonly stack?: string;
}

export interface Name extends Node<"name"> {
  readonly name: string;
  /** The lookup table that it is a column of. */
  readonly table?: string;
}

interface Unknown extends Node<"unknown"> {
  readonly name: string;
}

/** An argument's place in a notation's template. */
interface Hole extends Node<"hole"> {
  readonly index: number;
}

/** A function or an operator with its arguments. `a[i]` is named `[]`, and a condition `if`. */
export interface Applied extends Node<"applied"> {
  readonly name: string;
  readonly args: readonly Syntax[];
  readonly by?: Name;
  /** Where its name stands. */
  readonly head: Span;
}

export interface Lambda extends Node<"lambda"> {
  readonly parameters: readonly string[];
  readonly body: Syntax;
}

export interface Definition {
  readonly name: Name;
  readonly value: Syntax;
}

export interface Naming extends Node<"naming">, Definition {
  readonly body: Syntax;
}

export interface Loop extends Node<"loop"> {
  readonly starts: readonly Definition[];
  readonly test: Syntax;
  readonly nexts: readonly Definition[];
  readonly result: Syntax;
}

export interface Rule {
  /** The first may have no left side. */
  readonly equations: readonly { readonly name: Name | undefined; readonly value: Syntax }[];
  /** What `where` names. */
  readonly parts: readonly Definition[];
  /** What must have a value. */
  readonly required: readonly Syntax[];
}

export function applied(name: string, head: Span, ...args: Syntax[]): Applied {
  const start = args.reduce((least, arg) => Math.min(least, arg.start), head.start);
  const end = args.reduce((most, arg) => Math.max(most, arg.end), head.end);
  return { kind: "applied", name, args, head, start, end };
}

export function constant(value: unknown, { start, end }: Span): Constant {
  return { kind: "constant", value, start, end };
}
