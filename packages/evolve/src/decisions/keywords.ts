// Tests for a word in a column of free text.
import { call, literal } from "@pushvm/expression";
import { operationLike } from "../bank/toolkit.ts";
import { sameStacks } from "../data/signature.ts";
import type { Input, Task } from "../data/task.ts";
import { wordsIn } from "../price/picked.ts";
import { INSTRUCTION_BITS } from "../price/usage.ts";
import { labelsIn } from "./labels.ts";
import { columnBits } from "./measures.ts";
import type { Test } from "./parts.ts";
import { rowsWhere } from "./row-set.ts";

const MOST_KEYWORDS = 150;
/** What a word pays if it goes with two answers, or in every open row with a word of another. */
const CLASH_BITS = 4;
/** Any word of a single row would do as well. */
const LONE_BITS = 2;
/** That "the" also stands as "The" says nothing of the keywords. */
const SMALL_WORD = 3;

interface Keyword {
  /** In lower case. */
  readonly word: string;
  /** As it first stands. */
  readonly spelling: string;
  /** The rows that have it. */
  readonly typed: number[];
  readonly open: number[];
}

/** The words of the typed rows that are also in another row, the commonest first. */
function keywordsIn({ values, open = [] }: Input): Keyword[] {
  const keywords = new Map<string, Keyword>();
  const note = (cell: unknown, side: "typed" | "open", row: number): void => {
    for (const spelling of wordsIn(cell)) {
      const word = spelling.toLowerCase();
      const keyword = keywords.get(word) ?? { word, spelling, typed: [], open: [] };
      keywords.set(word, keyword);

      keyword[side].push(row);
    }
  };
  for (const [row, cell] of values.entries()) note(cell, "typed", row);
  for (const [row, cell] of open.entries()) note(cell, "open", row);
  return [...keywords.values()]
    .filter(({ typed, open }) => typed.length > 0 && typed.length + open.length > 1)
    .sort((a, b) => b.typed.length - a.typed.length || b.open.length - a.open.length)
    .slice(0, MOST_KEYWORDS);
}

/** A true keyword seldom stands beside that of another answer, as "card" in a bank's statement does. */
function clashes(keywords: readonly Keyword[], answers: readonly unknown[]): number[] {
  const answersOf = ({ typed }: Keyword): Set<unknown> => new Set(typed.map((row) => answers[row]));
  const suggested = new Map<number, unknown[]>();
  for (const keyword of keywords) {
    const [answer, ...others] = answersOf(keyword);
    if (others.length > 0 || keyword.typed.length < 2) continue;
    for (const row of keyword.open) suggested.set(row, [...(suggested.get(row) ?? []), answer]);
  }
  return keywords.map((keyword) => {
    const own = answersOf(keyword);
    const clashing = keyword.open.filter((row) =>
      suggested.get(row)?.some((each) => !own.has(each)),
    );
    return own.size > 1 ? 1 : (clashing.length + 0.5) / (keyword.open.length + 1);
  });
}

function isFreeText(input: Input): boolean {
  const { values } = input;
  const hasWords = values.some((cell) => wordsIn(cell).length > 1);
  return typeof values[0] === "string" && (hasWords || labelsIn(input).length < 2);
}

/** Where the table spells a word in two ways, words are sought in any case. */
export function keywordTests({ inputs, goal, language, meter }: Task): Test[] {
  return inputs.filter(isFreeText).flatMap((input) => {
    const { expression, values, open = [] } = input;
    const { stack } = expression;
    const contains = operationLike(language, [stack, stack], "BOOLEAN", (a: string, b: string) =>
      a.includes(b),
    );
    // The usual trials have no capitals.
    const lower = [...language.operations.values()].find(
      ({ takes, apply }) => sameStacks(takes, [stack]) && apply(" Åb CD") === " åb cd",
    );
    if (!contains) return [];
    const keywords = keywordsIn(input);
    const clashing = clashes(keywords, goal.values);
    meter.charge(values.length * (100 + 20 * keywords.length));
    const lowered = values.map((cell) => String(cell).toLowerCase());
    const texts = [...values, ...open].map(String);
    const varies = ({ word, spelling }: Keyword): boolean =>
      texts.some((text) => !text.includes(spelling) && text.toLowerCase().includes(word));
    const anyVaries = keywords.some(
      (each) => each.typed.length > 1 && each.word.length > SMALL_WORD && varies(each),
    );
    return keywords.map((keyword, at) => {
      const { word, spelling, typed } = keyword;
      const isCaseless = lower && (anyVaries || varies(keyword));
      const [cells, sought] = isCaseless ? [lowered, word] : [values, spelling];
      const subject = isCaseless ? call(lower, expression) : expression;
      const choice = Math.log2(1 + keywords.length) + (typed.length > 1 ? 0 : LONE_BITS);
      return {
        expression: call(contains, subject, literal(stack, sought)),
        bits: columnBits(input) + INSTRUCTION_BITS + choice + CLASH_BITS * (clashing[at] as number),
        rows: rowsWhere(values.length, (row) => String(cells[row]).includes(sought)),
      };
    });
  });
}
