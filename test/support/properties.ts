// What must hold for any program, whichever plugins are loaded.
import { createMachine } from "@pushvm/core";
import fc from "fast-check";
import { expect, it } from "vitest";
import { programs, pushes, tightLimits } from "./programs.ts";
import { runs } from "./runs.ts";

/** All that a caller can see of a machine. */
export function stateOf(machine) {
  const bindings = [...machine.bindings()].map(([name, code]) => [name, String(code)]);
  return { stacks: machine.snapshot(), bindings };
}

function stepThrough(machine, program) {
  machine.load(program);
  let result = { status: "running", steps: 0 };
  while (result.status === "running" && result.steps < machine.limits.maxSteps) {
    result = machine.step();
  }
  return result.status === "running" ? { ...result, status: "step-limit" } : result;
}

/** Runs in slices of the given lengths. `between` may hand the run to another machine. */
function runInSlices(first, program, slices, between = (machine) => machine) {
  const { maxSteps } = first.limits;
  let machine = first;
  let result = machine.run(program, { maxSteps: 0 });
  for (let turn = 0; result.status === "step-limit" && result.steps < maxSteps; turn++) {
    machine = between(machine);
    const slice = Math.min(slices[turn % slices.length], maxSteps - result.steps);
    result = machine.resume({ maxSteps: slice });
  }
  return { ...result, ...stateOf(machine) };
}

const outcome = (machine, program) => ({ ...machine.run(program), ...stateOf(machine) });

/** Every way to run a program gives the same status, steps, stacks and bindings. */
export function itRunsTheSameEveryWay(plugins, favoured?) {
  const sample = createMachine({ plugins });
  const program = programs(sample, favoured);
  const options = tightLimits(sample).map((limits) => ({
    plugins,
    limits,
    seed: "same",
    generateDispatch: true,
  }));
  const slices = fc.array(fc.integer({ min: 1, max: 40 }), { minLength: 1, maxLength: 4 });
  const check = (count, ...parts) => fc.assert(fc.property(...parts), { numRuns: runs(count) });

  it("gives one result by generated dispatch, plain dispatch and stepping", () => {
    check(300, options, program, (options, program) => {
      const expected = outcome(createMachine({ ...options, generateDispatch: false }), program);
      expect(outcome(createMachine(options), program)).toEqual(expected);
      if (options.limits.maxSteps === 0) return;
      const stepped = createMachine(options);
      expect({ ...stepThrough(stepped, program), ...stateOf(stepped) }).toEqual(expected);
    });
  });

  it("gives that result when resumed in slices", () => {
    check(100, options, program, slices, (options, program, slices) => {
      const expected = outcome(createMachine(options), program);
      expect(runInSlices(createMachine(options), program, slices)).toEqual(expected);
    });
  });

  it("gives that result on a chain of clones, whatever their originals do next", () => {
    const handOver = (original) => {
      const copy = original.clone();
      original.resume({ maxSteps: 20 });
      return copy;
    };
    check(70, options, program, slices, (options, program, slices) => {
      const expected = outcome(createMachine(options), program);
      expect(runInSlices(createMachine(options), program, slices, handOver)).toEqual(expected);
    });
  });

  it("gives that result while another machine takes turns with it", () => {
    check(70, options, program, program, slices, (options, program, rival, slices) => {
      const expected = outcome(createMachine(options), program);
      const other = createMachine(options);
      other.load(rival);
      const takeTurn = (machine) => {
        other.resume({ maxSteps: 10 });
        return machine;
      };
      expect(runInSlices(createMachine(options), program, slices, takeTurn)).toEqual(expected);
    });
  });

  it("gives that result after a reset, from code that has run before", () => {
    check(70, options, program, program, (options, program, earlier) => {
      const expected = outcome(createMachine(options), program);
      const machine = createMachine(options);
      const code = machine.parse(program);
      machine.run(code);
      machine.run(earlier);
      machine.reset();
      expect(outcome(machine, code)).toEqual(expected);
    });
  });
}

/** No program throws, holds an invalid value, or loses the arguments of a NOOP. */
export function itKeepsTheRules(plugins, favoured = /./) {
  const sample = createMachine({ plugins });
  const program = programs(sample, favoured);
  const limits = tightLimits(sample);
  const instructions = sample.instructions.filter(({ name }) => favoured.test(name));
  const fresh = (more = {}) =>
    createMachine({ plugins, topLevelPushCode: false, seed: 1, ...more });

  it("never throws, and leaves only values that the stacks accept", () => {
    const property = fc.property(limits, program, (limits, program) => {
      const machine = fresh({ limits });
      expect(machine.run(program).steps).toBeLessThanOrEqual(limits.maxSteps);
      const copy = fresh();
      for (const [stack, values] of Object.entries(machine.snapshot())) {
        for (const value of values.toReversed()) copy.push(stack, value);
      }
      expect(copy.snapshot()).toEqual(machine.snapshot());
    });
    fc.assert(property, { numRuns: runs(150) });
  });

  it("prints code that parses back equal", () => {
    const property = fc.property(program, (source) => {
      const machine = fresh();
      const code = machine.parse(source);
      const reread = machine.parse(String(code));
      expect(String(reread)).toBe(String(code));
      machine.push("CODE", code);
      machine.push("CODE", reread);
      machine.run("CODE.=");
      expect(machine.snapshot()).toEqual({ BOOLEAN: [true] });
    });
    fc.assert(property, { numRuns: runs(80) });
  });

  /** The state before and after `name` runs alone on what `setUp` leaves. */
  function around(setUp, name, options) {
    const machine = fresh(options);
    machine.run(setUp.join(" "));
    const before = stateOf(machine);
    machine.run(name, { maxSteps: 1 });
    return [before, stateOf(machine)];
  }

  it.each([true, false])(
    "changes nothing when an argument is missing (generated: %s)",
    (generateDispatch) => {
      for (const { name, takes } of instructions) {
        // An instruction that runs alone finds EXEC empty.
        const missing = takes.includes("EXEC") ? [takes.indexOf("EXEC")] : takes.keys();
        for (const position of missing) {
          const setUp = fc.tuple(...takes.toSpliced(position, 1).map(pushes));
          const property = fc.property(setUp, (setUp) => {
            const [before, after] = around(setUp, name, { generateDispatch });
            expect(after, name).toEqual(before);
          });
          fc.assert(property, { numRuns: 2 });
        }
      }
    },
  );

  it("either changes nothing or pops and pushes just what it declares", () => {
    const declared = instructions.filter(
      ({ takes, reaches }) => reaches.length === 0 && !takes.includes("EXEC"),
    );
    const count = (stacks, wanted) => stacks.filter((stack) => stack === wanted).length;
    for (const { name, takes, gives } of declared) {
      const property = fc.property(fc.tuple(...takes.map(pushes)), limits, (setUp, limits) => {
        const roomy = { ...limits, maxSteps: 100, maxStackDepth: 100 };
        const [before, after] = around(setUp, name, { limits: roomy });
        const isWhole = sample.stacks.every(
          (stack) => (after.stacks[stack.name]?.length ?? 0) === count(gives, stack.name),
        );
        if (!isWhole) expect(after, name).toEqual(before);
      });
      fc.assert(property, { numRuns: 12 });
    }
  });
}
