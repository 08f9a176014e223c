import { ABS, BRACKETS, LOG } from "./curves.ts";
import { constantOf, type Product, rewritten, type Sum, withConstants } from "./formula.ts";
import { isGrowing, tidy } from "./tidy.ts";

function isUnit({ scale, isFree }: Product): boolean {
  return !isFree && Math.abs(scale) === 1;
}

export function frozen(sum: Sum): Sum {
  return tidy(withConstants(sum, (part) => [constantOf(part), false]));
}

/** Frees every scale that is not there only to balance another. */
export function loosened(sum: Sum): Sum {
  const anchors = new Set<Product>();
  rewritten(sum, (product, { factors }) => {
    for (const { base } of factors) {
      if (typeof base === "number") continue;
      const isScaleless = base.curve === BRACKETS || base.curve === ABS;
      const isOffset = base.curve === LOG && sum.some((each) => each.factors.length === 0);
      const anchor = base.sum.find(
        (each) => isUnit(each) && each.factors.length > 0 && !isGrowing(each),
      );
      if (anchor && (isScaleless || (isOffset && factors.length === 1))) anchors.add(anchor);
    }
    return [product];
  });
  return tidy(
    withConstants(sum, (part) =>
      "scale" in part && !anchors.has(part) ? [part.scale, true] : undefined,
    ),
  );
}
