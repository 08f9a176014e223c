import { element, find, onPress } from "../../dom.ts";
import { keepFile } from "../../kept/store.ts";
import type { Source } from "../sheet/sheet.ts";

/** Hands on a file that is picked through the button, or dropped on the area. */
export function onFile(
  buttonId: string,
  pickerId: string,
  area: HTMLElement,
  open: (file: File) => void,
): void {
  const picker = find(pickerId, HTMLInputElement);
  onPress(buttonId, () => picker.click());
  picker.addEventListener("change", () => {
    if (picker.files?.[0]) open(picker.files[0]);
    // Otherwise the same file could not be picked again.
    picker.value = "";
  });
  area.addEventListener("dragover", (event) => event.preventDefault());
  area.addEventListener("drop", (event) => {
    const file = event.dataTransfer?.files[0];
    if (!file) return;
    event.preventDefault();
    event.stopPropagation();
    open(file);
  });
}

/** Hands on the lines that are pasted into the box, as a file. */
export function onPastedSheet(open: (file: File) => void): void {
  const box = find("pasted", HTMLTextAreaElement);
  box.addEventListener("input", () => {
    const text = box.value;
    if (!text.trim().includes("\n")) return;
    box.value = "";
    open(new File([text], text.includes("\t") ? "pasted.tsv" : "pasted.csv"));
  });
}

export async function keptSource(file: File): Promise<Source> {
  return { file: await keepFile(new Uint8Array(await file.arrayBuffer())), name: file.name };
}

export function download(name: string, bytes: Uint8Array): void {
  const link = element("a", "");
  const blob = new Blob([bytes as Uint8Array<ArrayBuffer>], { type: "application/octet-stream" });
  link.href = URL.createObjectURL(blob);
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
