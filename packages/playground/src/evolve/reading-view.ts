import type { Field } from "@pushvm/evolve";
import { button, element } from "../dom.ts";
import type { Choices } from "../rules/choices.ts";
import { drawFinding } from "../rules/findings.ts";
import { counted } from "../words.ts";
import type { Reading } from "./worker.ts";

const MAX_FIELDS = 40;

/** How the table is read. `choose` is called with nothing to forget the choices made so far. */
export function drawColumns(
  { columns }: Reading,
  choices: Choices,
  choose: (chosen: Choices | undefined) => void,
): HTMLElement[] {
  const forget =
    Object.keys(choices).length > 0 ? [button("Forget my choices", () => choose(undefined))] : [];
  if ("problem" in columns) return [drawFinding(columns.problem, "problem", choose), ...forget];
  const { rows, inputs, outputs, warnings } = columns;
  return [
    element("p", "", `${counted(rows, "row")}, read as`),
    element("ul", "", ...drawFields(inputs, ""), ...drawFields(outputs, "produced")),
    ...warnings.map((warning) => drawFinding(warning, "warning", choose)),
    ...forget,
  ];
}

/** Offers each column as the output. Several at once are one entry. */
export function showOutputs(menu: HTMLSelectElement, { headings, columns }: Reading): void {
  const current = "problem" in columns ? "" : columns.outputs.map(({ name }) => name).join(", ");
  const options = headings.map((name) => new Option(name, name));
  if (!headings.includes(current))
    options.push(Object.assign(new Option(current, current), { disabled: true }));
  menu.replaceChildren(...options);
  menu.value = current;
  menu.disabled = headings.length === 0;
}

function drawFields(fields: readonly Field[], kind: string): HTMLElement[] {
  const drawn = fields
    .slice(0, MAX_FIELDS)
    .map(({ name, stack }) =>
      element("li", kind, kind ? "→ " : "", name, " ", element("code", "", stack)),
    );
  return fields.length > MAX_FIELDS ? [...drawn, element("li", kind, "…")] : drawn;
}
