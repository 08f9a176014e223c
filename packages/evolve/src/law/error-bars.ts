import { type Dataset, isNumeric, thinned } from "../data/dataset.ts";

const ERROR_WORDS = new Set(
  "err error errors errorbar sigma σ sd std stdev stddev se sem stderr unc uncert uncertainty ±".split(
    " ",
  ),
);
/** They may stand beside one of those, without naming another quantity. */
const QUALIFIERS = new Set("of in bar dev deviation standard stat abs measurement".split(" "));

function wordsOf(heading: string): string[] {
  const spaced = heading.replace(/\(.*?\)|\[.*?\]/g, " ").replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2");
  return spaced.toLowerCase().match(/[\p{L}\p{N}]+|±/gu) ?? [];
}

/** Such as `counts_err`, `yerr`, `Std dev` and `σ`; but not `x_err` for the output `y`. */
function namesError(heading: string, output: string): boolean {
  const own = wordsOf(output);
  const words = wordsOf(heading).filter((word) => !own.includes(word) && !QUALIFIERS.has(word));
  return (
    words.length > 0 &&
    words.every((word) => ERROR_WORDS.has(word) || ERROR_WORDS.has(word.replace(own.join(""), "")))
  );
}

/**
 * The column that seems to hold the standard error of an output, by its heading and size. Where error
 * bars come last they are taken for the output, so the last input may be what they belong to.
 */
export function errorBarOf({
  inputs,
  outputs,
  rows,
}: Dataset): { column: string; of: string } | undefined {
  const fields = [...inputs, ...outputs];
  const cells = thinned(rows, 200).map((row) => [...row.inputs, ...row.outputs] as number[]);
  const isBarOf = (bar: number, value: number): boolean => {
    const [own, other] = [fields[bar], fields[value]];
    if (!own || !other || !isNumeric(own.stack) || !isNumeric(other.stack)) return false;
    const pairs = cells.map((row) => [row[bar], row[value]] as [number, number]);
    return (
      namesError(own.name, other.name) &&
      pairs.every(([error]) => error >= 0) &&
      4 * pairs.filter(([error, size]) => error < Math.abs(size)).length > pairs.length
    );
  };
  const last = inputs.length;
  const candidates = [...inputs.map((_, at) => [at, last] as const), [last, last - 1] as const];
  const found =
    outputs.length === 1 && candidates.find(([bar, value]) => value > 0 && isBarOf(bar, value));
  const [column, of] = (found || []).map((at) => fields[at]?.name);
  return column && of ? { column, of } : undefined;
}
