// What a trace makes of each instruction.
import type { Dialect } from "../dialect/dialect.ts";
import type { Operation } from "../dialect/operation.ts";
import { Dig } from "../engine/levels.ts";
import { Task } from "./rows.ts";

/** The stacks whose items rows can hold. */
const TRACED = ["INTEGER", "FLOAT", "BOOLEAN"];
const DIGS = new Map<string | undefined, Dig>([
  ["YANK", Dig.Yank],
  ["YANKDUP", Dig.YankDup],
  ["SHOVE", Dig.Shove],
]);

export enum Role {
  /** It ends a trace. */
  None = 0,
  /** It only reorders items. */
  Reorder = 1,
  /** Its arguments decide how it moves items or code, as those of `YANK` and `EXEC.IF` do. */
  Steer = 2,
  /** It computes one item from up to two. */
  Call = 3,
}

export class Roles {
  readonly traced: readonly number[];
  /** The instructions of the tasks from `FirstCall` on. */
  readonly calls: Operation[] = [];
  /** By opcode, for `YANK` and its kin. */
  readonly digs: (Dig | undefined)[] = [];
  private readonly roles: Role[] = [];
  private readonly tasks: number[] = [];

  constructor(dialect: Dialect) {
    this.traced = TRACED.map((name) => dialect.stackIndex(name));
    for (const operation of dialect.operations) {
      const { op } = operation.node;
      this.roles[op] = roleOf(operation);
      this.digs[op] = DIGS.get(operation.name.split(".")[1]);
      if (this.roles[op] !== Role.Call) continue;
      this.tasks[op] = Task.FirstCall + this.calls.length;
      this.calls.push(operation);
    }
  }

  of(op: number): Role {
    return this.roles[op] as Role;
  }

  taskOf(op: number): number {
    return this.tasks[op] as number;
  }
}

/** A replay may be given up at any row, so nothing with a role can throw, or reach the context. */
function roleOf(operation: Operation): Role {
  const { takes, gives, reaches = [] } = operation.declaration;
  const names = [...takes, ...gives, ...reaches].map(({ name }) => name);
  if (!names.every((name) => name === "EXEC" || TRACED.includes(name))) return Role.None;
  if (operation.plan.usesContext) return Role.None;
  if (operation.plan.order) return Role.Reorder;
  if (names.includes("EXEC") || reaches.length > 0) return Role.Steer;
  return takes.length <= 2 && gives.length === 1 ? Role.Call : Role.None;
}
