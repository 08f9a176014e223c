import { firstBreeding } from "../../breed/state.ts";
import { DEFAULT_ISLANDS } from "../../breed/tuning.ts";
import { firstBuilding } from "../building/state.ts";
import { FIRST_FITTING } from "../fitting.ts";
import type { Stages } from "../jobs/stages.ts";
import type { Method, Search } from "./search.ts";

export function firstSearch(seed: string, islands: number = DEFAULT_ISLANDS): Search {
  return { seed, islands, fitting: FIRST_FITTING, seededAt: 0, history: [] };
}

/** A new or resumed search, with the stage that its method starts with. */
export function begun(search: Search, method: Method, stages: Stages): Search {
  const { building, breeding, islands } = search;
  return method === "genetic"
    ? { ...search, breeding: breeding ?? firstBreeding(islands, stages.breeding) }
    : { ...search, building: building ?? firstBuilding(stages.building) };
}
