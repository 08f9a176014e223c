import { compile, type Expression } from "@pushvm/expression";
import { allowedExceptions } from "../../data/exceptions.ts";
import { compareStandings, gauge, type Standing } from "../../data/standing.ts";
import { isAcceptable } from "../building/credible.ts";
import { isLong } from "../building/data-length.ts";
import type { Building, OutputState } from "../building/state.ts";
import type { Stages } from "../jobs/stages.ts";
import { generationsOf, type Search } from "./search.ts";

/** What a gene weighs, in a program that has not been read as an expression. */
export const GENE_BITS = 8;

export interface Contender extends Standing {
  readonly program: string;
}

/** A search asks after every turn, and the answer seldom changes. */
const lastTried = new WeakMap<Stages, Contender>();

export function hasRules(building: Building | undefined): building is Building {
  return building?.outputs.every(({ rules }) => rules.length > 0) ?? false;
}

/** For each output, building's rule of that rank, or its last. */
export function rulesRanked({ outputs }: Building, rank: number): Expression[] {
  return outputs.flatMap(({ rules }) => (rules[rank] ?? rules.at(-1))?.expression ?? []);
}

/** How the program for all the outputs does, by the search's own measure of error. */
export function tried(expressions: readonly Expression[], stages: Stages): Contender {
  const program = compile(expressions, stages.building.language);
  const last = lastTried.get(stages);
  if (last?.program === program) return last;
  const { machine, cases } = stages.problem;
  const code = machine.parse(program);
  const { failed, error } = gauge(cases.count, cases.errorsOf(code));
  lastTried.set(stages, { program, failed, error });
  return { program, failed, error };
}

function builtLeader({ building }: Search, stages: Stages): Contender | undefined {
  return hasRules(building) ? tried(rulesRanked(building, 0), stages) : undefined;
}

/** Whether building's program passes every row, or all but the exceptions that are allowed. */
export function isBuilt(search: Search, stages: Stages): boolean {
  const { failed = Number.POSITIVE_INFINITY } = builtLeader(search, stages) ?? {};
  if (failed === 0) return true;
  const { options, cases } = stages.problem;
  const isAccepted = ({ rules: [best] }: OutputState, output: number): boolean =>
    !!best && isAcceptable(best, output, stages.building);
  return (
    failed <= allowedExceptions(options, cases.count) &&
    !!search.building?.outputs.every(isAccepted)
  );
}

function bredLeader({ breeding }: Search, stages: Stages): Contender | undefined {
  if (!breeding) return undefined;
  const { genome, failed, error } = breeding.best;
  const { pool } = stages.breeding.with(breeding.latecomers);
  return { program: String(pool.translate(genome)), failed, error };
}

/** Whether breeding has a solution that is so short, beside its data, that building need not go on. */
export function isBredConvincingly({ breeding }: Search, stages: Stages): boolean {
  if (breeding?.best.failed !== 0) return false;
  const { outputs } = stages.problem.dataset;
  const share = { bits: (GENE_BITS * breeding.best.genome.length) / outputs.length };
  return outputs.every((_, output) => !isLong(share, output, stages.building));
}

/** The program that passes the most rows so far. */
export function leaderOf(search: Search, stages: Stages): Contender {
  const [built, bred] = [builtLeader(search, stages), bredLeader(search, stages)];
  if (built && bred) return compareStandings(bred, built) < 0 ? bred : built;
  return built ?? bred ?? tried([], stages);
}

/** The search with its leader's standing added to the history, if that is news. */
export function recorded(search: Search, stages: Stages): Search {
  const { failed, error } = leaderOf(search, stages);
  const passed = stages.problem.cases.count - failed;
  const generation = generationsOf(search);
  const last = search.history.at(-1);
  if (passed === last?.passed && error === last.error) return search;
  const earlier = search.history.filter((each) => each.generation < generation);
  return { ...search, history: [...earlier, { generation, passed, error }] };
}
