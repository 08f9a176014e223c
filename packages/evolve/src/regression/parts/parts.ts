import type { Base, Factor } from "../formula/formula.ts";
import type { Series } from "../series.ts";

/** A product of powers of atoms. */
export interface Monomial {
  readonly factors: readonly Factor[];
  readonly values: Series;
  /** Shapes of one kind differ only in their quantity and their rough constants. */
  readonly kind?: string;
}

/** An input, a sum or difference of two monomials, or a curve of one. */
export interface Atom {
  readonly base: Base;
  readonly values: Series;
  /** Of its magnitudes. */
  readonly logs: Series;
  readonly isPositive: boolean;
  readonly kind?: string;
}

export interface Parts {
  readonly monomials: readonly Monomial[];
  readonly atoms: readonly Atom[];
}

export function joined(...all: Parts[]): Parts {
  return {
    monomials: ([] as Monomial[]).concat(...all.map(({ monomials }) => monomials)),
    atoms: ([] as Atom[]).concat(...all.map(({ atoms }) => atoms)),
  };
}

export function cheapest({ monomials, atoms }: Parts, count: number): Parts {
  return { monomials: monomials.slice(0, count), atoms: atoms.slice(0, count) };
}

export function byKind<Shape extends { readonly kind?: string }>(
  shapes: readonly Shape[],
): Shape[][] {
  return [...new Set(shapes.map(({ kind }) => kind))].map((kind) =>
    shapes.filter((shape) => shape.kind === kind),
  );
}
