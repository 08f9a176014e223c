import type { Dialect } from "../dialect/dialect.ts";
import type { Operation } from "../dialect/operation.ts";
import { unique } from "./v8.ts";

export function canGenerateCode(): boolean {
  try {
    return new Function("return true")();
  } catch {
    return false;
  }
}

/**
 * Evaluates a function expression. It sees `extras`, and what `operationCode` needs for `operations`, as
 * constants, which V8 builds into the machine code.
 */
export function compile<Compiled>(
  source: string,
  dialect: Dialect,
  operations: readonly Operation[],
  extras: object = {},
): Compiled {
  const constants: [string, unknown][] = Object.entries(extras);
  for (const { node, plan } of operations)
    constants.push([`f${node.op}`, plan.run], [`node${node.op}`, node]);
  for (const [stack, type] of dialect.types.entries()) {
    if (type.share) constants.push([`share${stack}`, type.share.bind(type)]);
  }
  const declarations = constants.map(([name], index) => `const ${name} = values[${index}];`);
  const body = unique(`"use strict"; ${declarations.join("")} return ${source}`);
  const factory = new Function("values", body);
  return factory(constants.map(([, value]) => value));
}
