import { find } from "./dom.ts";

const VISIBLE_MS = 5000;
let timer: ReturnType<typeof setTimeout> | undefined;

/** Shows a short message for a moment, and has screen readers say it. */
export function notify(message: string): void {
  const notice = find("notice", HTMLElement);
  notice.textContent = message;
  clearTimeout(timer);
  timer = setTimeout(() => notice.replaceChildren(), VISIBLE_MS);
}

/** For what only a reload mends. */
export function showFailure(message: string): void {
  find("failure", HTMLElement).textContent = `${message} Reload the page.`;
}

/** Where the browser refuses, the text is shown, selected, for the user to copy. */
export async function copy(text: string, what: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    notify(`Copied the ${what}.`);
  } catch {
    const dialog = find("copy-dialog", HTMLDialogElement);
    const area = find("copy-text", HTMLTextAreaElement);
    find("copy-title", HTMLElement).textContent = `Copy the ${what}`;
    find("copy-close", HTMLButtonElement).onclick = () => dialog.close();
    area.value = text;
    dialog.showModal();
    area.select();
  }
}
