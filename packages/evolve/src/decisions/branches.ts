// Writes a tree as a person would: bands in their order, `and` and `or`, and one case after another.
import { call, conditional, type Expression, type Language, literal } from "@pushvm/expression";
import type { Leaf, Test } from "./parts.ts";
import { comparisons, isThreshold } from "./thresholds.ts";
import { type Tree, testsIn } from "./tree.ts";

/** A test, said both ways. */
interface Condition {
  readonly holds: Expression;
  readonly fails: Expression;
  /** It may have no value, so it must stay behind the tests before it. */
  readonly isPartial: boolean;
}

interface Choice {
  readonly condition: Condition;
  readonly yes: Branch;
  readonly no: Branch;
}

type Branch = Expression | Choice;

const NOT = { instruction: "BOOLEAN.NOT", gives: "BOOLEAN" };
const AND = { instruction: "BOOLEAN.AND", gives: "BOOLEAN" };
const OR = { instruction: "BOOLEAN.OR", gives: "BOOLEAN" };

const isChoice = (branch: Branch): branch is Choice => "condition" in branch;

function turned({ condition, yes, no }: Choice): Choice {
  const { holds, fails } = condition;
  return { condition: { ...condition, holds: fails, fails: holds }, yes: no, no: yes };
}

/** With the highest of neighbouring thresholds on one measure first. */
function inOrder<End extends Leaf>(tree: Tree<End>): Tree<End> {
  if ("leaf" in tree) return tree;
  const { test, yes, no } = tree;
  const isBand =
    "test" in yes && isThreshold(test) && isThreshold(yes.test) && test.scale === yes.test.scale;
  if (!isBand) return { ...tree, yes: inOrder(yes), no: inOrder(no) };
  return inOrder({ ...yes, no: { ...tree, yes: yes.no } });
}

/** Where the rows leave it open which side a threshold belongs to, it follows the others on its measure. */
function conditionOf(test: Test, all: readonly Test[]): Condition {
  const isStrict =
    isThreshold(test) &&
    test.at < test.high &&
    all.some((each) => isThreshold(each) && each.scale === test.scale && each.at === each.low);
  const measure = isStrict ? test.scale.measure.expression : undefined;
  const { expression, opposite = call(NOT, expression) } =
    isStrict && measure ? comparisons(measure, literal(measure.stack, test.at), true) : test;
  return { holds: expression, fails: opposite, isPartial: test.domain !== undefined };
}

/** `if a then (if b then x else y) else y` as `if a and b then x else y`, either way round. */
function joined(choice: Choice): Choice {
  for (const outer of [choice, turned(choice)]) {
    if (!isChoice(outer.yes) || outer.yes.condition.isPartial) continue;
    const inner = [outer.yes, turned(outer.yes)].find(
      ({ no }) => JSON.stringify(no) === JSON.stringify(outer.no),
    );
    if (!inner) continue;
    const [first, second] = [outer.condition, inner.condition];
    const holds = chained(AND, first.holds, second.holds);
    const fails = chained(OR, first.fails, second.fails);
    return joined({ ...inner, condition: { ...first, holds, fails } });
  }
  return choice;
}

/** Without brackets around a run of one operator. */
function chained(operator: typeof AND, first: Expression, second: Expression): Expression {
  if (second.kind !== "call" || second.instruction !== operator.instruction)
    return call(operator, first, second);
  const [left, right] = second.args as [Expression, Expression];
  return call(operator, chained(operator, first, left), right);
}

/** How ill a test reads. One that the language cannot say is worst, then `not`, then "less than". */
function awkwardness(test: Expression, language: Language): number {
  if (test.kind !== "call") return 0;
  const { instruction, args } = test;
  const inside = instruction.startsWith("BOOLEAN.") ? args : [];
  const own = instruction === NOT.instruction ? 4 : instruction.includes(".<") ? 0.1 : 0;
  const unsaid = language.operations.has(instruction) ? 0 : 100;
  return inside.reduce((total, each) => total + awkwardness(each, language), own + unsaid);
}

function written(branch: Branch, language: Language): Expression {
  if (!isChoice(branch)) return branch;
  const [whenYes, whenNo] = [branch.yes, branch.no].map((each) => written(each, language));
  const isTruth = (each?: Expression): boolean =>
    each?.kind === "literal" && each.stack === "BOOLEAN";
  if (isTruth(whenYes) && isTruth(whenNo) && whenYes?.kind === "literal")
    return whenYes.value ? branch.condition.holds : branch.condition.fails;
  const costOf = ({ condition, yes }: Choice): number =>
    awkwardness(condition.holds, language) + Number(isChoice(yes));
  const [yes, no] = [whenYes as Expression, whenNo as Expression];
  return costOf(branch) <= costOf(turned(branch))
    ? conditional(branch.condition.holds, yes, no)
    : conditional(branch.condition.fails, no, yes);
}

export function expressionOf<End extends Leaf>(
  tree: Tree<End>,
  say: (leaf: End) => Expression,
  language: Language,
): Expression {
  const tests = testsIn(tree);
  const mayJoin = [AND, OR].every(({ instruction }) => language.operations.has(instruction));
  const branchOf = (node: Tree<End>): Branch => {
    if ("leaf" in node) return say(node.leaf);
    const condition = conditionOf(node.test, tests);
    const choice = { condition, yes: branchOf(node.yes), no: branchOf(node.no) };
    return mayJoin ? joined(choice) : choice;
  };
  return written(branchOf(inOrder(tree)), language);
}
