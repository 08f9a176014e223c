import { compile, formulaOf } from "@pushvm/expression";
import type { Dataset } from "../../data/dataset.ts";
import { measureFit } from "../../data/fit.ts";
import type { Meter, Work } from "../../data/meter.ts";
import { machineWith, scoreModel } from "../../data/model.ts";
import { type ProblemOptions, prepareProblem } from "../../data/problem.ts";
import { checkStart, fitRule, type RuleOptions, readRule } from "../../law/given.ts";
import { priceOf } from "../../price/price.ts";
import { prepareBuilding } from "../building/problem.ts";
import { auditOf, withoutExceptions } from "./exceptions.ts";
import type { Finding } from "./finding.ts";

/** What is known of a rule that the caller gave. The dataset need have no rows. */
export function* givenFinding(
  text: string,
  dataset: Dataset,
  options: ProblemOptions & RuleOptions,
  meter: Meter,
): Work<Finding> {
  const { plugins = [], limits: changes = {} } = options;
  const rule = readRule(text, dataset, options);
  checkStart(rule, options.start);
  const { language, unknowns } = rule;
  const { rows } = rule.dataset;
  const { timeoutMs: _, ...limits } = machineWith(plugins, changes).limits;
  const { expressions, ...fitted } = yield* fitRule(rule, options, meter);
  const model = { ...rule.model, limits, program: compile(expressions, language) };
  const train = scoreModel(model, rows, options);
  const isAudited = options.exceptions !== undefined && train.failures.length > 0;
  const audit = isAudited
    ? auditOf(expressions, train, prepareBuilding(prepareProblem(rule.dataset, options)))
    : withoutExceptions(train);
  const isFitted = unknowns.length > 0;
  return {
    ...fitted,
    ...audit,
    solved: train.passed === train.total,
    found: true,
    model,
    formula: formulaOf(model, { plugins, expressions }),
    law: isFitted ? formulaOf(model, { plugins, expressions: rule.expressions }) : null,
    method: isFitted ? "fit" : "build",
    strategy: "rule",
    bits: expressions.reduce((bits, each) => bits + priceOf(each, { language, inputs: [] }), 0),
    train,
    rivals: [],
    fit: measureFit(model, rows, options),
    front: [],
    outliers: [],
  };
}
