// The statements that turn away a row for which the model's training does not speak.
import { valueText } from "../print/values.ts";

export interface Screened {
  /** An input that the rule does not read has none, and may be left out. */
  readonly identifier: string | undefined;
  /** Every value that a category may have. */
  readonly labels?: readonly unknown[];
  /** Blank text is a missing value. */
  readonly required?: boolean;
}

export const LABEL: string = String.raw`function labelOf(text: string, labels: readonly string[]): string {
  if (labels.includes(text)) return text;
  const [loose, ...all] = [text, ...labels].map((each) => each.normalize().trim().replace(/\s+/g, " ").toLowerCase());
  const alike = labels.filter((_, at) => all[at] === loose);
  return alike.length === 1 ? alike[0] : text;
}`;

/** `helper` makes a function part of the module, and gives its name. */
export function screening(
  parameters: readonly Screened[],
  helper: (source: string) => string,
): string[] {
  return parameters.flatMap(({ identifier, labels, required }) => {
    if (!identifier) return [];
    if (!labels) return required ? `if (${identifier}.trim() === "") return null;` : [];
    const list = valueText(labels).text;
    const isText = typeof labels[0] === "string";
    return [
      ...(isText ? [`${identifier} = ${helper(LABEL)}(${identifier}, ${list});`] : []),
      `if (!${list}.includes(${identifier})) return null;`,
    ];
  });
}
