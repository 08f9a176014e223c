import { createMachine } from "@pushvm/core";
import { expect, it } from "vitest";

/** The stacks that a program leaves, without its own copy on CODE. */
export function stacksAfter(program, options = {}) {
  const machine = createMachine({
    topLevelPushCode: false,
    seed: 1,
    generateDispatch: true,
    ...options,
  });
  expect(machine.run(program).status).toBe("done");
  return machine.snapshot();
}

/** One test for each `[program, stacks]`, by both kinds of dispatch. Stacks read top first. */
export function itLeaves(cases, options = {}) {
  for (const [program, stacks] of cases) {
    it(JSON.stringify(program).slice(1, -1), () => {
      expect(stacksAfter(program, options)).toEqual(stacks);
      expect(stacksAfter(program, { ...options, generateDispatch: false })).toEqual(stacks);
    });
  }
}

/** One test for each program, whose last instruction must change nothing. */
export function itDeclines(programs, options = {}) {
  const withoutLast = (program) => program.replace(/\S+$/, "");
  for (const program of programs) {
    it(`${program} is a NOOP`, () => {
      const before = stacksAfter(withoutLast(program), options);
      expect(stacksAfter(program, options)).toEqual(before);
      expect(stacksAfter(program, { ...options, generateDispatch: false })).toEqual(before);
    });
  }
}

/** What `action` throws. */
export function thrownBy(action) {
  try {
    action();
  } catch (thrown) {
    return thrown;
  }
  return expect.unreachable("Nothing was thrown");
}
