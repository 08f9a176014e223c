import type { Fit, Plot } from "@pushvm/evolve";
import { element, svg } from "../dom.ts";
import { rounded } from "../words.ts";
import { axis } from "./curve.ts";
import type { Candidate } from "./outcome.ts";
import { tickLabels } from "./ticks.ts";

export function drawPlot({ title, x, y, points, line }: Plot): HTMLElement {
  const at = ([across, up]: readonly number[]): string =>
    `${100 * (across ?? 0)} ${100 - 100 * (up ?? 0)}`;
  const picture = svg(
    "svg",
    { viewBox: "0 0 100 100", preserveAspectRatio: "none", role: "img", "aria-label": title },
    svg("path", { class: "rules", d: "M0 0H100M0 50H100M0 100H100" }),
    // A stroke of no length with round caps is a dot that stays round when the picture is stretched.
    svg("path", { class: "dots", d: points.map((point) => `M${at(point)}h0`).join("") }),
    svg("path", {
      class: "line",
      d: line.map((point, index) => `${index ? "L" : "M"}${at(point)}`).join(""),
    }),
  );
  return element(
    "section",
    "tile",
    element("h3", "", title),
    element("p", "tile-note", `${y.label}, by ${x.label}`),
    element(
      "div",
      "chart",
      axis("vertical", tickLabels(y.ticks).reverse()),
      picture,
      axis("horizontal", tickLabels(x.ticks)),
    ),
  );
}

function figure(name: string, value: string): HTMLElement {
  return element("div", "", element("dt", "", name), element("dd", "", value));
}

/** Rounded down, so that only an exact fit shows 1. */
function share(value: number): string {
  return (Math.floor(Math.min(value, 0.9999) * 1e4) / 1e4).toFixed(4);
}

/** How near a rule comes to rows that it does not pass exactly. */
export function drawFit({ output, r2, rmse, maxError }: Fit): HTMLElement {
  return element(
    "dl",
    "figures",
    figure(`R² of ${output}`, r2 === null ? "" : share(r2)),
    figure("RMSE, all rows", rmse === null ? "" : rounded(rmse)),
    figure("Largest error", maxError === null ? "" : rounded(maxError)),
  );
}

/** The formula with names for its constants, and each of those with its standard error. */
export function drawConstants({ law, constants }: Candidate): HTMLElement[] {
  if (constants.length === 0) return [];
  const figures = constants.map(({ name, value, error }) => figure(name, withError(value, error)));
  const tile = element(
    "section",
    "tile",
    element("h3", "", "Constants, with their standard errors"),
    element("pre", "law", law ?? ""),
    element("dl", "figures constants", ...figures),
  );
  return [tile];
}

/** The value has the digits that its error leaves it. */
function withError(value: number, error: number | null): string {
  if (!error) return String(Number(value.toPrecision(6)));
  const digits = 2 + Math.floor(Math.log10(Math.abs(value))) - Math.floor(Math.log10(error));
  const written = (number: number, precision: number): string =>
    Math.abs(number) >= 10 ** precision && Math.abs(number) < 1e7
      ? String(Number(number.toPrecision(precision)))
      : number.toPrecision(precision);
  return `${written(value, Math.min(Math.max(digits, 1), 15))} ± ${written(error, 2)}`;
}
