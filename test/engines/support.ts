import { date } from "@pushvm/date";
import { dateTranslations } from "@pushvm/date/translations";
import * as expression from "@pushvm/expression";
import { text } from "@pushvm/text";
import { textTranslations } from "@pushvm/text/translations";
import { vectors } from "@pushvm/vector";
import { vectorTranslations } from "@pushvm/vector/translations";
import { check, ENGINES, faultOf } from "../../bench/synthesis/exports/engines/index.js";

export const plugins = [vectors, text, date];
const translations = [textTranslations, vectorTranslations, dateTranslations];

/** The rules that an engine refuses, and a line for each on which it gives something else than expected. */
export async function outcome(engine, jobs) {
  const results = await check(ENGINES[engine], jobs, expression, { plugins, translations });
  return {
    refused: results.filter(({ refused }) => refused).map(({ rule }) => rule),
    faults: results.flatMap(faultOf),
  };
}
