import { compile } from "@pushvm/expression";
import type { BreedOutcome } from "../../breed/job.ts";
import { seeded } from "../../breed/seeding.ts";
import { type Breeding, firstBreeding, nextBreeding, planRound } from "../../breed/state.ts";
import { ROUND_LENGTH } from "../../breed/tuning.ts";
import type { BuildJob, BuildOutcome } from "../building/job.ts";
import { partsOf } from "../building/parts.ts";
import { admit, type Building, buildJobs, nextBuilding } from "../building/state.ts";
import { type FitOutcome, nextFitting } from "../fitting.ts";
import type { Job, Outcome } from "../jobs/job.ts";
import type { Order } from "../jobs/scheduler.ts";
import type { Stages } from "../jobs/stages.ts";
import { fitJobs, nearBuildJobs, nearFitJobs, type Terms } from "./agenda.ts";
import { hasRules, rulesRanked } from "./leader.ts";
import { generationsOf, type Search } from "./search.ts";

/** Some jobs, and what their outcomes make of the search. */
export interface Turn extends Order {
  /** A limit has shortened it, so an unbroken search would not pass through its result. */
  readonly isCutShort?: boolean;
  /** Without every outcome, the search that it gives cannot go on. */
  after(outcomes: readonly (Outcome | undefined)[]): Search;
}

type Taker = (search: Search, terms: Terms, stages: Stages) => Turn;

function levelsOf({ building, fitting }: Search): number {
  return (building?.level ?? 0) + fitting.level;
}

function breedingOf({ breeding, islands }: Search, stages: Stages): Breeding {
  return breeding ?? firstBreeding(islands, stages.breeding);
}

/** The work of the coming turns. It leaves out the capital's, which building may yet change. */
function comingJobs(search: Search, terms: Terms, stages: Stages): Job[] {
  const building = nearBuildJobs(search, terms, stages);
  if (search.building?.level === 0) return building;
  const fitting = nearFitJobs(search, terms, stages);
  const willBreed = terms.method === "auto" && generationsOf(search) < terms.generations;
  const round = willBreed && planRound(breedingOf(search, stages), search.seed, terms.generations);
  const isFirst = ({ level }: BuildJob): boolean => level === search.building?.level;
  return [
    ...fitting,
    ...building.filter(isFirst),
    ...(round ? round.jobs.slice(1) : []),
    ...building.filter((job) => !isFirst(job)),
  ];
}

const build: Taker = (search, terms, stages) => {
  const building = search.building as Building;
  const job = buildJobs(building, search.seed, building.level, stages.building)[0] as BuildJob;
  return {
    jobs: [job],
    ahead: () => comingJobs(search, terms, stages),
    after: ([outcome]) =>
      outcome
        ? {
            ...search,
            building: nextBuilding(building, job, outcome as BuildOutcome, stages.building),
          }
        : search,
  };
};

const fit: Taker = (search, terms, stages) => {
  const jobs = fitJobs(search, terms, stages);
  return {
    jobs,
    ahead: () => comingJobs(search, terms, stages),
    after(all) {
      const outcomes = all as readonly (FitOutcome | undefined)[];
      // A fitted formula may pass every row, or be worth breeding from.
      const building = jobs.reduce((state, { output }, index) => {
        const front = outcomes[index]?.measurement?.front ?? [];
        return admit(
          state,
          output,
          front.map(({ expression }) => expression),
          "measured",
          stages.building,
        );
      }, search.building as Building);
      return { ...search, building, fitting: nextFitting(search.fitting, jobs, outcomes) };
    },
  };
};

/** Breeding, with building's best programs if they are new. */
function seededBreeding(search: Search, stages: Stages): Breeding {
  const { building } = search;
  const breeding = breedingOf(search, stages);
  if (!hasRules(building) || search.seededAt === levelsOf(search)) return breeding;
  const ranks = Math.max(...building.outputs.map(({ rules }) => rules.length));
  const seeds = Array.from({ length: ranks }, (_, rank) => {
    const expressions = rulesRanked(building, rank);
    const constants = expressions.flatMap(partsOf).filter((part) => part.kind === "literal");
    return { program: compile(expressions, stages.building.language), constants };
  });
  return seeded(breeding, seeds, stages.breeding);
}

const breed: Taker = (search, terms, stages) => {
  const breeding = seededBreeding(search, stages);
  const { length, jobs, sequel } = planRound(breeding, search.seed, terms.generations);
  return {
    jobs,
    isCutShort: length < ROUND_LENGTH,
    ahead: () => nearBuildJobs(search, terms, stages),
    sequel: (index, outcome) => sequel(index, outcome as BreedOutcome),
    after(all) {
      const outcomes = all.filter((outcome) => outcome !== undefined) as unknown as BreedOutcome[];
      const bred = outcomes.length === jobs.length ? length : 0;
      const next = nextBreeding(breeding, outcomes, bred, stages.breeding);
      return { ...search, breeding: next, seededAt: levelsOf(search) };
    },
  };
};

export const TURNS: Readonly<Record<Job["stage"], Taker>> = { build, fit, breed };
