import { element, find, onPress } from "../dom.ts";

/** Hands on a file that is picked, or dropped anywhere on the tab. */
export function onFile(open: (file: File) => void): void {
  const picker = find("sheet-file", HTMLInputElement);
  onPress("open-sheet", () => picker.click());
  picker.addEventListener("change", () => {
    if (picker.files?.[0]) open(picker.files[0]);
    // Otherwise the same file could not be picked again.
    picker.value = "";
  });
  const panel = find("fill-panel", HTMLElement);
  panel.addEventListener("dragover", (event) => event.preventDefault());
  panel.addEventListener("drop", (event) => {
    const file = event.dataTransfer?.files[0];
    if (!file) return;
    event.preventDefault();
    open(file);
  });
}

/** The name for a filled copy. A workbook comes back as CSV. */
export function filledName(name: string): string {
  const [, stem, extension = ".csv"] = /^(.*?)(?:\.xlsx|(\.\w+))?$/i.exec(name) ?? [];
  return `${stem}-filled${extension}`;
}

export function download(name: string, text: string): void {
  const link = element("a", "");
  link.href = URL.createObjectURL(new Blob([text], { type: "text/plain" }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
