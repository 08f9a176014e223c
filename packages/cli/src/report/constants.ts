// The wording of fitted constants.
import type { Constant, Evolution } from "@pushvm/evolve";
import { counted, printable } from "../printable.ts";

/** Two digits of the error, and the value to the same place: `0.300 ± 0.012`, `(6.604 ± 0.037)e-34`. */
export function withError({ value, error }: Omit<Constant, "name">): string {
  if (error === null) return `${Number(value.toPrecision(6))}, with no standard error`;
  if (error <= 1e-14 * Math.abs(value) || error === 0)
    return `${Number(value.toPrecision(14))} ± 0`;
  const exponentOf = (size: number): number => Number(size.toExponential(1).split("e")[1]);
  const place = exponentOf(error) - 1;
  const magnitude = Math.floor(Math.log10(Math.max(Math.abs(value), error)));
  const shift = magnitude < -3 || magnitude > 5 || place > 1 ? magnitude : 0;
  const digits = Math.max(0, shift - place);
  const [shown, within] = [value, error].map((each) => {
    const rounded = Math.round(each / 10 ** place) * 10 ** (place - shift);
    return (rounded + 0).toFixed(digits);
  });
  return shift === 0 ? `${shown} ± ${within}` : `(${shown} ± ${within})e${shift}`;
}

export function chiSquaredLines({ chiSquared }: Evolution): string[] {
  if (!chiSquared) return [];
  const { value, degreesOfFreedom } = chiSquared;
  const freedom = `${counted(degreesOfFreedom, "degree")} of freedom`;
  return [`χ² is ${Number(value.toPrecision(4))}, with ${freedom}.`];
}

export function constantLines({ law, constants, found }: Evolution): string[] {
  if (!law || !found) return [];
  return [
    `The constants of ${printable(law.replace(/\s*\n\s*/g, " "))}, with their standard errors:`,
    ...constants.map((each) => `  ${printable(each.name)} = ${withError(each)}`),
  ];
}
