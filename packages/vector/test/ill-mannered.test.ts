import { PluginError } from "@pushvm/core";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { programs, tightLimits } from "../../../test/support/programs.ts";
import { stateOf } from "../../../test/support/properties.ts";
import { runs } from "../../../test/support/runs.ts";
import { mannered } from "./ill-mannered.ts";

const [polite, rude] = [mannered("polite"), mannered("rude")];

/** Runs on after an instruction throws, a few times, and notes the state at each stop. */
function stops(machine, program) {
  const all = [];
  for (machine.load(program); all.length < 4; ) {
    try {
      return [...all, { ...machine.resume(), ...stateOf(machine) }];
    } catch (error) {
      if (!(error instanceof PluginError)) throw error;
      all.push({ error: error.message, ...stateOf(machine) });
    }
  }
  return all;
}

describe("a random program with an ill-mannered plugin", () => {
  it("gives the polite plugin's result in both loops, unless the generated one refuses re-entry", () => {
    const sample = polite();
    const program = programs(sample, /^T\.|^INTVECTOR\.(ONES|APPEND|SET|\+SCALAR)$/);
    let wholeRuns = 0;
    const property = fc.property(tightLimits(sample), program, (limits, program) => {
      const run = (create, generateDispatch) =>
        stops(create({ limits, seed: 1, generateDispatch }), program);
      const expected = run(polite, false);
      expect(run(polite, true)).toEqual(expected);
      expect(run(rude, false)).toEqual(expected);
      const generated = run(rude, true);
      const refusal = generated.findIndex(({ error }) => /INTEGER: .*own machine/.test(error));
      const agreed = refusal === -1 ? undefined : refusal;
      expect(generated.slice(0, agreed)).toEqual(expected.slice(0, agreed));
      if (refusal === -1) wholeRuns++;
    });
    fc.assert(property, { numRuns: runs(80) });
    expect(wholeRuns).toBeGreaterThan(runs(40));
  });
});

describe.each([true, false])("with generateDispatch: %s", (generateDispatch) => {
  const made = "3 INTVECTOR.ONES 2 INTVECTOR.*SCALAR";

  it.each([
    ["7 T.CODE CODE.DO", { INTEGER: [14] }],
    ["7 T.EXEC T.LITERAL T.PUSH", { INTEGER: [56] }],
    ["1 2 T.LOOP INTEGER.INC", { INTEGER: [12] }],
    [`${made} 4 T.NEST*DECLINE`, { INTEGER: [4], INTVECTOR: [[2, 2, 2]] }],
    [`${made} T.NEST*READ`, { INTEGER: [6] }],
    [`${made} T.NEST*DROP`, { INTVECTOR: [[2, 2, 2]] }],
    [`${made} T.KEEP 9 0 INTVECTOR.SET INTVECTOR.POP T.KEPT`, { INTVECTOR: [[2, 2, 2]] }],
    ["4 T.COVER 3 T.ODD BOOLEAN.NOT", { INTEGER: [4], BOOLEAN: [false] }],
  ])("%s", (program, stacks) => {
    const machine = rude({ generateDispatch, topLevelPushCode: false });
    machine.run(program);
    expect(machine.snapshot()).toEqual(stacks);
  });
});
