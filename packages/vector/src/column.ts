import type { Column, StackType } from "@pushvm/core";

const STAPLES = ["LOOP", "MAP", "FILTER", "LENGTH", "SUM", "COUNT", "MULTIPLY"];

interface Elements<Scalar> {
  readonly name: string;
  readonly scalar: StackType<string, Scalar, Scalar>;
  readWord(word: string): number | undefined;
  decode(stored: number): Scalar;
}

/** Cells such as `[1 2 3]` and `[1,2,3]`. */
export function vectorColumn<Scalar>(kind: Elements<Scalar>): Column<Scalar[]> {
  const { scalar, readWord, decode } = kind;
  const element = scalar.column as Column<Scalar>;
  return {
    read(cell) {
      const text = cell.trim();
      if (!text.startsWith("[") || !text.endsWith("]")) return undefined;
      const inside = text.slice(1, -1).trim();
      // Two commas in a row leave an empty word, which is no element.
      const parts = inside === "" ? [] : inside.split(",");
      const stored = parts.flatMap((part) => part.trim().split(/\s+/)).map(readWord);
      return stored.every((each) => each !== undefined) ? stored.map(decode) : undefined;
    },
    write: (values) => `[${values.map(element.write).join(" ")}]`,
    // A missing or extra element counts 1 and a wrong one less, so no outlier hides the rest.
    error(actual, expected, tolerance) {
      const shared = Math.min(actual.length, expected.length);
      let total = Math.abs(actual.length - expected.length);
      for (let index = 0; index < shared; index++) {
        const miss = element.error(actual[index] as Scalar, expected[index] as Scalar, tolerance);
        if (miss > 0) total += 1 - 0.5 / (1 + miss);
      }
      return total;
    },
    tolerance: (vectors) => element.tolerance?.(vectors.flat() as Scalar[]) ?? 0,
    constants: (vectors, role) => element.constants(vectors.flat() as Scalar[], role),
    needs: [scalar.name],
    staples: STAPLES.map((operation) => `${kind.name}.${operation}`),
    continuous: element.continuous,
  };
}
