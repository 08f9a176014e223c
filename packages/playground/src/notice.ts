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

export async function copy(text: string, what: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    notify(`Copied the ${what}.`);
  } catch {
    notify(`The browser did not allow copying. Select the ${what} and copy it yourself.`);
  }
}
