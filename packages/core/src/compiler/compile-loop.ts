// One function for one loop: it moves the stacks' slots to variables, repeats the pass, and moves them back.
import type { Node } from "../code/node.ts";
import { compile } from "../dispatch/compile.ts";
import { declareForHandler, lines } from "../dispatch/variables.ts";
import type { Loop } from "../engine/loops.ts";
import type { State } from "../engine/state.ts";
import type { Head } from "./heads.ts";
import { type Exit, Pass } from "./pass.ts";
import { textOf } from "./path.ts";

/** What the function leaves to its caller. */
export interface Outcome {
  fuel: number;
  /** An instruction's function threw `thrown`. */
  hasThrown: boolean;
  thrown: unknown;
}

export interface LoopFunction {
  readonly head: Head;
  readonly branches: boolean;
  /** For each stack that it uses, the free slots that it needs. */
  readonly room: readonly (readonly [stack: number, slots: number])[];
  /** Runs with the head popped, and puts no code back. It takes a pass only with fuel for the longest. */
  run(state: State, loop: Loop | undefined, outcome: Outcome): Exit;
}

/** `state` is at the head of a pass through `body`. */
export function compileLoop(state: State, head: Head, body: Node): LoopFunction {
  const draft = new Pass(state, head, body, new Set());
  const reached = new Set([...draft.needs.operations].flatMap(({ plan }) => plan.reaches));
  const pass = reached.size === 0 ? draft : new Pass(state, head, body, reached);
  const { exits, needs } = pass;
  const footprints = [...needs.footprints.values()];
  const column = (cell: (exit: Exit) => number): Int32Array => Int32Array.from(exits, cell);
  const depths = footprints
    .filter(({ isInVariables }) => isInVariables)
    .map(({ stack }) => [`depths${stack}`, column((exit) => exit.depths[stack] as number)]);
  const run = compile<LoopFunction["run"]>(
    loopCode(pass, head),
    state.dialect,
    [...needs.operations],
    {
      ...needs.constants,
      ...head.advance?.constants,
      ...Object.fromEntries(depths),
      exits,
      uncounted: column((exit) => exit.uncounted),
      repeats: column((exit) => Number(exit.repeats === true)),
    },
  );
  return {
    head,
    run,
    branches: pass.branches > 0,
    room: footprints.map(({ stack, room }) => [stack, room]),
  };
}

/** The outer loop goes round only after a pass that has changed a stack's size. */
function loopCode({ needs, block, longest }: Pass, { advance }: Head): string {
  const footprints = [...needs.footprints.values()];
  return `function hotLoop(state, loop, outcome) {
    ${declareForHandler([...needs.footprints.keys()])}
    let fuel = outcome.fuel | 0, exit = 0, isRefused = state.quoting;
    ${lines(needs.nameChecks)}
    if (isRefused) return exits[0];
    ${advance?.load ?? ""}
    do {
      exit = 0;
      if (${footprints.map((each) => each.refusal()).join(" || ")}) break;
      ${lines(footprints.map((each) => each.load()))}
      try {
        passes: for (;;) {
          exit = 0;
          ${lines(footprints.map((each) => each.clear()))}
          if (fuel < ${longest}) break;
          ${textOf(block)}
        }
      } catch (thrown) {
        outcome.hasThrown = true; outcome.thrown = thrown;
      }
      ${lines(footprints.map((each) => each.store(`depths${each.stack}[exit]`)))}
      fuel = fuel - uncounted[exit] | 0;
    } while (repeats[exit] === 1);
    ${advance?.store ?? ""}
    outcome.fuel = fuel;
    return exits[exit];
  }`;
}
