// Arguments on which to try an operation, to learn what it does.
import type { Language, Operation } from "@pushvm/expression";
import { oncePerLanguage } from "../data/once.ts";
import { upTo } from "../data/values.ts";

const SCALARS: Readonly<Record<string, readonly unknown[]>> = {
  INTEGER: [2, 0, 5, 1, -3, 3, 7],
  FLOAT: [1.5, 0, -2.25, 1, 4, 0.5, 7],
  BOOLEAN: [true, false, false],
};
const SEQUENCES = [[0, 1, 2], [], [2], [1, 0], [2, 2, 1, 4, 3, 0], [3, 1, 4, 5]];
const MAX_TRIALS = 120;

const probesOf = oncePerLanguage((language, stack): readonly unknown[] => {
  const scalars = SCALARS[stack];
  if (scalars) return scalars;
  const sequence = language.sequences.get(stack);
  if (sequence) {
    const elements = probesOf(language, sequence.element);
    if (elements.length === 0) return [];
    return SEQUENCES.map((picks) =>
      sequence.collect(picks.map((pick) => elements[pick % elements.length])),
    );
  }
  const machine = language.machine.clone();
  const samples = machine.stacks.find(({ name }) => name === stack)?.samples ?? [];
  return samples.flatMap((source) => {
    machine.reset();
    machine.run(source);
    return machine.size(stack) > 0 ? [machine.peek(stack)] : [];
  });
});

/** Lists of arguments for an operation that takes these stacks. */
export function trialsOf(takes: Operation["takes"], language: Language): unknown[][] {
  const probes = takes.map((stack) => probesOf(language, stack));
  const count = probes.reduce((product, values) => product * values.length, 1);
  return upTo(Math.min(count, MAX_TRIALS)).map((trial) => {
    let rest = trial;
    return probes.map((values) => {
      const value = values[rest % values.length];
      rest = Math.floor(rest / values.length);
      return value;
    });
  });
}
