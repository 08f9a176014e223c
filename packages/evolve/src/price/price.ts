/**
 * The one price of a rule: how surprising it would be for a person to write it, in bits.
 *
 * Its law: a rule never costs less than any of its parts. So an enumerator that goes from the cheapest
 * up may stop at the price of the best rule that it has.
 */
import { children, type Expression } from "@pushvm/expression";
import { isNumeric } from "../data/dataset.ts";
import type { Kind } from "../data/kinds.ts";
import type { Input, Task } from "../data/task.ts";
import { argumentBits } from "./constants.ts";
import { commonKind, misfitBits, oddityBits } from "./context.ts";
import { startOfRun } from "./runs.ts";
import { mismatchBits, testIn } from "./tests.ts";
import { type Call, INSTRUCTION_BITS, instructionBits, type Role, usageOf } from "./usage.ts";

/** What a price depends on, beside the rule. Every task is one. */
export type Setting = Pick<Task, "language" | "inputs">;

/** One of a few inputs. */
export const VARIABLE_BITS: number = 3;
export const FORM_BITS: Readonly<
  Record<"if" | "let" | "map" | "filter" | "fold" | "while", number>
> = { if: 5, let: 0, map: 3, filter: 3, fold: 5, while: 8 };
/** To use a part again, or a number: 121 beside 21 counts as that. */
const AGAIN_BITS = { part: VARIABLE_BITS + 2, number: 4, test: 1 };

const SILENT_COST = 0.1;
const RANGE_BITS = 3;

interface Priced {
  readonly bits: number;
  readonly kind?: Kind;
}

/** What is worked out once for a list of inputs. */
interface Columns {
  readonly byName: ReadonlyMap<string, Input>;
  /** To say which of the table's columns is meant. */
  readonly choiceBits: number;
}

const knownColumns = new WeakMap<Setting["inputs"], Columns>();

function columnsOf({ inputs }: Setting): Columns {
  let columns = knownColumns.get(inputs);
  if (!columns) {
    const named = inputs.flatMap((input) =>
      input.expression.kind === "variable" ? [[input.expression.name, input] as const] : [],
    );
    const plain = inputs.filter(({ heading, surcharge }) => heading !== undefined && !surcharge);
    const choiceBits = Math.max(VARIABLE_BITS, Math.log2(1 + plain.length));
    columns = { byName: new Map(named), choiceBits };
    knownColumns.set(inputs, columns);
  }
  return columns;
}

/** One walk over a rule, which remembers what has been described already. */
class Pricing {
  /** The kinds that were given to an instruction which they do not suit. */
  readonly misfits = new Set<Kind | undefined>();
  private readonly columns: Columns;
  private readonly parts = new Map<string, Priced>();
  /** How often each column has been compared with a constant. */
  private readonly tests = new Map<string, number>();
  private readonly numbers: number[] = [];
  /** The kinds of the names that walks and loops bind. */
  private readonly bound = new Map<string, Kind | undefined>();

  constructor(private readonly setting: Setting) {
    this.columns = columnsOf(setting);
  }

  of(part: Expression, role?: Role): Priced {
    if (part.kind === "literal") return { bits: this.constant(part.value, role) };
    const key = part.kind === "variable" ? part.name : JSON.stringify(part);
    const before = this.parts.get(key);
    if (before) return { ...before, bits: Math.min(before.bits, AGAIN_BITS.part) };
    if (part.kind === "variable" && !this.columns.byName.has(key))
      return { bits: VARIABLE_BITS, kind: this.bound.get(key) };
    const priced = this.afresh(part);
    this.parts.set(key, priced);
    return priced;
  }

  private afresh(part: Exclude<Expression, { kind: "literal" }>): Priced {
    const start = startOfRun(part, this.setting.inputs);
    if (start) {
      const { bits, kind } = this.of(start);
      return { bits: bits + INSTRUCTION_BITS + this.columns.choiceBits, kind };
    }
    if (part.kind === "call") return this.test(part) ?? this.call(part);
    if (part.kind === "variable") {
      const { kind, surcharge = 0 } = this.columns.byName.get(part.name) as Input;
      return { bits: this.columns.choiceBits + surcharge, kind };
    }
    // A name is bound to the first child: what is walked over, or the value of a `let`.
    const name = "item" in part ? part.item : "name" in part ? part.name : undefined;
    const all = children(part).map((child, at) => {
      const priced = this.of(child);
      if (at === 0 && name) this.bound.set(name, priced.kind);
      return priced;
    });
    const results = part.kind === "filter" ? all.slice(0, 1) : all.slice(1);
    return {
      bits: all.reduce((total, { bits }) => total + bits, FORM_BITS[part.kind]),
      kind: commonKind(results.map(({ kind }) => kind)),
    };
  }

  private constant(value: unknown, role: Role | undefined): number {
    const bits = argumentBits(value, role);
    if (typeof value !== "number" || bits <= AGAIN_BITS.number) return bits;
    const isKin = this.numbers.some((other) => [0, 100].includes(Math.abs(value - other)));
    this.numbers.push(value);
    return isKin ? AGAIN_BITS.number : bits;
  }

  private call(call: Call): Priced {
    const { instruction, args, stack } = call;
    const end = stack === args[0]?.stack && this.endOfRange(args);
    if (end) return end;
    const usage = usageOf(instruction, this.setting.language);
    const all = args.map((arg, at) =>
      this.of(arg, usage.concatenates ? "filler" : usage.roles?.[at - 1]),
    );
    // A position or a delimiter says nothing of what the result is.
    const subjects = all.filter((_, at) => !usage.roles?.[at - 1]);
    const kind = commonKind(subjects.map((each) => each.kind));
    const misfit = misfitBits(usage, all[0]?.kind ?? kind);
    if (misfit > 0) this.misfits.add(all[0]?.kind ?? kind);
    // A reader sees no step where a float that was rounded becomes an integer.
    const isSilent = instruction === "INTEGER.FROMFLOAT" && this.stepOf(args[0]) !== undefined;
    const own =
      INSTRUCTION_BITS * (isSilent ? SILENT_COST : (usage.cost ?? 1)) +
      misfit +
      oddityBits(call) +
      mismatchBits(call, this.columns.byName);
    return { bits: all.reduce((total, { bits }) => total + bits, own), kind: usage.yields ?? kind };
  }

  /** What a part is rounded to, if it is a rounding. */
  private stepOf(part: Expression | undefined): unknown {
    const isRounding =
      part?.kind === "call" &&
      usageOf(part.instruction, this.setting.language).roles?.[0] === "step";
    return isRounding && part.args[1]?.kind === "literal" ? part.args[1].value : undefined;
  }

  /** A rounded value that is moved by its step, or by one less, is the other end of its range. */
  private endOfRange([rounded, by]: Call["args"]): Priced | undefined {
    const step = this.stepOf(rounded);
    if (!rounded || typeof step !== "number" || by?.kind !== "literal") return undefined;
    if (![step, step - 1].includes(Math.abs(by.value as number))) return undefined;
    const isKnown = this.parts.has(JSON.stringify(rounded));
    const { bits, kind } = this.of(rounded);
    return { bits: RANGE_BITS + (isKnown ? 0 : bits), kind };
  }

  /** Another test of the same subject costs little more than its constant. */
  private test(call: Call): Priced | undefined {
    const { inputs, language } = this.setting;
    const test = testIn(call, this.columns.byName, inputs[0]?.values.length ?? 0);
    if (!test) return undefined;
    const key = JSON.stringify(test.subject);
    const earlier = this.tests.get(key) ?? 0;
    this.tests.set(key, earlier + 1);
    const own =
      earlier > 0
        ? AGAIN_BITS.test
        : instructionBits(call.instruction, language) + this.of(test.subject).bits;
    const kind = isNumeric(call.stack) ? this.of(test.subject).kind : undefined;
    return { bits: own + test.constantBits(earlier), kind };
  }
}

export function priceOf(expression: Expression, setting: Setting): number {
  return new Pricing(setting).of(expression).bits;
}

/** Whether a rule gets something from how a label is spelled. With so few labels, some such rule always fits. */
export function readsSpelling(expression: Expression, setting: Setting): boolean {
  const pricing = new Pricing(setting);
  pricing.of(expression);
  return pricing.misfits.has("label");
}
