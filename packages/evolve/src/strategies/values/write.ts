// The stretches of the answers that one call can write of a value.
import type { Proposal, Writing } from "@pushvm/core";
import type { Operation } from "@pushvm/expression";
import type { Task } from "../../data/task.ts";
import { instructionBits } from "../../price/usage.ts";
import { type Answers, constantBits, type Place } from "./answers.ts";
import { type Declared, formsOf, subjectOf } from "./forms.ts";
import { MOST, WORK } from "./tuning.ts";
import { byBits, resultOn, stackOf, type Value, withConstants } from "./value.ts";

/** A proposal whose text occurs in every answer. */
interface Field {
  readonly proposal: Proposal;
  readonly texts: readonly string[];
  /** Tells it from the other fields, and from the same field with other texts. */
  readonly key: string;
}

/** Values that a writer, in some case of letters, gives the same fields. */
export interface Alike {
  readonly writer: Declared<Writing>;
  readonly casing?: Operation;
  readonly fields: readonly Field[];
  readonly values: Value[];
  /** By the place where they start. */
  readonly stretches: Map<Place, Stretch[]>;
}

export interface Stretch {
  readonly parts: readonly (Proposal | string)[];
  readonly proposal: Proposal;
  readonly end: Place;
  /** All but those of the value. */
  readonly bits: number;
}

/** No pattern is believed that costs more, beyond its constants. */
const MOST_PATTERN_BITS = 14;

export class Writers {
  private readonly groups = new Map<string, Alike>();
  private readonly proposals: ReadonlyMap<Declared<Writing>, readonly Proposal[]>;
  private readonly keys = new Map<Value, ReadonlySet<string>>();
  private readonly joined = new Map<string, Proposal | undefined>();

  constructor(
    private readonly answers: Answers,
    private readonly task: Task,
  ) {
    const { writers } = formsOf(task.language);
    this.proposals = new Map(writers.map((writer) => [writer, writer.propose(answers.texts)]));
  }

  /** Whether the answers hold anything that a writer could have written. */
  get mayWrite(): boolean {
    return [...this.proposals.values()].some(({ length }) => length > 0);
  }

  get alikes(): Iterable<Alike> {
    return this.groups.values();
  }

  /** A value counts only if it writes something that what it comes from does not. */
  add(value: Value): void {
    const keys = new Set<string>();
    const [parent] = value.parts;
    const inherited = parent && value.parts.length === 1 ? this.keys.get(parent) : undefined;
    for (const [writer, proposals] of this.proposals) {
      if (subjectOf(writer) !== stackOf(value)) continue;
      for (const [casing, fields] of this.fieldsOf(value, writer, proposals)) {
        for (const { key } of fields) keys.add(key);
        if (fields.every(({ key }) => inherited?.has(key))) continue;
        const key = [
          writer.instruction,
          casing?.instruction,
          ...fields.map((each) => each.key),
        ].join("\n");
        const alike: Alike = this.groups.get(key) ?? {
          writer,
          casing,
          fields,
          values: [],
          stretches: new Map(),
        };
        alike.values.push(value);
        this.groups.set(key, alike);
      }
    }
    this.keys.set(value, keys);
  }

  stretchesOf(alike: Alike, start: Place): readonly Stretch[] {
    const known = alike.stretches.get(start) ?? this.grow(alike, start);
    alike.stretches.set(start, known);
    return known;
  }

  /** The fields as they are written, and in each other case that makes more of them fit. */
  private fieldsOf(
    value: Value,
    { operation }: Declared<Writing>,
    proposals: readonly Proposal[],
  ): Map<Operation | undefined, Field[]> {
    const { answers, task } = this;
    const casings = [undefined, ...formsOf(task.language).casings];
    const found = new Map(casings.map((casing) => [casing, [] as Field[]]));
    for (const [index, proposal] of proposals.entries()) {
      const args = withConstants(value, proposal.args);
      const written: string[] = [];
      const fits = answers.lowered.every((answer, row) => {
        task.meter.charge(2 * WORK.apply);
        const text = resultOn(row, operation, args) as string | undefined;
        return text && written.push(text) && answer.includes(text.toLowerCase());
      });
      for (const casing of fits ? casings : []) {
        const texts = casing ? written.map((text) => casing.apply(text) as string) : written;
        if (answers.texts.every((answer, row) => answer.includes(texts[row] as string)))
          found.get(casing)?.push({ proposal, texts, key: `${index} ${texts.join("\t")}` });
      }
    }
    const plain = new Set(found.get(undefined)?.map(({ key }) => key));
    const isUseful = ([casing, fields]: [unknown, Field[]]): boolean =>
      fields.some(({ key }) => !casing || !plain.has(key));
    return new Map([...found].filter(isUseful));
  }

  private join(writer: Declared<Writing>, parts: Stretch["parts"]): Proposal | undefined {
    if (!writer.join) return parts.length === 1 ? (parts[0] as Proposal) : undefined;
    const key = parts.map((part) => (typeof part === "string" ? `'${part}` : part.args)).join("\n");
    if (!this.joined.has(key)) {
      this.task.meter.charge(WORK.join);
      this.joined.set(key, writer.join(parts));
    }
    return this.joined.get(key);
  }

  /** Field after field, with the constants between them. */
  private grow({ writer, casing, fields }: Alike, start: Place): Stretch[] {
    const { answers, task } = this;
    const callBits = [writer, ...(casing ? [casing] : [])].reduce(
      (total, { instruction }) => total + instructionBits(instruction, task.language),
      0,
    );
    const longer = (parts: Stretch["parts"], from: Place): Stretch[] =>
      fields.flatMap((field) => {
        task.meter.charge(WORK.step);
        const end = answers.after(from, field.texts);
        const all = end && [...parts, field.proposal];
        const proposal = all && this.join(writer, all);
        if (!end || !all || !proposal || proposal.bits > MOST_PATTERN_BITS) return [];
        const constants = all.map((part) => (typeof part === "string" ? constantBits(part) : 0));
        const bits = constants.reduce((total, each) => total + each, callBits + proposal.bits);
        return [{ parts: all, proposal, end, bits }];
      });
    const found: Stretch[] = [];
    for (let round = longer([], start); round.length > 0; ) {
      found.push(...round.filter(({ end }) => end.isBetweenWords));
      const lead = ({ bits, end }: Stretch): number => bits - (end.offsets[0] as number);
      round = (writer.join ? round : [])
        .sort((a, b) => lead(a) - lead(b))
        .slice(0, MOST.beam)
        .flatMap(({ parts, end }) => [
          ...longer(parts, end),
          ...answers.gapsAt(end).flatMap(({ text, end: next }) => longer([...parts, text], next)),
        ]);
    }
    return found.sort(byBits);
  }
}
