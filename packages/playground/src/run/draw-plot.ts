import { element, svg } from "../dom.ts";
import { counted, rounded } from "../words.ts";
import type { Plot } from "./plot.ts";

/** A short vector keeps narrow bars. */
const MIN_SLOTS = 16;
const HEIGHT = 100;
/** So that a zero still shows. */
const MIN_BAR = 4;

/** Bars from zero, one for each column. */
export function drawPlot({ length, min, max, columns }: Plot): HTMLElement {
  // Scaling first keeps the span finite for floats near their limit.
  const scale = Math.max(-min, max) || 1;
  const top = Math.max(max, 0) / scale;
  const span = top - Math.min(min, 0) / scale;
  const y = (value: number): number =>
    (span ? (top - value / scale) / span : 1) * (HEIGHT - MIN_BAR);
  const bars = columns.map(([low, high], index) => {
    return `M${index + 0.1} ${y(Math.max(high, 0))}h0.8V${y(Math.min(low, 0)) + MIN_BAR}h-0.8z`;
  });
  const picture = svg(
    "svg",
    {
      viewBox: `0 0 ${Math.max(columns.length, MIN_SLOTS)} ${HEIGHT}`,
      preserveAspectRatio: "none",
      "aria-hidden": "true",
    },
    svg("path", { d: bars.join("") }),
  );
  const caption = `${counted(length, "element")}, ${rounded(min)} to ${rounded(max)}`;
  return element("figure", "plot", picture, element("figcaption", "", caption));
}
