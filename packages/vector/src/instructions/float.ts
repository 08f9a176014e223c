import { defineInstruction, FLOAT, INTEGER, type Instruction, type Random } from "@pushvm/core";
import { arena } from "../arena.ts";
import { floats } from "../kinds.ts";
import { describer, generate } from "./shared.ts";

const { stack: V, element } = floats;
const describe = describer(floats);

/** The polar method, which needs no function whose last bit differs between platforms. */
function standardNormal(random: Random): number {
  for (;;) {
    const x = 2 * random.float() - 1;
    const y = 2 * random.float() - 1;
    const square = x * x + y * y;
    if (square > 0 && square < 1) return x * Math.sqrt((-2 * arena().kernels.log(square)) / square);
  }
}

export const floatInstructions: readonly Instruction[] = [
  defineInstruction({
    ...describe(
      "SINE",
      "`phase x amplitude n →` `n` elements `amplitude · sin(2π · x · k + phase)`. NOOP if `n < 0`.",
      "0.0 0.25 3.0 2",
    ),
    takes: [FLOAT, FLOAT, FLOAT, INTEGER],
    gives: [V],
    run: (phase, x, amplitude, length, context) =>
      generate(element, length, context, (k) => amplitude * Math.sin(2 * Math.PI * x * k + phase)),
  }),
  defineInstruction({
    ...describe(
      "RAND",
      "`deviation mean n →` `n` normally distributed elements. NOOP if `n < 0` or `deviation < 0`.",
      "1.0 10.0 2",
    ),
    takes: [FLOAT, FLOAT, INTEGER],
    gives: [V],
    random: true,
    run: (deviation, mean, length, context) =>
      deviation < 0
        ? undefined
        : generate(
            element,
            length,
            context,
            () => mean + deviation * standardNormal(context.random),
          ),
  }),
];
