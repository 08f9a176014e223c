import type { Context } from "@pushvm/expression";
import { type Check, isText, listOf, withAllOf, withAnyOf } from "./checks.ts";
import { damaged, isRecord } from "./envelope.ts";

interface Column {
  readonly name: string;
  readonly context?: unknown;
}

/** Throws unless each context column, which version 3 added to a model, reads columns that the model has. */
export function checkContexts(
  { inputs, outputs }: { readonly inputs: readonly Column[]; readonly outputs: readonly Column[] },
  path: string,
): void {
  const among =
    (columns: readonly Column[]): Check =>
    (heading) =>
      columns.some(({ name, context }) => name === heading && context === undefined);
  const isInput = among(inputs);
  const isMatch = withAllOf({ column: isText, key: isInput });
  const ofRows = [withAnyOf({ by: isInput })];
  const ofColumn = [...ofRows, withAllOf({ of: isInput })];
  const checks: Record<Context["kind"], readonly Check[]> = {
    lookup: [
      withAllOf({ table: isText, column: isText, keys: listOf(isMatch) }),
      withAnyOf({ band: isMatch }),
    ],
    previous: [...ofRows, withAllOf({ of: among([...inputs, ...outputs]) })],
    rowNumber: ofRows,
    runningCount: ofRows,
    count: ofRows,
    lastFilled: ofColumn,
    runningSum: ofColumn,
    total: ofColumn,
    average: ofColumn,
    rank: ofColumn,
    largest: ofColumn,
    smallest: ofColumn,
  };
  for (const { name, context } of inputs) {
    if (context === undefined) continue;
    const own = Object.entries(checks).find(([kind]) => isRecord(context) && context.kind === kind);
    if (own?.[1].every((check) => check(context))) continue;
    throw damaged(path, "model", `the input ${JSON.stringify(name)} has no valid "context"`);
  }
}
