import { element } from "./dom.ts";

export type Tone = "idle" | "busy" | "good" | "warn" | "bad";

export function showStatus(
  line: HTMLElement,
  tone: Tone,
  title: string,
  ...detail: (Node | string)[]
): void {
  line.dataset.tone = tone;
  // Screen readers wait for the outcome, and skip the counting.
  line.setAttribute("aria-busy", String(tone === "busy"));
  line.replaceChildren(element("strong", "", title), " ", element("span", "", ...detail));
}
