import type { Strategy } from "../data/task.ts";
import { across, throughTotals } from "./across/index.ts";
import { affix } from "./affix.ts";
import { cases } from "./cases.ts";
import { enumeration, firstLook } from "./enumeration/index.ts";
import { despiteExceptions } from "./exceptions.ts";
import { filter } from "./filter.ts";
import { formula } from "./formula/index.ts";
import { fold } from "./loops/fold.ts";
import { loop } from "./loops/while.ts";
import { map } from "./map/index.ts";
import { slice } from "./slice.ts";
import { tally } from "./tally/index.ts";
import { text } from "./text/index.ts";
import { tiers } from "./tiers/index.ts";
import { totals } from "./totals/index.ts";
import { unwrap } from "./unwrap.ts";
import { values } from "./values/index.ts";

/** Every way to work back from a wanted column, in the order of their jobs. */
export const STRATEGIES: readonly Strategy[] = [
  values,
  text,
  firstLook,
  across,
  tiers,
  formula,
  throughTotals(tiers),
  map,
  slice,
  filter,
  tally,
  affix,
  unwrap,
  cases,
  enumeration,
  totals,
  fold,
  loop,
  despiteExceptions([values, text, formula, enumeration]),
];
