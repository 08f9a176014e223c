// Which of the things that the stages have found is the answer.
import { createRandom } from "@pushvm/core";
import { type Expression, freeVariables } from "@pushvm/expression";
import { prune, shrink } from "../../breed/simplify.ts";
import type { Breeding } from "../../breed/state.ts";
import { compareStandings } from "../../data/standing.ts";
import { groupsOf } from "../../data/values.ts";
import { priceOf } from "../../price/price.ts";
import type { Measurement } from "../../strategies/measured/common/measurement.ts";
import { onlyExplainsMistakes } from "../building/credible.ts";
import { answersOf, commonestAnswer, isLong, surplusOf } from "../building/data-length.ts";
import { checkRule, type Rule } from "../building/rule.ts";
import type { Building } from "../building/state.ts";
import type { Stages } from "../jobs/stages.ts";
import { type Contender, GENE_BITS, hasRules, tried } from "../turns/leader.ts";
import { wantsFit } from "../turns/open-outputs.ts";
import type { Search } from "../turns/search.ts";
import { lifted } from "./formula.ts";

/** A long solution has memorised noise if it is this many times as long as the fit. */
const MEMORISING_RATIO = 2;
/** A solution that its answers pay so much more for has not memorised them, however long it is. */
const WELL_PAID_BITS = 15;
/** What it takes to patch one row. A rule that spends less on each has found something. */
const PATCH_BITS = 20;

interface Candidate extends Contender {
  readonly method: "build" | "fit" | "genetic";
  /** The name of the one that found it. Where the outputs had several, they are joined by commas. */
  readonly strategy: string;
  /** One for each output, if the program can be read so. */
  readonly expressions: readonly Expression[] | undefined;
  readonly bits: number;
  /** For each output, the measurement that its expression was chosen from. */
  readonly measurements: readonly (Measurement | undefined)[];
}

export interface Choice extends Candidate {
  /** For each output, how many bits its answers pay beyond the price of its rule and of its misses. */
  readonly surpluses: readonly number[];
  /** Every output has a rule that is paid for, or a fit that is better than a constant. */
  readonly isFound: boolean;
}

export interface Wishes {
  /** The size of the formula to take from the front. */
  readonly pick: number | undefined;
  /** A solution is given even where a fit is the better account, or the answers do not pay for it. */
  readonly mustSolve: boolean;
}

type Weighed = Pick<Rule, "failed" | "bits">;

/** Whether a rule passes most rows, and enough more than a fit does to pay for its length. */
function outdoes(rule: Weighed, fit: Weighed, rows: number): boolean {
  const bitsPerRow = Math.log2(rows) + 2;
  const saved = (fit.failed - rule.failed) * bitsPerRow;
  return 2 * rule.failed < rows && saved > Math.max(0, rule.bits - fit.bits);
}

/** Whether a solution's extra length only spells out what the fit leaves: noise, or a few odd rows. */
function memorises(solution: Rule, fit: Rule, isNoise: boolean): boolean {
  if (isNoise && solution.bits > MEMORISING_RATIO * fit.bits) return true;
  const isConstant = fit.expression.kind === "literal";
  return !isConstant && solution.bits - fit.bits > PATCH_BITS * fit.failed;
}

function totalBits(expressions: readonly Expression[], { building }: Stages): number {
  return expressions.reduce((sum, each) => sum + priceOf(each, building), 0);
}

/** An output's fitted formula, unless building's best rule is the better account of it. */
function fitFor(search: Search, output: number, best: Rule, stages: Stages): Rule | undefined {
  const measurement = search.fitting.measurements[output];
  const formula = measurement?.front[measurement.chosen];
  if (!formula || !wantsFit(search, output, stages)) return undefined;
  const fit = checkRule(formula.expression, output, stages.building)?.rule;
  if (!fit) return undefined;
  if (best.failed > 0) return outdoes(best, fit, stages.problem.cases.count) ? undefined : fit;
  const isWellPaid = surplusOf(best, output, stages.building) > WELL_PAID_BITS;
  const isNoise =
    measurement?.isNoise === true && isLong(best, output, stages.building) && !isWellPaid;
  return memorises(best, fit, isNoise) ? fit : undefined;
}

/** The front's formula with that many nodes, or else the next smaller. */
function picked({ front }: Measurement, nodes: number): Expression | undefined {
  return (front.findLast((formula) => formula.nodes <= nodes) ?? front[0])?.expression;
}

function builtChoice(
  search: Search,
  { outputs }: Building,
  stages: Stages,
  pick?: number,
): Candidate {
  const picks = outputs.map(({ rules }, output) => {
    const best = rules[0] as Rule;
    const measurement = search.fitting.measurements[output] ?? undefined;
    const fitted =
      pick !== undefined && measurement && wantsFit(search, output, stages)
        ? picked(measurement, pick)
        : fitFor(search, output, best, stages)?.expression;
    return fitted
      ? { expression: fitted, strategy: "measured", measurement }
      : { expression: best.expression, strategy: best.strategy };
  });
  const expressions = picks.map(({ expression }) => expression);
  const contender = tried(expressions, stages);
  const measurements = picks.map(({ measurement }) => measurement);
  const isFitted = expressions.some((expression, output) =>
    search.fitting.measurements[output]?.front.some(
      (formula) => JSON.stringify(formula.expression) === JSON.stringify(expression),
    ),
  );
  const method =
    measurements.some(Boolean) || (isFitted && contender.failed === 0) ? "fit" : "build";
  const bits = totalBits(expressions, stages);
  const strategy = [...new Set(picks.map((each) => each.strategy))].join(", ");
  return { ...contender, method, strategy, expressions, bits, measurements };
}

function bredChoice({ best, latecomers }: Breeding, seed: string, stages: Stages): Candidate {
  const problem = stages.breeding.with(latecomers);
  const random = createRandom(seed);
  const { genome, failed, error } =
    best.failed > 0 ? prune(best, problem, random) : shrink(best.genome, problem, random);
  const program = String(problem.pool.translate(genome));
  const expressions = lifted(program, stages.building);
  const bits = expressions ? totalBits(expressions, stages) : GENE_BITS * genome.length;
  return {
    program,
    failed,
    error,
    method: "genetic",
    strategy: "breeding",
    expressions,
    bits,
    measurements: [],
  };
}

function emptyChoice(stages: Stages): Candidate {
  const empty = { strategy: "constant", expressions: undefined, bits: 0, measurements: [] };
  return { ...tried([], stages), method: "build", ...empty };
}

function preferred(search: Search, stages: Stages, { pick, mustSolve }: Wishes): Candidate {
  const { building, breeding, seed } = search;
  const built = hasRules(building) && builtChoice(search, building, stages, pick);
  if (!built) return breeding ? bredChoice(breeding, seed, stages) : emptyChoice(stages);
  const { count } = stages.problem.cases;
  const mayWin = (rival: Pick<Candidate, "failed" | "error">): boolean =>
    built.method === "fit" ? 2 * rival.failed < count : compareStandings(rival, built) <= 0;
  const isPicked = pick !== undefined && built.method === "fit";
  if (!breeding || isPicked || !mayWin(breeding.best)) return built;
  const bred = bredChoice(breeding, seed, stages);
  if (built.method === "fit" && built.failed > 0) {
    // Breeding may have been seeded with the very solution that the fit overruled.
    const isPatched = bred.bits - built.bits > PATCH_BITS * built.failed;
    return (bred.failed === 0 ? !isPatched : outdoes(bred, built, count)) ? bred : built;
  }
  const [near, ...others] = building.outputs.map(({ rules }) => rules[0] as Rule);
  if (
    !mustSolve &&
    near &&
    others.length === 0 &&
    onlyExplainsMistakes(bred, near, 0, stages.building)
  )
    return built;
  return (compareStandings(bred, built) || bred.bits - built.bits) < 0 ? bred : built;
}

function weighed(candidate: Candidate, { building: problem }: Stages): Choice {
  const { expressions, measurements, bits, failed } = candidate;
  const { outputs } = problem.dataset;
  const surpluses = outputs.map((_, output) => {
    const expression = expressions?.[output];
    const rule = expression && failed > 0 && checkRule(expression, output, problem)?.rule;
    const own = expression ? priceOf(expression, problem) : bits / outputs.length;
    return surplusOf(rule || { expression, bits: own, failed }, output, problem);
  });
  const isFound = surpluses.every((surplus, output) => {
    const expression = expressions?.[output];
    if (expression && freeVariables(expression).size === 0)
      return groupsOf(answersOf(problem, output).values).length === 1 || failed === 0;
    // What a custom error asks for, the answers do not tell.
    if (surplus >= 0 || problem.options.error) return true;
    // A fit that passes no row exactly has been weighed against its errors already.
    return failed > 0 && measurements[output] !== undefined;
  });
  return { ...candidate, surpluses, isFound };
}

/** A solution with the commonest answer in place of each rule that is not paid for. */
function withoutAccidents({ expressions, surpluses }: Choice, stages: Stages): Choice {
  const kept = surpluses.map(
    (surplus, output) =>
      (surplus >= 0 && expressions?.[output]) || commonestAnswer(stages.building, output),
  );
  const plain = { expressions: kept, bits: totalBits(kept, stages), measurements: [] };
  return weighed(
    { ...tried(kept, stages), method: "build", strategy: "constant", ...plain },
    stages,
  );
}

export function choose(search: Search, stages: Stages, wishes: Wishes): Choice {
  const choice = weighed(preferred(search, stages, wishes), stages);
  if (!wishes.mustSolve) {
    const isAccident = choice.failed === 0 && !choice.isFound;
    return isAccident ? withoutAccidents(choice, stages) : choice;
  }
  if (choice.failed === 0) return choice;
  const fitting = { ...search.fitting, measurements: [] };
  return weighed(preferred({ ...search, fitting }, stages, wishes), stages);
}
