import { createMachine } from "@pushvm/core";
import { date } from "@pushvm/date";
import { text } from "@pushvm/text";

export const machine = createMachine({ plugins: [text, date], topLevelPushCode: false, seed: 1 });

/** What an instruction gives for these plain values, or `undefined` if it declines them. */
export function apply(name, ...args) {
  const { takes, gives } = machine.instructions.find((each) => each.name === `DATE.${name}`);
  machine.reset();
  for (const [index, stack] of takes.entries()) machine.push(stack, args[index]);
  machine.load(`DATE.${name}`);
  machine.step();
  return machine.declined ? undefined : machine.snapshot()[gives[0]][0];
}
