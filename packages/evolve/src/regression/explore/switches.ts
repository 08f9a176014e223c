import type { Sample } from "../fit/sample.ts";
import { type Base, isBracketed, isProduct, partsOf, type Sum } from "../formula/formula.ts";

/** A curve or a power of switches alone is only a scale for each case, in a form that hides it. */
export function hasSwitchInDisguise(formula: Sum, { isSwitch }: Sample): boolean {
  if (!isSwitch.includes(true)) return false;
  const isOfSwitches = (base: Base): boolean =>
    typeof base === "number"
      ? isSwitch[base] === true
      : base.sum.every(({ factors }) => factors.every((each) => isOfSwitches(each.base)));
  return partsOf(formula).some((part) => {
    if (isProduct(part)) {
      const switches = part.factors.filter(({ base }) => isOfSwitches(base));
      // Brackets are of use only to save repeating a group.
      const saves =
        switches.length === 1 &&
        part.factors.some(({ base }) => typeof base !== "number" && !isOfSwitches(base));
      return !saves && switches.some(({ base }) => isBracketed(base));
    }
    return (
      isOfSwitches(part.base) &&
      (part.power !== 1 || (typeof part.base !== "number" && !isBracketed(part.base)))
    );
  });
}
