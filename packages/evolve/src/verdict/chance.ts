import type { Input } from "../data/task.ts";
import { answerBits, creditFor } from "../price/evidence.ts";
import type { Proposal } from "./concerns/concern.ts";
import { quoted, rowCount } from "./terms/phrases.ts";

/** The bits that the answers must pay beyond a rule's price before it is sure. */
const SURPLUS_BITS = 4;
const FEWEST_ANSWERS = 3;
/** So many equal answers show that the column is meant to be constant. */
const ENOUGH_EQUAL = 8;

/** A doubt, if the typed answers are too few to tell this rule from an accident. */
export function chanceDoubt(
  { chosen, language, priceOf }: Proposal,
  inputs: readonly Input[],
  answers: readonly unknown[],
): string | undefined {
  const [first] = answers;
  if (new Set(answers.map((each) => JSON.stringify(each))).size === 1) {
    return answers.length < ENOUGH_EQUAL ? `Every typed answer is ${quoted(first)}.` : undefined;
  }
  if (answers.length < FEWEST_ANSWERS)
    return `Only ${rowCount(answers.length)} are typed, which many rules fit.`;
  const paid =
    answerBits({ stack: chosen.stack, values: answers }) +
    creditFor(chosen, { language, inputs }, answers);
  if (paid - priceOf(chosen) >= SURPLUS_BITS) return undefined;
  return `The rule is nearly as long as the answers in the ${rowCount(answers.length)} that it explains, so it may fit them by chance.`;
}
