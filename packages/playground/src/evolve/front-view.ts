import { element } from "../dom.ts";
import { counted, rounded } from "../words.ts";
import type { Outcome } from "./outcome.ts";

/** The best formula at each size, of which the user picks one. */
export function drawFront(
  { front, outliers, chosen }: Outcome,
  choose: (index: number) => void,
): HTMLElement[] {
  if (front.length < 2) return [];
  const isNumeric = chosen.fit.length > 0;
  const head = ["Nodes", isNumeric ? "RMSE" : "Share wrong", "Formula"];
  const rows = front.map(({ nodes, error, formula, program, chosen }, index) => {
    const radio = Object.assign(element("input", ""), { type: "radio", name: "front" });
    radio.checked = chosen;
    radio.addEventListener("change", () => choose(index));
    const cells = [String(nodes), rounded(error), element("label", "", radio, formula ?? program)];
    return element("tr", "", ...cells.map((cell) => element("td", "", cell)));
  });
  const without =
    outliers > 0
      ? ` These errors leave out ${counted(outliers, "row")} that no formula fits; the figures above are for all rows.`
      : "";
  return [
    element("h3", "", "The best formula at each size"),
    element("p", "tile-note", `Choose one to see its plots and its code.${without}`),
    element(
      "table",
      "",
      element("tr", "", ...head.map((name) => element("th", "", name))),
      ...rows,
    ),
  ];
}
