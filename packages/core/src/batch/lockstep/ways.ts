// The way in which each opcode runs in lockstep. An instruction's follows from its declaration.
import { FIRST_LITERAL, LIST, LOOP } from "../../code/opcodes.ts";
import type { Dialect } from "../../dialect/dialect.ts";
import type { Operation } from "../../dialect/operation.ts";
import { borrows } from "../../engine/guests.ts";
import type { StackType } from "../../plugin/stack-type.ts";
import { Kind, kindOf } from "./columns.ts";
import { GROWING, TOTAL } from "./simd/formulas.ts";

/** They start at 1, so that no move is `UNKNOWN_MOVE`. */
export enum Way {
  /** It has no column form, so its cases go on one by one. */
  None = 1,
  List = 2,
  Frame = 3,
  Literal = 4,
  FloatLiteral = 5,
  Name = 6,
  Dup = 7,
  Pop = 8,
  Swap = 9,
  Rot = 10,
  /** Any other that only reorders the top two items of a stack. */
  Reorder = 11,
  /** From one or two numbers or booleans of one stack to one. */
  Numbers = 12,
  /** Those of them that never decline, and give no float past the integers' range. */
  Total = 13,
  /** Those that decline only at an overflow. */
  Growing = 14,
  /** Any other whose function runs on each lane. */
  Map = 15,
  /** Its function runs once, when all cases agree on the arguments. */
  Once = 16,
  /** Those of `Map` that can be put off. */
  Forecast = 17,
  /** A plugin's that reaches one stack. */
  Reach = 18,
  Yank = 19,
  YankDup = 20,
  Shove = 21,
  /** This and the rest start loops. */
  Range = 22,
  Count = 23,
  Endless = 24,
  Sequence = 25,
  While = 26,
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
  "EXEC.Y": Way.Endless,
  "EXEC.WHILE": Way.While,
  "EXEC.DO*WHILE": Way.While,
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
  const { name } = dialect.types[op - FIRST_LITERAL] as StackType;
  if (name === "NAME") return Way.Name;
  return name === "FLOAT" ? Way.FloatLiteral : Way.Literal;
}

export function wayOf(operation: Operation, dialect: Dialect): Way {
  const { name, isGuest, declaration, plan } = operation;
  const typeAt = (stack: number): StackType => dialect.types[stack] as StackType;
  const types = plan.effects.map(({ stack }) => typeAt(stack));
  const isTrusted = dialect.isPure(operation) && types.every((type) => isPure(type, dialect));
  if (!isTrusted || declaration.random) return Way.None;
  const [prefix = "", suffix = "", ...more] = name.split(".");
  const isStackOwn = dialect.hasStack(prefix) && more.length === 0;
  if (Object.hasOwn(TOTAL, name)) return Way.Total;
  if (Object.hasOwn(GROWING, name)) return Way.Growing;
  const known = OWN_WAYS[name] ?? (isStackOwn ? STACK_WAYS[suffix] : undefined);
  if (known !== undefined) return known;
  if (plan.order) {
    const isSimple = plan.args.length <= 2 && !plan.args.some(({ shared }) => shared);
    return isSimple ? Way.Reorder : Way.None;
  }
  // Those that take a name use the bindings.
  if (declaration.takes.some((type) => type.name === "NAME")) return Way.None;
  // An item that changes in place lives only as long as it is on a machine's own stack, or pinned.
  const made = [...plan.results.map(({ stack }) => stack), ...plan.reaches].map(typeAt);
  if (made.some((type) => !isUniform(type) && (type.share || type.freeze) && !type.sequences?.pin))
    return Way.None;
  if (declaration.cursor) return made.filter(isUniform).length === 1 ? Way.Sequence : Way.None;
  const { takes, gives, reaches = [], keeps = 0 } = declaration;
  if (isGuest && reaches.length > 0) {
    const isLent = reaches.some((type) => borrows(operation, type, dialect));
    return reaches.length > 1 || isLent || types.some(isUniform) ? Way.None : Way.Reach;
  }
  if (types.some(isUniform)) return Way.Once;
  if (declaration.forecast && gives.length === 1) return Way.Forecast;
  const isPlain =
    !plan.usesContext &&
    keeps === 0 &&
    gives.length === 1 &&
    types.every((type) => kindOf(type) !== Kind.Item);
  const isPair = takes.length === 2 && takes[0]?.name === takes[1]?.name;
  return isPlain && (takes.length === 1 || isPair) ? Way.Numbers : Way.Map;
}
