import { SaxesParser } from "saxes";
import type { Edit } from "../../formats/source.ts";

/** An element, with its place in the text. Names are without their prefixes. */
export interface Element {
  readonly name: string;
  /** Such as `x:`, or nothing. */
  readonly prefix: string;
  readonly attributes: Readonly<Record<string, string | undefined>>;
  readonly parent: Element | undefined;
  readonly start: number;
  /** Where its content starts. For `<empty/>`, that is its end. */
  readonly inside: number;
  end: number;
  /** Its own, without that of its children. */
  text: string;
}

/** Visits each element as it closes. No entity is expanded but XML's own five. */
export function eachElement(xml: string, visit: (element: Element) => void): void {
  const parser = new SaxesParser();
  let open: Element | undefined;
  const addText = (text: string): void => {
    if (open) open.text += text;
  };
  parser.on("doctype", () => {
    throw new Error("it declares a document type");
  });
  parser.on("opentag", ({ name, attributes }) => {
    const [inside, colon] = [parser.position, name.indexOf(":") + 1];
    open = {
      name: name.slice(colon),
      prefix: name.slice(0, colon),
      attributes,
      parent: open,
      start: xml.lastIndexOf("<", inside - 1),
      inside,
      end: inside,
      text: "",
    };
  });
  parser.on("text", addText);
  parser.on("cdata", addText);
  parser.on("closetag", () => {
    const element = open as Element;
    element.end = parser.position;
    open = element.parent;
    visit(element);
  });
  parser.write(xml).close();
}

export function elementsOf(xml: string): Element[] {
  const elements: Element[] = [];
  eachElement(xml, (element) => elements.push(element));
  return elements;
}

export function isTrue(attribute: string | undefined): boolean {
  return attribute === "1" || attribute === "true";
}

/** A workbook spells the characters that XML cannot hold as `_x000D_`. */
export function readString(text: string): string {
  return text.replace(/_x([\da-f]{4})_/gi, (_, hex) => String.fromCharCode(parseInt(hex, 16)));
}

const NEEDS_SPELLING = /(?![\t\n])[\p{Cc}\p{Cs}\uFFFE\uFFFF]|_(?=x[\da-fA-F]{4}_)/gu;
const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;" };

export function writeString(text: string): string {
  const spelled = (char: string): string =>
    `_x${char.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}_`;
  return text.replace(NEEDS_SPELLING, spelled).replace(/[&<>]/g, (char) => ENTITIES[char] ?? char);
}

/** Sets an attribute in an element's opening tag, or removes it. */
export function withAttribute(xml: string, element: Element, name: string, value?: string): Edit {
  const { start, inside } = element;
  const others = xml
    .slice(start, inside)
    .replace(/\s+([^\s=]+)\s*=\s*(?:"[^"]*"|'[^']*')/g, (all, own) => (own === name ? "" : all));
  const text = value ? others.replace(/\s*\/?>$/, (end) => ` ${name}="${value}"${end}`) : others;
  return { start, end: inside, text };
}

/** Adds children at the end of an element. */
export function appended(xml: string, element: Element, children: string): Edit {
  const { prefix, name, inside, end } = element;
  if (inside === end) return { start: end - 2, end, text: `>${children}</${prefix}${name}>` };
  const start = xml.lastIndexOf("<", end - 1);
  return { start, end: start, text: children };
}

/** Edits at one place come out in their order. */
export function edited(xml: string, edits: readonly Edit[]): string {
  const parts: string[] = [];
  let done = 0;
  for (const { start, end, text } of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    parts.push(xml.slice(done, start), text);
    done = end;
  }
  return parts.join("") + xml.slice(done);
}
