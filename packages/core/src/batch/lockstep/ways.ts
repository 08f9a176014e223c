// The way in which each opcode runs in lockstep. An instruction's follows from its declaration.
import { FIRST_LITERAL, LIST, LOOP } from "../../code/opcodes.ts";
import type { Dialect } from "../../dialect/dialect.ts";
import type { Operation } from "../../dialect/operation.ts";
import type { StackType } from "../../plugin/stack-type.ts";
import { Kind, kindOf } from "./columns.ts";

export enum Way {
  /** It has no column form, so its cases go on one by one. */
  None = 0,
  List = 1,
  Frame = 2,
  Literal = 3,
  Name = 4,
  Dup = 5,
  Pop = 6,
  Swap = 7,
  Rot = 8,
  ExecDup = 9,
  /** Any other that only reorders the top two items of a stack. */
  Reorder = 10,
  /** From one number or boolean to one. */
  Unary = 11,
  /** From two numbers or booleans of one stack to one. */
  Binary = 12,
  /** Any other whose function runs on each lane. */
  Map = 13,
  /** Its function runs once, when all cases agree on the arguments. */
  Once = 14,
  Yank = 15,
  YankDup = 16,
  Shove = 17,
  /** This and the rest start loops. */
  Range = 18,
  Count = 19,
  Endless = 20,
  Sequence = 21,
}

/** Instructions that every stack has, which never look at its items. */
const STACK_WAYS: Readonly<Record<string, Way>> = {
  DUP: Way.Dup,
  POP: Way.Pop,
  SWAP: Way.Swap,
  ROT: Way.Rot,
  FLUSH: Way.Once,
  STACKDEPTH: Way.Once,
  YANK: Way.Yank,
  YANKDUP: Way.YankDup,
  SHOVE: Way.Shove,
};

/** Push3's instructions that use more of a machine than their declarations show. */
const OWN_WAYS: Readonly<Record<string, Way>> = {
  "NAME.QUOTE": Way.None,
  "EXEC.DUP": Way.ExecDup,
  "EXEC.Y": Way.Endless,
  "EXEC.DO*RANGE": Way.Range,
  "CODE.DO*RANGE": Way.Range,
  "EXEC.DO*COUNT": Way.Count,
  "CODE.DO*COUNT": Way.Count,
  "EXEC.DO*TIMES": Way.Count,
  "CODE.DO*TIMES": Way.Count,
};

/** Code and names never differ within a group. */
export function isUniform({ name }: StackType): boolean {
  return name === "EXEC" || name === "CODE" || name === "NAME";
}

export function isPure(type: StackType, dialect: Dialect): boolean {
  return dialect.plugins.some(({ pure, stacks }) => pure === true && stacks?.includes(type));
}

export function wayOfAtom(op: number, dialect: Dialect): Way {
  if (op === LIST) return Way.List;
  if (op === LOOP) return Way.Frame;
  return op === FIRST_LITERAL + dialect.stackIndex("NAME") ? Way.Name : Way.Literal;
}

export function wayOf(
  { name, plugin, isGuest, declaration, plan }: Operation,
  dialect: Dialect,
): Way {
  const typeAt = (stack: number): StackType => dialect.types[stack] as StackType;
  const types = plan.effects.map(({ stack }) => typeAt(stack));
  const isTrusted =
    dialect.plugins.some((each) => each.name === plugin && each.pure === true) &&
    types.every((type) => isPure(type, dialect));
  if (!isTrusted || declaration.random) return Way.None;
  const [prefix = "", suffix = "", ...more] = name.split(".");
  const isStackOwn = dialect.hasStack(prefix) && more.length === 0;
  const known = OWN_WAYS[name] ?? (isStackOwn ? STACK_WAYS[suffix] : undefined);
  if (known !== undefined) return known;
  if (plan.order) {
    const isSimple = plan.args.length <= 2 && !plan.args.some(({ shared }) => shared);
    return isSimple ? Way.Reorder : Way.None;
  }
  // Those that take a name use the bindings.
  if (declaration.takes.some((type) => type.name === "NAME")) return Way.None;
  // An item that changes in place lives only as long as it is on a machine's own stack.
  const made = [...plan.results.map(({ stack }) => stack), ...plan.reaches].map(typeAt);
  if (made.some((type) => !isUniform(type) && (type.share || type.freeze))) return Way.None;
  if (declaration.cursor) return made.filter(isUniform).length === 1 ? Way.Sequence : Way.None;
  if (isGuest && plan.reaches.length > 0) return Way.None;
  if (types.some(isUniform)) return Way.Once;
  const { takes, gives, keeps = 0 } = declaration;
  const isPlain =
    !isGuest &&
    keeps === 0 &&
    gives.length === 1 &&
    types.every((type) => kindOf(type) !== Kind.Item);
  if (isPlain && takes.length === 1) return Way.Unary;
  return isPlain && takes.length === 2 && takes[0]?.name === takes[1]?.name ? Way.Binary : Way.Map;
}
