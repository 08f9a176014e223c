import { element, svg } from "../dom.ts";
import { count, rounded } from "../words.ts";

export interface Point {
  readonly generations: number;
  readonly error: number;
}

/** A step line up to `generations`. Early errors dwarf later ones, so height is log(1 + error). */
export function drawCurve(points: readonly Point[], generations: number): Element[] {
  const finite = points.filter(({ error }) => Number.isFinite(error));
  const top = Math.log1p(Math.max(0, ...finite.map(({ error }) => error)) || 1);
  const x = (point: Point): number => (100 * point.generations) / Math.max(generations, 1);
  const y = (point: Point): number => 100 - (100 * Math.log1p(point.error)) / top;
  const [first] = finite;
  const line =
    first && `M0 ${y(first)}${finite.map((point) => `H${x(point)}V${y(point)}`).join("")}H100`;
  const last = finite.at(-1);
  const picture = svg(
    "svg",
    {
      viewBox: "0 0 100 100",
      preserveAspectRatio: "none",
      role: "img",
      "aria-label": last ? `Error curve, now at ${rounded(last.error)}` : "Empty error curve",
    },
    svg("path", { class: "rules", d: "M0 0H100M0 50H100M0 100H100" }),
    ...(line
      ? [
          svg("path", { class: "area", d: `${line}V100H0z` }),
          svg("path", { class: "line", d: line }),
        ]
      : []),
  );
  const errors = [top, top / 2, 0].map((height) => rounded(Math.expm1(height)));
  return [
    axis("vertical", last ? errors : []),
    picture,
    axis("horizontal", ["0", "generations", last ? count(generations) : ""]),
  ];
}

export function axis(direction: string, labels: readonly string[]): HTMLElement {
  return element("div", `axis ${direction}`, ...labels.map((label) => element("span", "", label)));
}
