// An expression as JavaScript: one expression where it can be, and statements where it must.
import { casesOf, chainOf } from "../print/cases.ts";
import { PART_NAMES } from "../print/names.ts";
import { Binds, tight, within } from "../print/template.ts";
import { valueText } from "../print/values.ts";
import { isCall, negatedCall } from "../tidy/rules.ts";
import type { Call, Expression, If, Let, Literal } from "../tree/expression.ts";
import { type Block, type Code, indented } from "./block.ts";
import { callCode } from "./calls.ts";
import { collectingCode, foldCode, whileCode } from "./loops.ts";

function literalCode({ stack, value }: Literal, block: Block): Code {
  const code = { ...(value === Math.PI ? tight("Math.PI") : valueText(value)), stack };
  if (stack === "INTEGER") return { ...code, bits: Math.log2(Math.abs(value as number) + 1) };
  // Otherwise TypeScript would take it for a list of nothing, or of `true` alone.
  const isNarrow =
    Array.isArray(value) && typeof value[0] !== "number" && typeof value[0] !== "string";
  return isNarrow ? block.widened(code, true) : code;
}

function argumentCodes(node: Call, block: Block): Code[] {
  const { compared } = block;
  const codes = node.args.map((arg) => {
    const code = write(arg, block);
    const { ifTrue = [], ifFalse = [] } = code.narrows ?? {};
    if (isCall(node, "BOOLEAN.AND")) block.compared = [...block.compared, ...ifTrue];
    if (isCall(node, "BOOLEAN.OR")) block.compared = [...block.compared, ...ifFalse];
    return code;
  });
  if (node.stack === "BOOLEAN") block.compared = compared;
  return codes;
}

/** `a !== b` for `!(a === b)`. */
function inequality(node: Call, block: Block): Code | undefined {
  const equality = negatedCall(node);
  if (!equality || block.target.library.use(equality.instruction).code !== "$0 === $1")
    return undefined;
  const code = callCode(equality, argumentCodes(equality, block), block, "$0 !== $1");
  const compared = code.narrows?.ifTrue ?? [];
  return { ...code, narrows: { ifTrue: compared, ifFalse: compared } };
}

function branches(test: Code, block: Block): [Block, Block] {
  const otherwise = block.inner(test.narrows?.ifFalse);
  otherwise.ruledOut.add(test.text);
  return [block.inner(test.narrows?.ifTrue), otherwise];
}

function conditionalCode(node: If, block: Block): Code {
  const { stack } = node;
  const test = write(node.test, block);
  const chosen = block.identifiers.claim(["chosen"]);
  const [yes, no] = branches(test, block);
  const [a, b] = [write(node.whenTrue, yes), write(node.whenFalse, no)];
  const unchecked = a.unchecked || b.unchecked;
  const bits = Math.max(a.bits ?? 31, b.bits ?? 31);
  if (yes.lines.length + no.lines.length === 0) {
    const text = `${within(Binds.Or, test)} ? ${within(Binds.Or, a)} : ${b.text}`;
    return { text, binds: Binds.Loosely, stack, unchecked, bits };
  }
  block.lines.push(
    `let ${chosen}${block.annotation(stack)};`,
    `if (${test.text}) {`,
    ...indented([...yes.lines, `${chosen} = ${a.text};`]),
    "} else {",
    ...indented([...no.lines, `${chosen} = ${b.text};`]),
    "}",
  );
  return { ...tight(chosen), stack, unchecked, bits };
}

/** Writes what a `let` names or requires, and gives its body. */
export function afterNaming({ name, value, body }: Let, block: Block): Expression {
  const code = write(value, block);
  if (name !== "") block.bind(name, block.named(code, PART_NAMES));
  else if (code.unchecked) block.giveUpIf(`${block.orNull(code).text} === null`);
  return body;
}

export function write(node: Expression, block: Block): Code {
  switch (node.kind) {
    case "variable":
      return block.variable(node.name);
    case "literal":
      return literalCode(node, block);
    case "call":
      return inequality(node, block) ?? callCode(node, argumentCodes(node, block), block);
    case "if":
      return conditionalCode(node, block);
    case "let":
      return write(afterNaming(node, block), block);
    case "map":
    case "filter":
      return collectingCode(node, block, write);
    case "fold":
      return foldCode(node, block, write);
    case "while":
      return whileCode(node, block, write);
  }
}

/** Ends a block with the statements that return the expression's value. */
export function writeReturn(node: Expression, block: Block): string[] {
  if (node.kind === "let") return writeReturn(afterNaming(node, block), block);
  if (node.kind !== "if") {
    const { text } = block.orNull(write(node, block));
    return [...block.lines, `return ${text};`];
  }
  const arm = (head: string, lines: readonly string[]): string[] =>
    lines.length === 1 ? [`${head} ${lines[0]}`] : [`${head} {`, ...indented(lines), "}"];
  const cases = casesOf(chainOf(node));
  if (cases && /^(?:number|string)$/.test(block.target.library.typeOf(cases.subject.stack))) {
    const subject = block.checked(write(cases.subject, block));
    const arms = cases.arms.flatMap(({ labels, result }) => {
      const head = labels.map(({ value }) => `case ${valueText(value).text}:`).join(" ");
      return arm(head, writeReturn(result, block.inner([subject.text])));
    });
    const last = arm("default:", writeReturn(cases.otherwise, block.inner()));
    const head = `switch (${block.widened(subject).text}) {`;
    return [...block.lines, head, ...indented([...arms, ...last]), "}"];
  }
  const test = write(node.test, block);
  const [yes, no] = branches(test, block);
  const taken = arm(`if (${test.text})`, writeReturn(node.whenTrue, yes));
  return [...block.lines, ...taken, ...writeReturn(node.whenFalse, no)];
}
