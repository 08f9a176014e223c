// The code of maps, filters, folds and while loops.
import { itemNames, loopVariableNames, stateNames, stepOf } from "../print/names.ts";
import { Binds, tight, within } from "../print/template.ts";
import type { Expression, Filter, Fold, MapOver, While } from "../tree/expression.ts";
import { freeVariables } from "../tree/walk.ts";
import { type Block, type Code, EXACT_BITS } from "./block.ts";

type Write = (expression: Expression, block: Block) => Code;

/** The sequence of a walk, and a block for its body in which the element has a name. */
function walking(node: MapOver | Filter | Fold, block: Block, write: Write) {
  const { library } = block.target;
  const type = library.typeOf(node.over.stack);
  const over = block.checked(write(node.over, block), ["list"]);
  return (): [Code, Block, string] => {
    const inner = block.inner();
    const names = freeVariables(node.body).has(node.item) ? itemNames(type) : ["_"];
    return [over, inner, inner.introduce(node.item, library.elementOf(node.over.stack), names)];
  };
}

export function collectingCode(node: MapOver | Filter, block: Block, write: Write): Code {
  const { library, isTyped } = block.target;
  const { stack, kind } = node;
  const enter = walking(node, block, write);
  const results = block.identifiers.claim([kind === "map" ? "mapped" : "kept"]);
  const [over, inner, item] = enter();
  const isText = library.typeOf(stack) === "string";
  const ending = isText ? '.join("")' : "";
  const body = write(node.body, inner);
  if (inner.lines.length === 0 && (!body.unchecked || library.canCheck(stack))) {
    const isOverText = library.typeOf(over.stack) === "string";
    const list = isOverText ? `[...${over.text}]` : within(Binds.Tightly, over);
    // With no declared result, TypeScript would narrow the elements to what the body gives or tests.
    const isNarrow = library.elementOf(stack) === "BOOLEAN";
    const arrow = `(${item})${isNarrow ? block.annotation(body.stack) : ""} => ${body.text}`;
    return { ...tight(`${list}.${kind}(${arrow})${ending}`), stack, unchecked: body.unchecked };
  }
  const { text } = inner.checked(body);
  inner.lines.push(
    kind === "map" ? `${results}.push(${text});` : `if (${text}) ${results}.push(${item});`,
  );
  const type = isTyped
    ? `: ${library.typeOf(stack).replace(/^readonly /, "")}${isText ? "[]" : ""}`
    : "";
  block.lines.push(`const ${results}${type} = [];`);
  block.nest(`for (const ${item} of ${over.text})`, inner);
  return { ...tight(results + ending), stack };
}

export function foldCode(node: Fold, block: Block, write: Write): Code {
  const initial = block.checked(write(node.initial, block));
  const enter = walking(node, block, write);
  const state = block.introduce(node.state, node.stack, stateNames(node));
  if (block.target.isWide)
    block.bind(node.state, { ...block.variable(node.state), bits: EXACT_BITS });
  const [over, inner, item] = enter();
  const next = inner.checked(write(node.body, inner), ["next"]);
  inner.lines.push(`${state} = ${next.text};`);
  block.declare(state, initial);
  block.nest(`for (const ${item} of ${over.text})`, inner);
  return block.variable(node.state);
}

/** A counter that starts at a constant cannot overflow within the allowed passes. */
function staysSmall(variable: While["variables"][number], maxPasses: number): boolean {
  const { initial } = variable;
  const reach = Math.abs(stepOf(variable) ?? Infinity) * maxPasses;
  return initial.kind === "literal" && Math.abs(initial.value as number) + reach < 2 ** 31;
}

export function whileCode({ variables, test, result }: While, block: Block, write: Write): Code {
  const initials = variables.map(({ initial }) => block.checked(write(initial, block)));
  const names = variables.map((each, at) => {
    const name = block.introduce(each.name, each.initial.stack, loopVariableNames(each));
    block.declare(name, initials[at] as Code);
    return name;
  });
  const inner = block.inner();
  const passes = inner.identifiers.claim(["passes"]);
  const goesOn = write(test, inner);
  const isInHead = inner.lines.length === 0;
  if (!isInHead) inner.lines.push(`if (!${within(Binds.Numeral, goesOn)}) break;`);
  inner.giveUpIf(`${passes} === ${block.target.maxPasses}`);
  inner.compared = [...inner.compared, ...(goesOn.narrows?.ifTrue ?? [])];
  const nexts = variables.map((each, at) => {
    const code = write(each.next, inner);
    const name = `next${names[at]?.toUpperCase()}`;
    return (staysSmall(each, block.target.maxPasses) ? code : inner.checked(code, [name])).text;
  });
  const all = (texts: readonly string[]) =>
    texts.length === 1 ? texts[0] : `[${texts.join(", ")}]`;
  if (names.length > 0) inner.lines.push(`${all(names)} = ${all(nexts)};`);
  block.nest(`for (let ${passes} = 0; ${isInHead ? goesOn.text : ""}; ${passes}++)`, inner);
  block.compared = [...block.compared, ...(goesOn.narrows?.ifFalse ?? [])];
  return write(result, block);
}
