import type { Fit, Plot } from "@pushvm/evolve";
import { element, svg } from "../dom.ts";
import { rounded } from "../words.ts";
import { axis } from "./curve.ts";
import type { Outcome } from "./outcome.ts";

function drawPlot({ title, x, y, points, line }: Plot): HTMLElement {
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
      axis("vertical", y.ticks.map(rounded).reverse()),
      picture,
      axis("horizontal", x.ticks.map(rounded)),
    ),
  );
}

function drawFit({ output, r2, rmse, maxError }: Fit): HTMLElement {
  const figure = (name: string, value: string): HTMLElement =>
    element("div", "", element("dt", "", `${name} of ${output}`), element("dd", "", value));
  return element(
    "dl",
    "figures",
    figure("R²", r2?.toFixed(4) ?? ""),
    figure("RMSE", rmse === null ? "" : rounded(rmse)),
    figure("Largest error", maxError === null ? "" : rounded(maxError)),
  );
}

function drawFront(front: Outcome["front"]): HTMLElement {
  const head = ["Nodes", "Error", "Formula"].map((name) => element("th", "", name));
  const rows = front.map(({ nodes, error, formula, program, chosen }) => {
    const cells = [String(nodes), rounded(error), formula ?? program];
    return element("tr", chosen ? "chosen" : "", ...cells.map((cell) => element("td", "", cell)));
  });
  return element(
    "section",
    "tile listing",
    element("h3", "", "The best formula at each size"),
    element("table", "", element("tr", "", ...head), ...rows),
  );
}

/** How near a rule comes to rows that it does not pass exactly. */
export function drawMeasures({ fit, plots, front }: Outcome): HTMLElement[] {
  return [
    ...fit.map(drawFit),
    ...plots.map(drawPlot),
    ...(front.length > 1 ? [drawFront(front)] : []),
  ];
}
