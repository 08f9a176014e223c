// Open rows that are unlike every typed one. The examples say nothing of them, whatever the rule.
import { quoted } from "../terms/phrases.ts";
import { type Concern, indicesWhere, type Proposal } from "./concern.ts";
import { aspectsOf, layout } from "./shapes.ts";

/** A column's values on the typed rows and on the open ones. */
interface Sides<Value = unknown> {
  /** As it starts a sentence. */
  readonly name: string;
  readonly typed: readonly Value[];
  readonly open: readonly (Value | undefined)[];
}

const WEIGHTS = { layout: 0.5, shape: 1, label: 2, range: 2 };
/** A number is far from the typed ones beyond this share of their span, or this factor from the nearest. */
const FAR = { ofSpan: 0.5, factor: 2 };
const FEW_ANSWERS = 5;
/** More labels than this are data, and no rule is likely to have a case for each. */
const MOST_LABELS = 8;

function otherShapes({ name, typed, open }: Sides<string>): Concern[] {
  return aspectsOf([...typed, ...open.filter((text) => text !== undefined)]).flatMap((aspect) => {
    const seen = new Set(typed.map(aspect.of));
    if (seen.size > aspect.mostValues) return [];
    const isNews = (value: ReturnType<typeof aspect.of>): boolean =>
      !seen.has(value) && value !== aspect.usual;
    return {
      weight: WEIGHTS.shape,
      rows: indicesWhere(open, (text) => text !== undefined && isNews(aspect.of(text))),
      explain: (row: number) =>
        `${name} is ${quoted(open[row])}, which ${aspect.say(open[row] as string)}, unlike any typed row's`,
    };
  });
}

/** While the answers are few, any other run of words, numbers and marks is news. */
function otherLayouts({ name, typed, open }: Sides<string>, countsDigits: boolean): Concern[] {
  const layoutOf = (text: string): string => layout(text, countsDigits);
  if (typed.length >= FEW_ANSWERS) return [];
  const seen = new Set(typed.map(layoutOf));
  const concern = {
    weight: WEIGHTS.layout,
    rows: indicesWhere(open, (text) => text !== undefined && !seen.has(layoutOf(text))),
    explain: (row: number) =>
      `${name} is ${quoted(open[row])}, which is laid out unlike any typed row's`,
  };
  return [concern];
}

function newLabels({ name, typed, open }: Sides): Concern[] {
  const [known, all] = [new Set(typed), new Set([...typed, ...open])];
  if (all.size > MOST_LABELS || 3 * all.size > typed.length + open.length) return [];
  return [...all]
    .filter((label) => !known.has(label))
    .map((label) => ({
      weight: WEIGHTS.label,
      rows: indicesWhere(open, (value) => value === label),
      explain: () => `${name} is ${quoted(label)}, as it is in no typed row`,
    }));
}

function farOutside({ name, typed, open }: Sides<number>): Concern[] {
  const ascending = Float64Array.from(typed).sort();
  const [low, high] = [ascending[0] as number, ascending.at(-1) as number];
  const beyond = (edge: number, sign: 1 | -1): Concern => {
    const isFar = (value: number | undefined): boolean => {
      if (value === undefined || sign * (value - edge) <= 0) return false;
      const ratio = value / edge;
      const isScaled = edge !== 0 && !(ratio > 1 / FAR.factor && ratio < FAR.factor);
      const isNewSign = edge === 0 && sign < 0;
      return isScaled || isNewSign || Math.abs(value - edge) > FAR.ofSpan * (high - low);
    };
    const rows = indicesWhere(open, isFar);
    const furthest = rows.reduce(
      (most, row) => Math.max(most, sign * (open[row] as number)),
      -Infinity,
    );
    return {
      rows,
      telling: rows.filter((row) => sign * (open[row] as number) === furthest),
      weight: WEIGHTS.range,
      explain: (row) =>
        `${name} is ${quoted(open[row])}, far ${sign < 0 ? "below" : "above"} the typed rows' ${quoted(low)} to ${quoted(high)}`,
    };
  };
  return [beyond(low, -1), beyond(high, 1)];
}

/**
 * The open rows whose inputs are unlike the typed ones'. Of an input that is not read, only a new label counts.
 * For a rule that `countsDigits`, so does the length of a number in text.
 */
export function unlikeInputs(
  { inputs, rows, open }: Pick<Proposal, "inputs" | "rows" | "open">,
  isRead: (binding: string) => boolean,
  countsDigits = false,
): Concern[] {
  return inputs.flatMap(({ name, binding, kind, context }, at) => {
    const column = (some: typeof rows): unknown[] => some.map((row) => row[at]);
    const sides = { name: quoted(name), typed: column(rows), open: column(open) };
    const [first] = sides.typed;
    // A value that is looked up or counted is the table's own, whatever its size or shape.
    if (context) return [];
    if (typeof first === "number") {
      const isAmount = isRead(binding) && kind !== "code" && kind !== "date";
      return isAmount ? farOutside(sides as Sides<number>) : [];
    }
    const isText = typeof first === "string" && isRead(binding);
    return [
      ...newLabels(sides),
      ...(isText
        ? [otherShapes, otherLayouts].flatMap((of) => of(sides as Sides<string>, countsDigits))
        : []),
    ];
  });
}

/** The open rows on which the rule's own value is unlike the typed answers. */
export function unlikeAnswers(typed: readonly unknown[], open: readonly unknown[]): Concern[] {
  const sides = { name: "the rule's answer", typed, open };
  if (typeof typed[0] === "string") return otherShapes(sides as Sides<string>);
  return typeof typed[0] === "number" ? farOutside(sides as Sides<number>) : [];
}
