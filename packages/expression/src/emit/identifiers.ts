import { freeName } from "../print/names.ts";

const RESERVED = new Set(
  `abstract any arguments as async await boolean break case catch class const continue debugger
  declare default delete do else enum eval export extends false finally for function if implements
  import in instanceof interface let new null package private protected public return static super
  switch this throw true try typeof undefined var void while with yield
  Array BigInt Boolean Infinity JSON Map Math NaN Number Object RegExp Set String Symbol
  globalThis isFinite isNaN parseFloat parseInt require exports`.split(/\s+/),
);

export function isIdentifier(name: string): boolean {
  return /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(name) && !RESERVED.has(name);
}

/** The identifier nearest to a heading: `myList` for "my list". Compilers differ on other letters. */
export function identifierFor(heading: string, fallback: string): string {
  if (/^[A-Za-z]\w*$/.test(heading)) return isIdentifier(heading) ? heading : `${heading}_`;
  const words =
    heading
      .normalize("NFKD")
      .replace(/\p{M}/gu, "")
      .match(/[A-Za-z\d]+/g) ?? [];
  const name = words
    .map((word, at) => (at > 0 ? word.charAt(0).toUpperCase() + word.slice(1) : word.toLowerCase()))
    .join("");
  return isIdentifier(name) ? name : fallback;
}

/** The names in use in a block and those around it. */
export class Identifiers {
  private readonly own = new Set<string>();

  constructor(private readonly outer?: Identifiers) {}

  has(name: string): boolean {
    return this.own.has(name) || (this.outer?.has(name) ?? RESERVED.has(name));
  }

  reserve(name: string): void {
    this.own.add(name);
  }

  claim(candidates: readonly string[]): string {
    const name = freeName(candidates, (each) => this.has(each));
    this.own.add(name);
    return name;
  }
}
