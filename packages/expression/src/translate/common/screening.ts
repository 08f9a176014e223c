// Reads a category in a language with no statements, as `apply` does: a cell stands for the label that
// it equals, or else for the only one that differs just in case and spaces.
import { tight } from "../../print/template.ts";
import type { Code } from "./dialect.ts";
import type { Input } from "./rule.ts";
import { type Source, type Translator, total } from "./translator.ts";

const folded = (label: string): string =>
  label.normalize().trim().replace(/\s+/g, " ").toLowerCase();

export interface Category {
  readonly source: Source;
  /** What is compared with `keys` to tell whether the cell is a label. */
  readonly subject: Code;
  readonly keys: readonly Code[];
}

/** `isCaseBlind` says that the language's `=` ignores case. */
export function category(
  cell: Code,
  { labels = [], stack }: Input,
  translator: Translator,
  isCaseBlind: boolean,
): Category {
  const constant = (value: unknown): Code => translator.constant(value);
  if (!labels.every((label) => typeof label === "string")) {
    return { source: cell, subject: cell, keys: labels.map(constant) };
  }
  const subject = translator.construct("folded", cell);
  const keyOf = (label: string): Code =>
    /^[!-~]+(?: [!-~]+)*$/.test(label)
      ? constant(isCaseBlind ? label : label.toLowerCase())
      : translator.construct("folded", constant(label));
  const loosely = (label: string): Code => {
    const key = keyOf(label);
    return {
      ...translator.fill(isCaseBlind ? "$0=$1" : "$0 = $1", [subject, key]),
      equates: { subject: subject.text, constants: [key.text] },
    };
  };
  const isAlone = (label: string): boolean =>
    labels.filter((each) => folded(each) === folded(label)).length === 1;
  const test = (label: string): Code =>
    isAlone(label) ? loosely(label) : translator.construct(`${stack}.=`, cell, constant(label));
  const arms = labels.map((label) => ({ test: test(label), result: constant(label) }));
  const spelled = total(translator.dialect.choice(arms, tight(translator.dialect.nothing)));
  const source: Source = labels.every(isAlone)
    ? {
        ...spelled,
        is: (label) => (labels.includes(label as string) ? test(label as string) : undefined),
      }
    : { ...spelled, isPartial: true };
  return { source, subject, keys: labels.map(keyOf) };
}
