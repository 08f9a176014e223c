import { FIRST_LITERAL, LOOP } from "../../code/opcodes.ts";
import type { Dialect } from "../../dialect/dialect.ts";
import type { Operation, Plan } from "../../dialect/operation.ts";
import { guarded } from "../../engine/guests.ts";
import type { Cursor, Instruction } from "../../plugin/instruction.ts";
import type { StackType } from "../../plugin/stack-type.ts";
import { Kind, kindOf } from "./columns.ts";
import { LaneFunction } from "./kernels.ts";
import { type Move, moveOf, UNKNOWN_MOVE } from "./moves.ts";
import { FORMULAS } from "./simd/formulas.ts";
import { isUniform, Way, wayOf, wayOfAtom } from "./ways.ts";

/** All that a step needs of its opcode. */
export interface Form {
  readonly way: Way;
  readonly move: Move;
  /** A literal's stack, or that of an instruction's last argument. */
  readonly stack: number;
  /** The stack of its first result. */
  readonly target: number;
  /** How many arguments it takes. */
  readonly arity: number;
  /** The kind of the stack that it reaches, unless that never has a column. */
  readonly reached: Kind | undefined;
  /** It gives an item that must be pinned. */
  readonly pins: boolean;
  readonly operation: Operation;
  readonly plan: Plan;
  readonly applied: LaneFunction;
  /** The forecast of its length. In a loop, `applied` gives the element, and this the next position. */
  readonly next: LaneFunction;
}

/** A dialect's forms, each made at its first use. */
export class Forms {
  /** By opcode. */
  readonly moves: Int32Array;
  /** For each stack of sequences: an item's length. */
  readonly lengths: readonly (LaneFunction | undefined)[];
  private readonly forms: (Form | undefined)[];

  constructor(private readonly dialect: Dialect) {
    const { types, operations } = dialect;
    this.forms = new Array(FIRST_LITERAL + types.length + operations.length).fill(undefined);
    this.moves = new Int32Array(this.forms.length).fill(UNKNOWN_MOVE);
    this.lengths = types.map(
      ({ sequences }) =>
        sequences &&
        new LaneFunction(sequences.length.bind(sequences), [Kind.Item], [Kind.Integer], false),
    );
    this.add(LOOP);
  }

  of(op: number): Form {
    return this.forms[op] ?? this.add(op);
  }

  private add(op: number): Form {
    const { dialect } = this;
    const own = dialect.operations[op - FIRST_LITERAL - dialect.types.length];
    // What is no instruction borrows the members of one that does nothing.
    const operation = own ?? (dialect.operation("NOOP") as Operation);
    const { plan, declaration } = operation;
    const way = own ? wayOf(own, dialect) : wayOfAtom(op, dialect);
    const [applied, next = applied] = declaration.cursor
      ? functionsOfCursor(declaration, declaration.cursor)
      : [functionOf(operation, way, dialect), forecastOf(declaration)];
    const reached = declaration.reaches?.[0];
    const last = plan.args.at(-1)?.stack;
    const stack = own ? (last ?? 0) : Math.max(op - FIRST_LITERAL, 0);
    const target = plan.results[0]?.stack ?? 0;
    const needs = way === Way.None ? 0 : plan.args.filter((each) => each.stack === last).length;
    const form: Form = {
      way,
      move: moveOf(way, needs, stack, target),
      stack,
      target,
      arity: plan.args.length,
      reached: reached && !isUniform(reached) ? kindOf(reached) : undefined,
      pins: !plan.order && way !== Way.YankDup && applied.sequences.some((each) => each?.pin),
      operation,
      plan,
      applied,
      next,
    };
    this.forms[op] = form;
    this.moves[op] = form.move;
    return form;
  }
}

function functionOf(operation: Operation, way: Way, dialect: Dialect): LaneFunction {
  const { name, plan, isGuest, declaration } = operation;
  const { takes, gives } = declaration;
  const applied = new LaneFunction(
    (way === Way.Reach ? guarded(operation, dialect, false) : plan.run) as LaneFunction["run"],
    takes.map(kindOf),
    // Its result is a slot, which must not be checked as a number.
    way === Way.YankDup ? [Kind.Item] : gives.map(kindOf),
    isGuest || takes.some((type) => type.sizeOf),
    FORMULAS[name],
  );
  applied.sequences = plan.results.map(({ stack }) => dialect.types[stack]?.sequences);
  return applied;
}

/** Many instructions have one forecast, and so can share its kernel. */
const forecasts = new WeakMap<object, LaneFunction>();

function forecastOf({ forecast }: Instruction): LaneFunction | undefined {
  const { length, reads = [] } = forecast ?? {};
  if (!forecast || !length) return undefined;
  const takes = reads.map(() => Kind.Integer);
  const applied = forecasts.get(forecast) ?? new LaneFunction(length, takes, [Kind.Integer], false);
  forecasts.set(forecast, applied);
  return applied;
}

/** Two functions of a position and a sequence: the element, if there is one, and the next position. */
function functionsOfCursor(
  { takes, reaches = [] }: Instruction,
  cursor: Cursor,
): [LaneFunction, LaneFunction] {
  const [over, element] = [takes[0], reaches[0]].map((type) => kindOf(type as StackType)) as [
    Kind,
    Kind,
  ];
  const at = (position: number, sequence: unknown): unknown =>
    position < cursor.end(sequence) ? cursor.at(sequence, position) : undefined;
  const next = (position: number, sequence: unknown): unknown => cursor.next?.(sequence, position);
  return [
    new LaneFunction(at, [Kind.Integer, over], [element], false),
    cursor.next
      ? new LaneFunction(next, [Kind.Integer, over], [Kind.Integer], false)
      : new LaneFunction((position: number) => position + 1, [Kind.Integer], [Kind.Integer], false),
  ];
}
